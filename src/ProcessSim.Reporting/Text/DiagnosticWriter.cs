using System.Globalization;

namespace ProcessSim.Reporting;

/// <summary>Shows an error or a warning as compilers do: place and cause, the line with a caret, then the remedy.</summary>
public static class DiagnosticWriter
{
    private const int Window = 100, Lead = 40;

    /// <summary>Writes one diagnostic, safe for a terminal.</summary>
    public static void Write(TextWriter output, Diagnostic diagnostic, bool isError)
    {
        var place = diagnostic.Location is { } at ? $"{at}: " : "";
        var isNote = !isError && diagnostic.Severity == Severity.Note;
        output.WriteLine(
            Terminal.Safe($"{place}{(isError ? "error" : isNote ? "note" : "warning")} {diagnostic.Code}: {Cause(diagnostic)}"));
        if (diagnostic.Location is { Line: > 0 } fault && !isNote)
        {
            var (line, carets) = Excerpt(fault);
            output.WriteLine(line);
            output.WriteLine(carets);
        }

        if (diagnostic.Hint is { } hint)
            output.WriteLine($"  {Terminal.Safe(hint)}");
    }

    /// <summary>The message, with what it is about when neither it nor a line of the input says so.</summary>
    internal static string Cause(Diagnostic diagnostic) =>
        diagnostic.Where.Length == 0 || diagnostic.Location is { Line: > 0 }
        || diagnostic.Message.Contains($"'{diagnostic.Where}'")
            ? diagnostic.Message
            : $"{diagnostic.Where}: {diagnostic.Message}";

    /// <summary>The same where no line of the input is shown.</summary>
    internal static string About(Diagnostic diagnostic) => Cause(diagnostic with { Location = null });

    /// <summary>The numbered line, cut to a window round the fault if it is long, and carets under the fault.</summary>
    internal static (string Line, string Carets) Excerpt(SourceLocation at)
    {
        var text = at.LineText.TrimEnd('\r', '\n').Replace('\t', ' ');
        var start = Math.Clamp(at.Column - 1, 0, text.Length);
        var first = Math.Max(0, Math.Min(start - Lead, text.Length - Window));
        var last = Math.Min(text.Length, first + Window);
        var end = start + Math.Clamp(at.Length, 0, last - start);

        var before = (first > 0 ? "..." : "") + Terminal.Safe(text[first..start]);
        var fault = Terminal.Safe(text[start..end]);
        var after = Terminal.Safe(text[end..last]) + (last < text.Length ? "..." : "");
        var number = at.Line.ToString(CultureInfo.InvariantCulture).PadLeft(5);
        var carets = new string(' ', Terminal.Width(before)) + new string('^', Math.Max(1, Terminal.Width(fault)));
        return ($"{number} | {before}{fault}{after}", $"{new string(' ', number.Length)} | {carets}");
    }
}
