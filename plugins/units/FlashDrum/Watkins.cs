using ProcessSim.Methods;

namespace ProcessSim.Units;

/// <summary>Watkins's method for the size of a vapor-liquid separator. Lengths are in m and densities in kg/m³.</summary>
internal static class Watkins
{
    /// <summary>The share of a horizontal vessel's cross-section that is left to the vapor.</summary>
    public const double VaporShare = 0.2;

    /// <summary>A horizontal vessel's K over a vertical one's.</summary>
    public const double HorizontalGain = 1.25;

    private const double Squattest = 3, Slenderest = 5;
    private const double LowestFlowParameter = 0.006, HighestFlowParameter = 5.4;

    private static readonly double[] LnKCoefficients = [-3.131035, -0.814894, -0.179390, -0.0123790, 0.000386235, 0.000259550];

    /// <summary>Null, with a warning, where a single phase leaves nothing to separate.</summary>
    public static VesselSize? Size(VesselSizing sizing, MaterialStream vapor, MaterialStream liquid, Findings? findings)
    {
        var vaporDensity = sizing.Density(Phase.Vapor, vapor.State);
        var liquidDensity = sizing.Density(Phase.Liquid, liquid.State);
        var (vaporMass, liquidMass) = (vapor.MassFlow!.Value, liquid.MassFlow!.Value);
        if (!(liquidDensity > vaporDensity))
        {
            findings?.Warn(
                WarningCode.OutOfRange,
                "the vessel is not sized, because it holds no liquid that is denser than a vapor above it");
            return null;
        }

        var (vaporFlow, liquidFlow) = (vaporMass / vaporDensity, liquidMass / liquidDensity);
        var flowParameter = liquidMass / vaporMass * Math.Sqrt(vaporDensity / liquidDensity);
        var k = KFactor(flowParameter, findings);
        var velocity = k * Math.Sqrt((liquidDensity - vaporDensity) / vaporDensity);
        var rootOfMixtureDensity = Math.Sqrt((vaporMass + liquidMass) / (vaporFlow + liquidFlow));
        var (slowest, fastest) = (73.2 / rootOfMixtureDensity, 122 / rootOfMixtureDensity);
        var vessel = new VesselSize
        {
            FlowParameter = vaporMass > 0 ? flowParameter : null,
            KFactor = k,
            MaxVaporVelocity = velocity,
            MinDiameter = DiameterOf(vaporFlow / velocity),
            LiquidVolume = liquidFlow * sizing.ResidenceTime,
            MinNozzleVelocity = slowest,
            MaxNozzleVelocity = fastest,
            NozzleDiameter = DiameterOf((vaporFlow + liquidFlow) / ((slowest + fastest) / 2)),
        };

        var fitsUpright = vessel.MinDiameter > 0 && Height(vessel, vessel.MinDiameter) <= Slenderest * vessel.MinDiameter;
        return sizing.Orientation == VesselOrientation.Vertical || (sizing.Orientation == VesselOrientation.Auto && fitsUpright)
            ? Stand(vessel, fitsUpright)
            : LayDown(vessel);
    }

    /// <summary>From the top of the liquid to the middle of a vertical vessel's inlet.</summary>
    public static double SpaceBelowInlet(VesselSize vessel) => Math.Max(0.46, 0.30 + (vessel.NozzleDiameter / 2));

    public static double AreaOf(double diameter) => Math.PI / 4 * diameter * diameter;

    private static double SpaceAboveInlet(VesselSize vessel) => Math.Max(1.22, 0.91 + (vessel.NozzleDiameter / 2));

    private static double DiameterOf(double area) => Math.Sqrt(4 / Math.PI * area);

    /// <summary>
    /// A vertical vessel's K in m/s: ln K is a polynomial in the logarithm of the flow parameter, from 0.006 to 5.4.
    /// </summary>
    public static double KFactor(double flowParameter, Findings? findings)
    {
        var limited = Math.Clamp(flowParameter, LowestFlowParameter, HighestFlowParameter);
        if (limited != flowParameter)
        {
            var cause = flowParameter == 0 ? "there is no liquid"
                : double.IsInfinity(flowParameter) ? "there is no vapor" : $"it is {Dimension.None.Format(flowParameter)}";
            findings?.Warn(
                WarningCode.OutOfRange,
                $"the sizing correlation holds for flow parameters from 0.006 to 5.4, but {cause}; "
                + "K is taken at the nearer limit");
        }

        var x = Math.Log(limited);
        return Math.Exp(LnKCoefficients.Select((coefficient, power) => coefficient * Math.Pow(x, power)).Sum());
    }

    private static double Height(VesselSize vessel, double diameter) =>
        SpaceAboveInlet(vessel) + SpaceBelowInlet(vessel) + (vessel.LiquidVolume / AreaOf(diameter));

    /// <summary>A squat vessel grows taller, and a slender one wider.</summary>
    private static VesselSize Stand(VesselSize vessel, bool fitsUpright)
    {
        var narrowest = Height(vessel with { LiquidVolume = 0 }, 1) / Slenderest;
        var widest = (2 * narrowest) + Math.Cbrt(vessel.LiquidVolume);
        var diameter = fitsUpright
            ? vessel.MinDiameter
            : Roots.Find(d => Height(vessel, d) - (Slenderest * d), narrowest / 2, widest);
        return vessel with
        {
            Orientation = VesselOrientation.Vertical,
            Diameter = diameter,
            Length = Math.Clamp(Height(vessel, diameter), Squattest * diameter, Slenderest * diameter),
        };
    }

    /// <summary>The length is that at which the hold-up fills the vessel.</summary>
    private static VesselSize LayDown(VesselSize upright)
    {
        var least = upright.MinDiameter / Math.Sqrt(HorizontalGain * VaporShare);
        var diameter = Math.Max(least, Math.Cbrt(upright.LiquidVolume / (Slenderest * AreaOf(1))));
        return upright with
        {
            Orientation = VesselOrientation.Horizontal,
            KFactor = HorizontalGain * upright.KFactor,
            MaxVaporVelocity = HorizontalGain * upright.MaxVaporVelocity,
            MinDiameter = least,
            Diameter = diameter,
            Length = Math.Clamp(upright.LiquidVolume / AreaOf(diameter), Squattest * diameter, Slenderest * diameter),
        };
    }
}
