namespace ProcessSim.Data;

/// <summary>
/// Makes the tables of the equation of state. The estimates are regressed on the fitted pairs, which are drawn toward the estimates.
/// </summary>
internal static class GasFit
{
    private const int Folds = 10;

    public static void Run(GasData data, string folder)
    {
        var pairs = data.Pairs();
        pairs.ForEach(pair => pair.Fit(pair.Partner.IsWater() ? new(new Trend(0.4), new Trend(-0.6, 0.5)) : default));
        var estimate = Estimate(EstimateFit.Coefficients(pairs));
        pairs.ForEach(pair => pair.Fit(estimate.Of(pair.Gas, pair.Partner)));

        // Data that no interaction comes near are more likely misprinted than the estimate is wrong.
        pairs.RemoveAll(pair => pair.Error > 0.3 && !Ions.IsStrongAcid(pair.Gas));

        var columns = Enumerable.Range(1, GasPairEstimate.Width).ToList();
        var header = string.Join(',', ["row", .. columns.Select(i => $"total{i}"), .. columns.Select(i => $"l{i}")]);
        var rows = EstimateFit.Coefficients(pairs).Select(row => string.Join(',', [Cell(row.Key), .. row.Value.Select(Number)]));
        File.WriteAllLines(Path.Combine(folder, "gas-estimates.csv"), [header, .. rows]);
        File.WriteAllLines(Path.Combine(folder, "gas-pairs.csv"),
            ["name1,name2,k0,k1,k2,l0,l1,l2,l3,tmin,tmax,points,error,doubt", .. pairs.Select(Line)]);
        Console.WriteLine(
            $"{pairs.Count} pairs, {pairs.Sum(pair => pair.Total)} points; error of fit {Summary(pairs.Select(pair => pair.Error))}");
        CrossValidate(pairs);
        var liquids = data.HotLiquids().ToLookup(entry => Recipe.CallingForCubic([entry.Liquids.First, entry.Liquids.Second]).Count > 0);
        WriteHotPairs([.. liquids[false].Select(entry => HotPair.Fit(entry.Liquids, entry.Points))], Path.Combine(folder, "hot-pairs.csv"));
        var light = liquids[true].Select(entry => LightPair.Fit(entry.Liquids, entry.Points))
            .Concat(data.Soluble.Select(entry => LightPair.FromSolubility(entry.Gas, entry.Water, entry.Points)));
        WriteLightPairs([.. light], Path.Combine(folder, "light-pairs.csv"));
    }

    /// <summary>They go with the bank's NRTL parameters, so they are fitted again whenever those are.</summary>
    private static void WriteHotPairs(List<HotPair> all, string path)
    {
        var rows = from pair in all
                   where pair.Error < Math.Min(0.1, pair.ErrorWithout - 0.01)
                   let numbers = new[] { pair.Kij.C0, pair.Kij.C1, Math.Ceiling(pair.MaxTemperature), pair.Points, pair.Error }
                   select string.Join(',', [Cell(pair.Liquids.First.Name), Cell(pair.Liquids.Second.Name), .. numbers.Select(Number)]);
        File.WriteAllLines(path, ["name1,name2,k0,k1,tmax,points,error", .. rows]);
        Console.WriteLine($"{all.Count} pairs of hot liquids: {Summary(all.Select(pair => pair.Error))}");
        Console.WriteLine($"    with no kij: {Summary(all.Select(pair => pair.ErrorWithout))}");
    }

    private static void WriteLightPairs(List<LightPair> all, string path)
    {
        var rows = from pair in all
                   where pair.Error < 0.15
                   let p = pair.Liquids.Nrtl!
                   let terms = new[] { p.Aij, p.Bij, p.Eij, p.Aji, p.Bji, p.Eji, p.Alpha }.Select(term => $"{term:G7}")
                   let range = new[] { Math.Floor(pair.MinTemperature), Math.Ceiling(pair.MaxTemperature), pair.Points, pair.Error }
                   select string.Join(
                       ',', [Cell(pair.Liquids.First.Name), Cell(pair.Liquids.Second.Name), .. terms, .. range.Select(Number)]);
        File.WriteAllLines(path, ["name1,name2,a_ij,b_ij,e_ij,a_ji,b_ji,e_ji,alpha,tmin,tmax,points,error", .. rows]);
        Console.WriteLine($"{all.Count} pairs with a light liquid: {Summary(all.Select(pair => pair.Error))}");
        Console.WriteLine($"    by the bank: {Summary(all.Select(pair => pair.ErrorBefore).Where(double.IsFinite))}");
    }

    private static GasPairEstimate Estimate(SortedDictionary<string, double[]> table) => new(row => table.GetValueOrDefault(row));

    /// <summary>Prints how well each kind of pair is estimated from the others.</summary>
    private static void CrossValidate(List<GasPair> pairs)
    {
        var errors = new List<(string Kind, double Error)>();
        for (var fold = 0; fold < Folds; fold++)
        {
            var estimate = Estimate(EstimateFit.Coefficients(pairs.Where((_, i) => i % Folds != fold)));
            foreach (var pair in pairs.Where((_, i) => i % Folds == fold))
                errors.Add((Kind(pair), pair.MeanDeviation(estimate.Of(pair.Gas, pair.Partner))));
        }

        foreach (var kind in errors.GroupBy(entry => entry.Kind, entry => entry.Error).OrderBy(kind => kind.Key))
            Console.WriteLine($"estimated, {kind.Key} ({kind.Count()}): {Summary(kind)}");
    }

    private static string Kind(GasPair pair) =>
        pair.Partner.IsWater() ? "in water"
        : pair.Partner.IsHydrocarbon() ? pair.Gas.IsHydrocarbon() ? "two hydrocarbons" : "another gas with a hydrocarbon"
        : "other pairs";

    private static string Summary(IEnumerable<double> errors) => $"median {errors.Median():P1}, nine in ten {errors.NineInTen():P1}";

    private static string Line(GasPair pair)
    {
        // A trace's K is off by somewhat more than the bubble pressure, and by more again where the points are few.
        var (k, l) = pair.Fitted;
        var doubt = double.Hypot(1.25 * pair.Error, 0.02 + (0.1 / Math.Sqrt(pair.Total)));
        double[] numbers =
            [k.C0, k.C1, k.C2, l.C0, l.C1, l.C2, l.C3, Math.Floor(pair.MinTemperature), Math.Ceiling(pair.MaxTemperature), pair.Total];
        return string.Join(
            ',', [Cell(pair.Gas.Name), Cell(pair.Partner.Name), .. numbers.Select(Number), $"{pair.Error:0.###}", $"{doubt:0.###}"]);
    }

    private static string Number(double value) => $"{Math.Round(value, 4) + 0.0}";

    private static string Cell(string name) => name.Contains(',') ? $"\"{name}\"" : name;
}
