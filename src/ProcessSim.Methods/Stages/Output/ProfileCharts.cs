namespace ProcessSim.Methods.Stages;

/// <summary>The temperature, the flows and the compositions against the stage number.</summary>
internal static class ProfileCharts
{
    /// <summary>The logarithmic view stops at a part per billion.</summary>
    private const double Faintest = 1e-9;

    public static Chart[] Of(SteadyState column)
    {
        var (layout, state) = (column.Layout, column.State);
        var stages = Enumerable.Range(0, layout.Stages.Length).Where(j => layout.Stages[j].IsCounted).ToArray();
        var axis = new ChartAxis("Stage, from the top") { Scale = AxisScale.Count };
        var style = stages.Length == 1 ? SeriesStyle.Points : SeriesStyle.Line;
        ChartSeries Line(string name, Func<int, double> value) =>
            new(name, [.. stages.Select(j => ((double)layout.Stages[j].Number, value(j)))], style);

        ChartSeries[] Fractions(Phase phase) =>
            [.. layout.Components.Select((c, i) => Line(c.Name, j => state.Outflow(j, phase).Fractions[i]))];

        var fraction = new ChartAxis("Liquid mole fraction", Dimension.Fraction) { Min = 0, Max = 1 };
        var traces = Fractions(Phase.Liquid)
            .Select(line => line with { Points = [.. line.Points.Where(point => point.Y >= Faintest)] })
            .Where(line => line.Points.Count > 0);
        ChartSeries[] flows = [Line("Liquid", j => state.Downflow(j).Flow), Line("Vapor", j => ProfileTable.VaporFlow(state, j))];
        ChartPanel[] phases =
        [
            new(axis, fraction, Fractions(Phase.Liquid)),
            new(axis, fraction with { Title = "Vapor mole fraction" }, Fractions(Phase.Vapor)),
        ];
        var flow = new ChartAxis("Flow leaving the stage", Dimension.MolarFlow) { Min = 0 };
        var logarithmic = fraction with { Min = null, Scale = AxisScale.Log };
        Chart[] always =
        [
            new("flow_profile", "Flow profile", [new(axis, flow, flows)]),
            new("composition_profile", "Composition profile", phases),
            new("trace_profile", "Composition profile, logarithmic", [new(axis, logarithmic, [.. traces])]),
        ];
        return layout.Model.HasTemperature
            ? [Temperatures(column, axis, Line("", j => column.Profile.Temperature[j])), .. always]
            : always;
    }

    private static Chart Temperatures(SteadyState column, ChartAxis axis, ChartSeries line)
    {
        var layout = column.Layout;
        ChartLabel At(int stage, string text) => new(layout.Stages[stage].Number, column.Profile.Temperature[stage], text);

        ChartLabel[] labels =
        [
            .. Enumerable.Range(0, layout.Last + 1).Where(j => layout.Stages[j].Feed.Sum() > 0).Select(j => At(j, "feed")),
            .. layout.Products.Skip(2).Concat(layout.Transfers.Select(transfer => transfer.Draw))
                .Where(draw => layout.Stages[draw.Stage].IsCounted).Select(draw => At(draw.Stage, draw.Name)),
        ];
        var marks = new ChartSeries("", [.. labels.Select(label => (label.X, label.Y))], SeriesStyle.Points);
        var split = Enumerable.Range(0, layout.Last + 1)
            .Where(j => layout.Stages[j].IsCounted && column.State.Liquid(j).Liquids is not null)
            .Select(j => ((double)layout.Stages[j].Number, column.Profile.Temperature[j])).ToArray();
        ChartSeries[] series = split.Length == 0 ? [line, marks] : [line, new("Two liquids", split, SeriesStyle.Points), marks];
        return new(
            "temperature_profile",
            "Temperature profile",
            [new(axis, new("Temperature", Dimension.Temperature), series) { Labels = labels }]);
    }
}
