namespace ProcessSim.Methods;

/// <summary>The tangent-plane test for a liquid that a state does not show.</summary>
public static class LiquidStability
{
    /// <summary>How far below the tangent plane, in units of RT, a liquid must lie to count.</summary>
    private const double Margin = 1e-7;

    /// <summary>Warns with <see cref="WarningCode.LiquidSplit"/> if the model would form another liquid in this state.</summary>
    public static void Inspect(EquilibriumState state, Findings findings)
    {
        if (!FormsAnotherLiquid(state))
            return;
        findings.Warn(WarningCode.LiquidSplit, state.LiquidCount switch
        {
            0 => "the vapor would condense one of two immiscible liquids, which the result does not show",
            1 => "the liquid would split in two, but the result treats it as one phase",
            _ => "a third liquid would form, but the result shows only two",
        });
    }

    internal static bool FormsAnotherLiquid(EquilibriumState state)
    {
        if (!state.Model.CanSplitLiquid)
            return false;
        var known = state.LiquidFraction > 0 && state.VaporFraction > 0 ? state.Liquid : state;
        using var set = PhaseSet.Rent(state.Model, known.Composition, state.Temperature, state.Pressure);
        set.Adopt(known);
        set.Evaluate(ModelQuery.Fugacities);
        return set.TangentPlane.Lay(Margin).FindsLiquid();
    }
}
