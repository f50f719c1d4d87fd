namespace ProcessSim.Units;

/// <summary>Near its critical point a fluid's name says little about which machine can take it, so either may.</summary>
internal static class DenseFluid
{
    /// <summary>A vapor that is denser than at its critical point, where Z is about 0.3, as carbon dioxide is in a pipeline.</summary>
    public static bool CanBePumped(EquilibriumState state)
    {
        if (state.Model.Kind != ModelKind.EquationOfState || !state.Model.HasEnthalpy)
            return false;
        var criticalVolume = Mean(state, c => 0.3 * PropertyModel.GasConstant * c.CriticalTemperature / c.CriticalPressure);
        return state.Vapor.Density * criticalVolume > 1;
    }

    /// <summary>A liquid that is above the mean of its components' critical temperatures.</summary>
    public static bool CanBeCompressed(EquilibriumState state) =>
        state.Model.Kind == ModelKind.EquationOfState && state.Temperature > Mean(state, c => c.CriticalTemperature);

    private static double? Mean(EquilibriumState state, Func<Component, double?> property) =>
        state.Model.Components.Sum(c => state.Composition[c.Index] * property(c));
}
