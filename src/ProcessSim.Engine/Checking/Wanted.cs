using System.Globalization;

namespace ProcessSim.Engine;

/// <summary>What an entry of <c>expect</c> asks of a result.</summary>
internal abstract record Wanted
{
    private static readonly string[] PlusMinus = ["±", "+/-", "+-"];

    /// <summary>The unit in which the user wrote it, and so in which to show the result.</summary>
    public UnitOfMeasure Unit { get; init; } = new("", 1);

    /// <param name="actual">In the form of <see cref="ResultValue.Value"/>.</param>
    public abstract bool IsMetBy(object? actual);

    /// <summary>A result as the user would write it.</summary>
    public static string Show(object? actual, UnitOfMeasure unit) => actual switch
    {
        null => "null",
        bool truth => truth ? "true" : "false",
        int count => Show((double)count, unit),
        double number => $"{(unit.FromSI(number) + 0.0).ToString("g8", CultureInfo.InvariantCulture)} {unit.Symbol}".TrimEnd(),
        object?[] list => $"[{string.Join(", ", list.Select(item => Show(item, unit)))}]",
        _ => Convert.ToString(actual, CultureInfo.InvariantCulture) ?? "",
    };

    public static bool HasTolerance(string text) => PlusMinus.Any(text.Contains);

    public static string WithoutTolerance(string text) => text.Split(PlusMinus, 2, StringSplitOptions.None)[0].TrimEnd();

    /// <exception cref="SimulationException">It is malformed or of the wrong dimension.</exception>
    public static Wanted Parse(Node node, OutputAddress output) => node switch
    {
        ScalarNode { IsEmpty: true } scalar => new Word(scalar.Text.Length == 0 ? "" : "null")
        {
            Unit = output.Dimension.UnitIn(UnitSystem.Metric),
        },
        ScalarNode scalar => output.IsNumeric ? ParseNear(scalar.Text, output) : new Word(scalar.Text),
        ListNode list => ParseList(list, output),
        _ => ParseBounds((MapNode)node, output),
    };

    private static Each ParseList(ListNode list, OutputAddress output)
    {
        Wanted[] items = [.. list.Items.Select(item => Parse(item, output))];
        return new Each(items) { Unit = items.FirstOrDefault()?.Unit ?? output.Dimension.UnitIn(UnitSystem.Metric) };
    }

    private static Between ParseNear(string text, OutputAddress output)
    {
        var parts = text.Split(PlusMinus, 2, StringSplitOptions.TrimEntries);
        var (spread, spreadUnit) = parts.Length > 1 ? Quantity.Split(parts[1], Dimension.None) : (0, "");
        if (spread < 0)
            throw Quantity.Bad($"the tolerance in {Wording.Quote(text)} is negative", "Remove its sign.");

        // In "380 ± 1 K" the unit at the end serves both.
        var isShared = spreadUnit is not ("" or "%") && Quantity.Split(parts[0], output.Dimension).Unit.Length == 0
            && output.Dimension is not (Dimension.None or Dimension.Fraction);
        var value = Quantity.Parse(isShared ? $"{parts[0]} {spreadUnit}" : parts[0], output.Dimension, output.IsByMass);
        var size = Math.Abs(value.Number) * value.Unit.Scale;
        var tolerance = parts.Length == 1 ? (1e-6 * size) + (1e-12 * value.Unit.Scale) + (1e-15 * value.Unit.Offset)
            : spreadUnit == "%" ? spread / 100 * size
            : spreadUnit.Length == 0 ? spread * value.Unit.Scale
            : spread * UnitText.Parse(spreadUnit, output.Dimension, output.IsByMass).Scale;
        return new Between(value.Value - tolerance, value.Value + tolerance) { Unit = value.Unit };
    }

    private static Between ParseBounds(MapNode map, OutputAddress output)
    {
        if (!output.IsNumeric || map.Entries.Count == 0
            || !map.Entries.All(entry => (entry.Is("min") || entry.Is("max")) && entry.Value is ScalarNode))
            throw Quantity.Bad("an expected range takes min, max or both, and needs a number",
                "Write, for example, {min: 1, max: 2}.");
        Quantity? Read(string key) =>
            map[key] is ScalarNode bound ? Quantity.Parse(bound.Text, output.Dimension, output.IsByMass) : null;
        var (min, max) = (Read("min"), Read("max"));
        return min?.Value > max?.Value ? throw Quantity.Bad("min is above max", "Swap them.")
            : new Between(min?.Value ?? double.NegativeInfinity, max?.Value ?? double.PositiveInfinity)
            {
                Unit = (min ?? max).GetValueOrDefault().Unit,
            };
    }

    private sealed record Between(double Low, double High) : Wanted
    {
        public override bool IsMetBy(object? actual) =>
            (actual as double? ?? actual as int?) is { } number && number >= Low && number <= High;
    }

    private sealed record Word(string Text) : Wanted
    {
        public override bool IsMetBy(object? actual) => Show(actual, Unit).Equals(Text, StringComparison.OrdinalIgnoreCase);
    }

    private sealed record Each(Wanted[] Items) : Wanted
    {
        public override bool IsMetBy(object? actual) => (actual as object?[] ?? [actual]) is var list
            && list.Length == Items.Length && Items.Zip(list).All(pair => pair.First.IsMetBy(pair.Second));
    }
}
