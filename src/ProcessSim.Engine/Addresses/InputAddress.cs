namespace ProcessSim.Engine;

internal enum PartKind
{
    Package,
    Feed,
    Unit,
}

/// <summary>An address of a numeric setting, resolved once so that it can be set again and again.</summary>
/// <param name="Address">As the user wrote it.</param>
/// <param name="Kind">What holds the setting.</param>
/// <param name="Index">Which one.</param>
/// <param name="Target">The number inside its settings.</param>
internal sealed record InputAddress(string Address, PartKind Kind, int Index, Target Target)
{
    /// <summary>Its dimension and range.</summary>
    public NumberShape Number => Target.Number;

    /// <param name="flowsheet">The flowsheet.</param>
    /// <param name="address">NAME.key, properties.key or UNIT.properties.key, with further parts below.</param>
    /// <param name="flowDimension">Whether a flow is to be set by moles or by mass; null keeps what the flowsheet has.</param>
    /// <exception cref="SimulationException">It names no numeric setting.</exception>
    public static InputAddress Resolve(Flowsheet flowsheet, string address, Dimension? flowDimension = null)
    {
        var path = address.Split('.', StringSplitOptions.TrimEntries);
        var (names, scope) = (flowsheet.Plan.Names, new TargetScope(flowsheet.Plan.Scope.Components, flowDimension));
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
            Within(PartKind.Package, index, flowsheet.Packages[index].Type.Settings, flowsheet.Packages[index].Settings, skip);

        if (names.Streams.TryGetValue(path[0], out var feed))
            return PinFraction(Within(PartKind.Feed, feed, Binder.ShapeOf<FeedSettings>(), flowsheet.Feeds[feed].Settings, 1), path, scope);
        if (!names.Units.TryGetValue(path[0], out var index))
            return IsProperties(path[0]) ? WithinPackage(0, 1) : throw names.Unknown(path[0]);
        var unit = flowsheet.Units[index];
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
