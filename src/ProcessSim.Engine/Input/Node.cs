namespace ProcessSim.Engine;

/// <summary>A piece of YAML that knows its place. Immutable.</summary>
internal abstract class Node(SourceText source, int start, int end)
{
    public SourceText Source { get; } = source;

    public int Start { get; } = start;

    public int End { get; } = end;

    public SourceLocation Location => Source.Locate(Start, End);

    public bool IsEmpty => this is ScalarNode { IsPlain: true, Text: "" or "~" or "null" or "Null" or "NULL" };

    public bool IsFormula => this is ScalarNode { Text: ['=', ..] };

    /// <summary>What the user wrote, for a message.</summary>
    public string Shown => this switch
    {
        ScalarNode scalar => IsEmpty ? "nothing" : Wording.Quote(scalar.Text),
        ListNode => "a list",
        _ => "a mapping",
    };
}

internal sealed class ScalarNode(SourceText source, int start, int end, string text) : Node(source, start, end)
{
    public string Text { get; } = text;

    /// <summary>Written without quotes, and not as a block.</summary>
    public bool IsPlain { get; init; } = true;

    /// <summary>Written after <c>|</c>, so its lines are the lines of the file below that sign.</summary>
    public bool IsBlock { get; init; }
}

internal sealed class ListNode(SourceText source, int start, int end, IReadOnlyList<Node> items) : Node(source, start, end)
{
    public IReadOnlyList<Node> Items { get; } = items;
}

internal sealed record MapEntry(ScalarNode Key, Node Value)
{
    public bool Is(string key) => Key.Text.Equals(key, StringComparison.OrdinalIgnoreCase);
}

/// <summary>A mapping, in the user's order. Keys differ by more than letter case.</summary>
internal sealed class MapNode(SourceText source, int start, int end, IReadOnlyList<MapEntry> entries) : Node(source, start, end)
{
    public IReadOnlyList<MapEntry> Entries { get; } = entries;

    public Node? this[string key] => Find(key)?.Value;

    public MapEntry? Find(string key) => Entries.FirstOrDefault(entry => entry.Is(key));

    public MapNode With(IReadOnlyList<MapEntry> others) => new(Source, Start, End, others);
}
