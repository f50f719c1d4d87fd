namespace ProcessSim.Methods;

/// <summary>The correlations that the setting <c>overall_efficiency</c> can name.</summary>
public enum EfficiencyCorrelation
{
    /// <summary>O'Connell's, from the feed's viscosity and the relative volatility.</summary>
    Oconnell,
    /// <summary>From mass transfer on the trays of the column's <c>internals</c>.</summary>
    Predicted,
}

/// <summary>Overall tray efficiency: equilibrium trays over real ones.</summary>
public static class TrayEfficiency
{
    private const double Centipoise = 1e-3, LowestViscosity = 0.1 * Centipoise, HighestViscosity = 10 * Centipoise;

    /// <summary>
    /// O'Connell's correlation, E = 0.492 (μ α)^-0.245 with μ in cP, for 0.1 to 10 cP. μ is the feed's as a liquid at the
    /// mean of the two temperatures, and α the geometric mean of the keys' relative volatility in the two states.
    /// </summary>
    /// <param name="unit">The column.</param>
    /// <param name="top">The equilibrium on the top stage.</param>
    /// <param name="bottom">The bottoms at their bubble point.</param>
    /// <param name="light">The light key.</param>
    /// <param name="heavy">The heavy key.</param>
    public static double OConnell(
        UnitContext unit, EquilibriumState top, EquilibriumState bottom, Component light, Component heavy)
    {
        var viscosity = FeedViscosity(unit, top, bottom)
            ?? throw new SimulationException(
                ErrorCode.MissingData,
                "O'Connell's correlation needs the column's temperatures and the liquid viscosity of every component in the feed",
                "Use databank components and a property package with temperatures, or give the efficiency as a number.",
                "overall_efficiency");
        if (viscosity is < LowestViscosity or > HighestViscosity)
        {
            unit.Findings.Warn(
                WarningCode.OutOfRange,
                $"O'Connell's correlation holds from 0.1 to 10 cP, and the feed has {Dimension.Viscosity.Format(viscosity)}");
        }

        return OConnell(viscosity, Math.Sqrt(Volatility(top, light, heavy) * Volatility(bottom, light, heavy)));
    }

    /// <summary>
    /// The efficiency at which to list and cost the trays of a column that states none: O'Connell's, or else 0.7. It never fails or warns.
    /// The arguments are those of <see cref="OConnell(UnitContext, EquilibriumState, EquilibriumState, Component, Component)"/>.
    /// </summary>
    public static double Usual(UnitContext unit, EquilibriumState top, EquilibriumState bottom, Component light, Component heavy)
    {
        const double Lowest = 0.1, WithoutData = 0.7;
        var alpha = Math.Sqrt(Volatility(top, light, heavy) * Volatility(bottom, light, heavy));
        return FeedViscosity(unit, top, bottom) is > 0 and var viscosity && double.IsFinite(alpha)
            ? Math.Max(Lowest, OConnell(viscosity, alpha))
            : WithoutData;
    }

    /// <summary>The fractional equilibrium trays over the efficiency, rounded up.</summary>
    public static int RealTrays(double trays, double efficiency) => (int)Math.Ceiling(Math.Max(0, (trays / efficiency) - 1e-9));

    private static double OConnell(double viscosity, double alpha) => Math.Min(1, 0.492 * Math.Pow(viscosity / Centipoise * alpha, -0.245));

    private static double? FeedViscosity(UnitContext unit, EquilibriumState top, EquilibriumState bottom)
    {
        var (z, total) = (new double[unit.Components.Count], unit.Feeds.Sum(feed => feed.Flow));
        foreach (var feed in unit.Feeds)
        {
            for (var i = 0; i < z.Length; i++)
                z[i] += feed.Flow / total * feed.Composition[i];
        }

        return unit.Properties.LiquidViscosity((top.Temperature + bottom.Temperature) / 2, z);
    }

    private static double Volatility(EquilibriumState state, Component light, Component heavy) =>
        state.Y[light.Index] / state.X[light.Index] / (state.Y[heavy.Index] / state.X[heavy.Index]);
}
