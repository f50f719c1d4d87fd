namespace ProcessSim.Methods.Stages;

/// <summary>Turns the user's settings into specifications of a laid-out column.</summary>
internal static class GivenSpecifications
{
    /// <summary>A duty that boils this share of the feed is as good as none.</summary>
    private const double SmallShare = 1e-4;

    /// <summary>Those of the operation first, then those of the products. The one that the layout holds for a vent is left out.</summary>
    public static Specification[] Of(IColumnSettings settings, ColumnLayout layout)
    {
        var found = All(settings, layout);
        if (layout.VentSpecification is { } held)
            found.Remove(held);
        return [.. found];
    }

    /// <summary>The one that tells most directly how a vented condenser divides its products.</summary>
    public static Specification ForVent(IColumnSettings settings, ColumnLayout layout) => All(settings, layout).MinBy(one => one switch
    {
        VentFlowSpecification => 0,
        TemperatureSpecification { Stage: 1 } => 1,
        FlowSpecification { Given.Product: ColumnProduct.Distillate } => 2,
        SplitSpecification { Given.Product: ColumnProduct.Distillate } => 3,
        DutySpecification { IsTop: true } => 4,
        _ => 5,
    })!;

    public static Specification Of(ProductSpecification given, ColumnLayout layout)
    {
        if (given.Component is not { } component)
            return new FlowSpecification(given);
        var position = Array.IndexOf(layout.Components, component);
        return position >= 0 ? new SplitSpecification(given, position) : throw new SimulationException(
            ErrorCode.Infeasible, $"no {component} enters the column", "Specify a component of the feed.", given.Setting);
    }

    private static List<Specification> All(IColumnSettings settings, ColumnLayout layout)
    {
        var found = new List<Specification>(3);
        var smallDuty = SmallShare * layout.FeedFlow * layout.EnthalpyScale;
        if (settings.RefluxRatio is { } reflux)
            found.Add(RatioSpecification.Reflux(reflux));
        if (settings.RefluxFlow is { } refluxFlow)
            found.Add(new RefluxFlowSpecification(refluxFlow));
        if (settings.BoilupRatio is { } boilup)
            found.Add(RatioSpecification.Boilup(boilup));
        if (settings.CondenserDuty is { } cooling)
            found.Add(new DutySpecification("condenser_duty", cooling, IsTop: true, smallDuty));
        if (settings.ReboilerDuty is { } heating)
            found.Add(new DutySpecification("reboiler_duty", heating, IsTop: false, smallDuty));
        if (settings.VentFlow is { } vent)
            found.Add(new VentFlowSpecification(vent));
        found.AddRange(settings.Products.Select(given => Of(given, layout)));
        foreach (var (stage, temperature) in settings.StageTemperature ?? Enumerable.Empty<KeyValuePair<int, double>>())
            found.Add(new TemperatureSpecification($"stage_temperature.{stage}", temperature, stage));
        return found;
    }
}
