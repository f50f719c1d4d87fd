using ProcessSim.Methods.Stages;

namespace ProcessSim.Units;

[Plugin("Washes one liquid with another in countercurrent equilibrium stages, with no estimates.", Symbol = UnitSymbol.Column)]
public sealed class ExtractionColumn : UnitOperation<ExtractionResults>
{
    private const int Heavy = 0, Light = 1;

    private static readonly string[] Liquids = ["heavy", "light"];

    [Setting("The number of equilibrium stages. The heavy liquid enters stage 1, at the top.", Min = 1)]
    public required int Stages { get; init; }

    [Setting("The temperature of all stages. Without it they are adiabatic.", Dimension.Temperature)]
    public double? Temperature { get; init; }

    [Setting("The column's pressure. By default the lowest of its feeds'.", Dimension.Pressure)]
    public double? Pressure { get; init; }

    [Setting("The volume flow of both liquids over the cross-section, for the diameter.", Dimension.Velocity, Above = 0)]
    public double Throughput { get; init; } = 30.0 / 3600;

    [Setting("The height that makes one equilibrium stage.", Dimension.Length, Above = 0)]
    public double StageHeight { get; init; } = 1;

    public override IReadOnlyList<string> Inlets => Liquids;

    public override IReadOnlyList<string> Outlets => Liquids;

    public override void Validate(PropertyModel properties, int feedCount, Findings findings)
    {
        var (components, most) = (properties.Components.Count, Extractor.MostStages(properties.Components.Count));
        if (Stages > most)
        {
            findings.Error(
                ErrorCode.Limit, $"an extractor of {components} components can have at most {most} stages", "Give fewer.", "stages");
        }
    }

    public override ExtractionResults Solve(UnitContext unit)
    {
        var (heavy, light) = (unit.Flash.Mix(unit.FeedsAt(Heavy)), unit.Flash.Mix(unit.FeedsAt(Light)));
        var lowest = unit.Feeds.Where(feed => feed.Flow > 0).Min(feed => feed.Pressure);
        var stages = new Extractor(Stages, Pressure ?? lowest) { Temperature = Temperature }.Solve(unit, heavy, light);
        (unit.Outlets[Heavy], unit.Outlets[Light]) = (stages[^1].Heavy, stages[0].Light);
        var duty = Temperature is not null ? unit.AddBalancingHeat() : unit.Properties.HasEnthalpy ? 0 : null;
        if (unit.IsTrial)
            return new() { Duty = duty };

        if (Pressure > lowest * (1 + 1e-6))
            unit.Findings.Warn(WarningCode.OutOfRange, $"a feed at {Dimension.Pressure.Format(lowest)} needs a pump to enter the column");
        ExtractionChecks.Review(unit, stages);
        if (unit.WantsTables)
            unit.AddTable(ExtractionProfile.Table(stages));
        if (unit.WantsCharts)
            AddCharts(unit, stages, heavy, light);
        return Size(unit, stages) with { Duty = duty, Transferred = Transferred(unit, heavy, light) };
    }

    /// <summary>Until the solvent has come round a recycle, each liquid passes unchanged.</summary>
    public override bool TryEstimate(UnitContext unit)
    {
        (unit.Outlets[Heavy], unit.Outlets[Light]) = (unit.Flash.Mix(unit.FeedsAt(Heavy)), unit.Flash.Mix(unit.FeedsAt(Light)));
        return true;
    }

    private static void AddCharts(UnitContext unit, IReadOnlyList<ExtractionStage> stages, MaterialStream heavy, MaterialStream light)
    {
        var present = unit.Components.Where(one => heavy.FlowOf(one) + light.FlowOf(one) > 0).ToArray();
        if (present.Length == 3)
            unit.AddChart(new TriangleDiagram(unit.Flash, present, heavy, light, stages).Draw());
        foreach (var chart in ExtractionProfile.Charts(stages, present))
            unit.AddChart(chart);
    }

    /// <summary>Of each component, the share of its larger feed that the other liquid gains.</summary>
    private static Dictionary<Component, double> Transferred(UnitContext unit, MaterialStream heavy, MaterialStream light)
    {
        var shares = new Dictionary<Component, double>();
        foreach (var component in unit.Components)
        {
            var (fed, outlet) = heavy.FlowOf(component) >= light.FlowOf(component) ? (heavy, Heavy) : (light, Light);
            shares[component] = fed.FlowOf(component) > 0 ? 1 - (unit.Outlets[outlet].FlowOf(component) / fed.FlowOf(component)) : 0;
        }

        return shares;
    }

    private ExtractionResults Size(UnitContext unit, IReadOnlyList<ExtractionStage> stages)
    {
        static double? Volume(MaterialStream stream) => stream.Flow / stream.State.Density;
        var volumes = stages.Select(stage => Volume(stage.Heavy) + Volume(stage.Light)).ToArray();
        double? diameter = volumes.Contains(null) ? null : Math.Sqrt(4 * volumes.Max()!.Value / (Math.PI * Throughput));

        // A settler at each end is as high as it is wide.
        var height = (Stages * StageHeight) + (2 * diameter);
        if (unit.WantsEquipment)
            ExtractionEquipment.Declare(unit, Stages * StageHeight, diameter, height);
        return new() { Diameter = diameter, Height = height };
    }
}
