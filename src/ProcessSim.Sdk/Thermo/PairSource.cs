namespace ProcessSim.Sdk;

/// <summary>What the parameters of a pair of components rest on.</summary>
public enum PairBasis
{
    /// <summary>The user's own values, from the flowsheet or a file.</summary>
    Given,
    /// <summary>A fit to measurements.</summary>
    Measured,
    /// <summary>A prediction from the components' groups or constants.</summary>
    Predicted,
    /// <summary>Nothing: the pair is taken to have no interaction of its own.</summary>
    Ideal,
}

/// <summary>Where a model's parameters for two components come from, and how far they can be trusted. What is unknown is null.</summary>
/// <param name="First">One component.</param>
/// <param name="Second">The other.</param>
/// <param name="Basis">What they rest on.</param>
/// <param name="Description">A few words for a report, such as "NRTL, fitted to measurements".</param>
public sealed record PairSource(Component First, Component Second, PairBasis Basis, string Description)
{
    /// <summary>The number of measured points behind them.</summary>
    public int? Points { get; init; }

    /// <summary>The lowest temperature that they were fitted at, in K.</summary>
    public double? MinTemperature { get; init; }

    /// <summary>The highest temperature that they were fitted at, in K.</summary>
    public double? MaxTemperature { get; init; }

    /// <summary>The mean relative deviation of the measurements from the fit.</summary>
    public double? Error { get; init; }

    /// <summary>The standard deviation of ln K of either component, as a trace in the other.</summary>
    public double? Doubt { get; init; }
}
