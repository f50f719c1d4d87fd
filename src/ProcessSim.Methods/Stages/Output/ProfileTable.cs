namespace ProcessSim.Methods.Stages;

/// <summary>The table <c>profile</c>: one row for each stage, with the flows that it passes on.</summary>
internal static class ProfileTable
{
    public static Table Of(SteadyState column)
    {
        var (layout, state) = (column.Layout, column.State);
        var rows = Enumerable.Range(0, layout.Stages.Length).Where(j => layout.Stages[j].IsCounted).ToArray();
        TableColumn Column(string name, Dimension dimension, Converter<int, double?> value) =>
            new(name, dimension, Array.ConvertAll(rows, value));

        IEnumerable<TableColumn> Fractions(string symbol, Phase phase)
        {
            var compositions = Enumerable.Range(0, layout.Stages.Length)
                .Select(j => layout.Composition(state[j, phase].Fractions)).ToArray();
            return layout.Model.Components.Select(
                c => Column($"{symbol}.{c.Name}", Dimension.Fraction, j => compositions[j][c.Index]));
        }

        return new(
            "profile",
            [
                Column("stage", Dimension.None, j => layout.Stages[j].Number),
                Column(
                    "temperature",
                    Dimension.Temperature,
                    j => layout.Model.HasTemperature ? column.Profile.Temperature[j] : null),
                Column("pressure", Dimension.Pressure, j => layout.Stages[j].Pressure),
                Column("liquid_flow", Dimension.MolarFlow, j => state.Liquid(j).Flow),
                Column("vapor_flow", Dimension.MolarFlow, j => state.Vapor(j).Flow),
                .. Fractions("x", Phase.Liquid),
                .. Fractions("y", Phase.Vapor),
            ]);
    }
}
