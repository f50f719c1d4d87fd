namespace ProcessSim.Methods;

/// <summary>The pressure drop and the flood point of a packing that is known by its packing factor, in 1/m.</summary>
internal static class Robbins
{
    private const double Foot = 0.3048, PoundsPerHourAndSquareFoot = 737.33812, PoundsPerCubicFoot = 0.062427961;

    /// <summary>One inch of water per foot, in Pa/m.</summary>
    private const double InchPerFoot = 817.22083;

    /// <summary>
    /// In Pa/m. In Robbins's US units it is p + 0.4 (Lf/20000)^0.1 p⁴ with p = 7.4e-8 Gf² 10^(2.7e-5 Lf), where
    /// Gf = G √(0.075/ρV) √(Fp/20) and Lf = L (62.4/ρL) √(Fp/20) μ^0.1.
    /// </summary>
    public static double PressureDrop(double packingFactor, BedFlux flux)
    {
        var (load, packing) = (flux.Load, Math.Sqrt(packingFactor * Foot / 20));
        var (vaporMass, liquidMass) = (flux.Vapor * load.VaporDensity, flux.Liquid * load.LiquidDensity);
        var gasFactor = PoundsPerHourAndSquareFoot * vaporMass * Math.Sqrt(0.075 / (PoundsPerCubicFoot * load.VaporDensity)) * packing;
        var liquidFactor = PoundsPerHourAndSquareFoot * liquidMass * 62.4 / (PoundsPerCubicFoot * load.LiquidDensity) * packing
            * Math.Pow(1000 * load.LiquidViscosity, 0.1);
        var belowLoading = 7.4e-8 * gasFactor * gasFactor * Math.Pow(10, Math.Min(2.7e-5 * liquidFactor, 20));
        return InchPerFoot * (belowLoading + (0.4 * Math.Pow(liquidFactor / 20000, 0.1) * Math.Pow(belowLoading, 4)));
    }

    /// <summary>In Pa/m. Kister and Gill's 0.115 Fp^0.7 inches of water per foot holds up to Fp = 60/ft, and stays there.</summary>
    public static double FloodingDrop(double packingFactor) => InchPerFoot * 0.115 * Math.Pow(Math.Min(packingFactor * Foot, 60), 0.7);
}
