namespace ProcessSim.Methods.Stages;

/// <summary>A solved column.</summary>
/// <param name="State">Its profile, with the properties of every stage.</param>
/// <param name="Residual">The largest relative error left in any equation.</param>
/// <param name="Iterations">How many times the linearised column was solved on the way.</param>
internal sealed record SteadyState(ColumnState State, double Residual, int Iterations)
{
    public ColumnLayout Layout => State.Layout;

    public ColumnProfile Profile => State.Profile;

    /// <summary>The liquid of a stage at its bubble point, or its vapor at its dew point.</summary>
    public EquilibriumState PhaseAt(int stage, Phase phase)
    {
        var (x, y) = (Layout.Composition(State.Liquid(stage).Fractions), Layout.Composition(State.Vapor(stage).Fractions));
        var (temperature, pressure) = (Profile.Temperature[stage], Layout.Stages[stage].Pressure);
        if (Layout.Stages[stage].Efficiency == 1)
        {
            return new(
                Layout.Model, temperature, pressure, phase == Phase.Vapor ? 1 : 0, phase == Phase.Vapor ? y : x, x, y, true);
        }

        // On a real tray the vapor is not in equilibrium with the liquid, and finds its own state once it has left.
        if (phase == Phase.Vapor)
        {
            return Layout.Model.HasEnthalpy
                ? Layout.Flash.AtPH(y, pressure, State.Vapor(stage).Enthalpy)
                : Layout.Flash.DewPoint(y, pressure);
        }

        var bubble = State.Liquid(stage).Fractions.Select((fraction, i) => fraction * Math.Exp(State.LnK(stage, i))).ToArray();
        return new(Layout.Model, temperature, pressure, 0, x, x, Layout.Composition(bubble), true);
    }

    public MaterialStream StreamOf(Product product)
    {
        // A total reboiler or a steam inlet only passes on the liquid of the last tray.
        var fromLastTray = product.Stage == Layout.Last && !Layout.Stages[^1].IsCounted;
        return new(
            product.Flow(State), fromLastTray ? PhaseAt(Layout.Last - 1, Phase.Liquid) : PhaseAt(product.Stage, product.Phase));
    }
}
