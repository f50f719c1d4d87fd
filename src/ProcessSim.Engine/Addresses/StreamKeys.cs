namespace ProcessSim.Engine;

/// <summary>What an address can read from a stream.</summary>
internal static class StreamKeys
{
    private static readonly string[] Whole = ["flow", "mass_flow", "temperature", "pressure", "vapor_fraction", "enthalpy"];
    private static readonly string[] ByComponent = ["composition", "mass_composition", "flows", "mass_flows"];

    public static bool Has(string key) => Whole.Concat(ByComponent).Contains(key, StringComparer.OrdinalIgnoreCase);

    /// <exception cref="SimulationException">A stream has no such value.</exception>
    public static (Dimension Dimension, Func<MaterialStream, double?> Read) Resolve(string[] path, IComponentNames components)
    {
        var key = path.FirstOrDefault()?.ToLowerInvariant() ?? "";
        if (ByComponent.Contains(key))
        {
            return path.Length > 1 ? OfComponent(key, components.Get(string.Join('.', path[1..])))
                : throw new SimulationException(ErrorCode.UnknownKey, $"{key} needs a component",
                    $"Write, for example, {key}.{components.All[0]}.");
        }

        return string.Join('.', path).ToLowerInvariant() switch
        {
            "flow" => (Dimension.MolarFlow, stream => stream.Flow),
            "mass_flow" => (Dimension.MassFlow, stream => stream.MassFlow),
            "temperature" => (Dimension.Temperature, stream => stream.Temperature),
            "pressure" => (Dimension.Pressure, stream => stream.Pressure),
            "vapor_fraction" => (Dimension.Fraction, stream => stream.VaporFraction),
            "enthalpy" => (Dimension.MolarEnergy, stream => stream.Enthalpy),
            var other => throw new SimulationException(ErrorCode.UnknownKey,
                other.Length == 0 ? "it is a stream, not one of its values" : $"a stream has no value {Wording.Quote(other)}",
                Wording.Choices(key, [.. Whole, .. ByComponent], "values of a stream")),
        };
    }

    private static (Dimension, Func<MaterialStream, double?>) OfComponent(string key, Component c) => key switch
    {
        "composition" => (Dimension.Fraction, stream => stream.Composition[c.Index]),
        "flows" => (Dimension.MolarFlow, stream => stream.FlowOf(c)),
        "mass_flows" => (Dimension.MassFlow, stream => stream.FlowOf(c) * c.MolarMass),
        _ => (Dimension.Fraction, stream => stream.Composition[c.Index] * c.MolarMass / stream.State.Model.MolarMass(stream.Composition)),
    };
}
