using System.Globalization;
using nietras.SeparatedValues;

namespace ProcessSim.Data;

/// <summary>Fits every pair, and writes the bank.</summary>
internal static class BankFit
{
    /// <summary>Ternaries tie their pairs together, so each is fitted again in turn, this often.</summary>
    private const int Sweeps = 4;

    /// <summary>A pair's prior must not know the pair's own data, so it is corrected by the pairs of the other parts.</summary>
    private const int Parts = 8;

    /// <summary>Fits under plain UNIFAC, learns from that what UNIFAC misses, and fits again under the corrected one.</summary>
    public static CorrectionFit Fit(BankData data)
    {
        var pairs = data.Pairs.ToList();
        var measured = pairs.FindAll(pair => pair.Points > 0);
        measured.ForEach(pair => pair.FitAlone(correction: null));
        Sweep(measured, 1);

        var learned = new CorrectionFit(measured);
        var partOf = pairs.Index().ToDictionary(entry => entry.Item, entry => entry.Item.Points > 0 ? entry.Index % Parts : Parts);
        foreach (var part in pairs.GroupBy(pair => partOf[pair]))
        {
            var correction = learned.From(pair => partOf[pair] != part.Key);
            foreach (var pair in part)
                pair.FitAlone(correction);
        }

        Sweep(measured, Sweeps);
        return learned;
    }

    public static void Run(Measurements measured, string folder)
    {
        var data = new BankData(measured, isHeldOut: _ => false);
        Write(Path.Combine(folder, "corrections.csv"), Fit(data).Rows());
        Write(Path.Combine(folder, "pairs.csv"), data.Pairs.Where(pair => pair.Points > 0).Select(Row));
        Console.WriteLine($"Two liquids that UNIFAC finds far from possible, and that are left out: {string.Join("; ", data.LeftOut)}");
        Console.WriteLine($"Splits at 25 °C that neither tie lines nor UNIFAC show: {string.Join("; ", data.Pairs.Where(SplitsAlone))}");
        Console.WriteLine($"Two gaps at 25 or 75 °C: {string.Join("; ", data.Pairs.Where(HasTwoGaps))}");
    }

    private static bool HasTwoGaps(Pair pair) =>
        Math.Max(BinaryStability.MiddleLiquid(pair.Liquid, 298.15), BinaryStability.MiddleLiquid(pair.Liquid, 348.15)) > 0.01;

    private static bool SplitsAlone(Pair pair) =>
        BinaryStability.Margin(pair.Liquid, 298.15) < 0 && pair.Unifac is { } unifac && BinaryStability.Margin(unifac, 298.15) > 0.05
        && !pair.Sets.Any(set => set.Points[0] is TwoLiquids) && !pair.Ternaries.Any(ternary => ternary.SplitsOf(pair).Any());

    /// <summary>The pairs with the fewest data of their own go first, since they have the most to learn.</summary>
    private static void Sweep(List<Pair> pairs, int times)
    {
        for (var sweep = 0; sweep < times; sweep++)
        {
            foreach (var pair in pairs.Where(pair => pair.Ternaries.Count > 0).OrderBy(pair => pair.Sets.Count))
                pair.FitInTernaries();
        }
    }

    /// <summary>The mean deviation of the pair's own equilibria, of the kind that says most; of its ternaries' if it has none.</summary>
    private static double Error(Pair pair)
    {
        var points = pair.Sets.SelectMany(set => set.Points).ToLookup(point => point.GetType());
        Type[] kinds = [typeof(BubblePoint), typeof(TwoLiquids), typeof(InfiniteDilution), typeof(MixingHeat)];
        var liquid = pair.Liquid;
        return kinds.FirstOrDefault(points.Contains) is { } kind
            ? points[kind].Average(point => point.Deviation(liquid))
            : pair.Ternaries.Average(ternary => ternary.Error());
    }

    private static (string Column, string Cell)[] Row(Pair pair)
    {
        static string Rounded(double value, int decimals) => Math.Round(value, decimals).ToString(CultureInfo.InvariantCulture);
        var p = pair.Parameters;
        return
        [
            ("name1", pair.First.Name), ("name2", pair.Second.Name),
            ("a_ij", Rounded(p.Aij, 4)), ("b_ij", Rounded(p.Bij, 2)), ("e_ij", Rounded(p.Eij, 5)),
            ("a_ji", Rounded(p.Aji, 4)), ("b_ji", Rounded(p.Bji, 2)), ("e_ji", Rounded(p.Eji, 5)), ("alpha", Rounded(p.Alpha, 5)),
            ("tmin", Rounded(Math.Floor(pair.Temperatures.Min()), 0)), ("tmax", Rounded(Math.Ceiling(pair.Temperatures.Max()), 0)),
            ("points", $"{pair.Points}"), ("error", Rounded(Error(pair), 4)), ("doubt", Rounded(pair.Doubt(), 3)),
        ];
    }

    private static void Write(string path, IEnumerable<(string Column, string Cell)[]> rows)
    {
        var partial = path + ".partial";
        using (var writer = Sep.New(',').Writer(options => options with { Escape = true, WriteHeader = true }).ToFile(partial))
        {
            foreach (var cells in rows)
            {
                using var row = writer.NewRow();
                foreach (var (column, cell) in cells)
                    row[column].Set(cell);
            }
        }

        File.Move(partial, path, overwrite: true);
    }
}
