using ProcessSim.Methods;

namespace ProcessSim.Properties;

[Plugin("Wilson's activity model, for polar liquids that mix in all proportions.")]
public sealed class Wilson : ActivityPackage
{
    private const double RoomTemperature = 298.15;

    [Setting("Binary parameters, with ln Lambda = a + b / T. They take precedence over a file's.")]
    public IReadOnlyList<ActivityPair> Pairs { get; init; } = [];

    private protected override void Gather(PairTable table)
    {
        foreach (var pair in Pairs)
            table.Add(pair.Components, pair.Aij, pair.Bij, pair.Aji, pair.Bji);
        if (PairsFile is not null)
            table.AddFile(PairsFile, "Wilson", valueCount: 2);
    }

    private protected override ActivityModel? Build(
        IReadOnlyList<Component> components, IReadOnlyList<BinaryPair> pairs, Findings findings)
    {
        var lacking = pairs.Where(pair => pair.Origin == PairOrigin.File).SelectMany(pair => new[] { pair.First, pair.Second })
            .Where(component => component.LiquidDensity is null).Distinct().ToList();
        lacking.ForEach(component => findings.Missing(component, "liquid density", "liquid_density"));
        if (lacking.Count > 0)
            return null;

        var lnLambda = new Interactions(components.Count);
        foreach (var pair in pairs)
        {
            var v = pair.Origin == PairOrigin.File ? FromEnergies(pair) : pair.Values;
            lnLambda.Set(pair, v[0], v[1], v[2], v[3]);
        }

        return new LocalCompositionModel(components, lnLambda, [.. components.Select(_ => 1.0)], Credit(pairs, Pairs));
    }

    /// <summary>A file's energies stand for Λ_ij = (v_j / v_i) exp(-A_ij / RT).</summary>
    private static double[] FromEnergies(BinaryPair pair)
    {
        static double Density(Component c) => c.LiquidDensity!.At(Math.Min(RoomTemperature, c.BoilingPoint ?? RoomTemperature));
        var lnVolumeRatio = Math.Log(Density(pair.First) / Density(pair.Second));
        return [lnVolumeRatio, -pair.Values[0], -lnVolumeRatio, -pair.Values[1]];
    }
}
