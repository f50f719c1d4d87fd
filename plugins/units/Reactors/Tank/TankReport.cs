namespace ProcessSim.Units;

/// <summary>The warning and the table of several steady states, and the diagram of the heats.</summary>
internal sealed class TankReport(UnitContext unit, SteadyStateSearch search, Component? key)
{
    public void Write(TankState chosen)
    {
        var states = search.States;
        if (states.Count > 1)
        {
            var others = states.Where(state => !ReferenceEquals(state, chosen)).Select(Describe);
            unit.Findings.Warn(WarningCode.MultipleSolutions, $"the tank has {states.Count} steady states: this one {Describe(chosen)}, "
                + $"and also {string.Join(", and ", others)}; steady_state chooses");
        }

        if (states.Count > 1 && unit.WantsTables)
            unit.AddTable(Table());
        if (search.Curve is { Points.Count: > 1 } curve && unit.WantsCharts)
            unit.AddChart(Chart(curve));
    }

    private double? Conversion(TankState state) =>
        key is null || unit.Feed.FlowOf(key) == 0 ? null : 1 - (state.Flows[key.Index] / unit.Feed.FlowOf(key));

    private string Describe(TankState state)
    {
        var converted = Conversion(state) is { } share ? $" with {Dimension.None.Format(100 * share)} % of the {key} converted" : "";
        return $"at {Dimension.Temperature.Format(state.State.Temperature)}{converted}{(state.IsSaddle ? " (unstable)" : "")}";
    }

    private Table Table()
    {
        TableColumn Column(string name, Dimension dimension, Func<TankState, double?> read) =>
            new(name, dimension, [.. search.States.Select(read)]);

        return new Table("steady_states",
        [
            Column("temperature", Dimension.Temperature, state => state.State.Temperature),
            Column("conversion", Dimension.Fraction, Conversion),
            Column("unstable", Dimension.None, state => state.IsSaddle ? 1 : 0),
            .. search.States[0].Extents.Select((_, j) => Column($"extent.{j + 1}", Dimension.MolarFlow, state => state.Extents[j])),
        ]);
    }

    private Chart Chart(HeatCurve curve)
    {
        var line = curve.Draw();
        var crossings = search.States.Select(state => state.State.Temperature).Select(t => (t, curve.Removed(t) ?? 0));
        ChartSeries[] series =
        [
            new("released by the reactions", [.. line.Select(point => (point.Temperature, point.Released))]),
            new("removed by the flow and the wall", [.. line.Select(point => (point.Temperature, point.Removed))], SeriesStyle.Dashed),
            new("steady states", [.. crossings], SeriesStyle.Points),
        ];

        // A good wall's line is steep, and would flatten the other curve.
        var (least, most) = (Math.Min(line.Min(point => point.Released), 0), Math.Max(line.Max(point => point.Released), 0));
        var margin = (most - least) / 5;
        var heat = new ChartAxis("heat", Dimension.Power);
        if (margin > 0)
            heat = heat with { Min = least - margin, Max = most + margin };
        return new Chart("heats", "Heat released and removed", [new ChartPanel(new("temperature", Dimension.Temperature), heat, series)]);
    }
}
