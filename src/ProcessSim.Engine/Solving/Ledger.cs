namespace ProcessSim.Engine;

/// <summary>What a unit declares that it takes in beside its feeds: heat, work, supplies and the products of reactions.</summary>
internal sealed class Ledger
{
    /// <summary>Databanks round molar masses, so a balanced reaction can miss by this share.</summary>
    private const double MassRounding = 2e-4;

    /// <summary>Each component's gain, in mol/s; null if there is none.</summary>
    public double[]? Material { get; private set; }

    /// <summary>The net gain in W, with the heat of reaction taken off; null if part of it cannot be known.</summary>
    public double? Energy { get; private set; } = 0;

    /// <summary>The sum of the sizes of the terms of <see cref="Energy"/>, against which a balance is judged.</summary>
    public double Turnover { get; private set; }

    /// <summary>How much the feeds' enthalpy flow changed by being expressed in the unit's own package, in W.</summary>
    public double? Rebasing { get; set; } = 0;

    public void Clear() => (Material, Energy, Turnover, Rebasing) = (null, 0, 0, 0);

    public void AddEnergy(double? power) => Book(power ?? 0);

    public void AddSupply(MaterialStream stream)
    {
        Material ??= new double[stream.Composition.Length];
        for (var i = 0; i < Material.Length; i++)
            Material[i] += stream.Flow * stream.Composition[i];
        Book(stream.EnthalpyFlow);
    }

    /// <summary>Returns the heat that the reactions take up.</summary>
    public double? AddReaction(ReadOnlySpan<double> generation, IReadOnlyList<Component> components)
    {
        if (generation.Length != components.Count)
            throw new ArgumentException("There must be one value for each component.", nameof(generation));
        Material ??= new double[generation.Length];
        double? heat = 0, mass = 0, converted = 0;
        for (var i = 0; i < generation.Length; i++)
        {
            if (generation[i] == 0)
                continue;
            Material[i] += generation[i];
            heat += generation[i] * components[i].HeatOfFormation;
            mass += generation[i] * components[i].MolarMass;
            converted += Math.Abs(generation[i]) * components[i].MolarMass;
        }

        if (mass is { } gain && Math.Abs(gain) > MassRounding * converted)
        {
            throw new SimulationException(ErrorCode.UnitFault,
                $"the reactions {(gain > 0 ? "make" : "lose")} {Dimension.MassFlow.Format(Math.Abs(gain))} of mass",
                "Balance their equations.");
        }

        Book(-heat);
        return heat;
    }

    private void Book(double? power) => (Energy, Turnover) = (Energy + power, Turnover + Math.Abs(power ?? 0));
}
