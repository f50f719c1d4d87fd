using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>The keys <c>vapor</c>, <c>henry</c> and <c>henry_constants</c>, for a plugin's activity model that knows nothing of them.</summary>
internal sealed class ActivityParts : GammaPhiPackage
{
    private PropertyPackage? liquid;

    /// <summary>The keys that a type gets from the engine: none if it is built in, or has such a key of its own.</summary>
    public static IReadOnlyList<Setting> OfferedTo(PluginType type) => !type.IsPackage || type.File.IsOurs
        ? []
        : [.. Binder.ShapeOf<ActivityParts>().Settings.Where(setting => type.Settings.Named(setting.Key) is null)];

    /// <summary>Takes those keys out of a package's settings. The second is null if there are none.</summary>
    public static (Node Body, MapNode? Parts) Split(Node body, PluginType type)
    {
        var offered = OfferedTo(type);
        if (offered.Count == 0 || body is not MapNode map)
            return (body, null);
        var isPart = map.Entries.ToLookup(entry => offered.Any(setting => entry.Is(setting.Key)));
        return isPart[true].Any() ? (map.With([.. isPart[false]]), map.With([.. isPart[true]])) : (body, null);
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
                ErrorCode.UnknownKey, $"{liquid.GetType().Name} is no activity model, so it takes neither vapor nor henry", "Remove those keys."),
        };
}
