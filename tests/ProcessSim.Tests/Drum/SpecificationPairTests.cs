using CsCheck;
using static System.FormattableString;
using static ProcessSim.Tests.Drum.Drums;

namespace ProcessSim.Tests.Drum;

public sealed class SpecificationPairTests
{
    private static readonly Dictionary<string, (Mixture Mixture, string Light, string Other)> Mixtures = new()
    {
        ["aromatics"] = (Aromatics, "benzene", "o-xylene"),
        ["solvents"] = (Solvents, "acetone", "water"),
        ["alkanes"] = (Alkanes, "propane", "n-heptane"),
        ["gas and oil"] = (GasAndOil, "n-hexane", "toluene"),
    };

    [Theory]
    [InlineData("aromatics")]
    [InlineData("solvents")]
    [InlineData("alkanes")]
    [InlineData("gas and oil")]
    public void Every_pair_recovers_the_state_that_another_produced(string name)
    {
        var (mixture, light, other) = Mixtures[name];
        var states = Gen.Select(Gen.Double[0.5e5, 4e5], Gen.Double[0.2, 0.7]);
        foreach (var (pressure, fraction) in states.Take(Seeded.IsFull ? 10 : 1, seed: 1))
        {
            var known = Sim.Solve(mixture.With(Invariant($"pressure: {pressure:R} Pa, vapor_fraction: {fraction:R}")));
            var statements = Statements(known, light, other);
            var pairs = statements.SelectMany((first, i) => statements.Skip(i + 1), (first, second) => (first, second));
            foreach (var (first, second) in pairs.Where(pair => pair.first.Subject != pair.second.Subject))
                AssertRecovered(mixture.With($"{first.Text}, {second.Text}"), pressure, fraction);
        }
    }

    [Theory]
    [InlineData("temperature: 373.15 K, duty: 200 kW")]
    [InlineData("pressure: 1 atm, vapor_flow: 0.09 kg/s")]
    [InlineData("vapor_fraction: 0.5, duty: 220 kW")]
    public void A_pure_fluid_is_split_by_its_enthalpy_or_flow(string settings)
    {
        var result = Sim.Solve(Water.With(settings));
        var again = Sim.Solve(
            Water.With(Invariant($"pressure: {result.Number("drum.pressure"):R} Pa, duty: {result.Number("drum.duty"):R} W")));

        Assert.InRange(result.Number("drum.vapor_fraction"), 0.3, 0.6);
        Assert.Equal(result.Number("drum.vapor_fraction"), again.Number("drum.vapor_fraction"), 7);
    }

    [Fact]
    public void A_binary_follows_the_lever_rule()
    {
        var result = Sim.Solve(AlphaOfFour.With("pressure: 1 atm, liquid_composition: {a: 0.25}"));

        // y = 4 (0.25)/(1 + 3 (0.25)) = 4/7, and V/F = (0.5 - 0.25)/(4/7 - 0.25) = 7/9.
        Assert.Equal(4.0 / 7, result.Number("drum.vapor.composition.a"), 10);
        Assert.Equal(7.0 / 9, result.Number("drum.vapor_fraction"), 10);
        Assert.Equal(4, result.Number("drum.k_value.a") / result.Number("drum.k_value.b"), 10);
    }

    [Fact]
    public void A_liquid_of_the_feeds_composition_is_the_bubble_point() =>
        Assert.Equal(
            0, Sim.Solve(Aromatics.With("pressure: 1 atm, liquid_composition: {benzene: 0.35}")).Number("drum.vapor_fraction"));

    [Fact]
    public void Of_two_answers_the_one_with_less_vapor_is_taken_and_both_are_named()
    {
        // Toluene in the vapor rises from 0.27 to a maximum of 0.362, and falls to the feed's 0.35.
        var result = Sim.Solve(Aromatics.With("pressure: 1 atm, vapor_composition: {toluene: 0.355}"));

        Assert.Equal(0.355, result.Number("drum.vapor.composition.toluene"), 10);
        Assert.InRange(result.Number("drum.vapor_fraction"), 0.55, 0.6);
        var warning = Assert.Single(result.Warnings);
        Assert.Equal("multiple-solutions", warning.Code);
        Assert.Contains("not taken: vapor fraction 0.9", warning.Message);
    }

