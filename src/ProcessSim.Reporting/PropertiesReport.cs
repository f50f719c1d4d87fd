namespace ProcessSim.Reporting;

/// <summary>A flowsheet's property packages and their pairs, as text and as JSON.</summary>
public sealed class PropertiesReport(PropertiesResult properties, UnitSystem units)
{
    /// <summary>What was chosen and why, and a table of the pairs.</summary>
    public void WriteText(TextWriter output)
    {
        foreach (var section in properties.Sections)
            TextReport.WriteSection(output, section, units);
    }

    /// <summary>The same in SI, with the pinned block.</summary>
    public void WriteJson(Stream output) => JsonOutput.WriteObject(output, json =>
    {
        json.WriteNumber("format", JsonReport.Format);
        json.WriteString("status", "solved");
        JsonReport.WriteSection(json, properties.Sections[0]);
        json.WriteStartObject("units");
        foreach (var section in properties.Sections.Skip(1))
            JsonReport.WriteSection(json, section);
        json.WriteEndObject();
        json.WriteString("pinned", properties.Pinned);
        json.WriteDiagnostics("warnings", properties.Warnings);
        json.WriteDiagnostics("errors", []);
    });
}
