namespace ProcessSim.Units;

/// <summary>A component as a pure liquid, the standard state of data that were measured in liquids.</summary>
internal static class PureLiquid
{
    private const double StandardTemperature = 298.15, Atmosphere = 101325;

    /// <summary>Carbon dioxide and ethane are liquids at 25 °C only just, and tables give them as gases.</summary>
    private const double LeastCriticalTemperature = 330;

    /// <summary>Its enthalpy at 298.15 K less the ideal gas's, in J/mol; zero for what cannot be a liquid there.</summary>
    public static double? StandardEnthalpy(PropertyModel model, Component component)
    {
        if (!model.HasEnthalpy)
            return null;
        if (component.OnlyPhase == Phase.Vapor || component.CriticalTemperature < LeastCriticalTemperature)
            return 0;
        var pressure = LiquidPressure(component, StandardTemperature, Atmosphere);
        return model.Enthalpy(Phase.Liquid, StandardTemperature, pressure, Pure(model, component));
    }

    /// <summary>ln(f / 1 bar).</summary>
    public static double LnFugacity(PropertyModel model, Component component, double t, double p)
    {
        Span<double> lnPhi = stackalloc double[model.Components.Count];
        var pressure = LiquidPressure(component, t, p);
        model.LnFugacity(Phase.Liquid, t, pressure, Pure(model, component), lnPhi);
        return lnPhi[component.Index] + Math.Log(pressure / Fugacities.Bar);
    }

    /// <summary>Below its vapor pressure an equation of state may have no liquid.</summary>
    private static double LiquidPressure(Component component, double t, double p) =>
        component.LnVaporPressure is { } lnVaporPressure ? Math.Max(p, Math.Exp(lnVaporPressure.At(t))) : p;

    private static double[] Pure(PropertyModel model, Component component)
    {
        var x = new double[model.Components.Count];
        x[component.Index] = 1;
        return x;
    }
}
