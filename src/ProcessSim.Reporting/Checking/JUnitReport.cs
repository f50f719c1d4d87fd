using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace ProcessSim.Reporting;

/// <summary>
/// JUnit XML with a suite for each folder and a case for each file. It keeps to junit-10.xsd of Jenkins's xUnit plugin. GitLab
/// shows classname as the suite, and drops a case whose names repeat, so the name is the file's whole path.
/// </summary>
public static class JUnitReport
{
    /// <summary>Writes the document in UTF-8.</summary>
    public static void Write(IReadOnlyList<TestOutcome> outcomes, Stream output)
    {
        var suites = outcomes.GroupBy(Folder).Select(folder => new XElement("testsuite",
            Totals(folder.Key, [.. folder]), Counted("skipped", folder, TestStatus.Skipped), folder.Select(Case)));
        using var xml = XmlWriter.Create(output,
            new XmlWriterSettings { Indent = true, NewLineChars = "\n", Encoding = new UTF8Encoding(false) });
        new XDocument(new XElement("testsuites", Totals("processsim", outcomes), suites), new XText("\n")).Save(xml);
    }

    /// <summary>Readers match it against the repository's files, so one below the current folder is written from there.</summary>
    private static string Name(TestOutcome outcome)
    {
        var relative = Path.GetRelativePath(".", outcome.Path);
        var isBelow = !Path.IsPathRooted(relative) && !relative.StartsWith($"..{Path.DirectorySeparatorChar}", StringComparison.Ordinal);
        return Terminal.Safe((isBelow ? relative : outcome.Path).Replace(Path.DirectorySeparatorChar, '/'));
    }

    private static string Folder(TestOutcome outcome) =>
        Name(outcome).LastIndexOf('/') is > 0 and var end && Name(outcome)[..end] is not "." and var folder
            ? folder
            : "flowsheets";

    private static XAttribute[] Totals(string name, IReadOnlyList<TestOutcome> outcomes) =>
    [
        new("name", name), new("tests", outcomes.Count), Counted("failures", outcomes, TestStatus.Failed),
        Counted("errors", outcomes, TestStatus.Broken),
        Time(outcomes.Sum(outcome => outcome.Time.TotalSeconds)),
    ];

    private static XAttribute Counted(string name, IEnumerable<TestOutcome> outcomes, TestStatus status) =>
        new(name, outcomes.Count(outcome => outcome.Status == status));

    private static XAttribute Time(double seconds) => new("time", seconds.ToString("F3", CultureInfo.InvariantCulture));

    private static XElement Case(TestOutcome outcome)
    {
        XElement Fault(string element, string type, string message) => new(element,
            new XAttribute("type", type), new XAttribute("message", Terminal.Safe(message)),
            string.Join('\n', TestReport.Faults(outcome)));
        var others = outcome.Unmet.Count() - 1;
        var verdict = outcome.Status switch
        {
            TestStatus.Failed =>
                Fault("failure", "expectation", $"{outcome.Unmet.First()}{(others > 0 ? $" (and {others} more)" : "")}"),
            TestStatus.Broken => Fault("error", outcome.Errors[0].Code, outcome.Errors[0].Message),
            TestStatus.Skipped => new XElement("skipped", new XAttribute("message", "no expect section")),
            _ => null,
        };

        // GitHub's reporting actions put their annotation at this file and line.
        var place = outcome.Unmet.FirstOrDefault()?.Location
            ?? (outcome.Errors is [var first, ..] ? first.Location : null);
        return new XElement("testcase", new XAttribute("classname", Folder(outcome)), new XAttribute("name", Name(outcome)),
            new XAttribute("file", Name(outcome)),
            place is { Line: > 0 } && place.File == outcome.Path ? new XAttribute("line", place.Line) : null,
            Time(outcome.Time.TotalSeconds), verdict);
    }
}
