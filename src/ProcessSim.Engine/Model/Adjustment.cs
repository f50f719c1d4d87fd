namespace ProcessSim.Engine;

/// <summary>An entry of <c>adjust</c>, with its addresses resolved and its values in SI.</summary>
/// <param name="Site">Its place in the file.</param>
/// <param name="Vary">The setting.</param>
/// <param name="Bounds">Its two ends, which read no result.</param>
/// <param name="Until">The result.</param>
/// <param name="Target">What that must equal.</param>
internal sealed record Adjustment(Site Site, InputAddress Vary, OutputAddress[] Bounds, OutputAddress Until, OutputAddress Target)
{
    /// <summary>Set by <see cref="In"/>.</summary>
    public double Low { get; private init; }

    public double High { get; private init; }

    /// <summary>The flowsheet's own value if it lies between the bounds, else their middle.</summary>
    public double Start => Vary.Target.Current is { } current && current >= Low && current <= High ? current : (Low + High) / 2;

    /// <summary>With the bounds that it has in a flowsheet, whose values a sweep may have changed.</summary>
    /// <exception cref="SimulationException">They are the same, or one has no value.</exception>
    public Adjustment In(Plant plant)
    {
        var unsolved = new Solution(plant);
        return Array.ConvertAll(Bounds, bound => bound.Number(unsolved)) is [{ } one, { } other] && one != other
            ? this with { Low = Math.Min(one, other), High = Math.Max(one, other) }
            : throw Quantity.Bad("between needs two different values", "Write the lowest and the highest, such as [360 K, 400 K].");
    }

    /// <summary>The setting a share of the way from the low bound to the high.</summary>
    public double At(double share) => double.Lerp(Low, High, share);

    public double ShareOf(double setting) => (setting - Low) / (High - Low);

    public string Setting(double value) => Vary.Number.Dimension.Format(value);

    public string Result(double value) => Until.Dimension.Format(value);

    public AdjustmentResult MetAt(double value) => new(Vary.Address, value, Vary.Number.Dimension, Until.Address);
}
