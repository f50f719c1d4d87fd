using ProcessSim.Methods;

namespace ProcessSim.Properties;

[Plugin("The UNIQUAC activity model, for polar liquids and molecules of unlike size. Components need uniquac_r and uniquac_q.")]
public sealed class Uniquac : ActivityPackage
{
    [Setting("Binary parameters, with ln tau = a + b / T. They take precedence over a file's.")]
    public IReadOnlyList<ActivityPair> Pairs { get; init; } = [];

    private protected override void Gather(PairTable table)
    {
        foreach (var pair in Pairs)
            table.Add(pair.Components, pair.Aij, pair.Bij, pair.Aji, pair.Bji);
        if (PairsFile is not null)
            table.AddFile(PairsFile, "UNIQUAC", valueCount: 2);
    }

    private protected override ActivityModel? Build(
        IReadOnlyList<Component> components, IReadOnlyList<BinaryPair> pairs, Findings findings)
    {
        var lacking = components.Where(c => c.OnlyPhase != Phase.Vapor && (c.UniquacR is null || c.UniquacQ is null)).ToList();
        lacking.ForEach(component => findings.Missing(component, "UNIQUAC volume and area", "uniquac_r and uniquac_q"));
        if (lacking.Count > 0)
            return null;

        // A file's energies stand for τ_ij = exp(-A_ij / RT), and the model wants the transpose of τ.
        var lnLambda = new Interactions(components.Count);
        foreach (var pair in pairs)
        {
            var v = pair.Origin == PairOrigin.File ? [0, -pair.Values[0], 0, -pair.Values[1]] : pair.Values;
            lnLambda.Set(pair, v[2], v[3], v[0], v[1]);
        }

        double[] volumes = [.. components.Select(c => c.UniquacR ?? 1)], areas = [.. components.Select(c => c.UniquacQ ?? 1)];
        return new UniquacModel(components, lnLambda, volumes, areas, Credit(pairs, Pairs));
    }
}
