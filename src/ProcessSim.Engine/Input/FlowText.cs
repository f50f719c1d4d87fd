namespace ProcessSim.Engine;

/// <summary>Writes a node on one line, with YAML's brackets.</summary>
internal static class FlowText
{
    public static string Of(Node node) => node is ScalarNode scalar ? scalar.Text : Inner(node);

    /// <summary>Text as a YAML value, in quotation marks only if it needs them.</summary>
    public static string Scalar(string text) =>
        text.Length > 0 && text == text.Trim() && text != "-" && !text.StartsWith("- ", StringComparison.Ordinal)
        && text[0] != '%' && !text.Any(c => char.IsControl(c) || ",:#[]{}\"'&*!|>@`?".Contains(c))
            ? text
            : $"\"{string.Concat(text.Select(Escape))}\"";

    private static string Escape(char c) => c is '"' or '\\' ? $"\\{c}" : char.IsControl(c) ? $"\\x{(int)c:x2}" : $"{c}";

    private static string Inner(Node node) => node switch
    {
        ScalarNode scalar => scalar.IsEmpty ? "null" : Scalar(scalar.Text),
        ListNode list => $"[{string.Join(", ", list.Items.Select(Inner))}]",
        _ => $"{{{string.Join(", ", ((MapNode)node).Entries.Select(entry => $"{Inner(entry.Key)}: {Inner(entry.Value)}"))}}}",
    };
}
