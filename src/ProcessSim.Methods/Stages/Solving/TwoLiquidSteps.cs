namespace ProcessSim.Methods.Stages;

/// <summary>The <see cref="TwoLiquidStep"/> of each stage that needs one. A column with one liquid allocates none.</summary>
internal sealed class TwoLiquidSteps(MeshSystem system)
{
    private TwoLiquidStep?[] steps = [];

    /// <summary>Null if the stage had one liquid where the step was found.</summary>
    public TwoLiquidStep? this[int stage] => steps.Length > 0 && steps[stage] is { Applies: true } step ? step : null;

    /// <summary>Takes the step that the system has just found.</summary>
    public void Resolve()
    {
        var layout = system.Layout;
        if (!layout.Splitting.IsOn)
            return;
        if (steps.Length == 0)
            steps = new TwoLiquidStep?[layout.Stages.Length];
        for (var j = 0; j < steps.Length; j++)
            (steps[j] ??= new(layout.Components.Length)).Resolve(system, j);
    }
}
