namespace ProcessSim.Sdk;

/// <summary>
/// Warns where a main component of a liquid would crystallise: where its activity passes that of its pure solid,
/// ln a = -(ΔH fusion / R)(1/T - 1/Tm). A solute below that is merely dissolved, however high its melting point.
/// </summary>
internal static class Freezing
{
    private const double MainFraction = 0.25, NegligibleLiquid = 1e-6;

    /// <summary>The doubt in a freezing point, in K.</summary>
    private const double Leeway = 2;

    /// <summary>Walden's rule, in J/(mol K), for a component with no heat of fusion.</summary>
    private const double UsualEntropyOfFusion = 56.5;

    public static void Inspect(EquilibriumState state, Findings findings)
    {
        if (state.LiquidFraction < NegligibleLiquid)
            return;
        if (state.LiquidCount == 1)
        {
            Inspect(state, state.X, findings);
            return;
        }

        foreach (var liquid in state.Liquids)
            Inspect(state, liquid.State.X, findings);
    }

    private static void Inspect(EquilibriumState state, ReadOnlySpan<double> x, Findings findings)
    {
        var t = state.Temperature + Leeway;
        for (var i = 0; i < x.Length; i++)
        {
            if (x[i] < MainFraction || state.Model.Components[i] is not { MeltingPoint: { } melting } component || t >= melting)
                continue;
            var heatOfFusion = component.HeatOfFusion ?? (UsualEntropyOfFusion * melting);
            if (LnActivity(state, x, i) > -heatOfFusion / PropertyModel.GasConstant * ((1 / t) - (1 / melting)))
            {
                findings.Warn(
                    WarningCode.Extrapolated,
                    $"{component.Name} would freeze out of the liquid, which is below its melting point of "
                        + $"{Dimension.Temperature.Format(melting)}; solids are not modelled");
            }
        }
    }

    private static double LnActivity(EquilibriumState state, ReadOnlySpan<double> x, int component)
    {
        Span<double> pure = stackalloc double[x.Length], inMixture = stackalloc double[x.Length], alone = stackalloc double[x.Length];
        pure[component] = 1;
        state.Model.LnFugacity(Phase.Liquid, state.Temperature, state.Pressure, x, inMixture);
        state.Model.LnFugacity(Phase.Liquid, state.Temperature, state.Pressure, pure, alone);
        return Math.Log(x[component]) + inMixture[component] - alone[component];
    }
}
