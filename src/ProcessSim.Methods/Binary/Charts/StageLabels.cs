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
        var feeds = Enumerable.Range(0, setup.Junctions.Length)
            .Where(j => staircase.Fractional is not null && setup.Junctions[j].Flow > 0).Select(staircase.StageOf).ToHashSet();
        return
            from number in Enumerable.Range(1, count)
            let isKey = feeds.Contains(number) || number == 1 || number == count
            where isKey || number % (count > 200 ? 50 : count > 60 ? 10 : count > 30 ? 5 : 1) == 0
            orderby feeds.Contains(number) descending, isKey descending
            let point = place(staircase.Stages[number - 1])
            select new ChartLabel(point.X, point.Y, feeds.Contains(number) ? $"{number} feed" : $"{number}");
    }
}
