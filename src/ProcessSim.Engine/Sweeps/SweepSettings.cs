namespace ProcessSim.Engine;

/// <summary>The <c>sweep</c> section.</summary>
internal sealed class SweepSettings
{
    /// <summary>Each is a list, a lone value or an <see cref="AxisSettings"/>.</summary>
    [Setting("The settings to vary, by address: each a list of values or {from, to, points}. The last moves fastest.")]
    public IReadOnlyDictionary<string, Node>? Vary { get; init; }

    [Setting("A CSV or .xlsx file with addresses as headers and a case in each row.")]
    public string? Cases { get; init; }

    [Setting("Draws cases from the ranges and lists under vary, in place of their grid.")]
    public SampleSettings? Samples { get; init; }

    [Setting("The results to write, such as [column.stages, column.reboiler_duty in kW].")]
    public required IReadOnlyList<string> Report { get; init; }
}

/// <summary>A range under <c>vary</c>.</summary>
internal sealed record AxisSettings
{
    [Setting("The first value, with its unit.")]
    public required string From { get; init; }

    [Setting("The last value.")]
    public required string To { get; init; }

    [Setting("How many values, both ends included.", Min = 1)]
    public int? Points { get; init; }

    [Setting("The distance between values, in place of points.")]
    public string? Step { get; init; }

    [Setting("Whether the values have equal differences or equal ratios.")]
    public AxisSpacing Spacing { get; init; }
}

internal enum AxisSpacing
{
    Linear,
    Log,
}

/// <summary>The <c>samples</c> of a sweep.</summary>
internal sealed class SampleSettings
{
    [Setting("How many cases to draw.", Min = 1)]
    public required int Count { get; init; }

    [Setting("Whether to draw each value freely, or once from each of as many equal slices of its range as there are cases.")]
    public SampleMethod Method { get; init; } = SampleMethod.LatinHypercube;

    [Setting("The same seed draws the same cases.")]
    public int Seed { get; init; } = 1;
}
