using ProcessSim.Methods;
using static ProcessSim.Tests.Reactions.Plants;

namespace ProcessSim.Tests.Reactions;

public class EquilibriumTests
{
    private const string Reforming = "[{equation: CH4 + H2O = CO + 3 H2}, {equation: CO + H2O = CO2 + H2}]";

    private static string Reformer(string settings) => Of("methane, water, carbon monoxide, carbon dioxide, hydrogen", "PengRobinson",
        "flows: {methane: 1 mol/s, water: 3 mol/s}, temperature: 1100 K, pressure: 20 bar", $"EquilibriumReactor, {settings}");

    private static string Ester(string package, string settings) => Of("acetic acid, ethanol, ethyl acetate, water", package,
        "flows: {acetic acid: 1 mol/s, ethanol: 1 mol/s}, temperature: 60 degC, pressure: 1 atm", $"EquilibriumReactor, {settings}");

    /// <summary>For 2 A = D, K P = ξ (1 - ξ) / (1 - 2ξ)², so the A that is left is 1/√(1 + 4 K P).</summary>
    [Theory]
    [InlineData(-80, 1)]
    [InlineData(-3, 1)]
    [InlineData(2, 30)]
    [InlineData(120, 1)]
    public void It_holds_for_traces_and_almost_to_completion(double lnK, double bar)
    {
        var result = Sim.Solve(Gas($"EquilibriumReactor, temperature: 500 K, reactions: {{equation: 2 A = D, ln_k: {N(lnK)}}}",
            state: $"temperature: 500 K, pressure: {N(bar)} bar"));

        var kp = Math.Exp(lnK) * bar;
        var left = 1 / Math.Sqrt(1 + (4 * kp));
        Near(left, result.Flow("A"), 1e-8);
        Near(2 * kp * left * left / (1 + left), result.Flow("D"), 1e-8);
    }

