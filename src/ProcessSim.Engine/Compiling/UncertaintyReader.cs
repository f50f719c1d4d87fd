namespace ProcessSim.Engine;

/// <summary>The <c>uncertainty</c> section.</summary>
internal sealed class UncertaintySettings
{
    [Setting("The addresses of the results that get a range.")]
    public required IReadOnlyList<Node> Report { get; init; }

    [Setting("Settings that are in doubt, each as ± an amount or a percentage, or as {from, to}. Nine cases in ten lie within it.")]
    public Node? Inputs { get; init; }

    [Setting("How many random cases the ranges rest on.", Min = 20, Max = 100_000)]
    public int Cases { get; init; } = 200;
}

/// <summary>Reads the <c>uncertainty</c> section against a compiled flowsheet.</summary>
internal sealed class UncertaintyReader(Plant plant, Binder binder)
{
    private const string Forms = "Write, for example, ± 2 K, ± 5 % or {from: 350 K, to: 365 K}.";

    private static readonly string[] Signs = ["±", "+/-", "+-"];

    /// <summary>Null if there is no such section, or after an error.</summary>
    public UncertaintyPlan? Read(MapEntry? section)
    {
        if (section is null || binder.Read<UncertaintySettings>(section.Value, section.Key) is not { } settings)
            return null;
        if (settings.Report.Count == 0)
            binder.Error(ErrorCode.Specification, "there is nothing to report", "List results, as in report: [drum.duty].", section.Key);
        var report = settings.Report.Select(node => binder.Try(node, () => Output(node))).OfType<OutputAddress>();
        if (settings.Inputs is { IsEmpty: false } and not MapNode)
            binder.Error(ErrorCode.BadValue, "expected a mapping from addresses to ranges", "Write inputs: {feed.flow: ± 5 %}.",
                settings.Inputs);
        var inputs = ((settings.Inputs as MapNode)?.Entries ?? []).Select(Input).OfType<UncertainInput>();
        return new(section.Key, [.. report.DistinctBy(output => output.Address)], [.. inputs], settings.Cases);
    }

    private static string Text(Node? node) =>
        (node as ScalarNode)?.Text.Trim() ?? throw Quantity.Bad($"expected a range, but found {node?.Shown ?? "half of one"}", Forms);

    private static UncertainInput Around(InputAddress input, string text)
    {
        var size = Signs.Aggregate(text, (rest, sign) =>
            rest.StartsWith(sign, StringComparison.Ordinal) ? rest[sign.Length..].Trim() : rest);
        if (size == text || size.Length == 0)
            throw Quantity.Bad($"{Wording.Quote(text)} is not a range", Forms);
        var (number, unit) = Quantity.Split(size, Dimension.None);
        if (number < 0)
            throw Quantity.Bad($"the range {Wording.Quote(text)} is negative", "Remove its sign.");

        // A difference has no offset, so 2 degC is 2 K and 1 barg is 1 bar.
        var reach = unit == "%" ? number / 100 : number * Quantity.Parse(size, input.Number.Dimension, input.Number.IsByMass).Unit.Scale;
        return new(input, $"± {size}", reach, reach, IsRelative: unit == "%");
    }

    private static UncertainInput Between(InputAddress input, double value, MapNode map)
    {
        if (map.Entries.Count != 2)
            throw Quantity.Bad("a range takes from and to", Forms);
        var (from, to) = (Text(map["from"] ?? map["min"]), Text(map["to"] ?? map["max"]));
        var (low, high) = (input.Number.Parse(from).Value, input.Number.Parse(to).Value);
        return low <= value && value <= high
            ? new(input, $"{from} to {to}", value - low, high - value, IsRelative: false)
            : throw Quantity.Bad($"the range does not hold the setting's own value, {input.Number.Dimension.Format(value)}", "Widen it.");
    }

    private OutputAddress Output(Node node)
    {
        var address = (node as ScalarNode)?.Text
            ?? throw Quantity.Bad($"expected an address, but found {node.Shown}", "Write one, such as drum.duty.");
        return plant.Output(address) is { IsNumeric: true } output
            ? output
            : throw Quantity.Bad($"{Wording.Quote(address)} is not a number, so it has no range", "Remove it.");
    }

    private UncertainInput? Input(MapEntry entry)
    {
        if (binder.Try(entry.Key, () => Varied(entry.Key.Text)) is not { } input)
            return null;
        return binder.Try(entry.Value, () =>
            entry.Value is MapNode map ? Between(input, input.Target.Current!.Value, map) : Around(input, Text(entry.Value)));
    }

    private InputAddress Varied(string address)
    {
        var input = plant.Input(address);
        if (input.Target.Current is null)
            throw Quantity.Bad($"{Wording.Quote(address)} has no value of its own to be in doubt",
                "Name a setting that the flowsheet gives as a number.");
        return plant.Plan.Adjustments.Any(adjustment => AreOne(adjustment.Vary, input))
            ? throw Quantity.Bad($"{Wording.Quote(address)} is set by adjust, so it cannot also be in doubt", "Report it instead.")
            : input;
    }

    /// <summary>A setting has many spellings, so it is known by what a change moves.</summary>
    private bool AreOne(InputAddress changed, InputAddress other)
    {
        if ((changed.Kind, changed.Index) != (other.Kind, other.Index) || changed.Kind == PartKind.Cell)
            return (changed.Kind, changed.Index) == (other.Kind, other.Index);
        var settings = plant.SettingsOf(changed.Kind, changed.Index);
        return other.Target.Peek(changed.Target.Edit(settings, changed.Target.Peek(settings) == 2 ? 3 : 2)) != other.Target.Peek(settings);
    }
}
