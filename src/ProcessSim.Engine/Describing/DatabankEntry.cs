namespace ProcessSim.Engine;

/// <summary>A compound of the built-in databank.</summary>
public sealed class DatabankEntry
{
    private readonly Compound entry;

    private DatabankEntry(Compound entry) => this.entry = entry;

    /// <summary>Its name and data.</summary>
    public Component Component => field ??= entry.ToComponent();

    /// <summary>Its molecular formula.</summary>
    public string Formula => entry.Formula;

    /// <summary>The other names that a flowsheet may use.</summary>
    public IReadOnlyList<string> Aliases => entry.Aliases;

    /// <summary>The compounds with a word in their name, aliases, CAS number or formula. One of just that name comes first.</summary>
    /// <exception cref="SimulationException">There is none.</exception>
    public static IReadOnlyList<DatabankEntry> Search(string word)
    {
        bool Matches(string name) => name.Contains(word, StringComparison.OrdinalIgnoreCase);

        var exact = BuiltInDatabank.Find(word);
        var found = BuiltInDatabank.Entries.Where(entry => entry.Aliases.Concat([entry.Name, entry.Cas, entry.Formula]).Any(Matches))
            .OrderBy(entry => entry != exact).Select(entry => new DatabankEntry(entry)).ToList();
        return found.Count > 0 ? found : throw new SimulationException(
            ErrorCode.UnknownName, $"no component of the databank matches {Wording.Quote(word)}",
            Wording.DidYouMean(word, BuiltInDatabank.Names) ?? "Try a shorter word, or give the component's data in the flowsheet.");
    }
}
