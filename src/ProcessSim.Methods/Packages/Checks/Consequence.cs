namespace ProcessSim.Methods;

/// <summary>Whether known errors in a state's K values matter to it.</summary>
internal static class Consequence
{
    /// <summary>A component below this mole fraction has no say.</summary>
    public const double Trace = 1e-6;

    /// <summary>Errors in a logarithm: of the bubble pressure or of a K near one, and of any K.</summary>
    private const double Noticeable = 0.15, Gross = 0.7;

    /// <summary>The component whose error matters most, or null if none does.</summary>
    /// <param name="state">The state.</param>
    /// <param name="x">Its liquid, or one of its two.</param>
    /// <param name="errors">The true ln K less the model's.</param>
    public static Component? Worst(EquilibriumState state, ReadOnlySpan<double> x, ReadOnlySpan<double> errors)
    {
        var (n, components) = (x.Length, state.Model.Components);
        Span<double> lnK = stackalloc double[n];
        state.Model.LnK(state.Temperature, state.Pressure, x, state.Y, lnK, []);
        double bubble = 0, trueBubble = 0, trueDew = 0;
        (int At, double Size) inVapor = (0, 0), bySeparation = (0, 0);
        for (var i = 0; i < n; i++)
        {
            if (components[i].OnlyPhase is not null || state.Composition[i] < Trace)
                continue;
            double y = x[i] * Math.Exp(lnK[i]), trueY = y * Math.Exp(errors[i]);
            (bubble, trueBubble, trueDew) = (bubble + y, trueBubble + trueY, trueDew + (state.Y[i] * Math.Exp(-lnK[i] - errors[i])));
            inVapor = Math.Abs(trueY - y) > inVapor.Size ? (i, Math.Abs(trueY - y)) : inVapor;

            // The stages that a separation takes go as 1 / ln K, so a K near one bears less error.
            var excess = Math.Abs(errors[i]) / Math.Clamp(Math.Abs(lnK[i]) / 2, Noticeable, Gross);
            bySeparation = excess > bySeparation.Size ? (i, excess) : bySeparation;
        }

        // A single phase is right as long as it would stay one.
        var isOnePhase = !state.IsSaturated && state.LiquidCount < 2;
        if (isOnePhase && (state.LiquidFraction > 0 ? trueBubble : trueDew) < 1 + Noticeable)
            return null;
        return Math.Abs(Math.Log(trueBubble / bubble)) > Noticeable ? components[inVapor.At]
            : bySeparation.Size > 1 ? components[bySeparation.At]
            : null;
    }

    /// <summary>The state's liquid, or its first drop; or each of its two liquids.</summary>
    public static IEnumerable<double[]> Liquids(EquilibriumState state) =>
        state.LiquidCount < 2 ? [state.X.ToArray()] : state.Liquids.Select(liquid => liquid.State.X.ToArray());
}