    [Fact]
    public void The_least_Gibbs_energy_is_the_equilibrium_of_any_full_set_of_reactions()
    {
        var free = Sim.Solve(Reformer("duty: 100 kW"));
        var named = Sim.Solve(Reformer($"duty: 100 kW, reactions: {Reforming}"));
        var spare = Sim.Solve(Reformer($"duty: 100 kW, reactions: {Reforming.Replace("]", ", {equation: CH4 + CO2 = 2 CO + 2 H2}]")}"));

        Assert.Equal(free.Number("r.temperature"), named.Number("r.temperature"), 1e-6);
        Near(free.Flow("carbon dioxide"), named.Number("r.extents.2"), 1e-8);
        Near(free.Flow("hydrogen"), spare.Flow("hydrogen"), 1e-8);
        Assert.Equal(0, spare.Number("r.extents.3"));
        Assert.Equal(1, free.Number("r.selectivity.carbon monoxide") + free.Number("r.selectivity.carbon dioxide"), 1e-9);
    }

    [Fact]
    public void An_approach_takes_K_at_another_temperature()
    {
        string Ideal(string settings) => Reformer(settings).Swap("PengRobinson", "AntoineRaoult").Swap("20 bar", "1 bar");

        var lagging = Sim.Solve(Ideal($"temperature: 900 K, reactions: {Reforming.Replace("}", ", approach: -25 K}")}"));

        Near(Sim.Solve(Ideal("temperature: 875 K")).Flow("methane"), lagging.Flow("methane"), 1e-8);
    }

    /// <summary>
    /// The yields of a mixture of three to one, as an OCR chemistry paper of 2013 tabulates them. Its 25.3 % at 200 atm is left out:
    /// that has Kp fall from 100 to 200 atm and then rise again.
    /// </summary>
    [Theory]
    [InlineData(450, 100, 0.162)]
    [InlineData(450, 300, 0.35)]
    [InlineData(500, 300, 0.25)]
    public void Ammonia_follows_the_fugacities(double celsius, double atmospheres, double measured)
    {
        var result = Sim.Solve(Of("nitrogen, hydrogen, ammonia", "PengRobinson",
            $"flows: {{nitrogen: 1 mol/s, hydrogen: 3 mol/s}}, temperature: 700 K, pressure: {N(atmospheres)} atm",
            $"EquilibriumReactor, temperature: {N(celsius)} degC"));

        Near(measured, result.Fraction("ammonia"), 0.04);
    }

    [Theory]
    [InlineData(400)]
    [InlineData(1500)]
    public void Steam_dissociates_by_its_constant_however_little(double t)
    {
        var result = Sim.Solve(Of("water, hydrogen, oxygen", "AntoineRaoult",
            "flows: {water: 1 mol/s}, temperature: 400 K, pressure: 1 bar",
            $"EquilibriumReactor, temperature: {N(t)} K"));

        var lnK = ReactionEquation.Parse("H2O = H2 + 1/2 O2", result.Components).LnK(t)!.Value;
        Near(Math.Exp(lnK), result.Fraction("hydrogen") * Math.Sqrt(result.Fraction("oxygen")) / result.Fraction("water"), 1e-8);
        Near(2, result.Flow("hydrogen") / result.Flow("oxygen"), t > 1000 ? 1e-8 : 1e-3);
    }

    [Fact]
    public void What_the_elements_cannot_make_is_not_made()
    {
        var result = Sim.Solve(Of("carbon monoxide, carbon dioxide, oxygen, methane, water", "PengRobinson",
            "flows: {carbon monoxide: 1 mol/s}, temperature: 900 K, pressure: 1 bar", "EquilibriumReactor"));

        Assert.Equal([1, 0, 0, 0, 0], result.Stream("r.out").ComponentFlows());
    }

    [Fact]
    public void In_an_ideal_liquid_a_constant_of_4_converts_two_thirds()
    {
        const string Settings = "temperature: 50 degC, reactions: {equation: acetic acid + ethanol = ethyl acetate + water, "
            + "ln_k: {a: 1.3862943611199, basis: activity}}";

        Assert.Equal(2.0 / 3, Sim.Solve(Ester("AntoineRaoult", Settings)).Number("r.conversion.ethanol"), 1e-9);
    }

    [Theory]
    [InlineData("Unifac", "temperature: 60 degC")]
    [InlineData("Unifac", "temperature: 76 degC")]
    [InlineData("Unifac", "duty: 30 kW")]
    [InlineData("AntoineRaoult", "duty: 30 kW")]
    public void Every_phase_is_at_equilibrium(string package, string heat)
    {
        var result = Sim.Solve(Ester(package, heat));

        var state = result.Stream("r.out").State;
        var equation = ReactionEquation.Parse("acetic acid + ethanol = ethyl acetate + water", result.Components);
        Assert.NotEqual(0, state.LiquidCount);
        Assert.All(state.Liquids, liquid => Assert.Equal(0, Affinity(equation, Phase.Liquid, liquid.State), 1e-6));
        Assert.Equal(0, state.VaporFraction > 0 ? Affinity(equation, Phase.Vapor, state.Vapor) : 0, 1e-6);
    }

    /// <summary>Two isomers at equilibrium boil at one temperature, like a pure fluid.</summary>
    [Fact]
    public void A_reacting_mixture_that_boils_at_one_temperature_takes_any_duty()
    {
        FlowsheetResult With(string duty) => Sim.Solve(Of("n-butane, isobutane", "PengRobinson",
            "flows: {n-butane: 1 mol/s}, temperature: 300 K, pressure: 5 bar", $"EquilibriumReactor, duty: {duty}"));

        var (less, more) = (With("2 kW"), With("9 kW"));

        Assert.Equal(less.Number("r.temperature"), more.Number("r.temperature"), 1e-4);
        Assert.InRange(more.Number("r.out.vapor_fraction") - less.Number("r.out.vapor_fraction"), 0.3, 0.5);
    }

    [Fact]
    public void Inerts_pass_unchanged() =>
        Assert.Equal(1, Sim.Solve(Reformer("temperature: 1100 K, inerts: methane")).Flow("methane"), 1e-12);

    [Theory]
    [InlineData("EquilibriumReactor, reactions: {equation: A = B}", "missing-data",
        "gibbs_energy_of_formation, or give the reaction an ln_k")]
    [InlineData("EquilibriumReactor", "missing-data", "formula, or list it under the reactor's inerts")]
    [InlineData("EquilibriumReactor, reactions: [{equation: A = B, ln_k: 1}, {equation: 2 B = 2 A, ln_k: 1}]", "specification",
        "Leave it out")]
    [InlineData("EquilibriumReactor, duty: -1 MW, reactions: {equation: A = B, ln_k: 1}", "infeasible", "Check the duty")]
    public void What_is_wrong_is_refused(string reactor, string code, string hint)
    {
        var error = Sim.Run(Gas(reactor)).Errors[0];

        Assert.Equal(code, error.Code);
        Assert.Contains(hint, error.Hint);
    }

    /// <summary>ΔG/RT of a reaction in one phase, from the model alone.</summary>
    internal static double Affinity(ReactionEquation equation, Phase phase, EquilibriumState state)
    {
        var lnPhi = new double[state.Composition.Length];
        state.Model.LnFugacity(phase, state.Temperature, state.Pressure, state.Composition, lnPhi);
        double LnFugacity(int i) => lnPhi[i] + Math.Log(state.Composition[i] * state.Pressure / 1e5);

        return equation.Components.Sum(each => equation.Coefficients[each.Index] * LnFugacity(each.Index))
            - equation.LnK(state.Temperature)!.Value;
    }
}
