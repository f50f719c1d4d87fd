namespace ProcessSim.Units.Control;

/// <summary>The products, the controlled values and the moved flows against time.</summary>
internal sealed class ResponseCharts(ColumnDynamics column, Recording history)
{
    private const int MostBuckets = 600;

    private readonly ChartAxis timeAxis = new("Time", Dimension.Time)
    {
        Min = 0,
        Max = history.Times[^1] > 0 ? history.Times[^1] : null,
    };

    public Chart[] All()
    {
        var (key, stage) = (column.Plant.Components[column.Sensor.LightKey], column.Sensor.Number);
        ChartPanel?[] products =
        [
            Panel($"{key} in the distillate", Dimension.Fraction, ("distillate", "")),
            Panel($"{key} in the bottoms", Dimension.Fraction, ("bottoms", "")),
        ];
        ChartPanel?[] loops =
        [
            column.Sensor.Kind == SensorKind.Analyzer
                ? Panel(
                    $"{key} on stage {stage}", Dimension.Fraction, ("analyzer", "Mole fraction"),
                    ("analyzer_setpoint", "Set point"))
                : Panel(
                    $"Stage {stage}", Dimension.Temperature, ("temperature", "Temperature"),
                    ("temperature_setpoint", "Set point")),
            column.Plant.Scheme == PressureScheme.Fixed ? null
                : Panel("Pressure", Dimension.Pressure, ("pressure", "Pressure"), ("pressure_setpoint", "Set point")),
            Panel("Level", Dimension.Fraction, ("drum_level", "Drum"), ("sump_level", "Sump")),
        ];
        ChartPanel?[] flows =
        [
            Panel(
                "Flow", Dimension.MolarFlow, ("feed_flow", "Feed"), ("distillate_flow", "Distillate"),
                ("bottoms_flow", "Bottoms"), ("reflux_flow", "Reflux"), ("boilup_flow", "Boil-up")),
            Panel("Over its steady flow", Dimension.None, ("relative_coolant_flow", "Coolant")),
            Panel(
                "Condenser", Dimension.Fraction, ("exposed_area", "Exposed area"), ("bypass", "Vapor bypassed"),
                ("make_up_valve", "Make-up valve"), ("vent_valve", "Vent valve")),
        ];
        return
        [
            new("product_response", "Products in time", [.. products.OfType<ChartPanel>()]),
            new("loop_response", "Controlled values in time", [.. loops.OfType<ChartPanel>()]),
            new("flow_response", "Flows in time", [.. flows.OfType<ChartPanel>()]),
        ];
    }

    /// <summary>Those of the signals that the column has. Null if it has none.</summary>
    private ChartPanel? Panel(string title, Dimension dimension, params (string Signal, string Label)[] lines)
    {
        ChartSeries[] series =
        [
            .. lines.Where(line => history[line.Signal] is not null).Select(line => new ChartSeries(
                line.Label, Thin(history[line.Signal]!), line.Label == "Set point" ? SeriesStyle.Dashed : SeriesStyle.Line)),
        ];
        return series.Length == 0 ? null : new(timeAxis, new(title, dimension), series);
    }

    /// <summary>
    /// The ends and the extremes of each slice of time, so that a long record is light to draw and loses no peak.
    /// </summary>
    private (double X, double Y)[] Thin(List<double> values) =>
    [
        .. Enumerable.Range(0, values.Count).GroupBy(k => (int)(MostBuckets * history.Times[k] / history.Times[^1]))
            .SelectMany(
                slice => new[] { slice.First(), slice.MinBy(k => values[k]), slice.MaxBy(k => values[k]) }.Distinct().Order())
            .Select(k => (history.Times[k], values[k])),
    ];
}
