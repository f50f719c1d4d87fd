namespace ProcessSim.Units;

public sealed record ReactorResults(
    [property: Result("Heat put in.", Dimension.Power)] double? Duty,
    [property: Result("The outlet's temperature.", Dimension.Temperature)] double Temperature,
    [property: Result("The outlet's pressure.", Dimension.Pressure)] double Pressure)
{
    [Result("The share of each reactant's feed that is used up.", Dimension.Fraction)]
    public IReadOnlyDictionary<Component, double>? Conversion { get; init; }

    [Result("How far each reaction goes, for its equation as written.", Dimension.MolarFlow, Optional = true)]
    public IReadOnlyList<double>? Extents { get; init; }

    [Result("Of each equation, between ideal gases at 25 °C.", Dimension.MolarEnergy, Optional = true)]
    public IReadOnlyList<double?>? HeatsOfReaction { get; init; }

    [Result("The reactant that selectivity and yield refer to.", Optional = true)]
    public string? KeyReactant { get; init; }

    [Result("The key reactant that went into making each product, over all of it that was used up.", Dimension.Fraction)]
    public IReadOnlyDictionary<Component, double>? Selectivity { get; init; }

    [Result("The same, over all of it that was fed.", Dimension.Fraction)]
    public IReadOnlyDictionary<Component, double>? Yield { get; init; }
}

public sealed record TankResults(
    [property: Result("Those of every reactor.", Inline = true)] ReactorResults Reactor,
    [property: Result("The volume over the outflow of the reacting phase.", Dimension.Time)] double? ResidenceTime,
    [property: Result("How many steady states were found.")] int SteadyStates);

public sealed record TubeResults(
    [property: Result("Those of every reactor.", Inline = true)] ReactorResults Reactor,
    [property: Result("The time that the reacting phase takes to pass.", Dimension.Time)] double? ResidenceTime,
    [property: Result("The highest temperature along it.", Dimension.Temperature)] double MaxTemperature,
    [property: Result("The fall in pressure along it.", Dimension.PressureDifference)] double PressureDrop,
    [property: Result("Its volume.", Dimension.Volume, Optional = true)] double? Volume,
    [property: Result("The length of each tube.", Dimension.Length, Optional = true)] double? Length,
    [property: Result("The coolant's temperature as it leaves.", Dimension.Temperature, Optional = true)] double? CoolantTemperature);
