namespace ProcessSim.Sdk;

/// <summary>A flow that the user may give by moles or by mass.</summary>
/// <param name="Value">In mol/s, or in kg/s if <paramref name="IsMass"/>.</param>
/// <param name="IsMass">Whether the user gave a mass flow. The engine accepts one only if every molar mass is known.</param>
public readonly record struct FlowRate(double Value, bool IsMass = false)
{
    /// <summary>The flow in mol/s of a stream with these mole fractions.</summary>
    public double Moles(PropertyModel model, ReadOnlySpan<double> composition) =>
        IsMass ? Value / model.MolarMass(composition).GetValueOrDefault(double.NaN) : Value;

    /// <summary>The flow with its unit, for a message.</summary>
    public override string ToString() => (IsMass ? Dimension.MassFlow : Dimension.MolarFlow).Format(Value);
}
