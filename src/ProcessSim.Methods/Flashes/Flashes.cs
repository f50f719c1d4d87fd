using System.Runtime.CompilerServices;

namespace ProcessSim.Methods;

/// <summary>Chooses how a model is flashed.</summary>
public static class Flashes
{
    /// <summary>
    /// The model's own flash, or else the one for its <see cref="PropertyModel.Kind"/>, which finds a second liquid where there is one.
    /// </summary>
    /// <exception cref="SimulationException">The model's own flash leads back here without end.</exception>
    public static Flash For(PropertyModel model)
    {
        if (OwnFlash(model) is { } own)
            return own;
        if (model.Kind == ModelKind.Ideal)
            return new IdealFlash(model);
        KValueFlash oneLiquid = model.Kind == ModelKind.EquationOfState ? new EquationOfStateFlash(model) : new NonidealFlash(model);
        return model.CanSplitLiquid ? new MultiphaseFlash(oneLiquid) : oneLiquid;
    }

    private static Flash? OwnFlash(PropertyModel model) => RuntimeHelpers.TryEnsureSufficientExecutionStack()
        ? model.CreateFlash()
        : throw new SimulationException(ErrorCode.Plugin,
            $"{model.GetType().Name}.CreateFlash calls itself without end, through Flashes.For",
            "Its author must return null for the engine's flash, or make that from a second model whose CreateFlash returns null.");
}
