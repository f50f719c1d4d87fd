namespace ProcessSim.Methods;

/// <summary>The heights of a transfer unit in the vapor and in the liquid, in m, below the loading point.</summary>
internal static class PackingTransfer
{
    /// <summary>
    /// Billet and Schultes's, with the channel's diameter d = 4 ε/a and the interface ai = 1.5 a (a d)^-0.5 Re^-0.2 We^0.75 Fr^-0.45:
    /// kL = CL 12^(1/6) √(uL DL/(h d)) and kV = CV √(a/(d (ε - h))) DV (uV/(a νV))^0.75 Sc^(1/3).
    /// </summary>
    public static (double Vapor, double Liquid) OfBilletAndSchultes(PackingConstants packing, BedFlux flux, Diffusion diffusion)
    {
        // The authors found no effect of surface tension below this, in N/m.
        const double LeastTension = 0.03;
        var (a, d, holdup) = (packing.Area, packing.HydraulicDiameter, BilletSchultes.FilmHoldup(packing, flux));
        var reynolds = flux.Liquid * d / flux.LiquidKinematic;
        var weber = flux.Liquid * flux.Liquid * flux.Load.LiquidDensity * d / Math.Max(flux.Load.SurfaceTension, LeastTension);
        var froude = flux.Liquid * flux.Liquid / (Load.Gravity * d);
        var surface = 1.5 * a / Math.Sqrt(a * d) * Math.Pow(reynolds, -0.2) * Math.Pow(weber, 0.75) * Math.Pow(froude, -0.45);

        var inLiquid = packing.CLiquid * Math.Pow(12, 1.0 / 6) * Math.Sqrt(flux.Liquid * diffusion.InLiquid / (holdup * d));
        var inVapor = packing.CVapor * Math.Sqrt(a / (d * (packing.Voidage - holdup))) * diffusion.InVapor
            * Math.Pow(flux.Vapor / (a * flux.VaporKinematic), 0.75) * Math.Cbrt(flux.VaporKinematic / diffusion.InVapor);
        return (flux.Vapor / (inVapor * surface), flux.Liquid / (inLiquid * surface));
    }

    /// <summary>
    /// Bravo, Rocha and Fair's for gauze (1985), which is wet all over: Sh = 0.0338 Re^0.8 Sc^0.333 at the two phases' relative speed,
    /// and kL = 2 √(DL u/(π S)) for a film of speed u that is renewed on each side S of a corrugation.
    /// </summary>
    public static (double Vapor, double Liquid) OfGauze(PackingConstants packing, BedFlux flux, Diffusion diffusion)
    {
        // Gauze is corrugated at 60° from the horizontal, with sides of about 4.3/a.
        var (a, d, side, sine) = (packing.Area, packing.HydraulicDiameter, 4.3 / packing.Area, Math.Sin(Math.PI / 3));
        var wetting = flux.Liquid / a;
        var filmSpeed = 1.5 * wetting * Math.Cbrt(Load.Gravity / (3 * flux.LiquidKinematic * wetting));
        var reynolds = d * ((flux.Vapor / (packing.Voidage * sine)) + filmSpeed) / flux.VaporKinematic;

        var inVapor = 0.0338 * diffusion.InVapor / d * Math.Pow(reynolds, 0.8) * Math.Cbrt(flux.VaporKinematic / diffusion.InVapor);
        var inLiquid = 2 * Math.Sqrt(diffusion.InLiquid * filmSpeed / (Math.PI * side));
        return (flux.Vapor / (inVapor * a), flux.Liquid / (inLiquid * a));
    }
}
