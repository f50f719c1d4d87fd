using ProcessSim.Methods;
using static ProcessSim.Tests.Reactions.Plants;

namespace ProcessSim.Tests.Reactions;

/// <summary>A litre of <see cref="Plants.Liquid"/> has a residence time of 10 s.</summary>
public class TankTests
{
    private const string Isothermal = "StirredTankReactor, volume: 1 L, temperature: 300 K", NoHeat = "heat_of_reaction: 0";

    [Theory]
    [InlineData(1e-9)]
    [InlineData(0.2)]
    [InlineData(1e9)]
    public void A_series_of_first_order_follows_its_formula_at_any_speed(double k)
    {
        var result = Sim.Solve(Liquid($"{Isothermal}, reactions: [{{equation: A -> B, k: {N(k)} 1/s, {NoHeat}}}, "
            + $"{{equation: B -> C, k: 3 1/min, {NoHeat}}}]"));

        Near(1 / (1 + (10 * k)), result.Flow("A"), 1e-8);
        Near(10 * k / (1 + (10 * k)) / 1.5, result.Flow("B"), 1e-8);
        Assert.Equal(10, result.Number("r.residence_time"), 1e-9);
        Assert.Empty(result.Warnings);
    }

    [Theory]
    [InlineData("k: 0.02 L/(mol s), orders: {A: 2}", 0.5)]
    [InlineData("k: 0.3 mol/(L s), orders: {}", 0.3)]
    [InlineData("k: 0.1 1/s, orders: {C: 0}", 0.5)]
    [InlineData("k: 3 mol/(L s), orders: {A: 0}", 1)]
    [InlineData("k: 0.223606797749979 (mol/L)^0.5/s, orders: {A: 0.5}", 0.5)]
    [InlineData("k: 0.1 1/s, rate: = k * c.A", 0.5)]
    [InlineData("rate: = 0.2 1/s * c.A / (1 + 0.2 L/mol * c.A)", 0.5)]
    [InlineData("rate: = 1 mol/(L s) * a.A * exp(1 - 300 K / T)", 0.5)]
    public void Any_order_or_formula_holds(string rate, double conversion)
    {
        var result = Sim.Solve(Liquid($"{Isothermal}, reactions: {{equation: A -> B, {NoHeat}, {rate}}}"));

        Assert.Equal(conversion, result.Number("r.conversion.A"), 1e-7);
    }

    [Theory]
    [InlineData("k: 0.1 1/s", "A: 1 mol/s", 4.0 / 9)]
    [InlineData("k: 0.1 1/s", "B: 1 mol/s", 8.0 / 9)]
    [InlineData("k: 1e6 1/s", "A: 1 mol/s", 0.8)]
    [InlineData("rate: = 0.1 1/s * c.A * (1 - beta)", "A: 1 mol/s", 4.0 / 9)]
    public void A_reversible_rate_falls_to_zero_at_equilibrium(string rate, string feed, double b)
    {
        var reaction = $"{{equation: A <=> B, {NoHeat}, ln_k: {{a: {N(Math.Log(4))}, basis: concentration}}, {rate}}}";

        Assert.Equal(b, Sim.Solve(Liquid($"{Isothermal}, reactions: {reaction}", feed)).Flow("B"), 1e-7);
    }

    [Fact]
    public void A_rate_by_catalyst_and_partial_pressure_is_known_by_its_unit()
    {
        var result = Sim.Solve(Gas("StirredTankReactor, catalyst_mass: 2 t, temperature: 500 K, reactions: "
            + "{equation: A -> B, k: 3.6 mol/(kgcat h bar)}"));

        Assert.Equal(2.0 / 3, result.Number("r.conversion.A"), 1e-9);
    }

    /// <summary>The states are the roots of one equation in the conversion, found here by a fine scan.</summary>
    [Theory]
    [InlineData(1e-3, 0)]
    [InlineData(1e-5, 0)]
    [InlineData(3.7e-4, 0)]
    [InlineData(3.6e-4, 0)]
    [InlineData(5e-4, 50)]
    [InlineData(1e-4, 200)]
    [InlineData(1e-9, 0)]
    public void Every_steady_state_of_an_exothermic_reaction_is_listed(double k, double ua)
    {
        double Temperature(double x) => 300 + (30_000 * x / (200 + ua));
        double Excess(double x) => (10 * k * Math.Exp(-80_000 / R * ((1 / Temperature(x)) - (1 / 300.0))) * (1 - x)) - x;
        var grid = Enumerable.Range(0, 20_001).Select(i => i / 20_000.0).ToList();
        var wanted = grid.Zip(grid.Skip(1)).Where(ends => Excess(ends.First) > 0 != Excess(ends.Second) > 0)
            .Select(ends => Roots.Find(Excess, ends.First, ends.Second)).ToList();
        var flowsheet = Sim.Load(Liquid($"StirredTankReactor, volume: 1 L, wall: {{temperature: 300 K, ua: {N(ua)} W/K}}, reactions: "
            + $"{{equation: A -> B, k: {N(k)} 1/s, at: 300 K, activation_energy: 80 kJ/mol, liquid_heat_of_reaction: -30 kJ/mol}}"));

        var result = flowsheet.Solve(new SolveOptions { Charts = true });

        Assert.Equal(wanted.Count, result.Number("r.steady_states"));
        Assert.Equal(wanted[0], result.Number("r.conversion.A"), 1e-8);
        Assert.Equal(ua * (300 - Temperature(wanted[0])), result.Number("r.duty"), 1e-4);
        Assert.Equal(Temperature(wanted[^1]), flowsheet.With("r.steady_state=high").Solve().Number("r.temperature"), 1e-6);
        Assert.Equal(wanted.Count > 1, result.Warnings.Any(warning => warning.Code == "multiple-solutions"));
        if (wanted.Count > 1)
        {
            Assert.Equal(wanted, result.Column("steady_states", "conversion"), (a, b) => Math.Abs(a - b) < 1e-7);
            Assert.Equal([0, 1, 0], result.Column("steady_states", "unstable"));
        }
    }

