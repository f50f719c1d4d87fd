namespace ProcessSim.Methods.Stages;

/// <summary>A product taken from a stage.</summary>
public sealed class StageDraw
{
    /// <summary>The stage that it leaves.</summary>
    [Setting("The stage that it leaves.", Min = 1)]
    public required int Stage { get; init; }

    /// <summary>Whether it is the stage's liquid or its vapor.</summary>
    [Setting("Whether it is the stage's liquid or its vapor.")]
    public Phase Phase { get; init; }

    /// <summary>Its molar or mass flow.</summary>
    [Setting("Its molar or mass flow.", Min = 0)]
    public required FlowRate Flow { get; init; }
}
