namespace ProcessSim.Properties;

/// <summary>
/// A table as a property model. Off the bubble curve, which only a stage-by-stage solver visits, both K values are the
/// table's times (T / T bubble)^12, so that they sum to one exactly where the table says.
/// </summary>
internal sealed class TabulatedModel(
    IReadOnlyList<Component> components, double pressure, EquilibriumCurve curve, EnthalpyLines? enthalpies)
    : PropertyModel(components)
{
    private const double Steepness = 12, InfiniteDilution = 1e-30, PressureTolerance = 0.02;

    public override bool HasTemperature => curve.HasTemperature;

    public override bool HasEnthalpy => enthalpies is not null || HasHeatCapacities;

    private bool HasHeatCapacities => HasTemperature && base.HasEnthalpy;

    public override Flash CreateFlash() => new TabulatedFlash(this, curve);

    public override void LnFugacity(Phase phase, double t, double p, ReadOnlySpan<double> x, Span<double> result)
    {
        result.Clear();
        if (phase == Phase.Vapor)
            return;
        var offCurve = Steepness * Math.Log(t / curve.BubbleTemperature(0, x[0]));
        for (var i = 0; i < 2; i++)
        {
            var fraction = Math.Max(x[i], InfiniteDilution);
            result[i] = Math.Log(Math.Max(curve.Vapor(i, fraction) / fraction, InfiniteDilution)) + offCurve;
        }
    }

    /// <summary>The table's saturated enthalpy, plus the components' sensible heat from there if they have the data.</summary>
    public override double Enthalpy(Phase phase, double t, double p, ReadOnlySpan<double> x)
    {
        if (enthalpies is null)
            return base.Enthalpy(phase, t, p, x);
        var saturated = enthalpies.Of(phase).At(x[0]);
        if (!HasHeatCapacities)
            return saturated;
        var boiling = curve.BubbleTemperature(0, curve.Liquid(0, Math.Clamp(x[0], 0, 1), phase == Phase.Vapor ? 1 : 0));
        return saturated + base.Enthalpy(phase, t, p, x) - base.Enthalpy(phase, boiling, p, x);
    }

    public override double? Entropy(Phase phase, double t, double p, ReadOnlySpan<double> x) =>
        enthalpies is null ? base.Entropy(phase, t, p, x) : null;

    public override void Inspect(EquilibriumState state, Findings findings)
    {
        // A liquid pumped above the table's pressure stays a liquid, and a vapor below it a vapor.
        var excess = (state.Pressure / pressure) - 1;
        var isSafe = !state.IsSaturated && (state.VaporFraction == 0 ? excess > 0 : excess < 0);
        if (Math.Abs(excess) > PressureTolerance && !isSafe)
        {
            findings.Warn(
                WarningCode.Extrapolated,
                $"the table for {Dimension.Pressure.Format(pressure)} is used unchanged "
                    + $"at {Dimension.Pressure.Format(state.Pressure)}");
        }

        if (state.IsSaturated && !curve.HasTemperatureAt(state.X[0]))
            findings.Warn(WarningCode.Extrapolated, "the table's temperatures are continued past its last row");
        if (enthalpies is not null
            && !(enthalpies.Liquid.Covers(state.Composition[0]) && enthalpies.Vapor.Covers(state.Composition[0])))
            findings.Warn(WarningCode.Extrapolated, "the table's enthalpies are continued past its last row");
    }
}