    [Fact]
    public void Two_exothermic_reactions_in_series_can_have_five()
    {
        static double Speed(double k, double t) => 10 * k * Math.Exp(-120_000 / R * ((1 / t) - (1 / 300.0)));
        static double Surplus(double t)
        {
            var first = Speed(1e-4, t) / (1 + Speed(1e-4, t));
            return (100 * first * (1 + (Speed(1e-8, t) / (1 + Speed(1e-8, t))))) - (t - 300);
        }

        const string Both = "at: 300 K, activation_energy: 120 kJ/mol, heat_of_reaction: -20 kJ/mol";
        var result = Sim.Solve(Liquid("StirredTankReactor, volume: 1 L, reactions: "
            + $"[{{equation: A -> B, k: 1e-4 1/s, {Both}}}, {{equation: B -> C, k: 1e-8 1/s, {Both}}}]"));

        Assert.Equal([0, 1, 0, 1, 0], result.Column("steady_states", "unstable"));
        Assert.All(result.Column("steady_states", "temperature"), t => Assert.Equal(0, Surplus(t), 1e-5));
    }

    /// <summary>With no B in the feed, x = kτc² x² (1 - x) has the roots 0 and 1/2 ± √(1/4 - 1/kτc²).</summary>
    [Fact]
    public void Autocatalysis_has_several_with_no_heat()
    {
        var result = Sim.Solve(Liquid($"{Isothermal}, reactions: {{equation: A + 2 B -> 3 B, k: 0.00625 (L/mol)^2/s, {NoHeat}}}"));

        Assert.Equal([0, 0.2, 0.8], result.Column("steady_states", "conversion"), (a, b) => Math.Abs(a - b) < 1e-8);
    }

    [Fact]
    public void A_coolant_that_warms_takes_less()
    {
        var result = Sim.Solve(Liquid("StirredTankReactor, volume: 1 L, wall: {temperature: 350 K, ua: 100 W/K, capacity_flow: 50 W/K}, "
            + $"reactions: {{equation: A -> B, k: 1 1/s, {NoHeat}}}"));

        var conductance = 50 * (1 - Math.Exp(-2));
        Assert.Equal(300 + (50 * conductance / (200 + conductance)), result.Number("r.temperature"), 1e-7);
    }

    [Fact]
    public void A_boiling_tank_reacts_in_its_liquid_and_says_so()
    {
        var flowsheet = Sim.Load(Of("ethylene oxide, water, ethylene glycol", "AntoineRaoult",
            "flows: {ethylene oxide: 1 mol/s, water: 3 mol/s}, temperature: 300 K, pressure: 5 bar",
            "StirredTankReactor, volume: 1 m3, reactions: {equation: ethylene oxide + water -> ethylene glycol, k: 0.01 1/s, "
            + "orders: {ethylene oxide: 1}}"));

        var result = flowsheet.Solve();

        var state = result.Stream("r.out").State;
        Assert.InRange(state.VaporFraction, 0.05, 0.95);
        Near(0.01 * state.X[0] * state.Liquid.Density!.Value, result.Number("r.extents"), 1e-6);
        Assert.Contains(result.Warnings, warning => warning.Message.Contains("the liquid is taken to fill", StringComparison.Ordinal));
        Assert.DoesNotContain(flowsheet.With("r.phase=liquid").Solve().Warnings, warning => warning.Code == "out-of-range");
    }

    [Theory]
    [InlineData("equation: 2 A -> D, k: 1 1/s", "bad-value", "k in 1/s does not fit orders that add up to 2")]
    [InlineData("equation: A -> B, k: 1", "bad-value", "a k with no unit")]
    [InlineData("equation: A -> B, k: -1 1/s", "bad-value", "out of range")]
    [InlineData("equation: A -> B, k: 1 L/(kg s)", "specification", "per mass of catalyst")]
    [InlineData("equation: A -> B", "specification", "has no rate")]
    [InlineData("equation: A -> B, k: 1 1/s, ln_k: 2", "specification", "does not use it")]
    [InlineData("equation: A -> B, k: 1 1/s, at: 10 K, activation_energy: 500 kJ/mol", "bad-value", "too large")]
    [InlineData("equation: A -> B, rate: = 2 * c.A", "bad-value", "")]
    [InlineData("equation: A -> B, rate: = 2 1/s * c.E", "unknown-name", "c.E")]
    [InlineData("equation: A -> B, rate: = k * c.A", "specification", "reads k")]
    [InlineData("equation: A -> B, k: 1 1/s, rate: = 2 1/s * c.A", "specification", "have no effect")]
    [InlineData("equation: A <=> B, rate: = 2 1/s * c.A", "specification", "nothing in its rate can stop it")]
    public void A_wrong_rate_is_refused(string reaction, string code, string words) =>
        Sim.Run(Gas($"StirredTankReactor, volume: 1 m3, reactions: {{{reaction}}}")).Refusal(code, words);
}
