using System.Text.Json;
using ProcessSim.Methods;

namespace ProcessSim.Reporting;

/// <summary>Azeotropes and pure components as the reports show them. A composition is the vapor's, of the components present.</summary>
internal static class PointList
{
    public static string Name(SingularPoint point) => string.Join(" + ", point.Components.Select(component => component.Name));

    public static string Composition(ReadOnlySpan<double> fractions, IReadOnlyList<Component> components, UnitSystem units)
    {
        var digits = new string[components.Count];
        for (var i = 0; i < digits.Length; i++)
            digits[i] = Digits.Of(fractions[components[i].Index], Dimension.Fraction, units);
        return string.Join("  ", digits);
    }

    public static void WriteText(TextWriter output, AzeotropeMap map, UnitSystem units)
    {
        var table = new TextTable { IsRightAligned = column => column == 1 };
        table.AddHeading("components", "boils at", "kind", "mole fractions");
        foreach (var point in map.Pure.Concat(map.Azeotropes).OrderBy(point => point.State.Temperature))
        {
            var (state, components) = (point.State, point.Components);
            var temperature = state.Model.HasTemperature ? Digits.WithUnit(state.Temperature, Dimension.Temperature, units) : "-";
            table.Add(Name(point), temperature, Kind(point), components.Count > 1 ? Composition(state.Y, components, units) : "");
            foreach (var (liquid, name) in state.LiquidCount == 2 ? state.Liquids.Zip(["  light liquid", "  heavy liquid"]) : [])
                table.Add(name, "", "", Composition(liquid.State.X, components, units));
        }

        table.Write(output);
    }

    /// <param name="json">Inside an object.</param>
    /// <param name="map">The points.</param>
    /// <param name="more">Adds members to an azeotrope's object, given its position.</param>
    public static void WriteJson(Utf8JsonWriter json, AzeotropeMap map, Action<int>? more = null)
    {
        json.WriteNumber("pressure", map.Pressure);
        WritePoints(json, "azeotropes", map.Azeotropes, more);
        WritePoints(json, "pure", map.Pure, null);
        json.WriteBoolean("consistent", map.Inconsistent.Count == 0);
    }

    public static void WriteState(Utf8JsonWriter json, EquilibriumState state)
    {
        WriteComposition(json, state.Vapor);
        json.WriteKnown("temperature", state.Model.HasTemperature ? state.Temperature : null);
        json.WriteNumber("liquid_count", state.LiquidCount);
        if (state.LiquidCount < 2)
            return;
        json.WriteStartArray("liquids");
        foreach (var liquid in state.Liquids)
        {
            json.WriteStartObject();
            json.WriteKnown("fraction", liquid.Fraction);
            WriteComposition(json, liquid.State);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public static void WriteComposition(Utf8JsonWriter json, EquilibriumState state, string key = "composition")
    {
        json.WriteStartObject(key);
        foreach (var component in state.Model.Components.Where(component => state.Composition[component.Index] > 0))
            json.WriteKnown(component.Name, state.Composition[component.Index]);
        json.WriteEndObject();
    }

    private static string Kind(SingularPoint point) => point.Kind switch
    {
        NodeKind.UnstableNode => "unstable node",
        NodeKind.StableNode => "stable node",
        _ => "saddle",
    };

    private static void WritePoints(Utf8JsonWriter json, string key, IReadOnlyList<SingularPoint> points, Action<int>? more)
    {
        json.WriteStartArray(key);
        foreach (var (index, point) in points.Index())
        {
            json.WriteStartObject();
            WriteState(json, point.State);
            json.WriteString("kind", Kind(point));
            more?.Invoke(index);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
