namespace ProcessSim.Units;

/// <summary>The profile along a tube, as a table and as charts.</summary>
internal sealed class TubeReport(UnitContext unit, Tube tube, TubeRun run, ReactorResults results)
{
    private static readonly Dimension Mass = Dimensions.Of("kg");

    /// <summary>The most natural measure of the way along it that is known.</summary>
    private (string Name, Dimension Dimension, double Whole) Axis => tube switch
    {
        { Length: { } length } => ("length", Dimension.Length, length),
        { Size.Volume: { } volume } => ("volume", Dimension.Volume, volume),
        _ => ("catalyst_mass", Mass, tube.Size.CatalystMass.GetValueOrDefault()),
    };

    private Component? Key => unit.Components.FirstOrDefault(component => component.Name == results.KeyReactant);

    public void Write()
    {
        if (unit.WantsTables)
            unit.AddTable(Table());
        if (!unit.WantsCharts)
            return;

        // The steps crowd where things happen fast, and the even points fill in between long ones.
        List<TubePoint> points = [.. run.Steps.Concat(run.Profile).OrderBy(point => point.Position)];
        var changing = unit.Components.Where(each => points.Exists(point => point.Flows[each.Index] != unit.Feed.FlowOf(each)));
        ChartSeries[] flows = [.. changing.Select(component => Line(points, component.Name, point => point.Flows[component.Index]))];
        if (flows.Length > 0)
            unit.AddChart(new Chart("flows", "Flows along the reactor", [Panel("flow", Dimension.MolarFlow, flows)]));
        if (ConditionPanels(points).ToList() is { Count: > 0 } panels)
            unit.AddChart(new Chart("conditions", "Conditions along the reactor", panels));
    }

    private double Conversion(TubePoint point, Component key) => 1 - (point.Flows[key.Index] / unit.Feed.FlowOf(key));

    private Table Table()
    {
        TableColumn Column(string name, Dimension dimension, Func<TubePoint, double?> read) =>
            new(name, dimension, [.. run.Profile.Select(read)]);

        List<TableColumn> columns =
        [
            Column(Axis.Name, Axis.Dimension, point => point.Position * Axis.Whole),
            Column("temperature", Dimension.Temperature, point => point.State.Temperature),
            Column("pressure", Dimension.Pressure, point => point.State.Pressure),
        ];
        if (tube.Wall is { CapacityFlow: not null } wall)
            columns.Add(Column("coolant_temperature", Dimension.Temperature, point => wall.TemperatureAfter(point.Heat)));
        if (run.Profile.Any(point => point.State.VaporFraction is > 0 and < 1))
            columns.Add(Column("vapor_fraction", Dimension.Fraction, point => point.State.VaporFraction));
        if (Key is { } key)
            columns.Add(Column("conversion", Dimension.Fraction, point => Conversion(point, key)));
        foreach (var component in unit.Components)
            columns.Add(Column($"flows.{component.Name}", Dimension.MolarFlow, point => point.Flows[component.Index]));
        return new Table("profile", columns);
    }

    private IEnumerable<ChartPanel> ConditionPanels(List<TubePoint> points)
    {
        if (Key is { } key)
            yield return Panel($"conversion of {key}", Dimension.Fraction, Line(points, "", point => Conversion(point, key)));
        var temperature = Line(points, tube.Wall is null ? "" : "reactants", point => point.State.Temperature);
        if (tube.Wall is { } wall)
        {
            var coolant = Line(points, "behind the wall", point => wall.TemperatureAfter(point.Heat)) with { Style = SeriesStyle.Dashed };
            yield return Panel("temperature", Dimension.Temperature, temperature, coolant);
        }
        else if (points.Exists(point => point.State.Temperature != results.Temperature))
        {
            yield return Panel("temperature", Dimension.Temperature, temperature);
        }

        if (points[0].State.Pressure != results.Pressure)
            yield return Panel("pressure", Dimension.Pressure, Line(points, "", point => point.State.Pressure));
    }

    private ChartSeries Line(List<TubePoint> points, string name, Func<TubePoint, double> read) =>
        new(name, [.. points.Select(point => (point.Position * Axis.Whole, read(point)))]);

    private ChartPanel Panel(string title, Dimension dimension, params ChartSeries[] series) =>
        new(new ChartAxis(Axis.Name.Replace('_', ' '), Axis.Dimension), new ChartAxis(title, dimension), series);
}
