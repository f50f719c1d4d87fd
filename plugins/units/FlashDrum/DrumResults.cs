namespace ProcessSim.Units;

public sealed class DrumResults
{
    private const double LargestLnK = 700;

    private readonly EquilibriumState state;

    internal DrumResults(EquilibriumState state) => this.state = state;

    [Result("The temperature in the drum.", Dimension.Temperature)]
    public double? Temperature => state.Model.HasTemperature ? state.Temperature : null;

    [Result("The pressure in the drum.", Dimension.Pressure)]
    public double Pressure => state.Pressure;

    [Result("Moles of vapor per mole of feed.", Dimension.Fraction)]
    public double VaporFraction => state.VaporFraction;

    [Result("Heat put in.", Dimension.Power)]
    public double? Duty { get; init; }

    [Result("y/x in the drum, with x over all its liquid, for each component that can be in both phases.", Key = "k_value")]
    public IReadOnlyDictionary<Component, double>? KValues
    {
        get
        {
            // Without a second phase, an equation of state has nothing to compare the first with.
            var model = state.Model;
            if (!state.IsSaturated && model.Kind == ModelKind.EquationOfState)
                return null;
            Span<double> lnK = stackalloc double[model.Components.Count];
            var x = state.LiquidCount == 2 ? state.Liquids[0].State.X : state.X;
            model.LnK(state.Temperature, state.Pressure, x, state.Y, lnK, []);
            var values = new Dictionary<Component, double>(lnK.Length);
            for (var i = 0; i < lnK.Length; i++)
            {
                if (model.Components[i].OnlyPhase is null && lnK[i] < LargestLnK)
                    values[model.Components[i]] = Math.Exp(lnK[i]) * (state.X[i] > 0 ? x[i] / state.X[i] : 1);
            }

            return values;
        }
    }

    [Result("The vessel, if sizing was asked for.", Inline = true)]
    public VesselSize? Vessel { get; init; }
}
