using System.Text.Json;

namespace ProcessSim.Reporting;

/// <summary>What is installed, as JSON in SI: <c>describe</c>, <c>plugins</c> and <c>components</c>.</summary>
public static class CatalogJson
{
    /// <summary>A type's ports, settings and results.</summary>
    public static void WriteType(TypeDescription type, Stream output) => JsonOutput.WriteObject(output, json =>
    {
        json.WriteNumber("format", JsonReport.Format);
        WriteHead(json, type);
        json.WriteStrings("inlets", type.Inlets);
        json.WriteStrings("outlets", type.Outlets);
        WriteList(json, "settings", type.Settings, key =>
        {
            WriteKey(json, key);
            json.WriteString("takes", key.Takes);
            json.WriteBoolean("required", key.IsRequired);
            json.WriteString("default", key.Default);
        });
        WriteList(json, "results", type.Results, key => WriteKey(json, key));
    });

    /// <summary>The types, and why any plugin cannot be loaded.</summary>
    public static void WriteTypes(IReadOnlyList<TypeDescription> types, IReadOnlyList<Diagnostic> warnings, Stream output) =>
        JsonOutput.WriteObject(output, json =>
        {
            json.WriteNumber("format", JsonReport.Format);
            WriteList(json, "types", types, type => WriteHead(json, type));
            json.WriteDiagnostics("warnings", warnings);
        });

    /// <summary>The compounds with their constants.</summary>
    public static void WriteComponents(IReadOnlyList<DatabankEntry> entries, Stream output) => JsonOutput.WriteObject(output, json =>
    {
        json.WriteNumber("format", JsonReport.Format);
        WriteList(json, "components", entries, entry =>
        {
            var component = entry.Component;
            json.WriteString("name", component.Name);
            json.WriteString("cas", component.Cas);
            json.WriteString("formula", entry.Formula);
            json.WriteStrings("aliases", entry.Aliases);
            json.WriteKnown("molar_mass", component.MolarMass);
            json.WriteKnown("boiling_point", component.BoilingPoint);
            json.WriteKnown("critical_temperature", component.CriticalTemperature);
            json.WriteKnown("critical_pressure", component.CriticalPressure);
            json.WriteKnown("acentric_factor", component.AcentricFactor);
            json.WriteKnown("heat_of_formation", component.HeatOfFormation);
        });
    });

    private static void WriteHead(Utf8JsonWriter json, TypeDescription type)
    {
        json.WriteString("name", type.Name);
        json.WriteString("kind", type.Kind);
        json.WriteString("description", type.Description);
        json.WriteString("folder", type.Folder);
        json.WriteBoolean("hides_built_in", type.HidesBuiltIn);
    }

    private static void WriteKey(Utf8JsonWriter json, KeyDescription key)
    {
        json.WriteString("key", key.Key);
        json.WriteString("description", key.Description);
        json.WriteString("dimension", key.Dimension is { } dimension ? Measures.Text(dimension) : null);
        json.WriteString("unit", key.Dimension?.UnitIn(UnitSystem.SI).Symbol);
    }

    private static void WriteList<T>(Utf8JsonWriter json, string key, IEnumerable<T> items, Action<T> writeMembers)
    {
        json.WriteStartArray(key);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeMembers(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
