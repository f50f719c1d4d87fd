namespace ProcessSim.Methods.Stages;

/// <summary>A solved column.</summary>
/// <param name="State">Its profile, with the properties of every stage.</param>
/// <param name="Residual">The largest relative error left in any equation.</param>
/// <param name="Iterations">How many times the linearised column was solved on the way.</param>
internal sealed record SteadyState(ColumnState State, double Residual, int Iterations)
{
    public ColumnLayout Layout => State.Layout;

    public ColumnProfile Profile => State.Profile;

    /// <summary>The liquid that a stage passes on, at its bubble point unless it is subcooled, or its vapor at its dew point.</summary>
    public EquilibriumState PhaseAt(int stage, Phase phase) =>
        phase == Phase.Liquid ? LiquidOf(State.Downflow(stage), stage) : VaporOf(stage);

    /// <summary>All the liquid on a stage, with that which is decanted from it.</summary>
    public EquilibriumState LiquidOn(int stage) => LiquidOf(State.Settled(stage), stage);

    public MaterialStream StreamOf(Product product)
    {
        // A total reboiler or a steam inlet only passes on the liquid of the last tray.
        var fromLastTray = product.Stage == Layout.Last && !Layout.Stages[Layout.Last].IsCounted;
        var state = fromLastTray ? PhaseAt(Layout.Last - 1, Phase.Liquid)
            : product.Phase == Phase.Liquid ? LiquidOf(product.Source(State), product.Stage)
            : VaporOf(product.Stage);
        return new(product.Flow(State), state);
    }

    private EquilibriumState VaporOf(int stage)
    {
        var (x, y) = (Layout.Composition(State.Liquid(stage).Fractions), Layout.Composition(State.Vapor(stage).Fractions));
        var pressure = Layout.Stages[stage].Pressure;
        if (Layout.Stages[stage].Efficiency == 1)
        {
            var dew = Parts(State.Liquid(stage)) is var (light, _) ? Layout.Composition(light.Fractions) : x;
            return new(Layout.Model, Profile.Temperature[stage], pressure, 1, y, dew, y, isSaturated: true);
        }

        // On a real tray the vapor is not in equilibrium with the liquid, and finds its own state once it has left.
        return Layout.Model.HasEnthalpy ? Layout.Flash.AtPH(y, pressure, State.Vapor(stage).Enthalpy) : Layout.Flash.DewPoint(y, pressure);
    }

    /// <summary>The stage's liquid, one of its two liquids, or what draws leave of them.</summary>
    private EquilibriumState LiquidOf(StageStream liquid, int stage)
    {
        var (settled, bubble) = (State.Settled(stage), Bubble(stage));
        var isSaturated = settled.Temperature == Profile.Temperature[stage];
        EquilibriumState Alone(StageStream one)
        {
            var x = Layout.Composition(one.Fractions);
            return new(Layout.Model, settled.Temperature, Layout.Stages[stage].Pressure, 0, x, x, bubble, isSaturated);
        }

        if (Parts(settled) is not var (light, heavy))
            return Alone(liquid);
        var flows = ReferenceEquals(liquid, settled)
            ? (Light: light.Flow, Heavy: heavy.Flow)
            : State.DecantationOf(stage).LiquidsIn(liquid);
        if (flows.Light == 0 || flows.Heavy == 0)
            return Alone(liquid);
        return EquilibriumState.OfTwoLiquids(0, Alone(liquid).X, new(flows.Light, Alone(light)), new(flows.Heavy, Alone(heavy)));
    }

    private (LiquidPart Light, LiquidPart Heavy)? Parts(PhaseState liquid)
    {
        if (liquid.Liquids is not { } pair)
            return null;
        LiquidPart light = new(Layout), heavy = new(Layout);
        pair.Fill(light, heavy, liquid);
        return (light, heavy);
    }

    /// <summary>The vapor in equilibrium with a stage's liquid.</summary>
    private double[] Bubble(int stage) => Layout.Composition(Layout.Stages[stage].Efficiency == 1
        ? State.Vapor(stage).Fractions
        : [.. State.Liquid(stage).Fractions.Select((fraction, i) => fraction * Math.Exp(State.LnK(stage, i)))]);
}
