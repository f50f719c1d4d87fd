namespace ProcessSim.Engine;

/// <summary>What a unit declares that it takes in beside its feeds: heat, work, supplies and the products of reactions.</summary>
internal sealed class Ledger
{
    /// <summary>Each component's gain, in mol/s; null if there is none.</summary>
    public double[]? Material { get; private set; }

    /// <summary>The part of <see cref="Material"/> that reactions make; null if there are none.</summary>
    public double[]? Generation { get; private set; }

    /// <summary>The net gain in W, with the heat of reaction taken off; null if part of it cannot be known.</summary>
    public double? Energy { get; private set; } = 0;

    /// <summary>The sum of the sizes of the terms of <see cref="Energy"/>, against which a balance is judged.</summary>
    public double Turnover { get; private set; }

    /// <summary>How much the feeds' enthalpy flow changed by being expressed in the unit's own package, in W.</summary>
    public double? Rebasing { get; set; } = 0;

    public void Clear() => (Material, Generation, Energy, Turnover, Rebasing) = (null, null, 0, 0, 0);

    public void AddEnergy(double? power) => Book(power ?? 0);

    public void AddSupply(MaterialStream stream)
    {
        Material ??= new double[stream.Composition.Length];
        for (var i = 0; i < Material.Length; i++)
            Material[i] += stream.Flow * stream.Composition[i];
        Book(stream.EnthalpyFlow);
    }

    /// <summary>Takes over the books of a unit inside this one.</summary>
    public void Add(Ledger inner)
    {
        (Energy, Turnover) = (Energy + inner.Energy, Turnover + inner.Turnover);
        Material = Sum(Material, inner.Material);
        Generation = Sum(Generation, inner.Generation);
    }

    /// <summary>Returns the heat that the reactions take up: the unit's own figure, or else that of the heats of formation.</summary>
    public double? AddReaction(ReadOnlySpan<double> generation, IReadOnlyList<Component> components, double? ownHeat)
    {
        if (generation.Length != components.Count)
            throw new ArgumentException("There must be one value for each component.", nameof(generation));
        (Material, Generation) = (Sum(Material, generation), Sum(Generation, generation));
        double? heat = 0;
        for (var i = 0; i < generation.Length; i++)
            heat += generation[i] == 0 ? 0 : generation[i] * components[i].HeatOfFormation;
        Book(-(ownHeat ?? heat));
        return ownHeat ?? heat;
    }

    /// <summary>Adds to a total, which is made when there is first something to add.</summary>
    public static double[]? Sum(double[]? total, ReadOnlySpan<double> more)
    {
        for (var i = 0; i < more.Length; i++)
            (total ??= new double[more.Length])[i] += more[i];
        return total;
    }

    private void Book(double? power) => (Energy, Turnover) = (Energy + power, Turnover + Math.Abs(power ?? 0));
}
