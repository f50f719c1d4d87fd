using ProcessSim.Methods;

namespace ProcessSim.Properties;

[Plugin("The NRTL activity model for polar liquids at low pressure, with built-in estimates for common solvents.")]
public sealed class Nrtl : ActivityPackage
{
    [Setting("Binary parameters, with tau = a + b / T. They take precedence over any others.")]
    public IReadOnlyList<NrtlPair> Pairs { get; init; } = [];

    private protected override void Gather(PairTable table)
    {
        foreach (var pair in Pairs)
            table.Add(pair.Components, pair.Aij, pair.Bij, pair.Aji, pair.Bji, pair.Alpha);
        if (PairsFile is not null)
            table.AddFile(PairsFile, "NRTL", valueCount: 3);
        using var csv = typeof(Nrtl).Assembly.GetManifestResourceStream("nrtl.csv")!;
        table.AddBuiltIn(csv);
    }

    private protected override PropertyModel Build(
        IReadOnlyList<Component> components, IReadOnlyList<BinaryPair> pairs, Findings findings)
    {
        var n = components.Count;
        var (tau, alpha) = (new Interactions(n), new double[n * n]);
        foreach (var pair in pairs)
        {
            var v = pair.Origin == PairOrigin.File ? [0, pair.Values[0], 0, pair.Values[1], pair.Values[2]] : pair.Values;
            tau.Set(pair, v[0], v[1], v[2], v[3]);
            alpha[(pair.First.Index * n) + pair.Second.Index] = alpha[(pair.Second.Index * n) + pair.First.Index] = v[4];
        }

        var sources = Credit(pairs);
        var estimates = pairs.Where(pair => pair.Origin == PairOrigin.BuiltIn).ToArray();
        if (estimates.Length > 0)
        {
            sources.Add("Built-in NRTL parameters, fitted to modified UNIFAC (Dortmund, Gmehling et al.)");
            findings.Warn(
                WarningCode.EstimatedParameters,
                $"the NRTL parameters are estimates from UNIFAC, not fits to measurements, for "
                    + List(estimates.Select(e => (e.First, e.Second))));
        }

        return new NrtlModel(components, tau, alpha, estimates, sources);
    }
}
