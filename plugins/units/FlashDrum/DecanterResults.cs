namespace ProcessSim.Units;

public sealed class DecanterResults
{
    private readonly EquilibriumState state;

    internal DecanterResults(EquilibriumState state) => this.state = state;

    [Result("The temperature in the vessel.", Dimension.Temperature)]
    public double? Temperature => state.Model.HasTemperature ? state.Temperature : null;

    [Result("The pressure in the vessel.", Dimension.Pressure)]
    public double Pressure => state.Pressure;

    [Result("Moles of vapor per mole of feed.", Dimension.Fraction)]
    public double VaporFraction => state.VaporFraction;

    [Result("How many liquids there are.")]
    public int LiquidCount => state.LiquidCount;

    [Result("Heat put in.", Dimension.Power)]
    public double? Duty { get; init; }

    [Result("Each component's mole fraction in the light liquid over that in the heavy one.", Optional = true)]
    public IReadOnlyDictionary<Component, double>? Distribution => state.Liquids is not [var light, var heavy] ? null
        : state.Model.Components.Where(c => heavy.State.X[c.Index] > 0)
            .ToDictionary(c => c, c => light.State.X[c.Index] / heavy.State.X[c.Index]);

    [Result("The vessel, if sizing was asked for.", Inline = true)]
    public SettlerSize? Settler { get; init; }
}
