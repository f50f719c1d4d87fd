namespace ProcessSim.Engine;

/// <summary>A correlation off the hot paths, with a numerical slope. It looks downward, since many end at the critical point.</summary>
internal sealed class Formula(Func<double, double> function) : Correlation
{
    public override double At(double temperature, out double slope)
    {
        var (step, value) = (1e-5 * temperature, function(temperature));
        slope = ((3 * value) - (4 * function(temperature - step)) + function(temperature - (2 * step))) / (2 * step);
        return value;
    }
}
