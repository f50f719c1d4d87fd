using System.Text;

namespace ProcessSim.Engine;

/// <summary>An embedded table of compounds. Every run reads one, so only the names are split up front, and numbers when used.</summary>
internal sealed class CompoundTable
{
    private readonly Dictionary<string, Compound> byName = new(1024, StringComparer.OrdinalIgnoreCase);
    private readonly List<Compound> compounds = [];

    public CompoundTable(string resource)
    {
        var bytes = BuiltInDatabank.Resource(resource);
        var at = Array.IndexOf(bytes, (byte)'\n') + 1;
        var columns = Encoding.UTF8.GetString(bytes, 0, at).Trim().Split(',')[4..];
        while (at < bytes.Length)
        {
            var (name, aliases) = (Take(bytes, ref at), Take(bytes, ref at).Split('|', StringSplitOptions.RemoveEmptyEntries));
            var (cas, formula) = (Take(bytes, ref at), Take(bytes, ref at));
            var compound = new Compound(name, aliases, cas, formula, new NumberRow(columns, bytes, at));
            compounds.Add(byName[name] = byName[cas] = compound);
            foreach (var alias in aliases)
                byName[alias] = compound;
            at = Array.IndexOf(bytes, (byte)'\n', at) + 1;
        }
    }

    public IReadOnlyList<Compound> Compounds => compounds;

    public IEnumerable<string> Names => byName.Keys;

    public Compound? Find(string name) => byName.GetValueOrDefault(name);

    private static string Take(byte[] bytes, ref int at)
    {
        var isQuoted = bytes[at] == '"';
        var start = isQuoted ? at + 1 : at;
        var end = Array.IndexOf(bytes, (byte)(isQuoted ? '"' : ','), start);
        at = end + (isQuoted ? 2 : 1);
        return Encoding.UTF8.GetString(bytes, start, end - start);
    }
}
