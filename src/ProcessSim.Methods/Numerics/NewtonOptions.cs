namespace ProcessSim.Methods;

/// <summary>Limits for <see cref="DampedNewton"/> and <see cref="LevenbergMarquardt"/>, whose unknowns should be of order one.</summary>
public sealed record NewtonOptions
{
    internal static NewtonOptions Default { get; } = new();

    /// <summary>The largest residual of a solution; for a fit, the share of the sum of squares that is not worth gaining.</summary>
    public double Tolerance { get; init; } = 1e-10;

    /// <summary>The most steps to take.</summary>
    public int MaxIterations { get; init; } = 50;

    /// <summary>The largest change of an unknown in one step.</summary>
    public double MaxStep { get; init; } = double.PositiveInfinity;

    /// <summary>The change of an unknown by which slopes are measured.</summary>
    public double Probe { get; init; } = 1e-7;

    /// <summary>The least value of each unknown, or null.</summary>
    public IReadOnlyList<double>? Lower { get; init; }

    /// <summary>The greatest value of each unknown, or null.</summary>
    public IReadOnlyList<double>? Upper { get; init; }

    internal double Clamp(int unknown, double value) =>
        Math.Clamp(value, Lower?[unknown] ?? double.NegativeInfinity, Upper?[unknown] ?? double.PositiveInfinity);

    /// <summary>Whether an unknown stands on a bound that a change would take it past.</summary>
    internal bool Blocks(int unknown, double value, double change) =>
        change < 0 ? value <= Lower?[unknown] : change > 0 && value >= Upper?[unknown];
}
