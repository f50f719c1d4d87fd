using Changes = System.Collections.Generic.IReadOnlyList<ProcessSim.Methods.Stages.StageChange>;

namespace ProcessSim.Units.Control;

/// <summary>How the steady state answers to reflux L and boil-up V, with levels and pressure held perfectly.</summary>
internal sealed class Sensitivity
{
    /// <summary>A mode this much slower than the column's turnover comes from impurities that are lost in rounding.</summary>
    private const double Unresolved = 1e11;

    private readonly SteadyColumn column;
    private readonly bool isTooPure;

    // The changes in each stage for unit changes in ln L and in ln V. Null where the column has no such flow.
    private readonly Changes? byReflux, byBoilup;

    public Sensitivity(SteadyColumn column, Holdups holdups, Component? lightKey, UnitContext unit)
    {
        this.column = column;
        LightKey = lightKey ?? FindLightKey();
        if (!column.Solved.Components.Contains(LightKey))
        {
            throw new SimulationException(
                ErrorCode.Specification, $"the light key {lightKey} does not enter the column",
                "Name a component of the feed, or remove light_key.", "light_key");
        }

        double[] held = [.. column.Stages.Select((_, j) => holdups[j])];
        if (column.Solved.Linearize(held, unit.Cancellation) is not { } response)
            return;
        (byReflux, byBoilup, TimeConstant) = (response.ToReflux, response.ToBoilup, response.TimeConstant);
        var turnover = held.Sum() / column.FeedFlow;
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

    public Component LightKey { get; }

    /// <summary>In s.</summary>
    public double? TimeConstant { get; }

    public SteadyGains Gains => field ??= new()
    {
        DistillateToReflux = Gain(column.Distillate, byReflux, Reflux),
        DistillateToBoilup = Gain(column.Distillate, byBoilup, Boilup),
        BottomsToReflux = Gain(column.Bottoms, byReflux, Reflux),
        BottomsToBoilup = Gain(column.Bottoms, byBoilup, Boilup),
    };

    /// <summary>Bristol's λ = 1/(1 - g12 g21/(g11 g22)). Null if a product is so pure that rounding would decide it.</summary>
    public double? RelativeGain => !isTooPure && Math.Abs(1 - (Interaction ?? 1)) > 1e-12 ? 1 / (1 - Interaction) : null;

    /// <summary>The number of the stage whose temperature moves most with the boil-up, or with no reboiler the reflux.</summary>
    public int? SensitiveStage => (byBoilup ?? byReflux) is { } changes && column.Solved.Components.Count > 1
        ? column.Stages[Counted.MaxBy(j => Math.Abs(changes[j].Temperature))].Number
        : null;

    private double Reflux => column.Stages[0].Flow(Phase.Liquid);

    private double Boilup => column.Stages[^1].Flow(Phase.Vapor);

    private double? Interaction =>
        Gains.DistillateToBoilup / Gains.DistillateToReflux * Gains.BottomsToReflux / Gains.BottomsToBoilup;

    private IEnumerable<int> Counted => Enumerable.Range(0, column.Stages.Length).Where(column.IsCounted);

    /// <summary>What one per cent more reflux or boil-up does to each stage.</summary>
    public Chart? Chart()
    {
        if (SensitiveStage is not { } number)
            return null;
        var hasTemperature = column.Model.HasTemperature;
        double Change(StageChange stage) => 0.01 * (hasTemperature ? stage.Temperature : stage.Composition(Phase.Liquid)[LightKey.Index]);
        ChartSeries[] Line(string name, Changes? changes) =>
            changes is null ? [] : [new(name, [.. Counted.Select(j => ((double)column.Stages[j].Number, Change(changes[j])))])];

        var mark = new ChartLabel(number, Change((byBoilup ?? byReflux)![column.PositionOf(number)]), "sensitive stage");
        var stages = new ChartAxis("Stage, from the top") { Scale = AxisScale.Count };
        var change = hasTemperature
            ? new ChartAxis("Change in temperature", Dimension.TemperatureDifference)
            : new ChartAxis($"Change in {LightKey} fraction");
        ChartSeries[] lines =
            [.. Line("1 % more reflux", byReflux), .. Line("1 % more boil-up", byBoilup), new("", [(mark.X, mark.Y)], SeriesStyle.Points)];
        return new("sensitivity", "Sensitivity of the steady state", [new(stages, change, lines) { Labels = [mark] }]);
    }

    /// <summary>dx/d(flow/F).</summary>
    private double? Gain(Product product, Changes? changes, double flow) =>
        changes?[product.Stage].Composition(product.Phase)[LightKey.Index] * column.FeedFlow / flow;

    /// <summary>The heaviest component that goes mostly overhead, but never the heaviest of all; failing that, the lightest.</summary>
    private Component FindLightKey()
    {
        var (top, bottom) = (column.Stages[0], column.Stages[^1]);
        double Overhead(Component c) => top.Flow(Phase.Vapor) * top.Composition(column.Distillate.Phase)[c.Index]
            / (bottom.Flow(Phase.Liquid) * bottom.Composition(column.Bottoms.Phase)[c.Index]);
        var order = column.Solved.Components.OrderByDescending(Overhead).ToArray();
        return order.SkipLast(1).LastOrDefault(c => Overhead(c) > 1, order[0]);
    }
}
