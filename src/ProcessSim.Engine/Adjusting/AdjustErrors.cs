namespace ProcessSim.Engine;

/// <summary>Says why a target of <c>adjust</c> was not met.</summary>
internal static class AdjustErrors
{
    public static Diagnostic OutOfReach(Adjuster adjuster, int index, LoneSearch search)
    {
        var a = adjuster.Adjustments[index];
        if (search.Closest is not { } closest)
            return NoValue(a, adjuster.FirstFailure);
        string At(double setting) => search.Trials[setting] is var miss && double.IsNaN(miss)
            ? $"has no value at {a.Setting(setting)}, where the flowsheet fails"
            : $"is {a.Result(adjuster.ResultOf(index, miss))} at {a.Setting(setting)}";

        var others = adjuster.Adjustments.Count > 1 ? " while the other targets are kept" : "";
        var goal = $"{a.Until.Address} cannot reach {a.Result(a.Target)} by varying {a.Vary.Address}{others}";
        if (search.Leap is var (below, above))
        {
            return Error(ErrorCode.Infeasible, a, $"{goal}: it leaps from {a.Result(adjuster.ResultOf(index, search.Trials[below]))} "
                + $"to {a.Result(adjuster.ResultOf(index, search.Trials[above]))} at {a.Setting(above)}",
                "Choose a result that changes smoothly.");
        }

        var nearest = closest > a.Low && closest < a.High ? $"At its closest it {At(closest)}. " : "";
        return Error(ErrorCode.Infeasible, a, $"{goal}: it {At(a.Low)} and {At(a.High)}",
            $"{nearest}Widen the bounds, or change the target.");
    }

    public static Diagnostic NotConverged(Adjuster adjuster, double[] misses)
    {
        var index = Enumerable.Range(0, misses.Length).MaxBy(i => double.IsNaN(misses[i]) ? double.MaxValue : Math.Abs(misses[i]));
        var a = adjuster.Adjustments[index];
        return double.IsNaN(misses[index]) ? NoValue(a, adjuster.FirstFailure) : Error(ErrorCode.NotConverged, a,
            $"the search ended with {a.Until.Address} at {a.Result(adjuster.ResultOf(index, misses[index]))}, not {a.Result(a.Target)}",
            "Check that the targets are independent of each other. Narrower bounds or better starting values may help.");
    }

    private static Diagnostic NoValue(Adjustment a, Diagnostic? failure) => failure is null
        ? Error(ErrorCode.MissingData, a, $"{a.Until.Address} is unknown, or is not one number",
            "Choose a result that this flowsheet has.", "until")
        : failure with { Hint = $"{failure.Hint} No value of {a.Vary.Address} that adjust tried did better.".TrimStart() };

    private static Diagnostic Error(ErrorCode code, Adjustment a, string message, string hint, string key = "equals") =>
        new(code.Text(), a.Site.Name, message) { Hint = hint, Location = a.Site.Locate(key) };
}
