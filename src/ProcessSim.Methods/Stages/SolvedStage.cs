namespace ProcessSim.Methods.Stages;

/// <summary>One stage of a <see cref="SolvedColumn"/>.</summary>
public sealed class SolvedStage
{
    private readonly ColumnState state;
    private readonly Stage stage;
    private readonly int position;

    internal SolvedStage(ColumnState state, int position) =>
        (this.state, this.position, stage) = (state, position, state.Layout.Stages[position]);

    /// <summary>As the user counts: 0 for a total condenser, one past the last stage for a total reboiler or steam.</summary>
    public int Number => stage.Number;

    /// <summary>In K, or on the model's own scale.</summary>
    public double Temperature => state.Profile.Temperature[position];

    /// <summary>In Pa.</summary>
    public double Pressure => stage.Pressure;

    /// <summary>Murphree's vapor efficiency.</summary>
    public double Efficiency => stage.Efficiency;

    /// <summary>How many liquids it holds: 1 or 2.</summary>
    public int LiquidCount => state.Settled(position).Liquids is null ? 1 : 2;

    /// <summary>The heat put in, in W. If the model has no enthalpies, the vapor that it makes, in mol/s.</summary>
    public double Duty => stage.Kind == StageKind.Tray ? stage.Duty : StageEquations.HeatNeeded(state, position);

    /// <summary>What it passes on, without side draws, in mol/s. The top's vapor has the flow of the distillate.</summary>
    public double Flow(Phase phase) => state.Outflow(position, phase).Flow;

    /// <summary>The mole fractions of all the flowsheet's components.</summary>
    public ReadOnlySpan<double> Composition(Phase phase) => state.Outflow(position, phase).Composition;

    /// <summary>Its name in a message, such as "stage 3" or "the condenser".</summary>
    public override string ToString() => stage.ToString();
}
