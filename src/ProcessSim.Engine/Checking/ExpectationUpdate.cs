using System.Text;

namespace ProcessSim.Engine;

/// <summary>
/// Writes results over the plain values of an <c>expect</c> section that they do not meet. A value with a tolerance or bounds is
/// the user's judgement, often a published answer, and stays. So does every other byte of the file.
/// </summary>
internal sealed class ExpectationUpdate
{
    private readonly SourceText source;
    private readonly List<Splice> splices = [];

    public ExpectationUpdate(SourceText source, IEnumerable<Expectation> comparisons, UnitSystem units)
    {
        this.source = source;
        foreach (var comparison in comparisons)
        {
            if (comparison is not { IsMet: false, Reading: { } reading }
                || SplicesFor(comparison.Entry, reading, units) is not [_, ..] found)
                continue;
            splices.AddRange(found);
            Changed.Add(comparison.Entry.Value.IsEmpty
                ? comparison with { Actual = found[0].Text.TrimStart(':', ' ') }
                : comparison);
        }
    }

    /// <summary>The entries that it rewrites.</summary>
    public List<Expectation> Changed { get; } = [];

    /// <summary>The file's new content, in its own encoding and with its own line ends.</summary>
    /// <exception cref="SimulationException">They are not the bytes that were tested, or cannot be kept.</exception>
    public byte[] Apply(byte[] bytes)
    {
        var (encoding, raw) = (TextDecoder.Detect(bytes), TextDecoder.Decode(bytes));
        if (TextDecoder.Normalize(raw) != source.Text)
            throw Quantity.Bad("it changed during the test", "Run the test again.");
        var text = new StringBuilder(raw);
        var places = RawPositions(raw);
        foreach (var splice in splices.OrderByDescending(splice => splice.Start))
        {
            text.Remove(places[splice.Start], places[splice.End] - places[splice.Start])
                .Insert(places[splice.Start], splice.Text);
        }

        byte[] Encode(string whole) => [.. encoding.Preamble, .. encoding.GetBytes(whole)];
        var updated = Encode(text.ToString());
        return Encode(raw).SequenceEqual(bytes) && TextDecoder.Decode(updated) == text.ToString()
            ? updated
            : throw Quantity.Bad("its encoding cannot hold all its characters", "Save it as UTF-8.");
    }

    /// <summary>
    /// Where each character of the normalized text lies in the file, which may have marks and carriage returns too.
    /// </summary>
    private int[] RawPositions(string raw)
    {
        var places = new int[source.Text.Length + 1];
        places[0] = raw.Length - raw.TrimStart('\uFEFF').Length;
        for (var i = 0; i < source.Text.Length; i++)
        {
            places[i + 1] =
                places[i] + (raw.AsSpan(places[i]) switch { ['\r', '\r', '\n', ..] => 3, ['\r', '\n', ..] => 2, _ => 1 });
        }

        return places;
    }

    private Splice[] SplicesFor(MapEntry entry, Reading reading, UnitSystem units)
    {
        if (entry.Value is ScalarNode { IsPlain: true, Text: "" } blank)
        {
            // "degC" can be typed anywhere, and saved in any encoding.
            var unit = reading.Dimension.UnitIn(units);
            var text = Write(reading.Value, unit with { Symbol = unit.Symbol.Replace("°", "deg") });
            var after = source.Text.AsSpan(entry.Key.End);
            var colon = entry.Key.End + after.Length - after.TrimStart(' ').Length;
            return blank.End > blank.Start || blank.End < entry.Key.End ? []
                : after.TrimStart(' ') is [':', ..] ? [new Splice(colon + 1, colon + 1, $" {text}")]
                : [new Splice(entry.Key.End, entry.Key.End, $": {text}")];
        }

        if (entry.Value is not ListNode list)
            return IsPlain(entry.Value, entry.Key) ? [Replace((ScalarNode)entry.Value, reading.Value, reading.Unit)] : [];
        if (!list.Items.All(item => IsPlain(item, entry.Key)))
            return [];
        if (reading.Value is object?[] values && values.Length == list.Items.Count)
            return [.. list.Items.Zip(values, (item, value) => new Splice(item.Start, item.End, Write(value, reading.Unit)))];
        return source.Text[list.Start..list.End] is ['[', ..] and var written && list.Start > entry.Key.End
            && !written.Contains('\n')
            ? [new Splice(list.Start, list.End, Write(reading.Value, reading.Unit))]
            : [];
    }

    /// <summary>A value with an anchor, or from an alias, is also used elsewhere, perhaps as a setting.</summary>
    private bool IsPlain(Node node, Node key) =>
        node is ScalarNode scalar && node.Start >= key.End && !Wanted.HasTolerance(scalar.Text) && !scalar.IsFormula
        && source.Text[node.Start..node.End] is var written && (written == scalar.Text || written is ['"' or '\'', ..]);

    /// <summary>A number keeps its unit as it was typed, and a value its quotation marks.</summary>
    private Splice Replace(ScalarNode old, object? value, UnitOfMeasure unit)
    {
        var (start, length) = (old.Start + (old.IsPlain ? 0 : 1), NumberText.Measure(old.Text));
        var isVerbatim = source.Text.AsSpan(start).StartsWith(old.Text);
        return value is double or int && length > 0 && isVerbatim && (length < old.Text.Length || unit.Symbol.Length == 0)
            ? new Splice(start, start + length, Write(value, unit with { Symbol = "" }))
            : new Splice(old.Start, old.End, Write(value, unit));
    }

    private static string Write(object? value, UnitOfMeasure unit) => value switch
    {
        string word => FlowText.Scalar(word),
        object?[] list => $"[{string.Join(", ", list.Select(item => Write(item, unit)))}]",
        _ => Wanted.Show(value, unit),
    };

    private sealed record Splice(int Start, int End, string Text);
}
