namespace ProcessSim.Engine;

/// <summary>Finds the numeric settings that addresses name.</summary>
internal static class InputAddresses
{
    /// <param name="plant">The flowsheet.</param>
    /// <param name="address">NAME.key, properties.key or UNIT.properties.key, with further parts below.</param>
    /// <param name="flowDimension">Whether a flow is to be set by moles or by mass; null keeps what the flowsheet has.</param>
    /// <exception cref="SimulationException">It names no numeric setting.</exception>
    public static InputAddress Input(this Plant plant, string address, Dimension? flowDimension = null)
    {
        if (plant.NamedValue(address) is { } value)
            return value.Override(address, plant);

        var input = plant.Setting(address, flowDimension);
        if (plant.CellOf(input) is not { } cell)
            return input;

        return cell.Dimension == input.Number.Dimension || flowDimension is null ? cell.Override(address, plant) : throw Quantity.Bad(
            $"{Wording.Quote(address)} cannot be varied in this unit: its formula gives {cell.Setting!.Number.Summary}",
            "Use a unit of that kind.");
    }

    /// <summary>The entry of <c>values</c> that an address names; null if it is not in that section.</summary>
    /// <exception cref="SimulationException">It is, but there is no such entry.</exception>
    public static Cell? NamedValue(this Plant plant, string address)
    {
        var values = plant.Plan.Formulas.Values;
        if (values.Count == 0 || address.Split('.', 2, StringSplitOptions.TrimEntries) is not [var section, var name]
            || !section.Equals("values", StringComparison.OrdinalIgnoreCase))
            return null;

        return values.GetValueOrDefault(name) ?? throw new SimulationException(ErrorCode.UnknownName,
            $"there is no value named {Wording.Quote(name)}", Wording.Choices(name, values.Keys, "values"));
    }

    /// <summary>The cell of a setting that a formula gives. A setting has many spellings, so it is known by what a change moves.</summary>
    public static Cell? CellOf(this Plant plant, InputAddress input)
    {
        if (!plant.Plan.Formulas.Settings.TryGetValue((input.Kind, input.Index), out var cells))
            return null;

        var settings = plant.SettingsOf(input.Kind, input.Index);
        var changed = input.Target.Edit(settings, input.Target.Peek(settings) == 2 ? 3 : 2);
        return cells.Find(cell => cell.Setting!.Target.Peek(changed) != cell.Setting.Target.Peek(settings));
    }

    /// <summary>The setting itself, whether or not a formula gives it.</summary>
    /// <exception cref="SimulationException">The address names no numeric setting.</exception>
    public static InputAddress Setting(this Plant plant, string address, Dimension? flowDimension = null)
    {
        var path = address.Split('.', StringSplitOptions.TrimEntries);
        var (names, scope) = (plant.Plan.Names, new TargetScope(plant.Plan.Scope.Components, flowDimension));
        InputAddress Within(PartKind kind, int index, ObjectShape shape, object settings, int skip)
        {
            try
            {
                return new InputAddress(address, kind, index, shape.Find(settings, path[skip..], scope));
            }
            catch (SimulationException error)
            {
                throw new SimulationException(error.Code, $"{Wording.Quote(address)} cannot be varied: {error.Message}", error.Hint);
            }
        }

        InputAddress WithinPackage(int index, int skip) =>
            Within(PartKind.Package, index, plant.Packages[index].Type.Settings, plant.Packages[index].Settings, skip);

        if (names.Streams.TryGetValue(path[0], out var feed) && feed >= plant.Feeds.Length)
        {
            throw new SimulationException(ErrorCode.UnknownKey, $"{Wording.Quote(address)} cannot be varied: it is a result",
                $"Vary a setting of {Wording.Quote(plant.Units[plant.Plan.Streams[feed].From].Name)}, which the stream leaves.");
        }

        if (names.Streams.ContainsKey(path[0]))
            return PinFraction(Within(PartKind.Feed, feed, Binder.ShapeOf<FeedSettings>(), plant.Feeds[feed].Settings, 1), path, scope);
        if (CostAddresses.IsCosts(path[0]) && !names.Units.ContainsKey(path[0]) && CostAddresses.Section(plant) is var costs)
            return Within(PartKind.Costs, 0, costs.Type.Settings, costs.Model, 1);
        if (!names.Units.TryGetValue(path[0], out var index))
            return IsProperties(path[0]) ? WithinPackage(0, 1) : throw names.Unknown(path[0]);
        var unit = plant.Units[index];
        return path.Length > 1 && IsProperties(path[1]) && unit.Package > 0
            ? WithinPackage(unit.Package, 2)
            : Within(PartKind.Unit, index, unit.Type.Settings, unit.Model, 1);
    }

    private static bool IsProperties(string word) => word.Equals("properties", StringComparison.OrdinalIgnoreCase);

    private static InputAddress PinFraction(InputAddress input, string[] path, TargetScope scope)
    {
        if (!path[1].EndsWith("composition", StringComparison.OrdinalIgnoreCase))
            return input;
        var (component, edit) = (scope.Components.Get(string.Join('.', path[2..])), input.Target.Edit);
        object Pin(object? current, double number)
        {
            var settings = (FeedSettings)edit(current, number);
            return settings.Pinned.Contains(component) ? settings : settings with { Pinned = [.. settings.Pinned, component] };
        }

        return input with { Target = input.Target with { Edit = Pin } };
    }
}
