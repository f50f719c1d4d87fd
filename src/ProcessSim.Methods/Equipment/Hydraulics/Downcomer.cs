namespace ProcessSim.Methods;

/// <summary>The two ways in which a downcomer floods. The limits are those of the Glitsch design manual.</summary>
internal static class Downcomer
{
    /// <summary>
    /// The fastest clear liquid, in m/s, from which the vapor still escapes: the least of 0.17, 0.00696 √Δρ and 0.00799 √(S Δρ), with
    /// the tray spacing S in m and the difference of the densities in kg/m³.
    /// </summary>
    public static double FastestVelocity(Load load, double spacing)
    {
        var difference = load.LiquidDensity - load.VaporDensity;
        return Math.Min(0.17, Math.Min(0.00696 * Math.Sqrt(difference), 0.00799 * Math.Sqrt(spacing * difference)));
    }

    /// <summary>
    /// The froth in the downcomer over the height that it has. Its clear liquid makes up for the weir, Francis's crest 0.664 q^(2/3),
    /// the loss under the apron 0.165 u², and the tray's pressure drop; all in m.
    /// </summary>
    public static double Backup(TrayLayout tray, Load load, double pressureDrop)
    {
        var crest = 0.664 * Math.Pow(load.LiquidVolume / tray.WeirLength, 2.0 / 3);
        var underApron = 0.165 * Math.Pow(load.LiquidVolume / tray.ApronArea, 2);
        var acrossTray = pressureDrop / ((load.LiquidDensity - load.VaporDensity) * Load.Gravity);
        var clearLiquid = tray.WeirHeight + crest + underApron + acrossTray;
        return clearLiquid / LiquidShare(load.VaporDensity) / (tray.Spacing + tray.WeirHeight);
    }

    /// <summary>The froth is 60 % liquid up to a vapor density of 16 kg/m³, and 40 % from 48.</summary>
    private static double LiquidShare(double vaporDensity) => double.Lerp(0.6, 0.4, Math.Clamp((vaporDensity - 16) / 32, 0, 1));
}
