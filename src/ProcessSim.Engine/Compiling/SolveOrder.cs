namespace ProcessSim.Engine;

/// <summary>
/// Orders units by their connections. Kosaraju's two searches find the sets of interlocking loops. In each, a search from
/// where material enters gives the order of a pass, and the streams that run against that order are torn.
/// </summary>
internal static class SolveOrder
{
    public static Block[] Of(Unit[] units, Link[] streams, HashSet<int> guessed)
    {
        IEnumerable<int> Sources(int unit) => units[unit].Inlets.Select(stream => streams[stream].From);
        IEnumerable<int> Sinks(int unit) => units[unit].Outlets.Select(stream => streams[stream].To);

        // Searching upstream first keeps independent units in the order of the file.
        var upstreamFirst = Finished(Enumerable.Range(0, units.Length), Sources, []);
        HashSet<int> seen = [];
        List<Block> blocks = [];
        for (var i = upstreamFirst.Count - 1; i >= 0; i--)
        {
            if (Finished([upstreamFirst[i]], Sinks, seen) is { Count: > 0 } members)
                blocks.Add(Tear(members, units, streams, guessed));
        }

        blocks.Reverse();
        return [.. blocks];
    }

    private static Block Tear(List<int> members, Unit[] units, Link[] streams, HashSet<int> guessed)
    {
        if (members is [var lone] && Array.TrueForAll(units[lone].Inlets, stream => streams[stream].From != lone))
            return new Block([lone], [], units[lone].Inlets);
        var inside = members.ToHashSet();
        bool Enters(int stream) => !inside.Contains(streams[stream].From);
        IEnumerable<int> Next(int unit) => units[unit].Outlets
            .Where(stream => inside.Contains(streams[stream].To) && !guessed.Contains(stream)).Select(stream => streams[stream].To);

        members.Sort();
        var order = Finished(members.Where(unit => Array.Exists(units[unit].Inlets, Enters)).Concat(members), Next, []);
        order.Reverse();
        var position = order.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        var inlets = order.SelectMany(unit => units[unit].Inlets).ToLookup(Enters);
        var tears =
            inlets[false].Where(stream => guessed.Contains(stream) || position[streams[stream].From] >= position[streams[stream].To]);
        return new Block([.. order], [.. tears], [.. inlets[true]]);
    }

    /// <summary>Units in the order in which a depth-first search leaves them. It keeps its own stack, as chains can be long.</summary>
    private static List<int> Finished(IEnumerable<int> roots, Func<int, IEnumerable<int>> next, HashSet<int> seen)
    {
        List<int> order = [];
        Stack<Visit> path = [];
        foreach (var root in roots.Where(seen.Add))
        {
            path.Push(new Visit(root, next(root).GetEnumerator()));
            while (path.TryPeek(out var top))
            {
                if (!top.Rest.MoveNext())
                    order.Add(path.Pop().Unit);
                else if (top.Rest.Current is not Link.Outside and var unit && seen.Add(unit))
                    path.Push(new Visit(unit, next(unit).GetEnumerator()));
            }
        }

        return order;
    }

    private sealed record Visit(int Unit, IEnumerator<int> Rest);
}
