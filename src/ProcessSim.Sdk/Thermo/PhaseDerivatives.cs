namespace ProcessSim.Sdk;

/// <summary>
/// Room for a phase's properties and their derivatives at constant pressure, to be filled again and again. Composition
/// derivatives are by mole numbers n at a total of one mole, so the fractions keep summing to one.
/// </summary>
/// <param name="count">The number of components.</param>
public sealed class PhaseDerivatives(int count)
{
    private readonly double[] values = new double[count * (count + 3)];

    /// <summary>False where only fugacities are read, so that a model may skip the enthalpies.</summary>
    public bool WantsEnthalpy { get; init; } = true;

    /// <summary>ln φ of each component.</summary>
    public Span<double> LnFugacity => values.AsSpan(0, count);

    /// <summary>∂ ln φ / ∂T of each component.</summary>
    public Span<double> LnFugacityByTemperature => values.AsSpan(count, count);

    /// <summary>∂ ln φ[i] / ∂n[j], at index i × count + j.</summary>
    public Span<double> LnFugacityByMoles => values.AsSpan(3 * count);

    /// <summary>The partial molar enthalpies ∂(nH)/∂n[j]. Unset if the model has no enthalpies, as are the next two.</summary>
    public Span<double> PartialEnthalpy => values.AsSpan(2 * count, count);

    /// <summary>The molar enthalpy H.</summary>
    public double Enthalpy { get; set; }

    /// <summary>∂H/∂T.</summary>
    public double HeatCapacity { get; set; }
}
