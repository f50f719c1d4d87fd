namespace ProcessSim.Data;

internal static class Statistics
{
    public static double Median(this IEnumerable<double> values) =>
        values.Order().ToArray() is { Length: > 0 } sorted ? (sorted[sorted.Length / 2] + sorted[(sorted.Length - 1) / 2]) / 2 : double.NaN;

    public static double NineInTen(this IEnumerable<double> values) =>
        values.Order().ToArray() is { Length: > 0 } sorted ? sorted[sorted.Length * 9 / 10] : double.NaN;

    /// <summary>At most so many of the items, evenly spaced from the first.</summary>
    public static List<T> Thin<T>(this IEnumerable<T> items, int most)
    {
        var all = items.ToList();
        var count = Math.Min(most, all.Count);
        return [.. Enumerable.Range(0, count).Select(i => all[i * all.Count / count])];
    }

    /// <summary>At most so many of the items, evenly spaced from the first to the last.</summary>
    public static List<T> Spread<T>(this IEnumerable<T> items, int most)
    {
        var all = items.ToList();
        return all.Count <= most
            ? all
            : [.. Enumerable.Range(0, most).Select(i => all[(int)Math.Round(i * (all.Count - 1.0) / (most - 1))])];
    }
}
