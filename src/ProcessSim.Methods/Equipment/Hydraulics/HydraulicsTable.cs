namespace ProcessSim.Methods;

/// <summary>The table <c>hydraulics</c>: a row for each stage, and empty cells where a figure belongs to the other kind.</summary>
internal static class HydraulicsTable
{
    public static Table Of(RatedSection[] sections)
    {
        var rows = sections.SelectMany(section => section.Stages.Select(stage => Row(section, stage))).ToList();
        var columns = rows.SelectMany(row => row).DistinctBy(figure => figure.Name).Select(column => new TableColumn(
            column.Name, column.Dimension, rows.ConvertAll(row => row.Find(figure => figure.Name == column.Name).Value)));
        return new("hydraulics", [.. columns]);
    }

    private static List<Figure> Row(RatedSection section, LoadedStage stage)
    {
        var (contactor, load) = (section.Contactor, stage.Load);
        return
        [
            new("stage", Dimension.None, stage.Number),
            new("diameter", Dimension.Length, contactor.Diameter),
            new("capacity_factor", Dimension.Velocity, WindowChart.CapacityFactor(contactor, load)),
            new("flow_parameter", Dimension.None, load.FlowParameter),
            new("flooding", Dimension.None, section.Flooding(stage)),
            new("pressure_drop", Dimension.PressureDifference, section.PressureDrop(stage)),
            .. contactor.Figures(load),
            contactor is Tray
                ? new("murphree_vapor", Dimension.Fraction, stage.Diffusion is null ? null : section.Murphree(stage))
                : new("hetp", Dimension.Length, 1 / section.Worth(stage)),
        ];
    }
}
