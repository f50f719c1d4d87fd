namespace ProcessSim.Methods;

/// <summary>
/// Billet and Schultes's model of packing as channels with a falling film (1999), in SI. a is the packing's area, ε its voidage, h the
/// liquid's share of the bed and F the flow parameter. Above F = 0.4 the liquid becomes the continuous phase, with other constants.
/// </summary>
internal static class BilletSchultes
{
    private const double PhaseInversion = 0.4;

    /// <summary>u = C (F (μL/μV)^0.4)^n (ε/a^(1/6) - √a X^(1/3)) X^(1/6) √(ρL/ρV), with X = 12 νL uL/g.</summary>
    public static double LoadingVelocity(PackingConstants packing, BedFlux flux)
    {
        var load = flux.Load;
        var viscosities = load.LiquidViscosity / load.VaporViscosity;
        var (constant, power) = load.FlowParameter <= PhaseInversion ? (1, -0.326) : (0.695 * Math.Pow(viscosities, 0.1588), -0.723);
        var resistance = constant * packing.CLoading!.Value * Math.Pow(load.FlowParameter * Math.Pow(viscosities, 0.4), power);
        var film = FilmHoldup(packing, flux);
        var channel = (packing.Voidage - film) * Math.Sqrt(film / packing.Area);
        return resistance * channel * Math.Sqrt(load.LiquidDensity / load.VaporDensity);
    }

    /// <summary>
    /// At the load's ratio of liquid to vapor, u = √2 C (F (μL/μV)^0.2)^n (ε - h)^1.5 √(h/(a ε)) √(ρL/ρV), where h lies between ε/3 and
    /// ε and solves h³ (3 h - ε) = 6 a² ε νL uL/g.
    /// </summary>
    public static (double Velocity, double Holdup) FloodPoint(PackingConstants packing, Load load)
    {
        var (a, voidage, viscosities) = (packing.Area, packing.Voidage, load.LiquidViscosity / load.VaporViscosity);
        var (constant, power) = load.FlowParameter <= PhaseInversion ? (1, -0.194) : (0.6244 * Math.Pow(viscosities, 0.1028), -0.708);
        var resistance = constant * packing.CFlooding!.Value * Math.Pow(load.FlowParameter * Math.Pow(viscosities, 0.2), power);
        var scale = resistance * Math.Sqrt(2 * load.LiquidDensity / load.VaporDensity / (a * voidage));
        var drag = 6 * a * a * voidage * load.LiquidViscosity / load.LiquidDensity / Load.Gravity * load.LiquidVolume / load.VaporVolume;
        var holdup = Roots.Find(h => (h * h * h * ((3 * h) - voidage)) - (drag * Velocity(h)), voidage / 4, voidage);
        return (Velocity(holdup), holdup);

        double Velocity(double h) => scale * (voidage - h) * Math.Sqrt((voidage - h) * h);
    }

    /// <summary>
    /// In Pa/m: ψ a/(ε - h)³ ρV u²/(2 K), with the wall factor K and
    /// ψ = C (64/Re + 1.8/Re^0.08) ((ε - h)/ε)^1.5 (h/hS)^0.3 exp(13300 √FrL/a^1.5). h rises from the film's hS as (u/uFl)^13.
    /// </summary>
    public static double PressureDrop(PackingConstants packing, BedFlux flux, double diameter)
    {
        var (a, voidage) = (packing.Area, packing.Voidage);
        var wall = 1 / (1 + (4 / (a * diameter)));
        var reynolds = 6 * flux.Vapor * wall / (a * flux.VaporKinematic);
        var dry = packing.CPressure!.Value * ((64 / reynolds) + (1.8 / Math.Pow(reynolds, 0.08)));

        var (film, flood) = (FilmHoldup(packing, flux), FloodPoint(packing, flux.Load));
        var holdup = double.Lerp(film, Math.Max(film, flood.Holdup), Math.Pow(Math.Min(1, flux.Vapor / flood.Velocity), 13));
        var waves = Math.Exp(Math.Min(13300 / Math.Pow(a, 1.5) * flux.Liquid * Math.Sqrt(a / Load.Gravity), 20));
        var wet = dry * Math.Pow(1 - (holdup / voidage), 1.5) * Math.Pow(holdup / film, 0.3) * waves;
        return wet * a / Math.Pow(voidage - holdup, 3) * flux.Load.VaporDensity * flux.Vapor * flux.Vapor / (2 * wall);
    }

    /// <summary>The real holdup: the film's times (ah/a)^(2/3), for the share that is wet, rising to 2.2 times that at flooding.</summary>
    public static double Holdup(PackingConstants packing, BedFlux flux, double flooding)
    {
        const double WaterKinematic = 1e-6;
        var reynolds = flux.Liquid / (packing.Area * flux.LiquidKinematic);
        var froude = flux.Liquid * flux.Liquid * packing.Area / Load.Gravity;
        var wetted = packing.CHoldup * (reynolds < 5 ? Math.Pow(reynolds, 0.15) : 0.85 * Math.Pow(reynolds, 0.25)) * Math.Pow(froude, 0.1);
        var belowLoading = FilmHoldup(packing, flux) * Math.Pow(wetted, 2.0 / 3);
        var atFlooding = 2.2 * belowLoading * Math.Pow(flux.LiquidKinematic / WaterKinematic, 0.05);
        return Math.Min(packing.Voidage, double.Lerp(belowLoading, atFlooding, Math.Pow(flooding, 13)));
    }

    /// <summary>hS = (12 νL uL a²/g)^(1/3), of a film over the whole surface. It is kept short of filling the bed.</summary>
    public static double FilmHoldup(PackingConstants packing, BedFlux flux) =>
        Math.Min(Math.Cbrt(12 * flux.LiquidKinematic * flux.Liquid * packing.Area * packing.Area / Load.Gravity), packing.Voidage / 3);
}
