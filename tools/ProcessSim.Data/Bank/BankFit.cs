using System.Globalization;
using nietras.SeparatedValues;

namespace ProcessSim.Data;

/// <summary>Fits every pair, and writes the bank.</summary>
internal static class BankFit
{
    /// <summary>Ternaries tie their pairs together, so each is fitted again in turn, this often.</summary>
    private static readonly int Sweeps = (int)Knobs.Get("sweeps", 3);

    public static void Fit(BankData data, Func<Pair, bool>? wanted = null)
    {
        var pairs = data.Pairs.Where(pair => wanted?.Invoke(pair) ?? true).ToList();
        foreach (var pair in pairs)
            pair.FitAlone();
        for (var sweep = 0; sweep < Sweeps; sweep++)
        {
            foreach (var pair in pairs.Where(pair => pair.Ternaries.Count > 0).OrderBy(pair => pair.Sets.Count))
                pair.FitInTernaries(searches: sweep == Knobs.Get("search", -1));
        }
    }

    /// <summary>The mean deviation of the pair's own equilibria, of the kind that says most; of its ternaries' if it has none.</summary>
    public static double Error(Pair pair)
    {
        var points = pair.Sets.SelectMany(set => set.Points).ToLookup(point => point.GetType());
        Type[] kinds = [typeof(BubblePoint), typeof(TwoLiquids), typeof(InfiniteDilution), typeof(MixingHeat)];
        var liquid = pair.Liquid;
        return kinds.FirstOrDefault(points.Contains) is { } kind
            ? points[kind].Average(point => point.Deviation(liquid))
            : pair.Ternaries.Average(ternary => ternary.Error);
    }

    public static void Write(BankData data, string path)
    {
        if (Knobs.Get("dump", 0) == 3)
        {
            string Q(ILiquidActivity? l, double t) { var q = new double[7]; if (l is null) q.AsSpan().Fill(double.NaN); else PairPrior.Profile(l, t, q); return $"{q[0]}\t{q[3]}\t{q[6]}"; }
            File.WriteAllLines("/tmp/bank_pairs.tsv", data.Pairs.Where(p => p.Points > 0).Select(p => { var s = p.Regression!.SpreadsAt(p.Unknowns, p.Middle); return string.Join('\t', p.First, p.Second, p.Middle, Q(p.Liquid, p.Middle), Q(p.Prediction, p.Middle), Q(UnifacActivity.TryCreate([p.First, p.Second], UnifacTable.Published), p.Middle), s[0], s[3], s[6], string.Concat(p.Sets.Select(x => x.Points[0].GetType().Name[0]).Distinct()) + "_"); }));
        }
        var partial = path + ".partial";
        using (var writer = Sep.New(',').Writer(options => options with { Escape = true, WriteHeader = true }).ToFile(partial))
        {
            foreach (var pair in data.Pairs.Where(pair => pair.Points > 0))
            {
                using var row = writer.NewRow();
                row["name1"].Set(pair.First.DatabankName);
                row["name2"].Set(pair.Second.DatabankName);
                foreach (var (column, value, format) in Cells(pair))
                    row[column].Set(value.ToString(format, CultureInfo.InvariantCulture));
            }
        }

        File.Move(partial, path, overwrite: true);
    }

    private static (string Column, double Value, string Format)[] Cells(Pair pair)
    {
        var p = pair.Parameters;
        return
        [
            ("a_ij", p.Aij, "0.####"), ("b_ij", p.Bij, "0.##"), ("e_ij", p.Eij, "0.#####"),
            ("a_ji", p.Aji, "0.####"), ("b_ji", p.Bji, "0.##"), ("e_ji", p.Eji, "0.#####"), ("alpha", p.Alpha, "0.#####"),
            ("tmin", Math.Floor(pair.Temperatures.Min()), "0"), ("tmax", Math.Ceiling(pair.Temperatures.Max()), "0"),
            ("points", pair.Points, "0"), ("error", Error(pair), "0.####"), ("doubt", 0.1, "0.###"),
        ];
    }
}
