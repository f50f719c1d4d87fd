namespace ProcessSim.Methods.Stages;

/// <summary>The size of a column that has no <c>internals</c>: sieve trays, by Fair's chart.</summary>
internal static class TraySizing
{
    public static double? Height(int trays, double spacing) => trays == 0 ? null : ColumnEquipment.Height(trays, spacing);

    /// <summary>The largest that any tray needs, in m. Null with no trays, or if a density or a surface tension is unknown.</summary>
    public static double? Diameter(SteadyState column, double spacing, double floodingFraction, Findings findings)
    {
        var widest = (Diameter: 0.0, FlowParameter: 0.0);
        for (var j = 0; j <= column.Layout.Last; j++)
        {
            if (column.Layout.Stages[j].Kind != StageKind.Tray)
                continue;
            if (LoadOn(column, j) is not { } load)
                return null;
            var diameter = Fair.Diameter(load, spacing, floodingFraction);
            widest = diameter > widest.Diameter ? (diameter, load.FlowParameter) : widest;
        }

        if (widest.Diameter == 0)
            return null;
        if (widest.FlowParameter > Fair.MostFlowParameter)
            findings.Warn(WarningCode.OutOfRange, "the diameter is rough: the liquid load is past the end of Fair's chart");
        if (spacing is < Fair.LeastSpacing or > Fair.MostSpacing)
            findings.Warn(WarningCode.OutOfRange, "the diameter is rough: Fair's chart covers tray spacings from 0.15 to 0.91 m");
        return widest.Diameter;
    }

    /// <summary>With the vapor as it leaves, which on a real tray is not the one in equilibrium.</summary>
    private static Load? LoadOn(SteadyState column, int stage)
    {
        var (model, liquid, vapor) = (column.Layout.Model, column.State.Liquid(stage), column.State.Vapor(stage));
        var (t, p) = (column.Profile.Temperature[stage], column.Layout.Stages[stage].Pressure);
        var (x, y) = (column.Layout.Composition(liquid.Fractions), column.Layout.Composition(vapor.Fractions));
        var molarDensity = liquid.Liquids is null ? model.Density(Phase.Liquid, t, p, x) : column.LiquidOn(stage).Density;
        var liquidDensity = molarDensity * liquid.MolarMass;
        var vaporDensity = model.Density(Phase.Vapor, t, p, y) * vapor.MolarMass;
        return model.SurfaceTension(t, x) is > 0 and var tension && liquidDensity > vaporDensity
            ? new(liquid.Flow * liquid.MolarMass, vapor.Flow * vapor.MolarMass, liquidDensity.Value, vaporDensity.Value, tension)
            : null;
    }
}
