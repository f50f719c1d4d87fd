namespace ProcessSim.Units.Control;

/// <summary>What is reported of every loop. The measures of its error are null if the simulation stopped early.</summary>
public record LoopResults
{
    [Result("The flow that the controller moves.")]
    public string Moves { get; init; } = "";

    [Result(
        "The change in flow over the steady flow, per K, per mole fraction, per full level or per relative change in pressure.")]
    public double Gain { get; init; }

    [Result("The integral time. Left out for a proportional controller.", Dimension.Time, Optional = true)]
    public double? IntegralTime { get; init; }

    [Result("False if the linearised loop is unstable, or if it ends in an oscillation that does not die away.")]
    public bool? Stable { get; init; }

    [Result(
        "From the start of the last disturbance until the error stays within 5 % of its largest. Null if it never does.",
        Dimension.Time)]
    public double? SettlingTime { get; init; }

    [Result("The integral of the absolute error: in K s, in Pa s, or in s for a level or a mole fraction.")]
    public double? IntegralError { get; init; }

    [Result("How long the valve was at a limit.", Dimension.Time)]
    public double SaturatedTime { get; init; }
}

public sealed record TemperatureLoopResults : LoopResults
{
    internal TemperatureLoopResults(LoopReview review)
        : base(review.Results) => LargestDeviation = review.LargestDeviation;

    [Result("The largest distance from the set point.", Dimension.TemperatureDifference)]
    public double? LargestDeviation { get; }
}

public sealed record PressureLoopResults : LoopResults
{
    internal PressureLoopResults(LoopReview review)
        : base(review.Results) => LargestDeviation = review.LargestDeviation;

    [Result("The largest distance from the set point.", Dimension.PressureDifference)]
    public double? LargestDeviation { get; }
}

/// <summary>The loop on a level or a mole fraction.</summary>
public sealed record FractionLoopResults : LoopResults
{
    internal FractionLoopResults(LoopReview review)
        : base(review.Results) => LargestDeviation = review.LargestDeviation;

    [Result("The largest distance from the set point.", Dimension.Fraction)]
    public double? LargestDeviation { get; }
}
