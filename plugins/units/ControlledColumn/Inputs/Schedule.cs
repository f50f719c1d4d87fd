namespace ProcessSim.Units.Control;

/// <summary>An input that is linear in time between knots. At the very time of a step it still has its old value.</summary>
internal sealed class Schedule(double steady)
{
    private readonly List<(double Time, double Value)> knots = [(0, steady)];

    public double Steady => knots[0].Value;

    /// <summary>Where the changes so far would leave it.</summary>
    public double Target => knots[^1].Value;

    public double At(double time)
    {
        var next = 0;
        while (next < knots.Count && knots[next].Time < time)
            next++;
        if (next == 0 || next == knots.Count)
            return next == 0 ? Steady : Target;
        var (from, to) = (knots[next - 1], knots[next]);
        return from.Value + ((to.Value - from.Value) * (time - from.Time) / (to.Time - from.Time));
    }

    /// <summary>
    /// Adds a change, which takes over from a ramp that is still running. Changes must come in the order of their starts.
    /// </summary>
    public void Move(Disturbance when, double target)
    {
        var reached = At(Math.BitIncrement(when.At));
        knots.RemoveAll(knot => knot.Time > when.At);
        knots.Add((when.At, reached));
        knots.Add((when.At + when.Over, target));
    }
}
