namespace ProcessSim.Sdk;

/// <summary>
/// A setting whose dimension is that of the unit that the user wrote, such as a rate constant, whose unit depends on the orders.
/// The plugin checks it in <see cref="UnitModel.Validate"/>.
/// </summary>
/// <param name="Value">In SI.</param>
/// <param name="Dimension">What it measures.</param>
public readonly record struct Measurement(double Value, Dimension Dimension)
{
    /// <summary>The value with its unit, for a message.</summary>
    public override string ToString() => Dimension.Format(Value);
}
