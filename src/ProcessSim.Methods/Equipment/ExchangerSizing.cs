namespace ProcessSim.Methods;

/// <summary>An exchanger's area from its duty and temperature differences, with the usual coefficients of each service.</summary>
public static class ExchangerSizing
{
    /// <summary>The logarithmic mean of two positive temperature differences.</summary>
    public static double LogMean(double first, double second) =>
        Math.Abs(first - second) < 1e-9 * first ? first : (first - second) / Math.Log(first / second);

    /// <summary>A = UA/U in m², with 1/U the sum of the two sides' resistances.</summary>
    /// <param name="conductance">UA, in W/K.</param>
    /// <param name="one">What one stream does.</param>
    /// <param name="other">What the other does.</param>
    public static double Area(double conductance, HeatService one, HeatService other) =>
        conductance * ((1 / Film(one)) + (1 / Film(other)));

    /// <summary>
    /// In W/(m² K), with fouling. They give the rules of thumb for U: about 850 for a water-cooled condenser, 1,100 for a reboiler on
    /// steam, 650 between liquids and 50 between gases.
    /// </summary>
    private static double Film(HeatService service) => service switch
    {
        HeatService.Gas => 100,
        HeatService.Liquid => 1300,
        HeatService.Boiling => 2100,
        _ => 2450,
    };
}
