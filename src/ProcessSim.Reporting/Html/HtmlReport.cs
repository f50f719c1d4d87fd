namespace ProcessSim.Reporting;

/// <summary>A result as one page that has no script and loads nothing.</summary>
internal sealed class HtmlReport(FlowsheetResult result, ReportFigures figures, ShownUnits units)
{
    private const int MostLinks = 60, MostRows = 1000, MostInputLines = 5000;

    private readonly Markup page = new();
    private readonly ILookup<string, Diagnostic> errorsByPlace = result.Errors.ToLookup(error => error.Where);

    public static Markup Of(FlowsheetResult result, ReportFigures figures, ShownUnits units) =>
        new HtmlReport(result, figures, units).Write();

    private Markup Write()
    {
        var sections = Sections().ToList();
        WriteHead();
        WriteHeader(sections.Select(section => (section.Anchor, section.Title)));
        page.Line($"<main>");
        foreach (var (anchor, title, write) in sections)
        {
            page.Line($"""<section id="{anchor}"><h2>{title}</h2>""");
            write();
            page.Line($"</section>");
        }

        var version = typeof(HtmlReport).Assembly.GetName().Version!.ToString(3);
        var system = units.System == UnitSystem.US ? "US customary" : units.System.ToString();
        page.Line($"</main><footer>ProcessSim {version}. {system} units.</footer></body></html>");
        return page;
    }

    private IEnumerable<(string Anchor, string Title, Action Write)> Sections()
    {
        var overview = new Overview(result, units);
        var warnings = Summary.Ranked([.. result.Warnings, .. figures.Omissions]);
        if (result.Errors.Count > 0)
            yield return ("errors", "Errors", () => WriteDiagnostics(result.Errors, _ => "error"));
        else if (overview.Products() is var products && products.RowCount + overview.Problems().Count > 0)
            yield return ("summary", "Summary", () => WriteOverview(overview, products));
        if (figures.Diagram(page: "") is { } diagram)
            yield return ("diagram", "Flow diagram", () => WriteDiagram(diagram));
        if (figures.Omissions.Count > 0 || (warnings.Count > 0 && !overview.HasEveryWarning))
            yield return ("warnings", warnings[0].Severity == Severity.Note ? "Notes" : "Warnings", () =>
                WriteDiagnostics(warnings, Summary.KindOf));
        if (overview.Equipment() is { RowCount: > 0 } equipment)
            yield return ("equipment", "Equipment", () => HtmlTables.Write(page, equipment));
        var streams = StreamTable.Of(result);
        if (streams.Entries.Count > 0)
            yield return ("streams", "Streams", () => HtmlTables.WriteStreams(page, streams, units, isBrief: false));
        if (streams.PhasesApart(result) is { Entries.Count: > 0 } phases)
            yield return ("phases", "Phases", () => HtmlTables.WriteStreams(page, phases, units, isBrief: true));
        foreach (var unit in result.Units.Where(figures.HasSection))
            yield return (figures.AnchorOf(unit), unit.Name, () => WriteUnit(unit));
        if (result.Recycles.Count > 0)
            yield return ("recycles", "Recycles", WriteRecycles);
        if (result.Adjustments.Count > 0)
            yield return ("adjustments", "Adjustments", () => WriteList(result.Adjustments.Select(a => Summary.Of(a, units))));
        foreach (var section in result.Sections.Where(section => section.Notes.Count + section.Tables.Count > 0))
            yield return (section.Name, section.Title, () => WriteSection(section));
        if (result.Sources.Count > 0)
            yield return ("sources", "Models and data", () => WriteList([.. result.Sources, .. Summary.Of(result.Provenance)]));
        if (result.Input.Length > 0)
            yield return ("input", "Input", WriteInput);
    }

