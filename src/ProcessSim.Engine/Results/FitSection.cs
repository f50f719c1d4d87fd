using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>The pairs that were fitted to the user's data, as a part of a result.</summary>
internal static class FitSection
{
    public static List<ResultSection> Of(IEnumerable<Package> packages, bool wantsCharts)
    {
        List<FittedPair> fits = [];
        foreach (var package in packages)
            fits.AddRange(package.Fits);
        return fits.Count == 0 ? [] : [Of(fits, wantsCharts)];
    }

    public static ResultSection Of(IReadOnlyList<FittedPair> fits, bool wantsCharts)
    {
        var table = new SectionTable(
            "deviations", "pair", "data", "kind", "points", "deviation_percent", "of_temperature", "of_y", "consistency");
        foreach (var (pair, data) in fits.SelectMany(pair => pair.Fit.Tables, (pair, data) => (pair, data)))
        {
            var name = data.Name.StartsWith("the ", StringComparison.Ordinal) ? "inline" : data.Name;
            var test = data.Consistency is var (verdict, miss) ? $"{verdict} ({Dimension.None.Format(Math.Round(miss, 4))})" : null;
            var ofTemperature = (data.TemperatureDeviation, Dimension.TemperatureDifference);
            var names = $"{pair.First}, {pair.Second}";
            table.Add(names, name, data.Kind, data.Points, 100 * data.Deviation, ofTemperature, data.VaporDeviation, test);
        }

        return new("fit", "Fitted pairs")
        {
            Values = [new(["pairs"], fits.Select(Record).ToList(), Dimension.None, "Each pair that was fitted.")],
            Notes = [.. fits.Select(Sentence)],
            Tables = [table],
            Charts = wantsCharts ? [.. fits.SelectMany(pair => pair.Fit.Charts($"{pair.First}-{pair.Second}"))] : [],
        };
    }

    private static string Sentence(FittedPair pair)
    {
        var (cold, hot) = (Dimension.Temperature.Format(pair.Fit.MinTemperature), Dimension.Temperature.Format(pair.Fit.MaxTemperature));
        var points = pair.Fit.Tables.Sum(table => table.Points);
        return $"The pair {pair.First} with {pair.Second} is fitted to {points} point{(points == 1 ? "" : "s")} "
            + (cold == hot ? $"at {cold}." : $"from {cold} to {hot}.");
    }

    private static ResultValue Value(string key, object? value, Dimension dimension = Dimension.None) => new([key], value, dimension, "");

    private static IReadOnlyList<ResultValue> Record(FittedPair pair) =>
    [
        Value("components", new List<string> { pair.First.Name, pair.Second.Name }),
        .. pair.Numbers.Select(number => number with { Path = ["parameters", number.Key] }),
        Value("min_temperature", pair.Fit.MinTemperature, Dimension.Temperature),
        Value("max_temperature", pair.Fit.MaxTemperature, Dimension.Temperature),
        Value("data", pair.Fit.Tables.Select(Record).ToList()),
    ];

    private static IReadOnlyList<ResultValue> Record(FittedTable table) =>
    [
        Value("name", table.Name),
        Value("kind", table.Kind),
        Value("points", table.Points),
        Value("deviation", table.Deviation),
        Value("temperature_deviation", table.TemperatureDeviation, Dimension.TemperatureDifference),
        Value("vapor_deviation", table.VaporDeviation),
        Value("consistency", table.Consistency?.Verdict),
        Value("consistency_deviation", table.Consistency?.Deviation),
        Value("suspect_rows", table.SuspectRows.ToList()),
    ];
}
