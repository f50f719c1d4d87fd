namespace ProcessSim.Units.Control;

/// <summary>How the steady state answers to reflux L and boil-up V, with levels and pressure held perfectly.</summary>
internal sealed class Sensitivity
{
    /// <summary>A mode this much slower than the column's turnover comes from impurities that are lost in rounding.</summary>
    private const double Unresolved = 1e11;

    private readonly SteadyState column;
    private readonly ColumnLayout layout;
    private readonly LinearColumn linear;
    private readonly int key;
    private readonly bool isTooPure;

    // The changes in the linearised column for unit changes in ln L and in ln V. Null where the column has no such flow.
    private readonly double[]? byReflux, byBoilup;

    public Sensitivity(SteadyState column, Holdups holdups, Component? lightKey, UnitContext unit)
    {
        (this.column, layout, linear) = (column, column.Layout, new LinearColumn(column, holdups));
        key = lightKey is null ? FindLightKey() : Array.IndexOf(layout.Components, lightKey);
        if (key < 0)
        {
            throw new SimulationException(
                ErrorCode.Specification, $"the light key {lightKey} does not enter the column",
                "Name a component of the feed, or remove light_key.", "light_key");
        }

        if (!linear.IsRegular)
            return;
        byReflux = layout.HasCondenser && column.State.Liquid(0).Flow > 1e-9 * layout.FeedFlow ? linear.Response(0) : null;
        byBoilup = layout.HasReboiler ? linear.Response(layout.Last) : null;
        TimeConstant = SlowestMode.TimeConstant(linear, unit.Cancellation);
        var turnover = Enumerable.Range(0, layout.Stages.Length).Sum(j => holdups[j]) / layout.FeedFlow;
        if (Math.Abs(TimeConstant ?? 0) > Unresolved * turnover)
        {
            (TimeConstant, isTooPure) = (null, true);
        }
        else if (TimeConstant < 0)
        {
            unit.Findings.Warn(
                WarningCode.OutOfRange, "with reflux and boil-up held this steady state is unstable, so it has no time constant");
            TimeConstant = null;
        }
    }

    public Component LightKey => layout.Components[key];

    /// <summary>In s.</summary>
    public double? TimeConstant { get; }

    public SteadyGains Gains => field ??= new()
    {
        DistillateToReflux = Gain(layout.Distillate, byReflux, column.State.Liquid(0)),
        DistillateToBoilup = Gain(layout.Distillate, byBoilup, column.State.Vapor(layout.Last)),
        BottomsToReflux = Gain(layout.Bottoms, byReflux, column.State.Liquid(0)),
        BottomsToBoilup = Gain(layout.Bottoms, byBoilup, column.State.Vapor(layout.Last)),
    };

    /// <summary>Bristol's λ = 1/(1 - g12 g21/(g11 g22)). Null if a product is so pure that rounding would decide it.</summary>
    public double? RelativeGain => !isTooPure && Math.Abs(1 - (Interaction ?? 1)) > 1e-12 ? 1 / (1 - Interaction) : null;

    /// <summary>The number of the stage whose temperature moves most with the boil-up, or with no reboiler the reflux.</summary>
    public int? SensitiveStage => (byBoilup ?? byReflux) is { } z && layout.Components.Length > 1
        ? layout.Stages[Counted.MaxBy(j => Math.Abs(linear.TemperatureChange(z, j)))].Number
        : null;

    private double? Interaction =>
        Gains.DistillateToBoilup / Gains.DistillateToReflux * Gains.BottomsToReflux / Gains.BottomsToBoilup;

    private IEnumerable<int> Counted => Enumerable.Range(0, layout.Stages.Length).Where(j => layout.Stages[j].IsCounted);

    /// <summary>What one per cent more reflux or boil-up does to each stage.</summary>
    public Chart? Chart()
    {
        if (SensitiveStage is not { } number)
            return null;
        var hasTemperature = layout.Model.HasTemperature;
        double Change(double[] z, int j) =>
            0.01 * (hasTemperature ? linear.TemperatureChange(z, j) : linear.FractionChange(z, j, Phase.Liquid, key));
        ChartSeries[] Line(string name, double[]? z) =>
            z is null ? [] : [new(name, [.. Counted.Select(j => ((double)layout.Stages[j].Number, Change(z, j)))])];

        var mark = new ChartLabel(number, Change((byBoilup ?? byReflux)!, layout.PositionOf(number)), "sensitive stage");
        var panel = new ChartPanel(
            new("Stage, from the top") { Scale = AxisScale.Count },
            hasTemperature
                ? new("Change in temperature", Dimension.TemperatureDifference)
                : new($"Change in {LightKey} fraction"),
            [
                .. Line("1 % more reflux", byReflux), .. Line("1 % more boil-up", byBoilup),
                new("", [(mark.X, mark.Y)], SeriesStyle.Points),
            ]);
        return new("sensitivity", "Sensitivity of the steady state", [panel with { Labels = [mark] }]);
    }

    /// <summary>dx/d(flow/F).</summary>
    private double? Gain(Product product, double[]? z, PhaseState input) =>
        z is null ? null : linear.FractionChange(z, product.Stage, product.Phase, key) * layout.FeedFlow / input.Flow;

    /// <summary>
    /// The heaviest component that goes mostly overhead, but never the heaviest of all; failing that, the lightest.
    /// </summary>
    private int FindLightKey()
    {
        double Overhead(int i) => layout.Distillate.FlowOf(column.State, i) / layout.Bottoms.FlowOf(column.State, i);
        var order = Enumerable.Range(0, layout.Components.Length).OrderByDescending(Overhead).ToArray();
        return order.SkipLast(1).LastOrDefault(i => Overhead(i) > 1, order[0]);
    }
}
