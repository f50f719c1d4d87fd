using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>Sums over a molecule's Dortmund subgroups, of shares that tools/data/compounds regressed on the databank.</summary>
internal sealed class GroupContributions
{
    private static readonly EmbeddedTable Table = EmbeddedTable.Of(typeof(GroupContributions), "group-contributions.csv");

    /// <summary>The constant, which stands in the row with no name, and then each group.</summary>
    private readonly List<(EmbeddedRow Row, int Count)> terms = [(Table.Find("")!, 1)];

    /// <exception cref="SimulationException">A name is no subgroup's, or there is none.</exception>
    public GroupContributions(IReadOnlyDictionary<string, int> given)
    {
        foreach (var (written, count) in given)
        {
            var name = written.Trim().ToUpperInvariant();
            var row = (name.Length > 0 && !name.Contains(',') ? Table.Find(name) : null) ?? throw Unknown(written);
            if (count == 0)
                continue;
            terms.Add((row, count));
            Groups[name] = Groups.GetValueOrDefault(name) + count;
        }

        if (Groups.Count == 0)
            throw new SimulationException(ErrorCode.BadValue, "there are no groups", "Write them as {CH3: 1, CH2: 1, OH(P): 1}.", "groups");
    }

    /// <summary>The groups by their published names.</summary>
    public Dictionary<string, int> Groups { get; } = [];

    public double this[string quantity] => terms.Sum(term => term.Count * term.Row[quantity]);

    private static SimulationException Unknown(string name)
    {
        List<string> names = [.. Table.Rows.Skip(1).Select(row => row.First(1)[0])];
        var hint = name.Equals("OH", StringComparison.OrdinalIgnoreCase)
            ? "Write OH(P), OH(S) or OH(T) for a primary, secondary or tertiary alcohol."
            : $"{Wording.DidYouMean(name, names)} The subgroups are {Wording.List(names, most: names.Count)}.".TrimStart();
        return new(ErrorCode.UnknownName, $"{Wording.Quote(name)} is not a subgroup of modified UNIFAC (Dortmund)", hint, "groups");
    }
}
