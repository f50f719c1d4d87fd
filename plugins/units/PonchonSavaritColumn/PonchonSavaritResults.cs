using ProcessSim.Methods;

namespace ProcessSim.Units;

public sealed class PonchonSavaritResults
{
    [Result("What every binary column reports.", Inline = true)]
    public required BinaryColumnResults Column { get; init; }

    [Result("The enthalpy of the top pole, hD - Qc/D.", Dimension.MolarEnergy, Optional = true)]
    public double? DeltaTop { get; init; }

    [Result("The enthalpy of the bottom pole, hB - Qr/B.", Dimension.MolarEnergy, Optional = true)]
    public double? DeltaBottom { get; init; }
}
