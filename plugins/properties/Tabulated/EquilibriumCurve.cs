using ProcessSim.Methods;

namespace ProcessSim.Properties;

/// <summary>
/// The table's y(x) and bubble temperature. The curve is kept from each component's side, so that a trace of either keeps
/// its digits. Without measured temperatures it makes up a scale that falls as the vapor grows richer.
/// </summary>
internal sealed class EquilibriumCurve
{
    private readonly Curve[] sides;
    private readonly Curve temperature;

    public EquilibriumCurve(List<TieLine> rows, Interpolation interpolation)
    {
        var inner = rows.FindAll(row => row.X is > Curve.Resolution and < 1 - Curve.Resolution);
        double[] x = [0, .. inner.Select(row => row.X), 1], y = [0, .. inner.Select(row => row.Y), 1];
        sides = [new Curve(x, y, interpolation), new Curve(Mirror(x), Mirror(y), interpolation)];
        HasTemperature = rows[0].Temperature is not null;
        temperature = HasTemperature
            ? new Curve([.. rows.Select(row => row.X)], [.. rows.Select(row => row.Temperature!.Value)], interpolation)
            : new Curve(x, MadeUpTemperatures(x, y), interpolation);
    }

    public bool HasTemperature { get; }

    /// <summary>A component's fraction in the vapor, from its fraction in the liquid.</summary>
    public double Vapor(int component, double x) => Math.Clamp(sides[component].At(x), 0, 1);

    /// <summary>A component's fraction in the liquid, where z = (1 - V) x + V y(x).</summary>
    public double Liquid(int component, double z, double vaporFraction)
    {
        if (vaporFraction == 0)
            return z;
        var side = sides[component];
        double AtKnot(int i) => ((1 - vaporFraction) * side.Knots[i]) + (vaporFraction * side.Values[i]) - z;
        int low = 0, high = side.Knots.Length - 1;
        while (high - low > 1)
        {
            var middle = (low + high) / 2;
            (low, high) = AtKnot(middle) < 0 ? (middle, high) : (low, middle);
        }

        return Roots.Find(
            x => ((1 - vaporFraction) * x) + (vaporFraction * side.At(x)) - z,
            side.Knots[low], AtKnot(low), side.Knots[high], AtKnot(high));
    }

    /// <summary>The temperature at which a liquid with this fraction of a component boils.</summary>
    public double BubbleTemperature(int component, double x) => Math.Max(temperature.At(component == 0 ? x : 1 - x), 1);

    public bool HasTemperatureAt(double x) => temperature.Covers(x);

    private static double[] Mirror(double[] fractions) => [.. Enumerable.Reverse(fractions).Select(fraction => 1 - fraction)];

    private static double[] MadeUpTemperatures(double[] x, double[] y)
    {
        var t = new double[x.Length];
        t[0] = 350;
        for (var i = 1; i < t.Length; i++)
            t[i] = t[i - 1] - (50 * (y[i] - x[i] + y[i - 1] - x[i - 1]) * (x[i] - x[i - 1]));
        return t;
    }
}
