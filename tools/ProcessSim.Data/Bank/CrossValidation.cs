using System.IO.Hashing;
using System.Text;

namespace ProcessSim.Data;

/// <summary>
/// Leaves out a part of the fit sets at a time, and predicts it from the rest. The method's constants were chosen by this.
/// </summary>
internal sealed class CrossValidation
{
    public const int Folds = 4;

    private readonly SortedDictionary<string, List<(string System, double Error)>> errors = [];

    /// <summary>For each pair: the share of its points that lie inside their error bars, and the bars' mean half width.</summary>
    private readonly SortedDictionary<string, List<(double Inside, double Width)>> bars = [];

    public static void Run(Measurements measured, int folds, int worst)
    {
        var validation = new CrossValidation();
        for (var fold = 0; fold < folds; fold++)
        {
            var data = new BankData(measured, name => Crc32.HashToUInt32(Encoding.UTF8.GetBytes(name)) % Folds == fold);
            BankFit.Fit(data);
            foreach (var sets in data.HeldOutSets.GroupBy(set => (set.Pair, Kind: Kind(set.Grade))))
                validation.AddBubblePoints(sets.Key.Pair, sets.Key.Kind, [.. sets.SelectMany(set => set.Set.Points).Cast<BubblePoint>()]);
            foreach (var ternary in data.HeldOutTernaries)
                validation.Add("tie lines", ternary, [ternary.Error()]);
            if (fold == 0)
                validation.AddErrorsOfFit(data);
        }

        validation.Print(worst);
    }

    private static string Kind(string grade) => grade switch { "D" => "acids, ", "H" => "high pressure, ", _ => "" };

    /// <summary>
    /// Half the width of a pressure's error bar, as a fraction. It is linear in the errors, which is near enough for one point.
    /// </summary>
    private static double HalfWidth(Pair pair, double doubt, (double Low, double High) range, BubblePoint point, double y)
    {
        var (x1, x2) = (point.X, 1 - point.X);
        var byLevel = (y * x2 * x2) + ((1 - y) * x1 * x1);
        var bySkew = (y * x2 * x2 * ((3 * x1) - x2)) - ((1 - y) * x1 * x1 * ((3 * x2) - x1));
        return Normal.NineInTen * Vectors.Norm(
        [
            PairDoubt.Together * doubt * byLevel,
            PairDoubt.Apart * doubt * bySkew,
            PairDoubt.Drift * PairShift.Outside(point.Temperature, range.Low, range.High).Value * byLevel,
            y * pair.First.VaporPressureError!.Value,
            (1 - y) * pair.Second.VaporPressureError!.Value,
        ]);
    }

    private static void Append<T>(SortedDictionary<string, List<T>> lists, string key, T item) =>
        (lists.TryGetValue(key, out var list) ? list : lists[key] = []).Add(item);

    private void AddBubblePoints(Pair pair, string kind, List<BubblePoint> points)
    {
        var basis = pair.Sets.Any(set => set.Points[0] is BubblePoint) ? "" : pair.Points > 0 ? ", from other data" : ", predicted";
        if (kind.Length > 0 && basis.Length > 0)
            return;
        var (liquid, doubt) = (pair.Liquid, pair.Doubt());
        points.ForEach(point => point.Prepare(liquid));
        var found = points.ConvertAll(point => (Point: point, Calculated: point.Calculate(liquid)));
        Add($"{kind}bubble pressure{basis}", pair, found.Select(each => Math.Abs(each.Calculated.LnRatio)));
        Add($"{kind}vapor composition{basis}", pair, found.Select(each => each.Calculated.Y - each.Point.Y).OfType<double>()
            .Select(Math.Abs));

        var range = pair.Points > 0 ? (pair.Temperatures.Min(), pair.Temperatures.Max()) : (0, double.MaxValue);
        var widths = found.ConvertAll(each => HalfWidth(pair, doubt, range, each.Point, each.Calculated.Y));
        var inside = found.Zip(widths).Count(each => Math.Abs(each.First.Calculated.LnRatio) <= each.Second);
        Append(bars, $"{kind}error bars{basis}", ((double)inside / points.Count, widths.Average()));
    }

    /// <summary>These tables have no sets to leave out, but a change of method must not spoil them unseen.</summary>
    private void AddErrorsOfFit(BankData data)
    {
        foreach (var ternary in data.Ternaries)
            Add("as fitted: tie lines", ternary, [ternary.Error()]);
        foreach (var pair in data.Pairs)
        {
            var (liquid, points) = (pair.Liquid, pair.Sets.SelectMany(set => set.Points).ToList());
            Add("as fitted: solubility", pair, points.OfType<TwoLiquids>().Select(point => point.Deviation(liquid)));
            if (pair.Second.IsWater())
                Add("as fitted: traces in water", pair, points.Where(p => p is InfiniteDilution { Solute: 0 })
                    .Select(p => p.Deviation(liquid)));
        }
    }

    private void Add(string score, object system, IEnumerable<double> misses)
    {
        if (misses.ToList() is { Count: > 0 } list)
            Append(errors, score, ($"{system}", 100 * list.Average()));
    }

    private void Print(int worst)
    {
        foreach (var (score, list) in errors)
        {
            var values = list.ConvertAll(entry => entry.Error);
            Console.WriteLine(
                $"{score,-36} {list.Count,4} systems   median {values.Median(),6:F2} %   nine in ten {values.NineInTen(),6:F1} %");
            foreach (var (system, error) in list.OrderByDescending(entry => entry.Error).Take(worst))
                Console.WriteLine($"    {error,6:F1} %  {system}");
        }

        foreach (var (score, list) in bars)
        {
            var (inside, width) = (100 * list.Average(bar => bar.Inside), 100 * list.Select(bar => bar.Width).Median());
            Console.WriteLine($"{score,-36} {list.Count,4} systems   inside {inside,6:F1} %   median half width {width,4:F1} %");
        }
    }
}
