using Fractions = System.Collections.Generic.IReadOnlyDictionary<ProcessSim.Sdk.Component, double>;

namespace ProcessSim.Units;

/// <summary>The specifications that a flash drum and a decanter share.</summary>
public abstract class DrumSettings<TResults> : UnitOperation<TResults>
    where TResults : class
{
    private protected DrumSettings()
    {
    }

    [Setting("The pressure in the drum.", Dimension.Pressure)]
    public double? Pressure { get; init; }

    [Setting("The drum's pressure as a drop from the lowest inlet's.", Dimension.PressureDifference, Min = 0)]
    public double? PressureDrop { get; init; }

    [Setting("The temperature in the drum.", Dimension.Temperature)]
    public double? Temperature { get; init; }

    [Setting("Heat put in; 0 for an adiabatic flash.", Dimension.Power)]
    public double? Duty { get; init; }

    [Setting("Moles of vapor per mole of feed: 0 is the bubble point, 1 the dew point.", Dimension.Fraction)]
    public double? VaporFraction { get; init; }

    [Setting("The vapor's molar or mass flow.", Min = 0)]
    public FlowRate? VaporFlow { get; init; }

    [Setting("The liquid's molar or mass flow.", Min = 0)]
    public FlowRate? LiquidFlow { get; init; }

    [Setting("A component's mole fraction in the vapor.", Dimension.Fraction, Above = 0, Below = 1)]
    public Fractions? VaporComposition { get; init; }

    [Setting("A component's mole fraction in the liquid.", Dimension.Fraction, Above = 0, Below = 1)]
    public Fractions? LiquidComposition { get; init; }

    [Setting("A component's mass fraction in the vapor.", Dimension.Fraction, Above = 0, Below = 1)]
    public Fractions? VaporMassComposition { get; init; }

    [Setting("A component's mass fraction in the liquid.", Dimension.Fraction, Above = 0, Below = 1)]
    public Fractions? LiquidMassComposition { get; init; }

    [Setting("The share of a component's feed that leaves in the vapor.", Dimension.Fraction, Above = 0, Below = 1)]
    public Fractions? VaporRecovery { get; init; }

    [Setting("The share of a component's feed that leaves in the liquid.", Dimension.Fraction, Above = 0, Below = 1)]
    public Fractions? LiquidRecovery { get; init; }
}
