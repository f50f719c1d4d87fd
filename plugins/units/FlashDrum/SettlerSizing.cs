using ProcessSim.Methods;

namespace ProcessSim.Units;

public sealed class SettlerSizing
{
    [Setting("The smallest drops that must settle.", Dimension.Length, Above = 0, Max = 0.01)]
    public double DropDiameter { get; init; } = 150e-6;

    [Setting("How long each liquid is held at least.", Dimension.Time, Above = 0)]
    public double ResidenceTime { get; init; } = 300;

    [Setting("The shell's length over its diameter.", Min = 1, Max = 10)]
    public double LengthToDiameter { get; init; } = 4;

    [Setting("In place of the property package's.", Dimension.Density, Above = 0)]
    public double? LightDensity { get; init; }

    [Setting("In place of the property package's.", Dimension.Density, Above = 0)]
    public double? HeavyDensity { get; init; }

    [Setting("In place of the property package's.", Dimension.Viscosity, Above = 0)]
    public double? LightViscosity { get; init; }

    [Setting("In place of the property package's.", Dimension.Viscosity, Above = 0)]
    public double? HeavyViscosity { get; init; }

    internal void Validate(PropertyModel properties, Findings findings)
    {
        Needs.MolarMasses(properties, findings);
        if (HeavyDensity <= LightDensity)
            findings.Error(ErrorCode.BadValue, "the heavy liquid must be the denser", "Check both densities.", "sizing.heavy_density");
    }
}