    private void WriteHead()
    {
        using var style = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream("report.css")!);
        page.Line($"""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            <title>{(result.Status == SolveStatus.Solved ? "" : "NOT SOLVED: ")}{result.Title}</title>
            <style>{Markup.Trusted(style.ReadToEnd())}</style></head><body>
            """);
    }

    private void WriteHeader(IEnumerable<(string Anchor, string Title)> sections)
    {
        var mood = result.Status != SolveStatus.Solved ? "error" : result.Warnings.Any(each => each.Severity != Severity.Note) ? "warning"
            : "solved";
        page.Line($"<header><h1>{result.Title}</h1>");
        var status = result.Status != SolveStatus.Solved && result.Streams.Count > 0 ? Summary.Failure : Summary.Of(result);
        page.Line($"""<p id="status" class="notice {mood}">{status}</p>""");
        foreach (var value in result.Overrides)
            page.Line($"""<p class="note">With <code>{value}</code> set over the input.</p>""");
        page.Add($"<nav>");
        HashSet<string> unlisted = [.. result.Units.Skip(MostLinks).Select(figures.AnchorOf)];
        foreach (var (anchor, title) in sections.Where(section => !unlisted.Contains(section.Anchor)))
            page.Line($"""<a href="#{anchor}">{title}</a>""");
        page.Line($"</nav></header>");
    }

    private void WriteOverview(Overview overview, SectionGrid products)
    {
        foreach (var (kind, text) in overview.Problems())
            page.Line($"""<div class="notice {kind}">{text}</div>""");
        foreach (var grid in new[] { products, overview.Utilities() }.Where(grid => grid.RowCount > 0))
            HtmlTables.Write(page, grid);
        if (overview.Cost() is { } cost)
            page.Line($"<p>{cost}</p>");
    }

    private void WriteDiagnostics(IEnumerable<Diagnostic> diagnostics, Func<Diagnostic, string> kindOf)
    {
        foreach (var diagnostic in diagnostics)
        {
            var kind = kindOf(diagnostic);
            if (kind == "note")
            {
                page.Line($"""<p class="note">Note: {DiagnosticWriter.About(diagnostic)}.</p>""");
                continue;
            }

            page.Add($"""<div class="notice {kind}"><p><b>{diagnostic.Code}:</b> {DiagnosticWriter.About(diagnostic)}</p>""");
            if (kind == "error" && diagnostic.Location is { Line: > 0 } at)
            {
                var (line, carets) = DiagnosticWriter.Excerpt(at);
                page.Add($"<p class=\"note\">{at.ToString()}</p><pre>{line}\n{carets}</pre>");
            }

            if (diagnostic.Hint is { } hint)
                page.Add($"<p>{hint}</p>");
            page.Line($"</div>");
        }
    }

    private void WriteDiagram(Figure diagram)
    {
        // The diagram shrinks to fit, but not past the size at which it can be read; after that it scrolls.
        page.Line($"""<figure class="diagram" style="--least-width: {0.65 * diagram.Width}px">{diagram.ToSvg()}</figure>""");
    }

    private void WriteUnit(UnitResult unit)
    {
        page.Line($"""<p class="note">{unit.Type} with {unit.PropertyPackage}</p>""");
        if (!unit.IsSolved)
        {
            var cause = errorsByPlace[unit.Name].FirstOrDefault()?.Message ?? "it depends on something else that failed";
            page.Line($"""<p class="notice error">Not solved: {cause}.</p>""");
        }

        HtmlTables.WriteValues(page, unit.Values, units);
        WriteFigures(figures.ChartsOf(unit));
        foreach (var table in unit.Tables)
        {
            var (shown, note) = Abridged.Of(table, MostRows);
            page.Line($"<h3>{table.Name}</h3>");
            HtmlTables.Write(page, shown, units);
            WriteNote(note);
        }
    }

    private void WriteRecycles()
    {
        WriteList(result.Recycles.Select(Summary.Of));
        WriteFigures(figures.Recycles);
    }

    private void WriteSection(ResultSection section)
    {
        foreach (var note in section.Notes)
            page.Line($"<p>{note}</p>");
        foreach (var table in section.Tables)
            HtmlTables.Write(page, new SectionGrid(table, units));
        WriteFigures(figures.ChartsOf(section));
    }

    private void WriteFigures(IReadOnlyList<(string Name, Figure Figure)> charts)
    {
        if (charts.Count == 0)
            return;
        page.Line($"""<div class="charts">""");
        foreach (var (_, chart) in charts)
            page.Line($"<figure>{chart.ToSvg()}</figure>");
        page.Line($"</div>");
    }

    private void WriteList(IEnumerable<string> sentences)
    {
        page.Add($"<ul>");
        foreach (var sentence in sentences)
            page.Line($"<li>{sentence}</li>");
        page.Line($"</ul>");
    }

    private void WriteInput()
    {
        var lines = result.Input.TrimEnd().Split('\n');
        var faults = result.Errors.Select(error => (error.Location?.Line, error.Location?.LineText)).ToHashSet();
        page.Add($"""<pre class="input">""");
        foreach (var (i, line) in lines.Take(MostInputLines).Index())
        {
            // An error may be in a data file instead, whose line of that number reads differently.
            var isFaulty = faults.Contains((i + 1, line));
            page.Line($"""<span class="{(isFaulty ? "error" : "")}">{line.Replace("\t", "    ")}</span>""");
        }

        page.Line($"</pre>");
        WriteNote(lines.Length > MostInputLines ? $"These are the first {MostInputLines} of {lines.Length} lines." : null);
    }

    private void WriteNote(string? note)
    {
        if (note is not null)
            page.Line($"""<p class="note">{note}</p>""");
    }
}
