using ProcessSim.Methods;

namespace ProcessSim.Properties;

[Plugin("The NRTL activity model for polar liquids at low pressure, with built-in estimates for common solvents.")]
public sealed class Nrtl : ActivityPackage
{
    [Setting("Binary parameters, with tau = a + b / T + e ln T. They take precedence over any others.")]
    public IReadOnlyList<NrtlPair> Pairs { get; init; } = [];

    private protected override void Gather(PairTable table)
    {
        foreach (var pair in Pairs)
            table.Add(pair.Components, pair.Aij, pair.Bij, pair.Aji, pair.Bji, pair.Alpha, pair.Eij, pair.Eji);
        if (PairsFile is not null)
            table.AddFile(PairsFile, "NRTL", valueCount: 3);
        using var csv = typeof(Nrtl).Assembly.GetManifestResourceStream("nrtl.csv")!;
        using var measured = typeof(Nrtl).Assembly.GetManifestResourceStream("nrtl-measured.csv")!;
        table.AddBuiltIn(csv);
        table.AddBuiltIn(measured);
    }

    private protected override ActivityModel Build(IReadOnlyList<Component> components, IReadOnlyList<BinaryPair> pairs, Findings findings)
    {
        var (entries, builtIn) = (new List<(int, int, NrtlParameters)>(), new List<BinaryPair>());
        foreach (var pair in pairs)
        {
            entries.Add((pair.First.Index, pair.Second.Index, Parameters(pair.Values, pair.Origin)));
            if (pair.Origin == PairOrigin.BuiltIn)
                builtIn.Add(pair);
        }

        if (builtIn.FindAll(pair => !Provenance.IsMeasured(pair)) is { Count: > 0 } estimates)
        {
            findings.Warn(
                WarningCode.EstimatedParameters,
                "the NRTL parameters are estimates from UNIFAC, not fits to measurements, for "
                    + PairNames.List(estimates.Select(e => (e.First, e.Second))));
        }

        return new NrtlModel(components, new NrtlActivity(components.Count, entries), builtIn, Credit(pairs, Pairs));
    }

    private static NrtlParameters Parameters(IReadOnlyList<double> v, PairOrigin origin) => origin switch
    {
        PairOrigin.File => new(0, v[0], 0, v[1], v[2]),
        PairOrigin.BuiltIn => new(v[0], v[1], v[2], v[3], v[4], v.ElementAtOrDefault(7), v.ElementAtOrDefault(8)),
        _ => new(v[0], v[1], v[2], v[3], v[4], v[5], v[6]),
    };
}
