using ProcessSim.Methods;
using ProcessSim.Testing;

namespace ProcessSim.Tests.PhaseEquilibrium;

/// <summary>Plugins that know nothing of a second liquid.</summary>
public sealed class OneLiquidPluginTests
{
    private static readonly Simulator Simulator = TestSimulator.For<StateCopier>();

    [Theory]
    [InlineData("temperature: 300 K")]
    [InlineData("vapor_fraction: 0.3")]
    public void A_unit_that_copies_a_state_keeps_its_energy_balance(string state)
    {
        var result = Solve($"Nrtl, pairs: [{SplittingMixtures.BenzeneWater}]", state);

        Assert.Equal(2, result.Number("copy.out.liquid_count"));
        Assert.Equal(result.Number("feed.enthalpy"), result.Number("copy.out.enthalpy"), 1e-6);
    }

    [Fact]
    public void A_strangers_package_splits_unasked_and_keeps_its_own_key_liquids() =>
        Assert.Equal(2, Solve("Repelling, liquids: 3", "temperature: 300 K").Number("feed.liquid_count"));

    private static FlowsheetResult Solve(string package, string state) => Simulator.Parse($$"""
        components: [benzene, water]
        properties: {type: {{package}} }
        feeds:
          feed: {flow: 1 mol/s, composition: {benzene: 0.5, water: 0.5}, pressure: 1 atm, {{state}} }
        units:
          copy: {type: StateCopier, feed: feed}
        """).Solve();
}

[Plugin("Passes its feed on as a state of its own making.")]
public sealed class StateCopier : UnitOperation
{
    public override void Solve(UnitContext unit)
    {
        var s = unit.Feed.State;
        unit.Outlets[0] = unit.Feed with
        {
            State = new(s.Model, s.Temperature, s.Pressure, s.VaporFraction, s.Composition, s.X, s.Y, s.IsSaturated),
        };
    }
}

[Plugin("A symmetric Margules liquid of two components.")]
public sealed class Repelling : PropertyPackage
{
    [Setting("How much the liquids repel each other.")]
    public double Liquids { get; init; }

    public override PropertyModel Create(IReadOnlyList<Component> components, Findings findings) => new Margules(components, Liquids);

    private sealed class Margules(IReadOnlyList<Component> components, double a) : ActivityModel(components)
    {
        public override void LnActivity(double t, ReadOnlySpan<double> x, Span<double> result) =>
            (result[0], result[1]) = (a * x[1] * x[1], a * x[0] * x[0]);
    }
}
