using System.Globalization;

namespace ProcessSim.Data;

/// <summary>Finds the weights of <see cref="UnifacCorrection"/> from pairs that were fitted under plain UNIFAC.</summary>
internal sealed class CorrectionFit
{
    /// <summary>How far the miss of a in b goes with that of b in a.</summary>
    private const double Mirror = 0.4;

    /// <summary>
    /// The variance of a miss that no other pair shares, and the largest miss that is believed, both over the usual miss.
    /// </summary>
    private const double Noise = 0.06, Largest = 3;

    /// <summary>An end of a pair counts if its own data fix it within this share of the usual miss.</summary>
    private const double Loosest = 0.3;

    private readonly List<Component> compounds;
    private readonly List<MoleculeShape> molecules;
    private readonly double[][] likeness;
    private readonly List<Sample> samples = [];

    public CorrectionFit(IEnumerable<Pair> fitted)
    {
        var pairs = fitted.Where(pair => pair is { Points: > 0, Unifac: not null }).ToList();
        compounds = [.. pairs.SelectMany(pair => new[] { pair.First, pair.Second }).DistinctBy(c => c.Name)
            .OrderBy(c => c.Name, StringComparer.Ordinal)];
        molecules = compounds.ConvertAll(compound => new MoleculeShape(compound.Groups!));
        likeness = [.. molecules.Select(a => molecules.Select(a.Likeness).ToArray())];
        pairs.ForEach(AddSamples);
    }

    /// <summary>The correction from the pairs that pass a test.</summary>
    public UnifacCorrection From(Func<Pair, bool> isUsed) => new(molecules, Weights(samples.FindAll(sample => isUsed(sample.Pair))));

    /// <summary>The rows of the table that <see cref="UnifacCorrection.BuiltIn"/> reads.</summary>
    public IEnumerable<(string Column, string Cell)[]> Rows()
    {
        var weights = Weights(samples).ToLookup(weight => weight.I);
        return compounds.Select((compound, i) => new[]
        {
            ("name", compound.Name),
            ("groups", string.Join(' ', compound.Groups!.Select(group => $"{group.Key}:{group.Value}"))),
            ("weights", string.Join(' ', weights[i].Select(w => string.Create(CultureInfo.InvariantCulture, $"{w.J}:{w.Weight:0.###}")))),
        });
    }

    private void AddSamples(Pair pair)
    {
        double[] fitted = new double[PairPrior.Places], predicted = new double[PairPrior.Places], spreads = pair.Spreads();
        PairPrior.Profile(pair.Liquid, pair.Middle, fitted);
        PairPrior.Profile(pair.Unifac!, pair.Middle, predicted);
        int first = compounds.FindIndex(c => c.Name == pair.First.Name), second = compounds.FindIndex(c => c.Name == pair.Second.Name);
        foreach (var (end, solute, solvent) in new[] { (0, first, second), (PairPrior.Places - 1, second, first) })
        {
            var usual = UnifacCorrection.UsualMiss(predicted[end]);
            var (miss, spread) = (Math.Clamp((fitted[end] - predicted[end]) / usual, -Largest, Largest), spreads[end] / usual);
            if (spread < Loosest)
                samples.Add(new(pair, solute, solvent, miss, Noise + (4 * spread * spread)));
        }
    }

    /// <summary>Solves (K + noise) α = misses by conjugate gradients: K is too large to factor, but cheap to multiply by.</summary>
    private List<(int I, int J, double Weight)> Weights(List<Sample> used)
    {
        double[] alpha = new double[used.Count], residual = [.. used.Select(sample => sample.Miss)], direction = [.. residual];
        for (var size = Vectors.Dot(residual, residual); size > 1e-5 * used.Count;)
        {
            var product = Multiply(used, direction);
            var step = size / Vectors.Dot(direction, product);
            Vectors.Subtract(alpha, -step, direction);
            Vectors.Subtract(residual, step, product);
            var last = size;
            size = Vectors.Dot(residual, residual);
            direction = [.. residual.Zip(direction, (r, d) => r + (size / last * d))];
        }

        return [.. Mirrored(used, alpha).GroupBy(w => (w.I, w.J)).Select(same => (same.Key.I, same.Key.J, same.Sum(w => w.Weight)))];
    }

    private static IEnumerable<(int I, int J, double Weight)> Mirrored(List<Sample> used, double[] alpha) =>
        used.Select((s, k) => (s.Solute, s.Solvent, alpha[k])).Concat(used.Select((s, k) => (s.Solvent, s.Solute, Mirror * alpha[k])));

    private double[] Multiply(List<Sample> used, double[] alpha)
    {
        // Entry a, j of the half product is Σ_i k(a, i) w_ij.
        var bySolvent = molecules.ConvertAll(_ => new double[molecules.Count]);
        foreach (var (i, j, weight) in Mirrored(used, alpha))
            Vectors.Subtract(bySolvent[j], -weight, likeness[i]);
        var half = molecules.Select((_, a) => bySolvent.Select(column => column[a]).ToArray()).ToArray();
        return [.. used.Select((s, k) => Vectors.Dot(half[s.Solute], likeness[s.Solvent]) + (s.Variance * alpha[k]))];
    }

    private sealed record Sample(Pair Pair, int Solute, int Solvent, double Miss, double Variance);
}
