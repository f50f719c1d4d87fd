using System.Runtime.CompilerServices;

namespace ProcessSim.Methods;

/// <summary>
/// A costly function, usually of temperature, sampled at even steps and joined by cubics that match its value and slope. Beyond the
/// samples it
/// goes on in a straight line.
/// </summary>
internal sealed class SampledCorrelation : Correlation
{
    private readonly double first, step, perStep;

    /// <summary>The slope is per step.</summary>
    private readonly (double Value, double Slope)[] samples;

    public SampledCorrelation(Func<double, double> function, double first, double last, int steps)
    {
        const double Probe = 1e-4;
        (this.first, step, perStep) = (first, (last - first) / steps, steps / (last - first));
        samples = new (double, double)[steps + 1];
        for (var i = 0; i <= steps; i++)
        {
            double below = function(first + ((i - Probe) * step)), above = function(first + ((i + Probe) * step));
            samples[i] = ((below + above) / 2, (above - below) / (2 * Probe));
        }
    }

    public override double At(double temperature, out double slope)
    {
        (var value, slope, _) = Expand(temperature);
        return value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Jet Expand(double variable)
    {
        var position = (variable - first) * perStep;
        if (!(position > 0 && position < samples.Length - 1))
        {
            var end = position > 0 ? samples.Length - 1 : 0;
            return new(samples[end].Value + (samples[end].Slope * (position - end)), samples[end].Slope * perStep);
        }

        var at = (int)position;
        var ((start, startSlope), (finish, finishSlope), s) = (samples[at], samples[at + 1], position - at);
        var cubic = startSlope + finishSlope - (2 * (finish - start));
        var quadratic = finish - start - startSlope - cubic;
        return new(
            start + (s * (startSlope + (s * (quadratic + (s * cubic))))),
            (startSlope + (s * ((2 * quadratic) + (3 * s * cubic)))) * perStep,
            ((2 * quadratic) + (6 * s * cubic)) * perStep * perStep);
    }
}
