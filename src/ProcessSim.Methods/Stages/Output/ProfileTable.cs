namespace ProcessSim.Methods.Stages;

/// <summary>A table with one row for each stage and the flows that it passes on.</summary>
internal static class ProfileTable
{
    /// <summary>The table <c>profile</c>, and one more for each side stripper.</summary>
    public static IEnumerable<Table> Of(SteadyState column)
    {
        var stages = column.Layout.Stages;
        var positions = Enumerable.Range(0, stages.Length).Where(j => stages[j].IsCounted || stages[j].Stripper is not null);
        return positions.GroupBy(j => stages[j].Stripper)
            .Select(rows => Of(column, rows.Key is null ? "profile" : $"{rows.Key}_profile", [.. rows]));
    }

    private static Table Of(SteadyState column, string title, int[] rows)
    {
        var (layout, state) = (column.Layout, column.State);
        TableColumn Column(string name, Dimension dimension, Converter<int, double?> value) =>
            new(name, dimension, Array.ConvertAll(rows, value));

        IEnumerable<TableColumn> Fractions(string symbol, Func<int, StageStream> stream)
        {
            var compositions = rows.ToDictionary(j => j, j => layout.Composition(stream(j).Fractions));
            return layout.Model.Components.Select(c => Column($"{symbol}.{c.Name}", Dimension.Fraction, j => compositions[j][c.Index]));
        }

        return new(
            title,
            [
                Column("stage", Dimension.None, j => layout.Stages[j].Number),
                Column("temperature", Dimension.Temperature, j => layout.Model.HasTemperature ? column.Profile.Temperature[j] : null),
                Column("pressure", Dimension.Pressure, j => layout.Stages[j].Pressure),
                Column("liquid_flow", Dimension.MolarFlow, j => state.Downflow(j).Flow),
                Column("vapor_flow", Dimension.MolarFlow, j => VaporFlow(state, j)),
                .. Fractions("x", state.Downflow),
                .. Fractions("y", state.Vapor),
                Column("liquid_count", Dimension.None, j => state.Liquid(j).Liquids is null ? 1 : 2),
            ]);
    }

    /// <summary>In mol/s. That of a vented condenser is the vent.</summary>
    public static double VaporFlow(ColumnState state, int stage) =>
        state.Vapor(stage).Flow * (stage == 0 && state.Layout.IsVented ? state.OverheadShare(Phase.Vapor) : 1);
}
