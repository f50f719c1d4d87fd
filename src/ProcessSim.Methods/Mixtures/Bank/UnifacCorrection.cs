using System.Globalization;

namespace ProcessSim.Methods;

/// <summary>
/// What UNIFAC misses for a pair, judged by what it misses for the measured pairs that are like it (Gaussian process regression). The
/// miss in ln γ∞ of a in b, over its usual size, is Σ w_ij k(a, i) k(b, j), where k is the likeness of two molecules.
/// </summary>
/// <param name="molecules">The measured compounds.</param>
/// <param name="weights">The w of solute i in solvent j, by their positions among the molecules.</param>
internal sealed class UnifacCorrection(IReadOnlyList<MoleculeShape> molecules, IReadOnlyList<(int I, int J, double Weight)> weights)
{
    /// <summary>
    /// The one that tools/ProcessSim.Data made with the bank. A row holds a compound's groups, and its weights as a solute.
    /// </summary>
    public static UnifacCorrection BuiltIn => field ??= Read(EmbeddedTable.Of(typeof(UnifacCorrection), "corrections.csv"));

    /// <summary>The usual size of UNIFAC's miss in a ln γ∞.</summary>
    public static double UsualMiss(double lnGamma) => 0.3 + (0.15 * Math.Abs(lnGamma));

    /// <summary>The corrected prediction for two components, and how like them the nearest measured pair is, from 0 to 1.</summary>
    public (ILiquidActivity Liquid, double Support) Apply(ILiquidActivity unifac, Component first, Component second, double t)
    {
        double[] a = Likenesses(first), b = Likenesses(second);
        double ofFirst = 0, ofSecond = 0, support = 0;
        foreach (var (i, j, weight) in weights)
        {
            (ofFirst, ofSecond) = (ofFirst + (weight * a[i] * b[j]), ofSecond + (weight * b[i] * a[j]));
            support = Math.Max(support, a[i] * b[j]);
        }

        Span<double> q = stackalloc double[PairPrior.Places];
        PairPrior.Profile(unifac, t, q);
        (ofFirst, ofSecond) = (ofFirst * UsualMiss(q[0]), ofSecond * UsualMiss(q[^1]));
        return (new ShiftedLiquid(unifac, [new(0, 1, (ofFirst + ofSecond) / 2, (ofSecond - ofFirst) / 2)], []), support);
    }

    private static UnifacCorrection Read(EmbeddedTable table)
    {
        static IEnumerable<(string Key, double Value)> Entries(string cell) => cell.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(entry => entry.Split(':')).Select(parts => (parts[0], double.Parse(parts[1], CultureInfo.InvariantCulture)));

        List<MoleculeShape> molecules = [];
        List<(int, int, double)> weights = [];
        foreach (var row in table.Rows)
        {
            foreach (var (solvent, weight) in Entries(row.Text("weights")))
                weights.Add((molecules.Count, int.Parse(solvent, CultureInfo.InvariantCulture), weight));
            molecules.Add(new(Entries(row.Text("groups")).Select(group => KeyValuePair.Create(group.Key, (int)group.Value))));
        }

        return new(molecules, weights);
    }

    private double[] Likenesses(Component component) => [.. molecules.Select(new MoleculeShape(component.Groups!).Likeness)];
}