    [Fact]
    public void A_duty_and_a_purity_that_meet_close_to_the_bubble_point_are_found()
    {
        var known = Sim.Solve(Aromatics.With("pressure: 1.5 bar, vapor_fraction: 0.0001"));
        var (duty, benzene) = (known.Number("drum.duty"), known.Number("drum.vapor.composition.benzene"));

        var result = Sim.Solve(Aromatics.With(Invariant($"duty: {duty:R} W, vapor_composition: {{benzene: {benzene:R}}}")));

        Assert.Equal(1.5e5, result.Number("drum.pressure"), 0.1);
    }

    [Fact]
    public void A_retrograde_gas_reaches_a_liquid_that_lies_on_its_upper_branch()
    {
        var gas = new Mixture("methane, n-pentane", "{type: PengRobinson}", "methane: 0.85, n-pentane: 0.15");
        var methane = Sim.Solve(gas.With("temperature: 330 K, pressure: 140 bar")).Number("drum.liquid.composition.methane");

        var result = Sim.Solve(gas.With(Invariant($"temperature: 330 K, liquid_composition: {{methane: {methane:R}}}")));

        Assert.Equal(140e5, result.Number("drum.pressure"), 100.0);
    }

    [Fact]
    public void Several_inlets_act_as_their_mixture()
    {
        static FlowsheetResult Solve(string units) => Sim.Solve($$"""
            components: [benzene, toluene]
            properties: {type: AntoineRaoult}
            feeds:
              hot: {flows: {benzene: 3 mol/s, toluene: 1 mol/s}, temperature: 420 K, pressure: 2 bar}
              cold: {flows: {toluene: 5 mol/s}, temperature: 330 K, pressure: 3 bar}
              idle: {flow: 0 mol/s, composition: {toluene: 1}, temperature: 300 K, pressure: 0.1 bar}
            units: { {{units}} }
            """);

        var direct = Solve("drum: {type: FlashDrum, feed: [hot, cold, idle], pressure_drop: 1 bar, duty: 0}");
        var mixed = Solve(
            "mix: {type: Mixer, feed: [hot, cold, idle]}, drum: {type: FlashDrum, feed: mix.out, pressure: 1 bar, duty: 0}");

        Assert.InRange(direct.Number("drum.vapor_fraction"), 0.1, 0.9);
        Assert.Equal(mixed.Number("drum.vapor_fraction"), direct.Number("drum.vapor_fraction"), 8);
    }

    /// <summary>Everything that can be said of a solved drum. Two statements on one subject are not independent.</summary>
    private static (string Subject, string Text)[] Statements(FlowsheetResult known, string light, string other)
    {
        var recovery = known.Number("drum.vapor.flow") * known.Number($"drum.vapor.composition.{other}")
            / (known.Number("feed.flow") * known.Number($"feed.composition.{other}"));
        return
        [
            ("pressure", Invariant($"pressure: {known.Number("drum.pressure"):R} Pa")),
            ("temperature", Invariant($"temperature: {known.Number("drum.temperature"):R} K")),
            ("duty", Invariant($"duty: {known.Number("drum.duty"):R} W")),
            ("split", Invariant($"vapor_flow: {known.Number("drum.vapor.flow"):R} mol/s")),
            ("split", Invariant($"liquid_flow: {known.Number("drum.liquid.mass_flow"):R} kg/s")),
            ("vapor", Invariant($"vapor_composition: {{{light}: {known.Number($"drum.vapor.composition.{light}"):R}}}")),
            ("liquid", Invariant($"liquid_composition: {{{light}: {known.Number($"drum.liquid.composition.{light}"):R}}}")),
            ("recovery", Invariant($"vapor_recovery: {{{other}: {recovery:R}}}")),
        ];
    }

    private static void AssertRecovered(string flowsheet, double pressure, double fraction)
    {
        var result = Sim.Solve(flowsheet);
        var isSame = Math.Abs(result.Number("drum.vapor_fraction") - fraction) < 1e-5
            && Math.Abs((result.Number("drum.pressure") / pressure) - 1) < 1e-4;
        Assert.True(isSame || result.Warnings.Any(warning => warning.Code == "multiple-solutions"), flowsheet);
    }
}
