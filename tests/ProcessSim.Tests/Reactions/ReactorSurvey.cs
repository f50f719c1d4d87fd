using ProcessSim.Methods;
using static ProcessSim.Tests.Reactions.Plants;

namespace ProcessSim.Tests.Reactions;

/// <summary>Random reactors, each judged by a condition that its solver does not use.</summary>
public class ReactorSurvey
{
    /// <summary>With seeds, since autocatalysis would otherwise have states that the feed cannot reach.</summary>
    private const string Feed = "A: 1 mol/s, B: 0.01 mol/s, C: 0.01 mol/s";

    private static readonly string[] Species =
    [
        "hydrogen", "oxygen", "nitrogen", "water", "carbon monoxide", "carbon dioxide", "methane", "ammonia", "methanol", "ethanol",
        "ethylene", "ethane", "propane", "n-hexane", "benzene", "cyclohexane", "nitric oxide", "dimethyl ether", "argon",
    ];

    private static readonly string[] Steps =
        ["A -> B", "B -> C", "A <=> B", "B <=> C", "2 A -> D", "2 B <=> D", "A + B -> D", "A + C -> 2 C"];

    private static int Count => Seeded.IsFull ? 400 : 15;

    [Fact]
    public void At_the_least_Gibbs_energy_each_potential_is_the_sum_of_its_elements() =>
        Check(Seeded.From(Mixture).Take(Count, 1), yaml => ElementPotentialMisfit(Sim.Solve(yaml).Stream("r.out").State) < 1e-4);

    [Fact]
    public void A_tube_is_its_two_halves() => Check(Seeded.From(Network).Take(Count, 2), reactions =>
    {
        var half = $"PlugFlowReactor, volume: 0.5 m3, reactions: {reactions}";
        var whole = Sim.Solve(Gas(half.Swap("0.5 m3", "1 m3"), Feed));
        var halves = Sim.Solve(Gas($"{half}}}\n  second: {{feed: r.out, type: {half}", Feed));
        return whole.Stream("r.out").ComponentFlows().Zip(halves.Stream("second.out").ComponentFlows())
            .All(flows => Math.Abs(flows.First - flows.Second) < 1e-4);
    });

    /// <summary>Saddles lie between the other states, so the count of those is one more, unless a state has been missed.</summary>
    [Fact]
    public void A_tank_has_one_more_node_than_saddles_and_each_holds_at_its_own_temperature() =>
        Check(Seeded.From(Network).Take(Count, 3), reactions =>
        {
            var flowsheet = Sim.Load(Gas($"StirredTankReactor, volume: 1 m3, reactions: {reactions}", Feed));
            var result = flowsheet.Solve();
            Assert.Empty(result.Errors);
            var count = result.Number("r.steady_states");
            var held = flowsheet.With("r.temperature", result.Number("r.temperature")).Solve();
            return (count == 1 || 2 * result.Column("steady_states", "unstable").Sum() == count - 1)
                && (held.Number("r.steady_states") > 1 || Math.Abs(held.Number("r.duty")) < 0.01);
        });

    /// <summary>None may be wrong. One in two hundred may say that it did not converge, as a flash near a critical point can.</summary>
    private static void Check(IEnumerable<string> cases, Func<string, bool> holds)
    {
        var failures = cases.Select(each => Record.Exception(() => Assert.True(holds(each), each))?.Message).OfType<string>().ToList();
        var isGood = failures.Count <= Count / 200 && failures.TrueForAll(failure => failure.Contains("not-converged"));
        Assert.True(isGood, $"{failures.Count} of {Count} fail:\n{string.Join("\n\n", failures.Take(6))}");
    }

    private static double Between(Random random, double low, double high) => low * Math.Pow(high / low, random.NextDouble());

    private static string Mixture(Random random)
    {
        var species = Species.OrderBy(_ => random.Next()).Take(random.Next(3, 11)).ToList();
        var flows = species.Take(random.Next(1, 4)).Select(name => $"{name}: {N(random.Pick(1, 2, 3, Between(random, 1e-6, 10)))} mol/s");
        var state = $"temperature: {N(Between(random, 280, 1200))} K, pressure: {N(Between(random, 0.1, 150))} bar";
        var held = random.Next(3) == 0 ? "" : $", temperature: {N(Between(random, 280, 2000))} K";
        return Of(string.Join(", ", species), "PengRobinson", $"flows: {{{string.Join(", ", flows)}}}, {state}",
            $"EquilibriumReactor{held}");
    }

    private static string Network(Random random)
    {
        string Reaction(string equation)
        {
            var isSecondOrder = equation[0] == '2' || equation.Contains('+');
            var k = $"{N(Between(random, 1e-5, 1e3) / (isSecondOrder ? 24 : 1))} {(isSecondOrder ? "m3/mol" : "1")}/s";
            var lnK = equation.Contains('<') ? $", ln_k: {{a: {N(Between(random, 1, 12) - 8)}, b: 1200}}" : "";
            return $"{{equation: {equation}, k: {k}, at: 500 K, activation_energy: {N(Between(random, 20, 150))} kJ/mol{lnK}}}";
        }

        return $"[{string.Join(", ", Steps.OrderBy(_ => random.Next()).Take(random.Next(1, 5)).Select(Reaction))}]";
    }

    /// <summary>How far the chemical potentials over RT are from the best sums of one potential for each element.</summary>
    private static double ElementPotentialMisfit(EquilibriumState state)
    {
        var (phase, one) = state.VaporFraction > 0 ? (Phase.Vapor, state.Vapor) : (Phase.Liquid, state.Liquids[0].State);
        var (elements, lnPhi) = (new ElementMatrix(state.Model.Components), new double[state.Composition.Length]);
        state.Model.LnFugacity(phase, state.Temperature, state.Pressure, one.Composition, lnPhi);
        var present = state.Model.Components.Where(each => state.Composition[each.Index] > 0).ToList();
        double[] potentials =
        [
            .. present.Select(each => ReactionEquation.StandardPotential(each, state.Temperature)!.Value + lnPhi[each.Index]
                + Math.Log(one.Composition[each.Index] * state.Pressure / 1e5)),
        ];
        double[][] atoms = [.. elements.Symbols.Select((_, e) => present.Select(each => elements.Atoms(e)[each.Index]).ToArray())];
        LeastSquares.Solve(atoms, potentials, 1e-9);
        return Vectors.MaxNorm(potentials);
    }
}
