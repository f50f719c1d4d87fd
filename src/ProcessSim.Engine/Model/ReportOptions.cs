namespace ProcessSim.Engine;

/// <summary>What the amounts of components are shown by.</summary>
public enum ReportBasis
{
    /// <summary>Moles.</summary>
    Mole,

    /// <summary>Mass.</summary>
    Mass,
}

/// <summary>How a flowsheet's <c>report</c> section wants its results shown. JSON is not affected.</summary>
public sealed record ReportOptions
{
    internal ReportOptions()
    {
    }

    /// <summary>The streams of the stream table in order, by their <see cref="StreamResult.Name"/>; null for all.</summary>
    public IReadOnlyList<string>? Streams { get; internal init; }

    /// <summary>What fractions and flows of components are by.</summary>
    public ReportBasis Basis { get; internal init; }

    /// <summary>The fraction below which a component is folded away.</summary>
    public double Traces { get; internal init; } = 1e-9;

    /// <summary>Units that take the place of the system's; null if there are none.</summary>
    public IReadOnlyList<(Dimension Dimension, UnitOfMeasure Unit)>? Units { get; internal init; }

    internal static ReportOptions Default { get; } = new();
}
