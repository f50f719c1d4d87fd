namespace ProcessSim.Methods;

/// <summary>A binary column's reflux, as a ratio or as a flow.</summary>
/// <param name="Ratio">L/D: zero with no condenser, infinite at total reflux. Unused if there is a flow.</param>
/// <param name="Flow">L, by moles or by mass.</param>
internal readonly record struct RefluxSetting(double Ratio, FlowRate? Flow = null)
{
    public static implicit operator RefluxSetting(double ratio) => new(ratio);

    /// <summary>L/D for these products. A search may pass through a distillate flow that is not positive.</summary>
    public double RatioFor(BinaryProducts products)
    {
        if (Flow is not { } flow)
            return Ratio;
        var (setup, curve) = (products.Setup, products.Setup.Curve);
        var moles = !flow.IsMass ? flow.Value
            : flow.Moles(curve.Flash.Model, setup.Condenser == CondenserKind.Partial ? products.Top.State.X : products.Top.State.Y);
        return moles / Math.Max(products.Distillate.Total, 1e-12 * setup.Feed.Total);
    }
}
