namespace ProcessSim.Engine;

/// <summary>Sets numbers over a compiled flowsheet. Only what they touch is built and checked again.</summary>
/// <param name="plant">The flowsheet.</param>
/// <param name="inputs">The settings.</param>
/// <param name="values">Their numbers.</param>
/// <param name="fills">Whether these are the values of formulas. Until then, a part that has formulas cannot be checked.</param>
internal readonly ref struct Variation(Plant plant, ReadOnlySpan<InputAddress> inputs, ReadOnlySpan<double> values, bool fills)
{
    private readonly ReadOnlySpan<InputAddress> inputs = inputs;
    private readonly ReadOnlySpan<double> values = values;
    private readonly DiagnosticList diagnostics = new();

    /// <exception cref="InvalidFlowsheetException">A value is wrong.</exception>
    public Plant Apply()
    {
        for (var i = 0; i < inputs.Length; i++)
        {
            var number = inputs[i].Number;
            if (!number.Allows(values[i]))
                diagnostics.Add(number.Refuse(values[i], number.Dimension.Format(values[i])), inputs[i].Address, null);
        }

        diagnostics.ThrowIfInvalid();
        var packages = VaryPackages();
        diagnostics.ThrowIfInvalid();
        var varied = plant with
        {
            Packages = packages,
            Feeds = VaryFeeds(packages[0]),
            Units = VaryUnits(packages),
            Economics = VaryCosts(),
            Numbers = VaryCells(),
        };
        diagnostics.ThrowIfInvalid();
        return varied;
    }

    private Package[] VaryPackages()
    {
        var packages = CopyIfVaried(plant.Packages, PartKind.Package, always: false);
        for (var i = 0; i < packages.Length; i++)
        {
            if (Edit(packages[i].Settings, PartKind.Package, i) is not PropertyPackage settings)
                continue;

            var edited = packages[i] with { Settings = settings };
            packages[i] = Waits(PartKind.Package, i, isEdited: true) ? edited : edited.Build(plant.Plan.Scope, diagnostics) ?? edited;
        }

        return packages;
    }

    private Feed[] VaryFeeds(Package main)
    {
        var isNewModel = main.Flash != plant.Packages[0].Flash;
        var feeds = CopyIfVaried(plant.Feeds, PartKind.Feed, isNewModel);
        for (var i = 0; i < feeds.Length; i++)
        {
            var edited = (FeedSettings?)Edit(feeds[i].Settings, PartKind.Feed, i);
            if (edited is null && !isNewModel)
                continue;

            var (site, settings) = (feeds[i].Site, edited ?? feeds[i].Settings);
            feeds[i] = Waits(PartKind.Feed, i, edited is not null)
                ? Feed.Unchecked(site, settings)
                : Feed.Check(site, settings, main.Flash.Model, plant.Plan.Scope, diagnostics) ?? feeds[i];
        }

        return feeds;
    }

    private Unit[] VaryUnits(Package[] packages)
    {
        var units = CopyIfVaried(plant.Units, PartKind.Unit, always: packages != plant.Packages);
        for (var i = 0; i < units.Length; i++)
        {
            var (unit, flash) = (units[i], packages[units[i].Package].Flash);
            var edited = (UnitModel?)Edit(unit.Model, PartKind.Unit, i);
            if (edited is null && flash == plant.Packages[unit.Package].Flash)
                continue;

            unit = edited is null ? unit : unit with { Model = edited };
            units[i] = Waits(PartKind.Unit, i, edited is not null) ? unit : unit.Validate(flash.Model, plant.Plan.Scope, diagnostics);
        }

        return units;
    }

    private Economics? VaryCosts()
    {
        if (plant.Economics is not { } economics || Edit(economics.Model, PartKind.Costs, 0) is not CostModel model)
            return plant.Economics;

        var edited = economics with { Model = model };
        return Waits(PartKind.Costs, 0, isEdited: true) ? edited : edited.Check(plant.Plan, diagnostics);
    }

    private double?[] VaryCells()
    {
        var numbers = CopyIfVaried(plant.Numbers, PartKind.Cell, always: false);
        for (var i = 0; i < inputs.Length; i++)
        {
            if (inputs[i].Kind == PartKind.Cell)
                numbers[inputs[i].Index] = values[i];
        }

        return numbers;
    }

    private bool Waits(PartKind kind, int index, bool isEdited) => plant.Plan.Formulas.Fills(kind, index) && !(fills && isEdited);

    private T[] CopyIfVaried<T>(T[] parts, PartKind kind, bool always)
    {
        foreach (var input in inputs)
            always |= input.Kind == kind;
        return always ? parts.AsSpan().ToArray() : parts;
    }

    /// <summary>A part's settings with its numbers changed, or null if none of them is its own.</summary>
    private object? Edit(object settings, PartKind kind, int index)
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
