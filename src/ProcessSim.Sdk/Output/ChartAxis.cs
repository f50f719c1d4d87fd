namespace ProcessSim.Sdk;

/// <summary>An axis of a chart.</summary>
/// <param name="Title">What it shows, without a unit.</param>
/// <param name="Dimension">What it measures.</param>
public sealed record ChartAxis(string Title, Dimension Dimension = Dimension.None)
{
    /// <summary>How values are spaced.</summary>
    public AxisScale Scale { get; init; }

    /// <summary>Its lower end, or null to fit the data.</summary>
    public double? Min { get; init; }

    /// <summary>Its upper end, or null to fit the data.</summary>
    public double? Max { get; init; }

    /// <summary>Names for the positions 0, 1, 2 and so on, in place of numbers.</summary>
    public IReadOnlyList<string>? Categories { get; init; }
}

/// <summary>How an axis spaces its values.</summary>
public enum AxisScale
{
    /// <summary>Evenly.</summary>
    Linear,
    /// <summary>Evenly, with ticks at whole numbers only, as for stages.</summary>
    Count,
    /// <summary>By their logarithm.</summary>
    Log,
    /// <summary>By log(x / (1 - x)), which opens up both ends of a fraction. Straight lines curve, so sample them finely.</summary>
    Logit,
}
