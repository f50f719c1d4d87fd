using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>
/// Searches one setting's range for its target, the others held. It tries the start and the bounds, then a scan, then the
/// edges of stretches where the flowsheet fails, then the top of a hump; Brent's method closes in on any change of sign.
/// </summary>
internal sealed class LoneSearch(Adjuster adjuster, int index, double[] settings)
{
    private const int ScanPoints = 16, FinePoints = 64, EdgeSteps = 24, MostTrials = 500;

    private readonly Adjustment adjustment = adjuster.Adjustments[index];
    private readonly double start = settings[index];
    private readonly SortedList<double, double> trials = [];

    /// <summary>Each setting tried with its relative miss, which is NaN where the flowsheet gave no value.</summary>
    public IReadOnlyDictionary<double, double> Trials => trials;

    /// <summary>The setting with the smallest miss; null if none gave a value.</summary>
    public double? Closest => trials.Where(trial => !double.IsNaN(trial.Value))
        .OrderBy(trial => Math.Abs(trial.Value)).Select(trial => (double?)trial.Key).FirstOrDefault();

    /// <summary>Neighbouring settings between which the result leaps over its target.</summary>
    public (double Below, double Above)? Leap { get; private set; }

    private double Span => adjustment.High - adjustment.Low;

    /// <summary>Whether the target is met at <see cref="Closest"/>.</summary>
    public bool Find()
    {
        if (Try(start) || Try(adjustment.Low) || Try(adjustment.High))
            return true;
        if (Scan(ScanPoints) || SearchEdges() || SearchHump())
            return true;

        // The verdict on a lone target rests on this search, so it looks closer before it gives one.
        return settings.Length == 1 && (Scan(FinePoints) || SearchEdges() || SearchHump());
    }

    private bool Scan(int points) => Enumerable.Range(1, points - 1).Select(i => adjustment.Low + (Span * i / points))
        .OrderBy(setting => Math.Abs(setting - start)).Any(Try);

    private double Miss(double setting)
    {
        if (trials.TryGetValue(setting, out var miss))
            return miss;
        double[] trial = [.. settings];
        trial[index] = setting;
        return trials[setting] = adjuster.Evaluate(trial)[index];
    }

    /// <summary>Tries a setting, and closes in on every change of sign that is known by then.</summary>
    private bool Try(double setting)
    {
        if (Math.Abs(Miss(setting)) <= Adjuster.Aim)
            return true;
        while (trials.Count < MostTrials && Gaps((a, b) => a * b < 0, 1e-12).FirstOrDefault() is [var low, var high])
        {
            var count = trials.Count;
            try
            {
                var root = Roots.Find(x => Miss(x) is var miss && Math.Abs(miss) <= Adjuster.Aim ? 0 : miss, low, high, 1e-13 * Span);
                if (Math.Abs(Miss(root)) <= Adjuster.Acceptable)
                    return true;
                Leap ??= Gaps((a, b) => a * b < 0, 0).MinBy(gap => Math.Abs(gap[0] - root)) is [var below, var above]
                    ? (below, above)
                    : null;
            }
            catch (SimulationException)
            {
                // The flowsheet fails somewhere in between. That trial is on record, and divides the gap.
            }

            if (trials.Count == count)
                break;
        }

        return false;
    }

    /// <summary>Neighbouring trials whose misses pass a test, wider than a share of the range, the nearest to the start first.</summary>
    private IEnumerable<double[]> Gaps(Func<double, double, bool> test, double width) => Enumerable.Range(1, trials.Count - 1)
        .Where(i => test(trials.Values[i - 1], trials.Values[i]) && trials.Keys[i] - trials.Keys[i - 1] > width * Span)
        .Select(i => new[] { trials.Keys[i - 1], trials.Keys[i] })
        .OrderBy(gap => Math.Abs(((gap[0] + gap[1]) / 2) - start));

    /// <summary>Results often run away at the edge of what is feasible, as stages do at minimum reflux.</summary>
    private bool SearchEdges()
    {
        var width = Math.Pow(2, -EdgeSteps) / ScanPoints;
        while (trials.Count < MostTrials
            && Gaps((a, b) => double.IsNaN(a) != double.IsNaN(b), width).FirstOrDefault() is [var low, var high])
        {
            var count = trials.Count;
            if (Try((low + high) / 2))
                return true;
            if (trials.Count == count)
                break;
        }

        return false;
    }

    private bool SearchHump()
    {
        var at = Closest is { } closest ? trials.IndexOfKey(closest) : 0;
        if (Leap is null && at > 0 && at < trials.Count - 1 && !double.IsNaN(trials.Values[at - 1] + trials.Values[at + 1]))
        {
            var sign = Math.Sign(trials.Values[at]);
            double Height(double setting) => Miss(setting) is var miss && double.IsNaN(miss) ? double.MinValue : Math.Min(-sign * miss, 0);
            if (Try(Roots.Maximize(Height, trials.Keys[at - 1], trials.Keys[at + 1], 1e-5 * Span).X))
                return true;
        }

        return Closest is { } best && Math.Abs(trials[best]) <= Adjuster.Acceptable;
    }
}
