namespace ProcessSim.Methods;

/// <summary>Warns where an activity model under a real vapor nears a critical point, which it does not have.</summary>
internal static class ModelRange
{
    /// <summary>The reduced temperature up to which a liquid's reference holds.</summary>
    private const double HighestTemperature = 0.92;

    public static void Inspect(EquilibriumState state, Findings findings)
    {
        if (state.Model is not ActivityModel { Parts.Vapor: not null } model)
            return;
        var hasVapor = state.VaporFraction > 0 || state.IsSaturated;
        var hasLiquid = state.LiquidFraction > 0 || state.IsSaturated;
        var isDense = hasVapor && model.Parts.Vapor.IsPastItsRange(state.Temperature, state.Pressure, state.Y);
        var isHot = hasLiquid && state.Temperature > HighestTemperature * MeanCriticalTemperature(model, state.X);
        if (isDense || isHot)
        {
            findings.Warn(
                WarningCode.UnsuitableModel,
                "the mixture is near its critical point, where an activity model may be off by 20 % or more; write type: "
                    + "PolarPengRobinson");
        }
    }

    private static double MeanCriticalTemperature(PropertyModel model, ReadOnlySpan<double> x)
    {
        double sum = 0;
        for (var i = 0; i < x.Length; i++)
            sum += x[i] * (model.Components[i].CriticalTemperature ?? 1000);
        return sum;
    }
}
