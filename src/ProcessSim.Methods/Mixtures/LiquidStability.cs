namespace ProcessSim.Methods;

/// <summary>The tangent-plane test for a liquid that a vapor-liquid flash does not show.</summary>
public static class LiquidStability
{
    /// <summary>How far below the tangent plane, in units of RT, a liquid must lie to count.</summary>
    private const double Margin = 1e-7;

    /// <summary>Warns with <see cref="WarningCode.LiquidSplit"/> if the model would form another liquid in this state.</summary>
    public static void Inspect(EquilibriumState state, Findings findings)
    {
        if (!FormsAnotherLiquid(state))
            return;
        findings.Warn(
            WarningCode.LiquidSplit,
            state.LiquidFraction > 0
                ? "the liquid would split in two, but the result treats it as one phase"
                : "the vapor would condense one of two immiscible liquids, which the result does not show");
    }

    internal static bool FormsAnotherLiquid(EquilibriumState state)
    {
        var phase = state.LiquidFraction > 0 ? Phase.Liquid : Phase.Vapor;
        var known = phase == Phase.Liquid ? state.X : state.Y;
        Span<double> plane = stackalloc double[known.Length];
        state.Model.LnFugacity(phase, state.Temperature, state.Pressure, known, plane);
        for (var i = 0; i < plane.Length; i++)
        {
            var mayDissolve = known[i] > 0 && state.Model.Components[i].OnlyPhase != Phase.Vapor;
            plane[i] = mayDissolve ? plane[i] + Math.Log(known[i]) : double.NegativeInfinity;
        }

        for (var i = 0; i < plane.Length; i++)
        {
            if (double.IsFinite(plane[i]) && DipsBelow(state, plane, i))
                return true;
        }

        return false;
    }

    /// <summary>Follows a trial liquid downhill from a pure component, by substituting W = exp(plane - ln φ(w)).</summary>
    private static bool DipsBelow(EquilibriumState state, ReadOnlySpan<double> plane, int pure)
    {
        var n = plane.Length;
        Span<double> room = stackalloc double[3 * n];
        Span<double> w = room[..n], lnW = room.Slice(n, n), lnPhi = room[(2 * n)..];
        w[pure] = 1;
        double lnTotal = 0, before = double.PositiveInfinity;
        for (var pass = 0; pass < 300; pass++)
        {
            state.Model.LnFugacity(Phase.Liquid, state.Temperature, state.Pressure, w, lnPhi);
            double height = 0, total = 0, gap = 0;
            for (var i = 0; i < n; i++)
            {
                height += w[i] > 0 ? w[i] * (lnW[i] - lnTotal + lnPhi[i] - plane[i]) : 0;
                gap += Math.Abs(w[i] - state.X[i]);
                total += w[i] = Math.Exp(lnW[i] = plane[i] - lnPhi[i]);
            }

            if (height < -Margin)
                return true;

            // It has come to rest, or is sliding into the liquid that is already known.
            if (!(before - height > (1e-3 * height) + (Margin / 100)) || (gap < 0.02 && pass > 0))
                return false;
            (before, lnTotal) = (height, Math.Log(total));
            for (var i = 0; i < n; i++)
                w[i] /= total;
        }

        return false;
    }
}
