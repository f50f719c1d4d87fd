namespace ProcessSim.Engine;

/// <summary>Says in a user's words why a text is not YAML.</summary>
internal static class YamlFaults
{
    /// <summary>Refuses what the parser would misread or explain badly.</summary>
    public static void RefuseBeforeParsing(SourceText source)
    {
        var text = source.Text;
        if (text.Contains('\0'))
            throw new SimulationException(ErrorCode.Syntax, "this is not a text file", "Save it as plain text, in UTF-8.");
        for (var tab = text.IndexOf('\t'); tab >= 0; tab = text.IndexOf('\t', tab + 1))
        {
            if ((tab == 0 || text[tab - 1] == '\n') && text.AsSpan(tab).TrimStart(" \t") is [not ('\n' or '#'), ..])
                throw Tab(source.Locate(tab, tab + 1));
        }
    }

    public static SimulationException Explain(SourceText source, int position, string parserMessage)
    {
        var location = source.Locate(position, position + 1);
        for (var line = location.Line; line <= location.Line + 1; line++)
        {
            if (source.LocateLine(line) is var start && start.LineText.TrimStart(' ').StartsWith('\t'))
                return Tab(start with { Length = 1 });
        }

        bool Says(string words) => parserMessage.Contains(words, StringComparison.OrdinalIgnoreCase);
        var hint = Says("quoted") ? "Close the quotation marks."
            : Says("flow") || Says("ends") || Says("not valid") ? "Check that each [ and { is closed and that commas part the items."
            : Says("cannot start") ? "Put a value that starts with %, @ or ` in quotation marks."
            : "Indent the keys of one block alike, put a space after each colon, and quote a value that holds ': '.";
        var cause = parserMessage.TrimEnd('.');
        return new SimulationException(ErrorCode.Syntax, Wording.Uncapitalize(cause), hint).At(location);
    }

    private static SimulationException Tab(SourceLocation location) => new SimulationException(
        ErrorCode.Syntax, "this line is indented with a tab", "YAML indents with spaces only: replace the tabs.").At(location);
}
