namespace ProcessSim.Reporting;

/// <summary>The units that a report is in: a system, but for those that the flowsheet has chosen.</summary>
internal readonly record struct ShownUnits(UnitSystem System, IReadOnlyList<(Dimension Dimension, UnitOfMeasure Unit)>? Chosen = null)
{
    public static implicit operator ShownUnits(UnitSystem system) => new(system);

    public static ShownUnits Of(FlowsheetResult result, UnitSystem system) => new(system, result.Report.Units);
}

internal static class ShownUnit
{
    public static UnitOfMeasure UnitIn(this Dimension dimension, ShownUnits units)
    {
        for (var i = 0; i < units.Chosen?.Count; i++)
        {
            if (units.Chosen[i].Dimension == dimension)
                return units.Chosen[i].Unit;
        }

        return Dimensions.UnitIn(dimension, units.System);
    }
}
