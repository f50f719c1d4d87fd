namespace ProcessSim.Methods;

/// <summary>
/// A costly function of temperature, sampled at even steps and joined by cubics that match its value and slope. Beyond the samples it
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
        var position = (temperature - first) * perStep;
        if (!(position > 0 && position < samples.Length - 1))
        {
            var end = position > 0 ? samples.Length - 1 : 0;
            slope = samples[end].Slope * perStep;
            return samples[end].Value + (samples[end].Slope * (position - end));
        }

        var at = (int)position;
        var ((start, startSlope), (finish, finishSlope), s) = (samples[at], samples[at + 1], position - at);
        var cubic = startSlope + finishSlope - (2 * (finish - start));
        var quadratic = finish - start - startSlope - cubic;
        slope = (startSlope + (s * ((2 * quadratic) + (3 * s * cubic)))) * perStep;
        return start + (s * (startSlope + (s * (quadratic + (s * cubic)))));
    }
}
