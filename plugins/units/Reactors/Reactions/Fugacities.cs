namespace ProcessSim.Units;

/// <summary>The fugacities of a mixture of any number of phases, from the property model.</summary>
internal static class Fugacities
{
    /// <summary>The standard pressure of formation data, in Pa.</summary>
    public const double Bar = 1e5;

    /// <summary>
    /// Fills in ln(f / (z × 1 bar)), the fugacity over the overall mole fraction, which stays finite for a trace. All phases have the
    /// same fugacity, so it is read in the one that is richest in the component.
    /// </summary>
    public static void LnRatios(EquilibriumState state, Span<double> result)
    {
        Span<double> richest = stackalloc double[result.Length];
        richest.Fill(-1);
        if (state.VaporFraction > 0)
            Read(state, Phase.Vapor, state.Y, richest, result);
        if (state.LiquidCount == 1)
            Read(state, Phase.Liquid, state.X, richest, result);
        for (var k = 0; state.LiquidCount == 2 && k < 2; k++)
            Read(state, Phase.Liquid, state.Liquids[k].State.X, richest, result);
    }

    /// <summary>Whether formation data, which are of the ideal gas, can be tied to the component in its phase.</summary>
    public static bool AreKnownFor(Component component, PropertyModel model) =>
        component is not { OnlyPhase: Phase.Liquid, LnVaporPressure: null } || model.Kind == ModelKind.EquationOfState;

    private static void Read(EquilibriumState state, Phase phase, ReadOnlySpan<double> x, Span<double> richest, Span<double> result)
    {
        Span<double> lnPhi = stackalloc double[x.Length];
        state.Model.LnFugacity(phase, state.Temperature, state.Pressure, x, lnPhi);
        for (var i = 0; i < x.Length; i++)
        {
            if (x[i] <= richest[i])
                continue;
            var enrichment = x[i] > 0 && state.Composition[i] > 0 ? x[i] / state.Composition[i] : 1;
            (richest[i], result[i]) = (x[i], lnPhi[i] + Math.Log(enrichment * state.Pressure / Bar));
        }
    }
}
