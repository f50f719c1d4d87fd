using ProcessSim.Methods;

namespace ProcessSim.Units;

public enum VesselOrientation
{
    Auto,
    Vertical,
    Horizontal,
}

public sealed class VesselSizing
{
    [Setting("With auto the vessel stands, unless it would be more than five diameters tall.")]
    public VesselOrientation Orientation { get; init; }

    [Setting("How long the liquid is held.", Dimension.Time, Above = 0)]
    public double ResidenceTime { get; init; } = 300;

    [Setting("In place of the property package's.", Dimension.Density, Above = 0)]
    public double? LiquidDensity { get; init; }

    [Setting("In place of the property package's.", Dimension.Density, Above = 0)]
    public double? VaporDensity { get; init; }

    internal void Validate(PropertyModel properties, Findings findings)
    {
        Needs.MolarMasses(properties, findings);
        if (LiquidDensity is null || VaporDensity is null)
        {
            if (!properties.HasTemperature)
                findings.Error(ErrorCode.MissingData, "with no temperatures the densities are unknown", Hint, "sizing");
        }
        else if (LiquidDensity <= VaporDensity)
        {
            findings.Error(
                ErrorCode.BadValue, "the liquid must be denser than the vapor", "Check both densities.", "sizing.liquid_density");
        }
    }

    /// <summary>A phase's density in kg/m³.</summary>
    internal double Density(Phase phase, EquilibriumState state) =>
        (phase == Phase.Liquid ? LiquidDensity : VaporDensity)
        ?? (state.Density * state.Model.MolarMass(state.Composition))
        ?? throw new SimulationException(
            ErrorCode.MissingData,
            $"the density of the {(phase == Phase.Liquid ? "liquid" : "vapor")} is unknown",
            Hint,
            "sizing");

    private static string Hint => "Give liquid_density and vapor_density under sizing.";
}
