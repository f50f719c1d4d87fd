using static ProcessSim.Tests.Reactions.Plants;

namespace ProcessSim.Tests.Reactions;

/// <summary>A litre of <see cref="Plants.Liquid"/> has a residence time of 10 s.</summary>
public class TubeTests
{
    private const string Isothermal = "PlugFlowReactor, volume: 1 L, temperature: 300 K", NoHeat = "heat_of_reaction: 0";

    [Theory]
    [InlineData(0.2)]
    [InlineData(1.5)]
    [InlineData(1e8)]
    public void A_series_of_first_order_follows_its_formula_however_stiff(double k)
    {
        var result = Sim.Solve(Liquid($"{Isothermal}, reactions: [{{equation: A -> B, k: {N(k)} 1/s, {NoHeat}}}, "
            + $"{{equation: B -> C, k: 0.1 1/s, {NoHeat}}}]"));

        double B(double time) => k / (k - 0.1) * (Math.Exp(-0.1 * time) - Math.Exp(-k * time));
        Assert.Equal(Math.Exp(-10 * k), result.Flow("A"), 1e-10 + (1e-5 * Math.Exp(-10 * k)));
        Near(B(10), result.Flow("B"), 1e-6);
        Assert.Equal(10, result.Number("r.residence_time"), 1e-6);
        Assert.Equal(Enumerable.Range(0, 41).Select(row => B(row / 4.0)), result.Column("profile", "flows.B"),
            (a, b) => Math.Abs(a - b) < 1e-5);
    }

    [Theory]
    [InlineData("k: 0.02 L/(mol s), orders: {A: 2}", 2.0 / 3)]
    [InlineData("k: 0.3 mol/(L s), orders: {}", 0.3)]
    [InlineData("k: 3 mol/(L s), orders: {}", 1)]
    [InlineData("k: 0.316227766016838 (mol/L)^0.5/s, orders: {A: 0.5}", 0.75)]
    [InlineData("k: 30 (mol/L)^0.5/s, orders: {A: 0.5}", 1)]
    [InlineData("rate: = 0.8 (mol/L)^2/s / c.B", 0.4)]
    public void Any_order_holds_and_stops_when_the_reactant_is_gone(string rate, double conversion)
    {
        var result = Sim.Solve(Liquid($"{Isothermal}, reactions: {{equation: A -> B, {NoHeat}, {rate}}}"));

        Assert.Equal(conversion, result.Number("r.conversion.A"), 1e-6);
    }

    [Theory]
    [InlineData("methane: 1 mol/s, water: 3 mol/s")]
    [InlineData("carbon monoxide: 1 mol/s, hydrogen: 9 mol/s, water: 20 mol/s")]
    [InlineData("carbon dioxide: 1 mol/s, hydrogen: 9 mol/s")]
    public void A_long_one_ends_at_equilibrium_from_either_side(string flows)
    {
        FlowsheetResult Solve(string reactor, string first, string second) => Sim.Solve(Of(
            "methane, water, carbon monoxide, carbon dioxide, hydrogen", "PengRobinson",
                $"flows: {{{flows}}}, temperature: 900 K, pressure: 20 bar",
            $"{reactor}, reactions: [{{equation: CH4 + H2O <=> CO + 3 H2{first}}}, {{equation: CO + H2O <=> CO2 + H2{second}}}]"));

        var tube = Solve("PlugFlowReactor, catalyst_mass: 1 t", ", k: 1 mol/(kg s bar), orders: {methane: 1}", ", k: 50 mol/(kg s bar2)");

        var equilibrium = Solve("EquilibriumReactor", "", "");
        Assert.Equal(equilibrium.Number("r.temperature"), tube.Number("r.temperature"), 1e-3);
        Near(equilibrium.Flow("carbon monoxide"), tube.Flow("carbon monoxide"), 1e-5);
    }

    /// <summary>The time to a conversion is ∫ dx / (k(T(x)) (1 - x)), here by Simpson's rule.</summary>
    [Fact]
    public void An_adiabatic_one_runs_away_where_the_quadrature_says()
    {
        static double Slowness(double x) => 1 / (0.002 * Math.Exp(-80_000 / R * ((1 / (300 + (150 * x))) - (1 / 300.0))) * (1 - x));
        var time = Enumerable.Range(0, 2001).Sum(i => (i is 0 or 2000 ? 1 : 2 + (2 * (i % 2))) * Slowness(i * 1e-4)) * 1e-4 / 3;

        var flowsheet = Sim.Load(Liquid($"PlugFlowReactor, volume: {N(time / 10)} L, reactions: "
            + "{equation: A -> B, k: 0.002 1/s, at: 300 K, activation_energy: 80 kJ/mol, heat_of_reaction: -30 kJ/mol}"));

        Assert.Equal(0.2, flowsheet.Solve().Number("r.conversion.A"), 1e-5);
        Assert.Equal(450, flowsheet.With("r.volume", 1).Solve().Number("r.temperature"), 1e-6);
    }

