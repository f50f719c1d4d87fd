namespace ProcessSim.Methods;

/// <summary>The atoms of each element in each component, from the components' formulas. Immutable.</summary>
public sealed class ElementMatrix
{
    private readonly double[][] atoms;
    private readonly bool[] hasFormula;

    /// <summary>Reads the formulas. A component without one has no atoms here.</summary>
    public ElementMatrix(IReadOnlyList<Component> components)
    {
        var formulas = components.Select(component => component.Elements).ToArray();
        hasFormula = Array.ConvertAll(formulas, formula => formula is not null);
        Symbols = [.. formulas.SelectMany(formula => formula?.Keys ?? []).Distinct()];
        atoms = [.. Symbols.Select(symbol => Array.ConvertAll(formulas, formula => formula?.GetValueOrDefault(symbol) ?? 0))];
    }

    /// <summary>The elements, such as C and H.</summary>
    public IReadOnlyList<string> Symbols { get; }

    /// <summary>An element's atoms in a molecule of each component.</summary>
    public ReadOnlySpan<double> Atoms(int element) => atoms[element];

    /// <summary>Whether every component whose amount is not zero has a formula.</summary>
    public bool Covers(ReadOnlySpan<double> amounts)
    {
        for (var i = 0; i < amounts.Length; i++)
        {
            if (amounts[i] != 0 && !hasFormula[i])
                return false;
        }

        return true;
    }

    /// <summary>The amount of an element in these amounts of the components.</summary>
    public double Total(int element, ReadOnlySpan<double> amounts) => Vectors.Dot(atoms[element], amounts);
}
