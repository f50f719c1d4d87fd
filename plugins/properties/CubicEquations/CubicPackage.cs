using ProcessSim.Methods;

namespace ProcessSim.Properties;

/// <summary>The settings that the cubic equations share.</summary>
public abstract class CubicPackage : PropertyPackage
{
    private protected CubicPackage()
    {
    }

    [Setting("Binary interaction parameters, which take precedence over any others.")]
    public IReadOnlyList<CubicPair> Pairs { get; init; } = [];

    [Setting("A ChemSep .ipd file of binary interaction parameters.")]
    public InputFile? PairsFile { get; init; }

    /// <summary>As a ChemSep file names it.</summary>
    private protected abstract string Name { get; }

    public sealed override PropertyModel? Create(IReadOnlyList<Component> components, Findings findings)
    {
        var table = new PairTable(components, findings);
        foreach (var pair in Pairs)
            table.Add(pair.Components, pair.Error is { } error ? [pair.Kij, error] : [pair.Kij]);
        if (PairsFile is not null)
            table.AddFile(PairsFile, Name, valueCount: 1);
        AddDefaults(table);
        return CubicEquation.HasCriticalConstants(components, findings) && !table.HasErrors
            ? Build(components, table.Pairs, Credit(table.Pairs))
            : null;
    }

    private protected abstract PropertyModel Build(
        IReadOnlyList<Component> components, IReadOnlyList<BinaryPair> pairs, List<string> sources);

    private protected virtual void AddDefaults(PairTable table)
    {
    }

    private List<string> Credit(IReadOnlyList<BinaryPair> pairs)
    {
        var sources = new List<string>();
        if (pairs.Any(pair => pair.Origin == PairOrigin.File))
            sources.Add($"kij from {PairsFile!.Name}");
        if (pairs.Any(pair => pair.Origin == PairOrigin.BuiltIn))
            sources.Add("Built-in kij, computed by the PPR78 method of Jaubert and Mutelet");
        return sources;
    }
}

public sealed class CubicPair
{
    [Setting("The two components.")]
    public required IReadOnlyList<Component> Components { get; init; }

    [Setting("The correction in a_ij = (1 - kij) sqrt(a_i a_j).", Min = -1, Max = 1)]
    public required double Kij { get; init; }

    [Setting("How far off the K value of either component may be as a trace in the other, for error bars.", Min = 0, Max = 10)]
    public double? Error { get; init; }
}
