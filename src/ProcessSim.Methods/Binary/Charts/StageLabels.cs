namespace ProcessSim.Methods;

/// <summary>Numbers the stages of a diagram.</summary>
internal static class StageLabels
{
    /// <summary>
    /// Feed stages come first, then the two ends, then round numbers, because a crowded chart drops the later ones.
    /// </summary>
    public static IEnumerable<ChartLabel> Of(
        Staircase staircase, BinarySetup setup, Func<BinaryStage, (double X, double Y)> place)
    {
        var count = staircase.Stages.Count;
        ChartLabel At(int number, string text)
        {
            var (x, y) = place(staircase.Stages[number - 1]);
            return new(x, y, text);
        }

        // How many steps were drawn into a pinch means nothing.
        if (staircase.Fractional is null)
            return [At(count, "the steps stall"), .. Enumerable.Range(1, Math.Min(count - 1, 5)).Select(n => At(n, $"{n}"))];
        var feeds = Enumerable.Range(0, setup.Junctions.Length)
            .Where(j => setup.Junctions[j].Flow > 0).Select(staircase.StageOf).ToHashSet();
        return
            from number in Enumerable.Range(1, count)
            let isKey = feeds.Contains(number) || number == 1 || number == count
            where isKey || number % (count > 400 ? 50 : count > 60 ? 10 : count > 30 ? 5 : 1) == 0
            orderby feeds.Contains(number) descending, isKey descending, number % 5 == 0 descending
            select At(number, feeds.Contains(number) ? $"{number} feed" : $"{number}");
    }
}
