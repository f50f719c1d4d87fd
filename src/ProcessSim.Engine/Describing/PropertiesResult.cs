using System.Text.Json;

namespace ProcessSim.Engine;

/// <summary>What <c>processsim properties</c> finds: each package of a flowsheet, why it was chosen, and what its pairs rest on.</summary>
public sealed class PropertiesResult
{
    /// <param name="packages">The main package, then the units' own.</param>
    internal PropertiesResult(IReadOnlyList<Package> packages)
    {
        Sections = [.. packages.Select((package, i) => Section(package, isMain: i == 0))];
        Warnings = [.. packages.SelectMany(package => package.Warnings)];
        Pinned = string.Concat(packages.Select((package, i) => i == 0 ? Pin(package) : PinOfUnit(package)));
    }

    /// <summary>
    /// One for the flowsheet's package, named <c>properties</c>, and one for each unit that has its own, named as the unit is.
    /// </summary>
    public IReadOnlyList<ResultSection> Sections { get; }

    /// <summary>
    /// A <c>properties</c> section that gives the same numbers in later releases. Those of units follow as further YAML documents.
    /// </summary>
    public string Pinned { get; }

    /// <summary>What the packages warn of before anything is solved.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; }

    private static ResultSection Section(Package package, bool isMain)
    {
        var model = package.Flash.Model;
        var (summary, reasons) = (model.Choice?.Summary ?? package.Type.Attribute.Description, model.Choice?.Reasons ?? []);
        var sources = model.Sources.Where(source => source != summary).ToList();
        var table = new SectionTable("pairs", "First", "Second", "Parameters", "Points", "From", "To", "Error of fit", "Doubt");
        foreach (var pair in model.PairSources)
        {
            var (low, high) = ((pair.MinTemperature, Dimension.Temperature), (pair.MaxTemperature, Dimension.Temperature));
            table.Add(
                pair.First.Name, pair.Second.Name, pair.Description, pair.Points, low, high, Percent(pair.Error), Percent(pair.Doubt));
        }

        string[] legend = model.PairSources.Any(pair => pair.Doubt is not null)
            ? ["A pair's doubt is how far off the K value of a trace of one in the other typically is."]
            : [];
        var title = $"{(isMain ? "Properties" : $"Properties of {package.Site.Name}")}: {package.Type.Name}";
        return new ResultSection(isMain ? "properties" : package.Site.Name, title)
        {
            Values =
            [
                Text("type", package.Type.Name), Text("model", summary), Text("reasons", reasons.ToList<object>()),
                Text("sources", sources.ToList<object>()), Text("pairs", model.PairSources.Select(Record).ToList()),
            ],
            Notes = [Sentence(summary), .. reasons, .. sources.Select(Sentence), .. legend],
            Tables = model.PairSources.Count > 0 ? [table] : [],
        };
    }

    private static string Sentence(string text) => text.EndsWith('.') ? text : text + ".";

    private static string? Percent(double? fraction) =>
        fraction is { } known ? FormattableString.Invariant($"{100 * known,4:0.0} %") : null;

    private static ResultValue Text(string key, object value) => new([key], value, Dimension.None, "");

    private static IReadOnlyList<ResultValue> Record(PairSource pair) =>
    [
        Text("components", new List<object> { pair.First.Name, pair.Second.Name }),
        Text("basis", Wording.SnakeCase(pair.Basis.ToString(), '-')),
        Text("parameters", pair.Description),
        new(["points"], pair.Points, Dimension.None, ""),
        new(["min_temperature"], pair.MinTemperature, Dimension.Temperature, ""),
        new(["max_temperature"], pair.MaxTemperature, Dimension.Temperature, ""),
        new(["error"], pair.Error, Dimension.Fraction, ""),
        new(["doubt"], pair.Doubt, Dimension.Fraction, ""),
    ];

    /// <summary>A package that chooses nothing is pinned as it was written.</summary>
    private static string Pin(Package package) => package.Flash.Model.Choice?.Pinned ?? $"properties: {Flow(package.Site.Body)}\n";

    private static string PinOfUnit(Package package) =>
        package.Flash.Model.Choice is { } choice ? $"--- # under the unit {Quote(package.Site.Name)}\n{choice.Pinned}" : "";

    private static string Flow(Node node) => node switch
    {
        MapNode map => $"{{{string.Join(", ", map.Entries.Select(entry => $"{Flow(entry.Key)}: {Flow(entry.Value)}"))}}}",
        ListNode list => $"[{string.Join(", ", list.Items.Select(Flow))}]",
        ScalarNode { IsPlain: true } word when word.Text.All(c => char.IsAsciiLetterOrDigit(c) || " _.+-/%".Contains(c)) => word.Text,
        _ => Quote(((ScalarNode)node).Text),
    };

    private static string Quote(string text) => $"\"{JsonEncodedText.Encode(text)}\"";
}
