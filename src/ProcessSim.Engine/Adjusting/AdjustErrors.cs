namespace ProcessSim.Engine;

/// <summary>
/// Says why a target of <c>adjust</c> was not met. It is infeasible only if the whole range was searched and is known: each trial
/// either missed it, or failed for a reason that holds whatever the method.
/// </summary>
internal static class AdjustErrors
{
    public static Diagnostic OutOfReach(Adjuster adjuster, int index, LoneSearch search)
    {
        var a = adjuster.Adjustments[index];
        if (search.Closest is not { } closest)
            return NoValue(a, adjuster.FirstFailure);

        string Result(double setting) => adjuster.Describe(index, search.Trials[setting]);
        string At(double setting) => double.IsNaN(search.Trials[setting])
            ? $"has no value at {a.Setting(setting)}, where the flowsheet fails"
            : $"is {Result(setting)} at {a.Setting(setting)}";

        var (finding, hint) = search.Leap is var (below, above)
            ? ($"it leaps from {Result(below)} to {Result(above)} at {a.Setting(above)}", "Choose a result that changes smoothly.")
            : ($"it {At(a.Low)} and {At(a.High)}", "Widen the bounds, or change the target.");
        var nearest = search.Leap is null && closest > a.Low && closest < a.High ? $"At its closest it {At(closest)}. " : "";
        return Verdict(adjuster, index, $"by varying {a.Vary.Address}: {finding}", nearest + hint);
    }

    /// <summary>The error for a target that every trial missed on the same side; null if they did not.</summary>
    public static Diagnostic? OutOfReach(Adjuster adjuster, int index, double[] misses, string how)
    {
        if (misses.Length == 0 || !(misses.Min() > Adjuster.Acceptable || misses.Max() < -Adjuster.Acceptable))
            return null;

        var range = $"it stays between {adjuster.Describe(index, misses.Min())} and {adjuster.Describe(index, misses.Max())}";
        return Verdict(adjuster, index, $"{how}: {range}", "Widen the bounds, or change the target.");
    }

    public static Diagnostic NotConverged(Adjuster adjuster, double[] misses)
    {
        var index = Enumerable.Range(0, misses.Length).MaxBy(i => double.IsNaN(misses[i]) ? double.MaxValue : Math.Abs(misses[i]));
        var a = adjuster.Adjustments[index];
        return double.IsNaN(misses[index]) ? NoValue(a, adjuster.FirstFailure) : Error(ErrorCode.NotConverged, a,
            $"the search ended with {a.Until.Address} at {adjuster.Describe(index, misses[index])}, not {adjuster.DescribeTarget(index)}",
            "Check that the targets are independent and can be met together. Narrower bounds or better starting values may help.");
    }

    private static Diagnostic Verdict(Adjuster adjuster, int index, string finding, string hint)
    {
        var (a, target) = (adjuster.Adjustments[index], adjuster.DescribeTarget(index));
        return adjuster.Doubt is { } doubt
            ? Error(ErrorCode.NotConverged, a, $"{a.Until.Address} was not brought to {target} {finding}",
                $"It may be met where the flowsheet did not solve: {doubt.Message}. {hint}")
            : Error(ErrorCode.Infeasible, a, $"{a.Until.Address} cannot reach {target} {finding}", hint);
    }

    /// <summary>The flowsheet may still solve between the trials, so their failure is no proof.</summary>
    private static Diagnostic NoValue(Adjustment a, Diagnostic? failure) => failure is null
        ? Error(ErrorCode.MissingData, a, $"{a.Until.Address} is unknown, or is not one number",
            "Choose a result that this flowsheet has.", "until")
        : failure with
        {
            Code = failure.Code == ErrorCode.Infeasible.Text() ? ErrorCode.NotConverged.Text() : failure.Code,
            Hint = $"{failure.Hint} No value of {a.Vary.Address} that adjust tried did better.".TrimStart(),
        };

    private static Diagnostic Error(ErrorCode code, Adjustment a, string message, string hint, string key = "equals") =>
        new(code.Text(), a.Site.Name, message) { Hint = hint, Location = a.Site.Locate(key) };
}
