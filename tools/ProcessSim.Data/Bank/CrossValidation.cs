using System.IO.Hashing;
using System.Text;

namespace ProcessSim.Data;

/// <summary>Leaves out a part of the fit sets at a time, and predicts it from the rest. The method's constants were chosen by this.</summary>
internal static class CrossValidation
{
    public const int Folds = 4;

    public static void Run(Measurements measured, int folds, int worst)
    {
        var errors = new SortedDictionary<string, List<(string System, double Error)>>();
        void Add(string score, object system, IEnumerable<double> misses)
        {
            if (misses.ToList() is { Count: > 0 } list)
                (errors.TryGetValue(score, out var found) ? found : errors[score] = []).Add(($"{system}", 100 * list.Average()));
        }

        for (var fold = 0; fold < folds; fold++)
        {
            var data = new BankData(measured, name => Crc32.HashToUInt32(Encoding.UTF8.GetBytes(name)) % Folds == fold);
            var only = Knobs.Get("only", 0);
            data.HeldOutSets.RemoveAll(s => only == 1 || (only == 2 && !s.Pair.Sets.Any(x => x.Points[0] is BubblePoint)));
            if (only == 2) { data.HeldOutTernaries.Clear(); }
            var held = data.HeldOutSets.Select(set => set.Pair).Concat(data.HeldOutTernaries.SelectMany(t => t.Pairs)).ToHashSet();
            BankFit.Fit(data, pair => held.Contains(pair) || pair.Ternaries.Count > 0 || (fold == 0 && (pair.Second.Name == "water" || pair.Sets.Any(s => s.Points[0] is TwoLiquids))));
            foreach (var sets in data.HeldOutSets.GroupBy(set => (set.Pair, Grade: set.Grade is "D" or "H" ? set.Grade : "A")))
            {
                var (pair, liquid) = (sets.Key.Pair, sets.Key.Pair.Liquid);
                var points = sets.SelectMany(set => set.Set.Points).Cast<BubblePoint>().ToList();
                points.ForEach(point => point.Prepare(liquid));
                var basis = pair.Sets.Any(set => set.Points[0] is BubblePoint) ? "" : pair.Points > 0 ? " (other data)" : " (no data)";
                if (Knobs.Get("dump", 0) == 2)
                {
                    var s = pair.Regression!.SpreadsAt(pair.Unknowns, pair.Middle); var q = new double[7]; PairPrior.Profile(liquid, pair.Middle, q);
                    var q2 = new double[7]; if (UnifacActivity.TryCreate([pair.First, pair.Second], UnifacTable.Published) is { } pub) PairPrior.Profile(pub, pair.Middle, q2); else q2.AsSpan().Fill(double.NaN);
                    var mis = pair.Sets.Count == 0 ? 0 : pair.Sets.Sum(x => x.Weight * PairRegression.Misfit(x, liquid)) / pair.Sets.Sum(x => x.Weight);
                    var (lo, hi) = pair.Points > 0 ? (pair.Temperatures.Min(), pair.Temperatures.Max()) : (0.75 * pair.Middle, 1.35 * pair.Middle);
                    File.AppendAllLines("/tmp/bank_cv.tsv", points.Select(p => string.Join('\t', fold, pair.First, pair.Second, sets.Key.Grade, basis.Trim(), p.Temperature, p.Pressure, p.X, p.Calculate(liquid).Y, p.Calculate(liquid).LnRatio, pair.First.VaporPressureError, pair.Second.VaporPressureError, lo, hi, s[0], s[1], s[3], s[5], s[6], mis, pair.Sets.Count, q[0], q[3], q[6], q2[0], q2[3], q2[6], pair.Prediction is null)));
                }
                if (sets.Key.Grade != "A" && basis != "") continue;
                Add($"{sets.Key.Grade} pressure{basis}", pair, points.Select(point => point.Deviation(liquid)));
                if (basis == "" && sets.Key.Grade != "H")
                Add($"{sets.Key.Grade} vapor{basis}", pair, points.Where(p => p.Y is not null).Select(p => Math.Abs(p.Calculate(liquid).Y - p.Y!.Value)));
            }

            foreach (var ternary in data.HeldOutTernaries)
            {
                Add("tie lines", ternary, Deviations(ternary.Sets, ternary.Liquid));
                if (Knobs.Get("dump", 0) == 1 && ternary.Error > 0.045)
                {
                    var all = ternary.Sets.SelectMany(s => s.Points).Cast<TwoLiquids>().ToList();
                    var tie = all[all.Count / 2]; var e = new double[6]; tie.Calculate(ternary.Liquid, e);
                    string F(ReadOnlySpan<double> v) => string.Join(" ", v.ToArray().Select(x => $"{x * 100:F0}"));
                    Console.WriteLine($"{ternary.Error * 100:F0} {ternary} [{string.Join(",", ternary.Pairs.Select(p => string.Concat(p.Sets.Select(s => s.Points[0].GetType().Name[0]).Distinct()) + p.Ternaries.Count))}] {F(tie.First)}|{F(tie.Second)} -> {F(e.AsSpan(0, 3))}|{F(e.AsSpan(3))}");
                }
                if (Knobs.Get("uni", 0) == 1)
                {
                    Component[] three = [ternary.Pairs[0].First, ternary.Pairs[0].Second, ternary.Pairs[2].Second];
                    if (UnifacActivity.TryCreate(three, UnifacTable.Completed) is { } u) Add("tie unifac2", ternary, Deviations(ternary.Sets, u));
                    Add($"tie known {ternary.Pairs.Count(p => p.Ternaries.Count > 0)}", ternary, Deviations(ternary.Sets, ternary.Liquid));
                }
            }
            if (fold > 0) continue;
            foreach (var ternary in data.Ternaries)
                Add("fit: tie lines", ternary, Deviations(ternary.Sets, ternary.Liquid));
            foreach (var pair in data.Pairs.Where(pair => pair.Regression is not null))
            {
                Add("fit: solubility", pair, Deviations(pair.Sets.Where(set => set.Points[0] is TwoLiquids && set.Trust > 1.5 * Knobs.Get("lt", 1)), pair.Liquid, 280, 370));
                if (pair.Second.Name == "water")
                    Add("fit: traces", pair, Deviations(pair.Sets.Where(set => set.Points[0] is InfiniteDilution { Solute: 0 }), pair.Liquid, 274, 374));
            }
        }

        foreach (var (score, list) in errors)
        {
            var values = list.ConvertAll(entry => entry.Error);
            if (worst < 0) { Console.Write($"{score.Replace("pressure","P").Replace(" data","").Replace("vapor","y").Replace("fit: ","f:")} {values.Median():F2}/{values.NineInTen():F1}/{Math.Exp(values.Average(v => Math.Log(v + 0.2))):F2} | "); continue; }
            Console.WriteLine($"{score,-26} {list.Count,4} systems   median {values.Median(),6:F2} %   nine in ten {values.NineInTen(),6:F1} %");
            foreach (var (system, error) in list.OrderByDescending(entry => entry.Error).Take(worst))
                Console.WriteLine($"    {error,6:F1} %  {system}");
        }
        Console.WriteLine($"{Environment.CpuUsage.TotalTime.TotalSeconds:F0}s");
    }

    private static IEnumerable<double> Deviations(IEnumerable<DataSet> sets, ILiquidActivity liquid, double low = 0, double high = 1000) => sets.SelectMany(set => set.Points)
        .Where(p => p.Temperature > low && p.Temperature < high)
        .Select(point =>
        {
            point.Prepare(liquid);
            return point.Deviation(liquid);
        });
}
