namespace ProcessSim.Methods.Stages;

/// <summary>Turns the user's settings into specifications of a laid-out column.</summary>
internal static class GivenSpecifications
{
    /// <summary>A duty that boils this share of the feed is as good as none.</summary>
    private const double SmallShare = 1e-4;

    /// <summary>Those of the operation first, then those of the products.</summary>
    public static Specification[] Of(IColumnSettings settings, ColumnLayout layout)
    {
        var found = new List<Specification>(2);
        var smallDuty = SmallShare * layout.FeedFlow * layout.EnthalpyScale;
        if (settings.RefluxRatio is { } reflux)
            found.Add(RatioSpecification.Reflux(reflux));
        if (settings.BoilupRatio is { } boilup)
            found.Add(RatioSpecification.Boilup(boilup));
        if (settings.CondenserDuty is { } cooling)
            found.Add(new DutySpecification("condenser_duty", cooling, IsTop: true, smallDuty));
        if (settings.ReboilerDuty is { } heating)
            found.Add(new DutySpecification("reboiler_duty", heating, IsTop: false, smallDuty));
        found.AddRange(settings.Products.Select(given => Of(given, layout)));
        found.AddRange(settings.StageTemperature?.Select(t =>
            new TemperatureSpecification($"stage_temperature.{t.Key}", t.Value, t.Key)) ?? []);
        return [.. found];
    }

    public static Specification Of(ProductSpecification given, ColumnLayout layout)
    {
        if (given.Component is not { } component)
            return new FlowSpecification(given);
        var position = Array.IndexOf(layout.Components, component);
        return position >= 0 ? new SplitSpecification(given, position) : throw new SimulationException(
            ErrorCode.Infeasible, $"no {component} enters the column", "Specify a component of the feed.", given.Setting);
    }
}