    /// <summary>With no activation energy, T - Tw = ΔT kτ (exp(-kτ s) - exp(-N s)) / (N - kτ), for N transfer units.</summary>
    [Fact]
    public void A_cooled_wall_leaves_a_hot_spot()
    {
        var result = Sim.Solve(Liquid("PlugFlowReactor, volume: 1 L, diameter: 20 mm, "
            + "wall: {temperature: 300 K, coefficient: 8 kW/(m2 K)}, "
            + "reactions: {equation: A -> B, k: 0.3 1/s, heat_of_reaction: -30 kJ/mol}"), charts: true);

        static double Temperature(double s) => 300 + (150 * 3 * (Math.Exp(-3 * s) - Math.Exp(-8 * s)) / 5);
        Assert.Equal(Temperature(1), result.Number("r.temperature"), 1e-4);
        Assert.Equal(Temperature(Math.Log(8.0 / 3) / 5), result.Number("r.max_temperature"), 0.01);
        Assert.Equal((200 * (Temperature(1) - 300)) - (30_000 * (1 - Math.Exp(-3))), result.Number("r.duty"), 0.05);
        Assert.Equal(["flows", "conditions"], result.Units[0].Charts.Select(chart => chart.Name));
    }

    [Fact]
    public void With_no_heat_of_reaction_it_is_a_cocurrent_exchanger()
    {
        var result = Sim.Solve(Liquid("PlugFlowReactor, volume: 1 L, wall: {temperature: 400 K, ua: 100 W/K, capacity_flow: 100 W/K}, "
            + $"reactions: {{equation: A -> B, k: 1 1/s, {NoHeat}}}"));

        Assert.Equal(400 - (100 * (1 - Math.Exp(-1.5)) / 1.5), result.Number("r.coolant_temperature"), 1e-4);
    }

    /// <summary>With constant moles and temperature, P = P₀ √(1 - α s), and -ln(1 - X) = kτ 2 (1 - (1 - α)^1.5) / 3α.</summary>
    [Fact]
    public void A_bed_loses_pressure_by_Ergun_and_converts_less()
    {
        var flowsheet = Sim.Load(Gas("PlugFlowReactor, length: 3 m, diameter: 10 cm, tubes: 4, temperature: 500 K, "
            + "bed: {particle_diameter: 2 mm, voidage: 0.4}, reactions: {equation: A -> B, k: 0.5 1/s}"));

        var result = flowsheet.Solve();

        var area = Math.PI * 0.01;
        var (velocity, density) = (GasFlow / area, 0.03 / GasFlow);
        var gradient = (150 * 2e-5 * velocity * 0.36 / (0.064 * 4e-6)) + (1.75 * density * velocity * velocity * 0.6 / (0.064 * 2e-3));
        var alpha = 2 * gradient * 3 / 1e5;
        Near(1e5 * Math.Sqrt(1 - alpha), result.Number("r.pressure"), 1e-7);
        Near(Math.Exp(-0.5 * 3 * area / GasFlow * 2 * (1 - Math.Pow(1 - alpha, 1.5)) / (3 * alpha)), result.Flow("A"), 1e-6);
        flowsheet.With("r.length", 30).Solve().Refusal("infeasible", $"uses up the pressure after {(3 / alpha).ToString("F1", null)[..3]}");
    }

    [Fact]
    public void A_given_drop_is_spread_evenly()
    {
        var result = Sim.Solve(Gas("PlugFlowReactor, volume: 1 m3, temperature: 500 K, pressure_drop: 0.5 bar, "
            + "reactions: {equation: A -> B, k: 0.05 1/s}"));

        Near(Math.Exp(-0.05 / GasFlow * 0.75), result.Flow("A"), 1e-6);
    }

    [Fact]
    public void A_liquid_that_starts_to_boil_ends_as_a_reactor_of_the_same_conversion_does()
    {
        FlowsheetResult Solve(string reactor, string rate) => Sim.Solve(Of("ethylene oxide, water, ethylene glycol", "AntoineRaoult",
            "flows: {ethylene oxide: 1 mol/s, water: 5 mol/s}, temperature: 300 K, pressure: 5 bar",
            $"{reactor}, reactions: {{equation: ethylene oxide + water -> ethylene glycol, {rate}}}"));

        var tube = Solve("PlugFlowReactor, volume: 30 L, phase: liquid", "k: 0.03 1/s, orders: {ethylene oxide: 1}");

        var plain = Solve("ConversionReactor", $"conversion: {{ethylene oxide: {N(tube.Number("r.conversion.ethylene oxide"))}}}");
        Assert.Equal(0, tube.Column("profile", "vapor_fraction")[0]);
        Assert.InRange(tube.Number("r.out.vapor_fraction"), 0.01, 0.9);
        Assert.Equal(plain.Number("r.temperature"), tube.Number("r.temperature"), 1e-6);
    }

    [Theory]
    [InlineData("length: 1 m", "no diameter")]
    [InlineData("length: 1 m, diameter: 1 m, volume: 1 m3", "as well as volume")]
    [InlineData("catalyst_mass: 1 kg", "has no volume")]
    [InlineData("volume: 1 m3, bed: {particle_diameter: 1 mm}", "needs its diameter")]
    [InlineData("volume: 1 m3, wall: {temperature: 300 K, coefficient: 5 W/m2/K}", "area is not known")]
    [InlineData("volume: 1 m3, temperature: 300 K, wall: {temperature: 300 K, ua: 5 W/K}", "as well as temperature")]
    public void Wrong_hardware_is_refused(string settings, string words) =>
        Sim.Run(Gas($"PlugFlowReactor, {settings}, reactions: {{equation: A -> B, k: 1 1/s}}")).Refusal("specification", words);
}
