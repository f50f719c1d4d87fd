namespace ProcessSim.Methods.Stages;

/// <summary>The size of a column of sieve trays.</summary>
internal static class TraySizing
{
    /// <summary>Above the top tray for the drops to fall back, and below the last for the sump, in m.</summary>
    private const double VaporSpace = 1.2, SumpSpace = 3;

    /// <summary>The surface tension of Fair's chart, in N/m, and the ranges that it covers.</summary>
    private const double ChartTension = 0.020, LeastFlowParameter = 0.01, MostFlowParameter = 1;
    private const double LeastSpacing = 0.15, MostSpacing = 0.915;

    public static double? Height(int trays, double spacing) =>
        trays == 0 ? null : ((trays - 1) * spacing) + VaporSpace + SumpSpace;

    /// <summary>
    /// The largest that any tray needs, in m. Null with no trays, or if a density or a surface tension is unknown.
    /// </summary>
    public static double? Diameter(SteadyState column, double spacing, double floodingFraction, Findings findings)
    {
        var widest = (Area: 0.0, FlowParameter: 0.0);
        for (var j = 0; j <= column.Layout.Last; j++)
        {
            if (column.Layout.Stages[j].Kind != StageKind.Tray)
                continue;
            if (AreaAtFlooding(column, j, spacing) is not { } tray)
                return null;
            widest = tray.Area > widest.Area ? tray : widest;
        }

        if (widest.Area == 0)
            return null;
        if (widest.FlowParameter > MostFlowParameter)
            findings.Warn(WarningCode.OutOfRange, "the diameter is rough: the liquid load is past the end of Fair's chart");
        if (spacing is < LeastSpacing or > MostSpacing)
            findings.Warn(WarningCode.OutOfRange, "the diameter is rough: Fair's chart covers tray spacings from 0.15 to 0.91 m");
        return Math.Sqrt(4 * widest.Area / floodingFraction / Math.PI);
    }

    /// <summary>
    /// Fair's flooding velocity over the net area is u = C (σ/0.020)^0.2 √((ρL - ρV)/ρV), in m/s. His chart of C is taken from
    /// the fit of Lygeros and Magoulas, C = 0.0105 + 8.127e-4 S^0.755 exp(-1.463 F^0.842), with the spacing S in mm and the
    /// flow parameter F = (L/V) √(ρV/ρL) by mass. The downcomer takes 10 % of the area up to F = 0.1, and 20 % from F = 1.
    /// </summary>
    private static (double Area, double FlowParameter)? AreaAtFlooding(SteadyState column, int stage, double spacing)
    {
        var (model, liquid, vapor) = (column.Layout.Model, column.State.Liquid(stage), column.State.Vapor(stage));
        var (t, p) = (column.Profile.Temperature[stage], column.Layout.Stages[stage].Pressure);
        var (x, y) = (column.Layout.Composition(liquid.Fractions), column.Layout.Composition(vapor.Fractions));
        var (liquidMass, vaporMass) = (liquid.MolarMass, vapor.MolarMass);
        if (model.Density(Phase.Liquid, t, p, x) * liquidMass is not { } liquidDensity
            || model.Density(Phase.Vapor, t, p, y) * vaporMass is not { } vaporDensity
            || model.SurfaceTension(t, x) is not { } tension || !(tension > 0 && liquidDensity > vaporDensity))
        {
            return null;
        }

        var flowParameter = liquid.Flow * liquidMass / (vapor.Flow * vaporMass) * Math.Sqrt(vaporDensity / liquidDensity);
        var onChart = Math.Max(flowParameter, LeastFlowParameter);
        var capacity = 0.0105 + (8.127e-4 * Math.Pow(1000 * spacing, 0.755) * Math.Exp(-1.463 * Math.Pow(onChart, 0.842)));
        var velocity =
            capacity * Math.Pow(tension / ChartTension, 0.2) * Math.Sqrt((liquidDensity - vaporDensity) / vaporDensity);
        var downcomer = Math.Clamp(0.1 + ((flowParameter - 0.1) / 9), 0.1, 0.2);
        return (vapor.Flow * vaporMass / vaporDensity / velocity / (1 - downcomer), flowParameter);
    }
}
