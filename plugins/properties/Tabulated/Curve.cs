using MathNet.Numerics.Interpolation;

namespace ProcessSim.Properties;

/// <summary>
/// A quantity interpolated over mole fraction. Past its data it runs on along the chord of the last two points.
/// </summary>
internal sealed class Curve
{
    /// <summary>Mole fractions closer than this are the same point.</summary>
    public const double Resolution = 1e-14;

    private readonly double[] knots, values;
    private readonly IInterpolation spline;

    /// <summary>Takes two or more points with rising knots.</summary>
    public Curve(double[] knots, double[] values, Interpolation interpolation)
    {
        (this.knots, this.values) = (knots, values);
        spline = interpolation == Interpolation.Pchip && knots.Length > 2
            ? CubicSpline.InterpolatePchipSorted(knots, values)
            : LinearSpline.InterpolateSorted(knots, values);
    }

    public ReadOnlySpan<double> Knots => knots;

    public ReadOnlySpan<double> Values => values;

    public bool Covers(double x) => x >= knots[0] - 1e-9 && x <= knots[^1] + 1e-9;

    public double At(double x) => x < knots[0] ? Chord(0, 1, x) : x >= knots[^1] ? Chord(^1, ^2, x) : spline.Interpolate(x);

    private double Chord(Index end, Index inner, double x) =>
        values[end] + ((x - knots[end]) * (values[inner] - values[end]) / (knots[inner] - knots[end]));
}
