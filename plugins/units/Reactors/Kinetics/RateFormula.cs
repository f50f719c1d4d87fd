using ProcessSim.Methods;

namespace ProcessSim.Units;

/// <summary>What a name in a rate's formula stands for.</summary>
internal enum RateVariable
{
    Temperature,
    Pressure,
    RateConstant,
    Beta,
    Concentration,
    PartialPressure,
    Fugacity,
    MoleFraction,
    Activity,
}

/// <summary>A rate's formula with its names resolved. Immutable.</summary>
internal sealed class RateFormula
{
    private const string Names = "A rate can read T, P, k, beta, and c, p, f, x or a with a dot and a component, as in c.water.";

    private readonly IReadOnlyList<Component> components;

    /// <exception cref="SimulationException">It is malformed, or is no rate.</exception>
    public RateFormula(KineticReaction reaction, IReadOnlyList<Component> components, string setting)
    {
        this.components = components;
        Dimension? DimensionOf(string name) => Resolve(name)?.Variable switch
        {
            null => throw new SimulationException(ErrorCode.UnknownName, $"a rate cannot read '{name}'", Names, setting),
            RateVariable.Temperature => Dimension.Temperature,
            RateVariable.Pressure or RateVariable.PartialPressure or RateVariable.Fugacity => Dimension.Pressure,
            RateVariable.Concentration => Dimension.Amount.Per(Dimension.Volume),
            RateVariable.RateConstant => reaction.K?.Dimension
                ?? throw new SimulationException(ErrorCode.Specification, "the rate reads k, which is not given", "Add k.", setting),
            _ => Dimension.None,
        };

        Formula = Formula.Compile(reaction.Rate!, DimensionOf, setting);
        IsPerMass = Formula.Dimension.Exponents() == RateLaw.PerMass;
        if (!IsPerMass)
            Formula.Require(Dimensions.Of(RateLaw.PerVolume));
        Inputs = [.. Formula.Names.Select(name => Resolve(name)!.Value)];
    }

    public Formula Formula { get; }

    /// <summary>What each of the formula's names is.</summary>
    public (RateVariable Variable, Component? Component)[] Inputs { get; }

    public bool IsPerMass { get; }

    public bool ReadsEquilibrium => Reads(RateVariable.Beta);

    public bool Reads(RateVariable variable) => Array.Exists(Inputs, input => input.Variable == variable);

    private static RateVariable? OfComponent(string letter) => letter.ToUpperInvariant() switch
    {
        "C" => RateVariable.Concentration,
        "P" => RateVariable.PartialPressure,
        "F" => RateVariable.Fugacity,
        "X" or "Y" => RateVariable.MoleFraction,
        "A" => RateVariable.Activity,
        _ => null,
    };

    private (RateVariable Variable, Component? Component)? Resolve(string name) => name.Split('.', 2) switch
    {
        ["T"] => (RateVariable.Temperature, null),
        ["P"] => (RateVariable.Pressure, null),
        ["k"] => (RateVariable.RateConstant, null),
        ["beta"] => (RateVariable.Beta, null),
        [var letter, var rest] when OfComponent(letter) is { } variable && Find(rest) is { } component => (variable, component),
        _ => null,
    };

    private Component? Find(string name) =>
        components.FirstOrDefault(component => component.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? (components.Where(component => component.Formula == name).ToList() is [var only] ? only : null);
}
