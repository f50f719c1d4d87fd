using System.Globalization;

namespace ProcessSim.Methods;

/// <summary>Words for an error in a logarithm. They are coarse, so that states with much the same error share one warning.</summary>
internal static class Deviation
{
    private static readonly double[] Factors = [1.05, 1.1, 1.2, 1.3, 1.5, 2, 3, 5, 10, 30, 100, 1000];

    /// <summary>"off by about 20 %", or "off by a factor of about 5".</summary>
    public static string Describe(double lnRatio)
    {
        var factor = Factors.MinBy(candidate => Math.Abs(Math.Log(candidate) - Math.Abs(lnRatio)));
        return factor == Factors[^1] ? "off by a factor of hundreds or more"
            : factor >= 2 ? string.Create(CultureInfo.InvariantCulture, $"off by a factor of about {factor}")
            : string.Create(CultureInfo.InvariantCulture, $"off by about {100 * (factor - 1):0} %");
    }
}
