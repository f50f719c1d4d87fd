using ProcessSim.Sdk;

[Plugin("Holds back a share of one component and lets the rest of the feed pass.")]
public sealed class PluginType : UnitOperation<PluginTypeResults>
{
    [Setting("The component to hold back.")]
    public required Component Component { get; init; }

    [Setting("The share of it that is held back.", Dimension.Fraction)]
    public double Efficiency { get; init; } = 0.9;

    public override IReadOnlyList<string> Outlets => ["retained", "passed"];

    public override PluginTypeResults Solve(UnitContext unit)
    {
        double[] retained = new double[unit.Components.Count], passed = unit.Feed.ComponentFlows();
        retained[Component.Index] = Efficiency * passed[Component.Index];
        passed[Component.Index] -= retained[Component.Index];
        unit.Outlets[0] = unit.StreamOf(retained);
        unit.Outlets[1] = unit.StreamOf(passed);
        return new(unit.AddBalancingHeat());
    }
}

public sealed record PluginTypeResults([property: Result("The heat put in.", Dimension.Power)] double? Duty);
