namespace ProcessSim.Sdk;

/// <summary>A pump with its motor.</summary>
/// <param name="Name">Its key.</param>
/// <param name="Power">At the shaft, in W.</param>
/// <param name="Pressure">At the discharge, in Pa.</param>
public sealed record PumpItem(string Name, double Power, double Pressure) : EquipmentItem(Name)
{
    /// <inheritdoc/>
    public override string Kind => "pump";

    /// <inheritdoc/>
    public override IReadOnlyList<EquipmentSize> Sizes =>
        [new("power", Power, Dimension.Power), new("pressure", Pressure, Dimension.Pressure)];
}

/// <summary>A compressor with its motor, or an expander with its generator.</summary>
/// <param name="Name">Its key.</param>
/// <param name="Power">The work put into the gas, in W: negative for an expander.</param>
public sealed record CompressorItem(string Name, double Power) : EquipmentItem(Name)
{
    /// <inheritdoc/>
    public override string Kind => Power < 0 ? "expander" : "compressor";

    /// <inheritdoc/>
    public override IReadOnlyList<EquipmentSize> Sizes => [new("power", Power, Dimension.Power)];
}
