namespace ProcessSim.Methods;

/// <summary>A tray's Murphree vapor efficiency, from the transfer units of its froth and the mixing of its liquid. In SI.</summary>
internal static class TrayTransfer
{
    /// <summary>Past this share of weeping or entrainment the correction means nothing, and the tray is reported as out of range.</summary>
    private const double MostBypass = 0.6;

    /// <summary>At most 1. Liquid that weeps or is entrained lowers it by Colburn's equation, E/(1 + E ψ/(1 - ψ)).</summary>
    public static double Murphree(Tray tray, Load load, Diffusion diffusion)
    {
        var point = PointEfficiency(tray, load, diffusion);
        var crossflow = point * CrossflowGain(Peclet(tray, load), diffusion.StrippingFactor * point);
        var bypass = Math.Min(tray.Entrainment(load) + tray.Weeping(load), MostBypass);
        return Math.Min(1, crossflow / (1 + (crossflow * bypass / (1 - bypass))));
    }

    /// <summary>
    /// Chen and Chuang's transfer units, NV = 11 a √(DV tV) and NL = 14 a (V/L) √(DL tL), with a = (ρL F²/σ²)^(1/3)/(μL^0.1 A^0.14), the
    /// holes' share A, tV = h/u over the active area and tL = tV ρL/ρV. The efficiency is 1 - exp(-1/(1/NV + λ/NL)).
    /// </summary>
    private static double PointEfficiency(Tray tray, Load load, Diffusion diffusion)
    {
        var velocity = load.VaporVolume / tray.Layout.ActiveArea;
        var agitation = load.LiquidDensity * load.VaporDensity * Math.Pow(velocity / load.SurfaceTension, 2);
        var surface = Math.Cbrt(agitation) / (Math.Pow(load.LiquidViscosity, 0.1) * Math.Pow(tray.Layout.HoleShare, 0.14));
        var vaporTime = tray.ClearLiquid(load) / velocity;
        var liquidTime = vaporTime * load.LiquidDensity / load.VaporDensity;
        var vaporUnits = 11 * surface * Math.Sqrt(diffusion.InVapor * vaporTime);
        var liquidUnits = 14 * surface * diffusion.VaporOverLiquid * Math.Sqrt(diffusion.InLiquid * liquidTime);
        return 1 - Math.Exp(-1 / ((1 / vaporUnits) + (diffusion.StrippingFactor / liquidUnits)));
    }

    /// <summary>Z²/(De t), with the AIChE manual's eddy diffusivity: √De = 0.00378 + 0.0171 u + 3.68 q + 0.18 hw.</summary>
    private static double Peclet(Tray tray, Load load)
    {
        var (layout, velocity) = (tray.Layout, load.VaporVolume / tray.Layout.ActiveArea);
        var rootOfEddy = 0.00378 + (0.0171 * velocity) + (3.68 * tray.WeirLoad(load)) + (0.18 * layout.WeirHeight);
        var residence = tray.ClearLiquid(load) * layout.ActiveArea / load.LiquidVolume;
        return Math.Pow(layout.PathLength / rootOfEddy, 2) / residence;
    }

    /// <summary>The tray's efficiency over the point's, by the AIChE manual's model of eddy diffusion.</summary>
    private static double CrossflowGain(double peclet, double strippingTimesPoint)
    {
        var eta = 2 * strippingTimesPoint / (1 + Math.Sqrt(1 + (4 * strippingTimesPoint / peclet)));
        var sum = eta + peclet;
        return (Growth(-sum) / (1 + (sum / eta))) + (Growth(Math.Min(eta, 50)) / (1 + (eta / sum)));

        static double Growth(double x) => Math.Abs(x) < 1e-8 ? 1 : (Math.Exp(x) - 1) / x;
    }
}
