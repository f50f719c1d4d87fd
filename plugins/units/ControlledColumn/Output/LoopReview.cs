namespace ProcessSim.Units.Control;

/// <summary>How well one loop did, from the record of its error and its demand.</summary>
internal sealed class LoopReview
{
    private const double Band = 0.05;

    private readonly Loop loop;
    private readonly List<double> times, errors, demands;
    private readonly double start;

    // An error below this is the integrator's, not the loop's.
    private readonly double noise;

    public LoopReview(Loop loop, Simulation run, double lastDisturbance)
    {
        (this.loop, times, start) = (loop, run.History.Times, lastDisturbance);
        (errors, demands) = (run.History[$"{loop.Name}.error"]!, run.History[$"{loop.Name}.demand"]!);
        noise = loop.Setpoint.Steady * (loop.Kind == LoopKind.Temperature ? 1e-6 : 1e-5);
        var largest = errors.Max(Math.Abs);
        var band = Math.Max(Band * largest, noise);
        IsCycling = KeepsCycling(band);
        LargestDeviation = run.IsComplete ? largest : null;
        Results = new()
        {
            Moves = loop.Moves,
            Gain = Math.Abs(loop.Tuning.Gain),
            IntegralTime = double.IsFinite(loop.Tuning.IntegralTime) ? loop.Tuning.IntegralTime : null,
            Stable = IsCycling ? false : loop.IsStable,
            SettlingTime = run.IsComplete && loop.IsStable != false ? SettlingTime(band) : null,
            IntegralError = run.IsComplete ? Integral(k => (Math.Abs(errors[k - 1]) + Math.Abs(errors[k])) / 2) : null,
            SaturatedTime = Integral(ShareSaturated),
        };
    }

    public Loop Loop => loop;

    public LoopResults Results { get; }

    public double? LargestDeviation { get; }

    /// <summary>Whether it ends in an oscillation that does not die away.</summary>
    public bool IsCycling { get; }

    public bool EndsSaturated => Excess(demands.Count - 1) > 0;

    /// <summary>When the valve first reached a limit, and whether that was the upper one.</summary>
    public (double Time, bool IsOpen)? FirstSaturation =>
        demands.FindIndex(demand => Excess(demand) > 0) is >= 0 and var k ? (times[k], demands[k] > 1) : null;

    /// <summary>How far the demand is beyond the nearer limit.</summary>
    private double Excess(double demand) => Math.Max(demand - loop.MaxFlow, loop.MinFlow - demand);

    private double Excess(int sample) => Excess(demands[sample]);

    /// <summary>The share of the interval before a sample in which the demand is beyond a limit.</summary>
    private double ShareSaturated(int k)
    {
        var (low, high) = (Math.Min(Excess(k - 1), Excess(k)), Math.Max(Excess(k - 1), Excess(k)));
        return high <= 0 ? 0 : low > 0 ? 1 : high / (high - low);
    }

    private double Integral(Func<int, double> mean) =>
        Enumerable.Range(1, times.Count - 1).Sum(k => mean(k) * (times[k] - times[k - 1]));

    /// <summary>An error that only happens to cross the band near the end has not settled.</summary>
    private double? SettlingTime(double band)
    {
        var k = errors.FindLastIndex(error => Math.Abs(error) > band);
        if (k < 0 || times[k] < start)
            return 0;
        if (k == errors.Count - 1)
            return null;
        var share = (errors[k] - Math.CopySign(band, errors[k])) / (errors[k] - errors[k + 1]);
        var time = times[k] + (share * (times[k + 1] - times[k])) - start;
        return time <= 0.9 * (times[^1] - start) && !IsCycling ? time : null;
    }

    /// <summary>
    /// Splits the error since the last disturbance into swings from one turning point to the next. It cycles if the last of many
    /// are as wide as those two cycles before, and they go on to the end.
    /// </summary>
    private bool KeepsCycling(double band)
    {
        var first = Math.Max(times.FindIndex(time => time >= start), 0);
        List<int> turns = [];
        var (extreme, direction) = (first, 0);
        for (var k = first; k < errors.Count; k++)
        {
            var move = errors[k] - errors[extreme];
            if (move * direction > 0)
            {
                extreme = k;
            }
            else if (Math.Abs(move) > band)
            {
                turns.Add(extreme);
                (extreme, direction) = (k, Math.Sign(move));
            }
        }

        double Swing(int back) => Math.Abs(errors[turns[^back]] - errors[turns[^(back + 1)]]);
        return turns.Count >= 10 && Swing(1) > 0.97 * Swing(5)
            && times[^1] - times[turns[^1]] < times[turns[^1]] - times[turns[^3]];
    }
}
