namespace ProcessSim.Units;

/// <summary>A jacket, a coil or a tube's wall, with a coolant or a heating fluid behind it.</summary>
public sealed class Wall
{
    [Setting("The coolant's or heating fluid's temperature as it enters.", Dimension.Temperature)]
    public required double Temperature { get; init; }

    [Setting("The coefficient of heat transfer times the area, over the whole reactor.", Dimension.Conductance)]
    public double? Ua { get; init; }

    [Setting("In place of ua, for tubes of a known diameter: the coefficient on their inner surface.", Unit = "W/(m2 K)", Min = 0)]
    public double? Coefficient { get; init; }

    [Setting("The fluid's flow times its heat capacity. It flows with the reactants. Without it, its temperature stays the same.",
        Dimension.Conductance, Above = 0)]
    public double? CapacityFlow { get; init; }

    /// <summary>The fluid's temperature once it has given this heat, in W.</summary>
    internal double TemperatureAfter(double heat) => Temperature - (heat / CapacityFlow ?? 0);

    /// <summary>What a well-mixed tank gains for each kelvin that it is below the entering fluid: C (1 - exp(-UA/C)), in W/K.</summary>
    internal double TankConductance() => CapacityFlow is { } capacity
        ? -capacity * double.ExpM1(-Ua.GetValueOrDefault() / capacity)
        : Ua.GetValueOrDefault();

    internal void Validate(bool hasSurface, Findings findings)
    {
        if (Ua is null == Coefficient is null)
            findings.Error(ErrorCode.Specification, "a wall takes one of ua and coefficient", "Give one.", "wall");
        else if (Coefficient is not null && !hasSurface)
            findings.Error(ErrorCode.Specification, "the wall's area is not known", "Give ua, or a tube's diameter.", "wall.coefficient");
    }
}
