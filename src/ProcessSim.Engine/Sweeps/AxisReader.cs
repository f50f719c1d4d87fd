namespace ProcessSim.Engine;

/// <summary>Reads the entries of <c>vary</c>.</summary>
internal sealed class AxisReader(InputReader inputs, Binder binder, bool isSampled)
{
    /// <summary>Null after an error.</summary>
    public SweepAxis? Read(MapEntry entry) => entry.Value switch
    {
        MapNode map => binder.Read<AxisSettings>(map, entry.Key) is { } range ? ReadRange(entry.Key, map, range) : null,
        ListNode list => ReadList(entry.Key, list.Items),
        var lone => ReadList(entry.Key, lone.IsEmpty ? [] : [lone]),
    };

    private ListAxis? ReadList(ScalarNode key, IReadOnlyList<Node> items)
    {
        if (items.Count == 0)
        {
            binder.Error(ErrorCode.BadValue, $"{key.Shown} has no values", "Write a list, or {from, to, points}.", key);
            return null;
        }

        string[] texts = [.. items.Select(FlowText.Of)];
        var input = binder.Try(key,
            () => texts.All(InputReader.IsNumber) ? inputs.NumbersOrWords(key.Text, texts) : inputs.Words(key.Text));
        List<double> values = [];
        for (var i = 0; input is not null && i < items.Count; i++)
        {
            double? Value() => input.Number is null ? inputs.IndexOf(input, texts[i]) : input.Parse(texts[i]);
            if (binder.Try(items[i], Value) is not { } value)
                return null;
            values.Add(value);
        }

        return input is null ? null : new ListAxis(input, [.. values]);
    }

    private RangeAxis? ReadRange(ScalarNode key, MapNode map, AxisSettings written)
    {
        string? Evaluate(string name) =>
            map[name] is ScalarNode end ? binder.Try(end, () => inputs.Evaluate(end.Text, key.Text, isStep: name == "step")) : null;

        var range = written with { From = Evaluate("from")!, To = Evaluate("to")!, Step = Evaluate("step") };
        if (range.From is null || range.To is null || (range.Step is null) != (written.Step is null))
            return null;

        if (binder.Try(key, () => inputs.Numbers(key.Text, [range.From, range.To])) is not { } input)
            return null;
        var from = binder.Try<double?>(map["from"]!, () => input.Parse(range.From));
        var to = binder.Try<double?>(map["to"]!, () => input.Parse(range.To));
        return from is null || to is null ? null
            : binder.Try(map["step"] ?? map["points"] ?? key, () => Divide(input, from.Value, to.Value, range));
    }

    private RangeAxis Divide(SweepInput input, double from, double to, AxisSettings range)
    {
        if (Math.Max(Math.Abs(from), Math.Abs(to)) > Limits.Magnitude)
            throw Quantity.TooLarge(Math.Abs(from) > Math.Abs(to) ? range.From : range.To);
        if (range.Spacing == AxisSpacing.Log && !(from > 0 && to > 0 && double.IsNormal(to / from) && range.Step is null))
        {
            throw Quantity.Bad("log spacing needs both ends above zero, and takes no step",
                "Give points, or use linear spacing.");
        }

        var axis = range switch
        {
            { Points: { } points, Step: null } => new RangeAxis(input, from, to, points, range.Spacing),
            { Points: null, Step: { } step } => Step(input, from, to, step),
            { Points: null } when isSampled => new OpenAxis(input, from, to, range.Spacing),
            _ => throw new SimulationException(ErrorCode.Specification,
                $"the range of {Wording.Quote(input.Address)} needs either points or step",
                "Give one of them, such as points: 11."),
        };
        if (input.Number is { IsInteger: true } && axis is { Count: > 2, Spacing: AxisSpacing.Linear }
            && (axis.To - from) % (axis.Count - 1) != 0)
        {
            throw Quantity.Bad($"{Wording.Quote(input.Address)} is a whole number, and some of these {axis.Count} values are not",
                "Give a whole step, such as step: 1, or list the values.");
        }

        return axis;
    }

    /// <summary>The last value is the last whole step that does not pass the end.</summary>
    private static RangeAxis Step(SweepInput input, double from, double to, string text)
    {
        // A step is a difference, so only the size of its unit counts, not its zero.
        var step = Quantity.Parse(text, input.Number!.Dimension, input.Number.IsByMass);
        var size = Math.Abs(step.Number) * (step.Unit.Scale / input.Unit.Scale);
        if (size == 0 || (input.Number.IsInteger && !double.IsInteger(size)))
        {
            throw Quantity.Bad($"{Wording.Quote(text)} is no step for {Wording.Quote(input.Address)}",
                "Write one that leads to another value.");
        }

        var exact = Math.Abs(to - from) / size;
        if (exact > Sweep.MostCases)
            throw SweepReader.TooManyCases();
        var reachesEnd = Math.Abs(exact - Math.Round(exact)) < 1e-6;
        var steps = reachesEnd ? Math.Round(exact) : Math.Floor(exact);
        var last = reachesEnd ? to : from + Math.CopySign(steps * size, to - from);
        return new RangeAxis(input, from, last, (long)steps + 1, AxisSpacing.Linear);
    }
}
