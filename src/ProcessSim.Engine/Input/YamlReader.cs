using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace ProcessSim.Engine;

/// <summary>
/// Builds located nodes from YamlDotNet's parser events, which lets it bound nesting and alias growth, apply merge keys and
/// refuse duplicate keys.
/// </summary>
internal sealed class YamlReader
{
    private readonly SourceText source;
    private readonly DiagnosticList diagnostics;
    private readonly Parser parser;
    private readonly Dictionary<string, Anchored> anchors = [];
    private int nodes, deepest;

    private YamlReader(SourceText source, int start, DiagnosticList diagnostics)
    {
        (this.source, this.diagnostics) = (source, diagnostics);
        parser = new Parser(new StringReader(new string(' ', start) + Commas.Protect(source.Text[start..])));
    }

    /// <summary>Reads the text from a position on. Returns null if it cannot be read to its end.</summary>
    public static Node? Read(SourceText source, DiagnosticList diagnostics, int start = 0)
    {
        try
        {
            YamlFaults.RefuseBeforeParsing(source);
            return new YamlReader(source, start, diagnostics).ReadDocument();
        }
        catch (SimulationException error)
        {
            diagnostics.Add(error, "", source.Whole);
            return null;
        }
    }

    private Node ReadDocument()
    {
        Next();
        Node? content = null;
        while (Next() is DocumentStart)
        {
            var node = ReadNode(Next(), 0);
            if (content is not null && !node.IsEmpty)
                throw Refuse(node, "the file holds more than one YAML document", "Remove the '---' line above.");
            content = node.IsEmpty ? content : node;
            Next();
        }

        return content ?? new ScalarNode(source, 0, 0, "");
    }

    private ParsingEvent Next()
    {
        var position = (int)(parser.Current?.End.Index ?? 0);
        try
        {
            parser.MoveNext();
            return parser.Current ?? throw YamlFaults.Explain(source, position, "the text ends too early");
        }
        catch (YamlException error)
        {
            throw YamlFaults.Explain(source, (int)error.Start.Index, error.Message);
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException or OverflowException)
        {
            // The scanner reports some unclosed brackets, bad escapes and bad tags this way, without a position.
            throw YamlFaults.Explain(source, position, "the text after this point is not valid YAML");
        }
    }

    private Node ReadNode(ParsingEvent first, int depth)
    {
        var (start, end) = ((int)first.Start.Index, (int)first.End.Index);
        if (first is AnchorAlias alias)
        {
            var target = anchors.GetValueOrDefault(alias.Value.Value) ?? throw Refuse(new ScalarNode(source, start, end, ""),
                $"the alias {Wording.Quote($"*{alias.Value}")} has no anchor before it",
                "Define the anchor above, and not round the alias itself. To write a plain '*', quote the value.");
            Count(target.Nodes, depth + target.Depth, start);
            return target.Node;
        }

        var (nodesBefore, deepestBefore) = (nodes, deepest);
        deepest = 0;
        Count(1, depth, start);
        Node node = first switch
        {
            Scalar scalar => new ScalarNode(source, start, end, Commas.Restore(scalar.Value))
            {
                IsPlain = scalar.Style == ScalarStyle.Plain,
                IsBlock = scalar.Style == ScalarStyle.Literal,
            },
            SequenceStart list => ReadList(start, list.Style == SequenceStyle.Flow, depth + 1),
            MappingStart map => ReadMap(start, map.Style == MappingStyle.Flow, depth + 1),
            _ => throw YamlFaults.Explain(source, start, "a value was expected here"),
        };
        if (first is NodeEvent { Anchor.IsEmpty: false } anchored)
            anchors[anchored.Anchor.Value] = new Anchored(node, nodes - nodesBefore, deepest - depth);
        deepest = Math.Max(deepest, deepestBefore);
        return node;
    }

    private void Count(int added, int depth, int at)
    {
        nodes += added;
        deepest = Math.Max(deepest, depth);
        if (depth > Limits.Nesting)
            throw Limits.Passed("the nesting", $"{Limits.Nesting} levels").At(source.Locate(at, at));
        if (nodes > Limits.Nodes)
            throw Limits.Passed("the number of values, with aliases written out,", $"{Limits.Nodes}").At(source.Locate(at, at));
    }

    private ListNode ReadList(int start, bool isFlow, int depth)
    {
        List<Node> items = [];
        ParsingEvent next;
        while ((next = Next()) is not SequenceEnd)
            items.Add(ReadNode(next, depth));
        if (isFlow)
            Commas.RefuseSplitNumber(items);
        return new ListNode(source, start, (int)next.Start.Index + (isFlow ? 1 : 0), items);
    }

    private MapNode ReadMap(int start, bool isFlow, int depth)
    {
        List<MapEntry> entries = [], merged = [];
        Dictionary<string, ScalarNode> seen = new(StringComparer.OrdinalIgnoreCase);
        ParsingEvent next;
        while ((next = Next()) is not MappingEnd)
        {
            var written = ReadNode(next, depth);
            var key = written as ScalarNode
                ?? throw Refuse(written, $"a key must be a name, not {written.Shown}", "Quote it if it holds brackets.");
            var value = ReadNode(Next(), depth);
            if (isFlow && value.IsEmpty && entries.Count > 0)
                Commas.RefuseSplitNumber(entries[^1].Value, key);
            if (key is { Text: "<<", IsPlain: true })
                merged.AddRange(EntriesToMerge(value));
            else if (seen.TryAdd(key.Text, key))
                entries.Add(new MapEntry(key, value));
            else
                ReportDuplicate(key, seen[key.Text]);
        }

        entries.AddRange(merged.Where(entry => seen.TryAdd(entry.Key.Text, entry.Key)));
        return new MapNode(source, start, (int)next.Start.Index + (isFlow ? 1 : 0), entries);
    }

    private void ReportDuplicate(ScalarNode key, ScalarNode first) => diagnostics.Error(
        ErrorCode.Syntax, "", $"the key {key.Shown} is given twice", $"It is also on line {first.Location.Line}. Keep one.", key);

    private static IEnumerable<MapEntry> EntriesToMerge(Node value) => value switch
    {
        MapNode map => map.Entries,
        ListNode list => list.Items.SelectMany(EntriesToMerge),
        _ => throw Refuse(value, $"'<<' merges mappings, not {value.Shown}", "Write '<<: *name', where '&name' marks a mapping."),
    };

    private static SimulationException Refuse(Node node, string message, string hint) =>
        new SimulationException(ErrorCode.Syntax, message, hint).At(node.Location);

    private sealed record Anchored(Node Node, int Nodes, int Depth);
}
