using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.Json;
using System.Xml.Linq;
using ProcessSim.Reporting;

namespace ProcessSim.Tests.Reporting;

/// <summary>Flowsheets to report on, and readers for the files that share no code with their writers.</summary>
internal static class Reports
{
    public const string Drum = """
        name: Half boiled
        components: [benzene, toluene]
        properties: AntoineRaoult
        feeds:
          crude: {flow: 36 kmol/h, composition: {benzene: 0.5, toluene: 0.5}, temperature: 300 K, pressure: 1 atm}
        units:
          drum: {type: FlashDrum, feed: crude, pressure: 1 atm, vapor_fraction: 0.25}
        """;

    public const string Script = "<script>alert(1)</script><img src=x onerror=alert(2)>";
    public const string Formula = "+SUM(1;2)", Climber = "/tmp/a\\b:\"><b>x", Escape = "red\e[31m\u202e";

    /// <summary>A drum and a column whose every name would do harm if it were taken for anything but text.</summary>
    public static string Hostile { get; } = $$"""
        name: {{Quoted(Script)}}
        components: [{{Quoted("=1+1")}}, {{Quoted("</text><a href='x'>&amp;")}}]
        properties: {type: ConstantAlpha, alpha: 2.5}
        feeds:
          {{Quoted(Formula)}}: {flow: 1 mol/s, composition: {"=1+1": 0.5, "</text><a href='x'>&amp;": 0.5},
            pressure: 1 atm, vapor_fraction: 0}
        units:
          {{Quoted(Escape)}}: {type: FlashDrum, feed: {{Quoted(Formula)}}, pressure: 1 atm, vapor_fraction: 0.2}
          {{Quoted(Climber)}}: {type: McCabeThieleColumn, feed: {{Quoted($"{Escape}.liquid")}}, reflux_factor: 1.5,
            distillate_composition: {"=1+1": 0.9}, bottoms_composition: {"=1+1": 0.1} }
        """;

    public static string Example(string name) =>
        File.ReadAllText(Repository.PathOf(Repository.Flowsheets("flowsheets").Single(file => Path.GetFileName(file) == $"{name}.yaml")));

    public static ReportFolder Of(string yaml, UnitSystem units = UnitSystem.Metric) => new(Sim.Run(yaml, charts: true), units);

    public static string Text(this ReportFolder report, string file) => Encoding.UTF8.GetString(report.Files[file]);

    /// <summary>One XML part of the workbook.</summary>
    public static XElement Part(this ReportFolder report, string name)
    {
        using var zip = new ZipArchive(new MemoryStream(report.Files["results.xlsx"]));
        return XElement.Load(zip.GetEntry($"xl/{name}.xml")!.Open());
    }

    /// <summary>The cells of a sheet, counted from 1, by their reference: a double for a number, else a string.</summary>
    public static Dictionary<string, object> Cells(this ReportFolder report, int sheet)
    {
        var texts = report.Part("sharedStrings").Elements().Select(item => item.Value).ToList();
        return report.Part($"worksheets/sheet{sheet}").All("c").Where(cell => cell.HasElements).ToDictionary(
            cell => cell.Attribute("r")!.Value,
            object (cell) => cell.Attribute("t")?.Value == "s"
                ? texts[int.Parse(cell.Value, CultureInfo.InvariantCulture)]
                : double.Parse(cell.Value, CultureInfo.InvariantCulture));
    }

    public static string[] Keys(this JsonElement json) => [.. json.EnumerateObject().Select(property => property.Name)];

    public static JsonElement At(this JsonElement json, params string[] path) =>
        path.Aggregate(json, (element, key) => element.GetProperty(key));

    private static string Quoted(string text) => JsonSerializer.Serialize(text);
}
