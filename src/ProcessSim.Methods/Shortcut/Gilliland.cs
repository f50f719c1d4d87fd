namespace ProcessSim.Methods;

/// <summary>The equations that stand for Gilliland's graph.</summary>
public enum GillilandFit
{
    /// <summary>Molokanov's, which gives infinite stages at minimum reflux.</summary>
    Molokanov,
    /// <summary>Eduljee's, which is simpler and stays finite there.</summary>
    Eduljee,
}

/// <summary>Gilliland's correlation between X = (R - Rmin)/(R + 1) and Y = (N - Nmin)/(N + 1).</summary>
internal static class Gilliland
{
    private const double EduljeeScale = 0.75, EduljeeExponent = 0.5668;

    /// <summary>The stages at a reflux ratio no lower than the minimum.</summary>
    public static double Stages(GillilandFit fit, double minStages, double minReflux, double reflux)
    {
        var x = (reflux - minReflux) / (reflux + 1);
        var oneLessY = fit == GillilandFit.Eduljee
            ? 1 - (EduljeeScale * (1 - Math.Pow(x, EduljeeExponent)))
            : Math.Exp(Molokanov(Math.Sqrt(x)));
        return ((minStages + 1) / oneLessY) - 1;
    }

    /// <summary>The reflux ratio for a number of stages between those at total and at minimum reflux.</summary>
    public static double Reflux(GillilandFit fit, double minStages, double minReflux, double stages)
    {
        var oneLessY = (minStages + 1) / (stages + 1);
        var x = fit == GillilandFit.Eduljee
            ? Math.Pow(1 - ((1 - oneLessY) / EduljeeScale), 1 / EduljeeExponent)
            : Math.Pow(Roots.Find(rootX => Molokanov(rootX) - Math.Log(oneLessY), 1e-6, 1, 1e-14), 2);
        return (minReflux + x) / (1 - x);
    }

    /// <summary>ln(1 - Y) = (1 + 54.4 X)/(11 + 117.2 X) (X - 1)/√X.</summary>
    private static double Molokanov(double rootX)
    {
        var x = rootX * rootX;
        return (1 + (54.4 * x)) / (11 + (117.2 * x)) * (x - 1) / rootX;
    }
}
