namespace ProcessSim.Methods;

/// <summary>
/// A liquid and the vapor in equilibrium with it, with their enthalpies on the <see cref="BinaryCurve"/>'s scale.
/// </summary>
internal sealed record TieLine(Pair X, Pair Y, double LiquidEnthalpy, double VaporEnthalpy, EquilibriumState State)
{
    public Pair Of(Phase phase) => phase == Phase.Liquid ? X : Y;

    public double Enthalpy(Phase phase) => phase == Phase.Liquid ? LiquidEnthalpy : VaporEnthalpy;
}
