namespace ProcessSim.Engine;

/// <summary>What an address can read from a stream.</summary>
internal static class StreamKeys
{
    private static readonly string[] ByComponent = ["composition", "mass_composition", "flows", "mass_flows"];

    /// <summary>These come before a result of the outlet's name. Any other key gives way to it.</summary>
    private static readonly string[] Reserved =
        ["flow", "mass_flow", "temperature", "pressure", "vapor_fraction", "enthalpy", .. ByComponent];

    public static bool IsReserved(string key) => Reserved.Contains(key, StringComparer.OrdinalIgnoreCase);

    /// <exception cref="SimulationException">A stream has no such value.</exception>
    public static (Dimension Dimension, Func<MaterialStream, double?> Read) Resolve(string[] path, IComponentNames components)
    {
        var key = path.FirstOrDefault()?.ToLowerInvariant() ?? "";
        if (key == "liquids")
            return OfLiquid(path[1..], components);
        if (ByComponent.Contains(key) && path.Length == 1)
            throw new SimulationException(ErrorCode.UnknownKey, $"{key} needs a component",
                $"Write, for example, {key}.{components.All[0]}.");

        var whole = string.Join('.', path).ToLowerInvariant();
        var property = ByComponent.Contains(key) ? StreamProperty.Of(key, components.Get(string.Join('.', path[1..])))
            : StreamProperty.Find(whole);
        return property is not null ? (property.Dimension, property.Read) : throw new SimulationException(ErrorCode.UnknownKey,
            whole.Length == 0 ? "it is a stream, not one of its values" : $"a stream has no value {Wording.Quote(whole)}",
            Wording.Choices(key, [.. StreamProperty.All.Select(each => each.Key), .. ByComponent, "liquids"], "values of a stream"));
    }

    /// <summary>A liquid's <c>fraction</c> of the whole, or any value of it as a stream of its own.</summary>
    private static (Dimension, Func<MaterialStream, double?>) OfLiquid(string[] path, IComponentNames components)
    {
        if (path is not [("1" or "2") and var position, var key, ..] || key.Equals("liquids", StringComparison.OrdinalIgnoreCase))
        {
            throw new SimulationException(ErrorCode.UnknownKey, "liquids needs 1 or 2, and one of that liquid's values",
                $"Write, for example, liquids.1.fraction or liquids.2.composition.{components.All[0]}. The first is the less dense.");
        }

        LiquidPhase? Liquid(MaterialStream stream) => stream.State.Liquids.ElementAtOrDefault(position == "1" ? 0 : 1);
        if (path.Length == 2 && key.Equals("fraction", StringComparison.OrdinalIgnoreCase))
            return (Dimension.Fraction, stream => Liquid(stream)?.Fraction ?? 0);
        var (dimension, read) = Resolve(path[1..], components);
        return (dimension, stream =>
            Liquid(stream) is { } liquid ? read(new MaterialStream(stream.Flow * liquid.Fraction, liquid.State)) : null);
    }
}
