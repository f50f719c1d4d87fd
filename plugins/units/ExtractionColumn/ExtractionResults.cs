namespace ProcessSim.Units;

public sealed record ExtractionResults
{
    [Result("Heat put in to hold the stages at their temperature.", Dimension.Power)]
    public double? Duty { get; init; }

    [Result("The share of a component that the liquid which brings most of it loses to the other.")]
    public IReadOnlyDictionary<Component, double>? Transferred { get; init; }

    [Result("The diameter that the most loaded stage needs at the throughput.", Dimension.Length)]
    public double? Diameter { get; init; }

    [Result("The stages at their height, with a settler at each end.", Dimension.Length)]
    public double? Height { get; init; }
}
