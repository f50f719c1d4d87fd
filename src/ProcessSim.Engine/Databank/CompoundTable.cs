using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>An embedded table of compounds. Every run reads one, so only the names are split up front, and numbers when used.</summary>
internal sealed class CompoundTable
{
    private readonly Dictionary<string, Compound> byName = new(1024, StringComparer.OrdinalIgnoreCase);
    private readonly List<Compound> compounds = [];

    public CompoundTable(string resource)
    {
        foreach (var row in EmbeddedTable.Of(typeof(CompoundTable), resource).Rows)
        {
            var names = row.First(4);
            var compound = new Compound(names[0], names[1].Split('|', StringSplitOptions.RemoveEmptyEntries), names[2], names[3], row);
            compounds.Add(byName[compound.Name] = byName[compound.Cas] = compound);
            foreach (var alias in compound.Aliases)
                byName[alias] = compound;
        }
    }

    public IReadOnlyList<Compound> Compounds => compounds;

    public IEnumerable<string> Names => byName.Keys;

    public Compound? Find(string name) => byName.GetValueOrDefault(name);
}
