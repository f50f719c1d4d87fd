using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>
/// The keys <c>vapor</c>, <c>henry</c> and <c>henry_constants</c>, for a plugin's activity model that knows nothing of them.
/// </summary>
internal sealed class ActivityParts : GammaPhiPackage
{
    private PropertyPackage? liquid;

    /// <summary>The settings that a type gets from the engine: none if it is built in, nor any whose key it has itself.</summary>
    public static IEnumerable<Setting> OfferedTo(PluginType type) => !type.IsPackage || type.File.IsOurs
        ? []
        : Binder.ShapeOf<ActivityParts>().Settings.Where(setting => type.Settings.Named(setting.Key) is null);

    /// <summary>The entries of a package's settings that are for the engine, or null if there are none.</summary>
    public static MapNode? Among(Node body, PluginType type)
    {
        if (type.File.IsOurs || body is not MapNode map)
            return null;
        List<MapEntry> entries = [.. map.Entries.Where(entry => OfferedTo(type).Any(setting => entry.Is(setting.Key)))];
        return entries.Count > 0 ? map.With(entries) : null;
    }

    /// <summary>These parts around a plugin's package. A fit of two liquids leaves the gases out.</summary>
    public ActivityParts Around(PropertyPackage package, bool withGases = true) =>
        new() { liquid = package, Vapor = Vapor, Henry = withGases ? Henry : [], HenryConstants = withGases ? HenryConstants : [] };

    protected override ActivityModel? CreateLiquid(IReadOnlyList<Component> components, Findings findings) =>
        liquid!.Create(components, findings) switch
        {
            null => null,
            ActivityModel model => model,
            _ => throw new SimulationException(
                ErrorCode.UnknownKey, $"{liquid.GetType().Name} is no activity model, so it takes neither vapor nor henry",
                    "Remove those keys."),
        };
}
