namespace ProcessSim.Methods;

/// <summary>Chooses how a model is flashed.</summary>
public static class Flashes
{
    /// <summary>The model's own flash, or else the one for its <see cref="PropertyModel.Kind"/>.</summary>
    public static Flash For(PropertyModel model) => model.CreateFlash() ?? model.Kind switch
    {
        ModelKind.Ideal => new IdealFlash(model),
        ModelKind.EquationOfState => new EquationOfStateFlash(model),
        _ => new NonidealFlash(model),
    };
}
