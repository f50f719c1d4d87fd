namespace ProcessSim.Engine;

/// <summary>Sets numbers over a compiled flowsheet.</summary>
internal static class Variation
{
    /// <summary>A copy of the flowsheet in which only what the numbers touch is built and checked again.</summary>
    /// <exception cref="InvalidFlowsheetException">A value is wrong.</exception>
    public static Plant Apply(Plant plant, ReadOnlySpan<InputAddress> inputs, ReadOnlySpan<double> values)
    {
        var diagnostics = new DiagnosticList();
        for (var i = 0; i < inputs.Length; i++)
        {
            if (!inputs[i].Number.Allows(values[i]))
                diagnostics.Add(inputs[i].Number.Refuse(values[i], inputs[i].Number.Dimension.Format(values[i])), inputs[i].Address, null);
        }

        diagnostics.ThrowIfInvalid();
        var packages = VaryPackages(plant, inputs, values, diagnostics);
        diagnostics.ThrowIfInvalid();
        var feeds = VaryFeeds(plant, packages, inputs, values, diagnostics);
        var units = VaryUnits(plant, packages, inputs, values, diagnostics);
        var economics = plant.Economics;
        if (economics is not null && Edit(economics.Model, PartKind.Costs, 0, inputs, values) is CostModel model)
            economics = (economics with { Model = model }).Check(plant.Plan, diagnostics);
        diagnostics.ThrowIfInvalid();
        return plant with { Packages = packages, Feeds = feeds, Units = units, Economics = economics };
    }

    private static Package[] VaryPackages(Plant plant, ReadOnlySpan<InputAddress> inputs, ReadOnlySpan<double> values,
        DiagnosticList diagnostics)
    {
        var packages = CopyIfVaried(plant.Packages, inputs, PartKind.Package, always: false);
        for (var i = 0; i < packages.Length; i++)
        {
            if (Edit(packages[i].Settings, PartKind.Package, i, inputs, values) is PropertyPackage settings)
                packages[i] = (packages[i] with { Settings = settings }).Build(plant.Plan.Scope, diagnostics) ?? packages[i];
        }

        return packages;
    }

    private static Feed[] VaryFeeds(Plant plant, Package[] packages, ReadOnlySpan<InputAddress> inputs, ReadOnlySpan<double> values,
        DiagnosticList diagnostics)
    {
        var isNewModel = !ReferenceEquals(packages[0], plant.Packages[0]);
        var feeds = CopyIfVaried(plant.Feeds, inputs, PartKind.Feed, isNewModel);
        for (var i = 0; i < feeds.Length; i++)
        {
            var edited = Edit(feeds[i].Settings, PartKind.Feed, i, inputs, values) ?? (isNewModel ? feeds[i].Settings : null);
            if (edited is FeedSettings settings)
                feeds[i] = Feed.Check(feeds[i].Site, settings, packages[0].Flash.Model, plant.Plan.Scope, diagnostics) ?? feeds[i];
        }

        return feeds;
    }

    private static Unit[] VaryUnits(Plant plant, Package[] packages, ReadOnlySpan<InputAddress> inputs, ReadOnlySpan<double> values,
        DiagnosticList diagnostics)
    {
        var units = CopyIfVaried(plant.Units, inputs, PartKind.Unit, always: packages != plant.Packages);
        for (var i = 0; i < units.Length; i++)
        {
            var (unit, package) = (units[i], packages[units[i].Package]);
            if (Edit(unit.Model, PartKind.Unit, i, inputs, values) is UnitModel model)
                units[i] = (unit with { Model = model }).Validate(package.Flash.Model, plant.Plan.Scope, diagnostics);
            else if (!ReferenceEquals(package, plant.Packages[unit.Package]))
                units[i] = unit.Validate(package.Flash.Model, plant.Plan.Scope, diagnostics);
        }

        return units;
    }

    private static T[] CopyIfVaried<T>(T[] parts, ReadOnlySpan<InputAddress> inputs, PartKind kind, bool always)
    {
        foreach (var input in inputs)
            always |= input.Kind == kind;
        return always ? parts.AsSpan().ToArray() : parts;
    }

    /// <summary>A part's settings with its numbers changed, or null if none of them is its own.</summary>
    private static object? Edit(object settings, PartKind kind, int index, ReadOnlySpan<InputAddress> inputs, ReadOnlySpan<double> values)
    {
        object? edited = null;
        for (var i = 0; i < inputs.Length; i++)
        {
            if (inputs[i].Index == index && inputs[i].Kind == kind)
                edited = inputs[i].Target.Edit(edited ?? settings, values[i]);
        }

        return edited;
    }
}
