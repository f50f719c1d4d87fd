using System.Text.Json;

namespace ProcessSim.Reporting;

/// <summary>The JSON's <c>streams</c>.</summary>
internal static class JsonStreams
{
    /// <summary>An outlet with a name of its own stands under both, so that either address finds it.</summary>
    public static void Write(Utf8JsonWriter json, FlowsheetResult result)
    {
        json.WriteStartObject("streams");
        foreach (var entry in result.Streams)
        {
            if (entry.Stream is not { } stream)
                continue;
            WriteStream(json, entry.Name, stream, outlet: null);
            if (entry.Label != entry.Name)
                WriteStream(json, entry.Label, stream, entry.Name);
        }

        json.WriteEndObject();
    }

    /// <summary>What the value at a key within a stream measures; null if a stream has no such key.</summary>
    public static Dimension? DimensionOf(string key) => key.Split('.') switch
    {
        ["liquids", _, "fraction"] or ["composition" or "x" or "y", _, ..] => Dimension.Fraction,
        ["liquids", _, .. var rest] => DimensionOf(string.Join('.', rest)),
        _ => StreamProperty.Find(key)?.Dimension,
    };

    private static void WriteStream(Utf8JsonWriter json, string name, MaterialStream stream, string? outlet)
    {
        json.WriteStartObject(name);
        if (outlet is not null)
            json.WriteString("outlet", outlet);
        foreach (var property in StreamProperty.All)
            json.WriteKnown(property.Key, property.Read(stream));
        WriteComposition(json, stream);
        if (stream.State.LiquidCount == 2)
            WriteLiquids(json, stream);
        json.WriteEndObject();
    }

    private static void WriteLiquids(Utf8JsonWriter json, MaterialStream stream)
    {
        json.WriteStartArray("liquids");
        foreach (var (fraction, state) in stream.State.Liquids)
        {
            var liquid = new MaterialStream(fraction * stream.Flow, state);
            json.WriteStartObject();
            json.WriteKnown("fraction", fraction);
            foreach (var property in StreamProperty.All.Where(each =>
                each.Key is not ("temperature" or "pressure" or "vapor_fraction" or "liquid_count")))
                json.WriteKnown(property.Key, property.Read(liquid));
            WriteComposition(json, liquid);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteComposition(Utf8JsonWriter json, MaterialStream stream)
    {
        json.WriteStartObject("composition");
        foreach (var component in stream.State.Model.Components)
            json.WriteKnown(component.Name, stream.Composition[component.Index]);
        json.WriteEndObject();
    }
}
