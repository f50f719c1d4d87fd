namespace ProcessSim.Engine;

/// <summary>
/// Orders the steps of a solve by their streams and by what their formulas read. Kosaraju's two searches find the sets of
/// interlocking loops. In each, a search along the streams from where material enters gives the order of a pass, and the streams
/// and formulas that run against that order are torn.
/// </summary>
internal sealed class SolveOrder(Plant plant)
{
    private readonly Unit[] units = plant.Units;
    private readonly Link[] streams = plant.Plan.Streams;
    private readonly Dictionary<int, Cell[]> formulas = plant.Plan.Formulas.ByStep;
    private readonly IReadOnlyDictionary<int, Feed> guessed = plant.Plan.Recycles.Guesses;

    public Block[] Blocks()
    {
        var readers = formulas.Keys.SelectMany(Reads, (reader, source) => (reader, source))
            .ToLookup(read => read.source, read => read.reader);
        IEnumerable<int> Before(int step) => Inlets(step).Select(From).Concat(Reads(step));
        IEnumerable<int> After(int step) => Outlets(step).Select(stream => streams[stream].To).Concat(readers[step]);

        // Searching upstream first keeps independent units in the order of the file.
        var upstreamFirst = Finished(Enumerable.Range(0, units.Length).Concat(formulas.Keys), Before, []);
        HashSet<int> seen = [];
        List<Block> blocks = [];
        for (var i = upstreamFirst.Count - 1; i >= 0; i--)
        {
            if (Finished([upstreamFirst[i]], After, seen) is { Count: > 0 } members)
                blocks.Add(Tear(members));
        }

        blocks.Reverse();
        return [.. blocks];
    }

    private int[] Inlets(int step) => step < units.Length ? units[step].Inlets : [];

    private IEnumerable<int> Outlets(int step) => step < units.Length ? units[step].Outlets : [step - units.Length];

    private int From(int stream) => streams[stream].From is not Link.Outside and var unit ? unit : StepOfFeed(stream);

    private int StepOfFeed(int feed) => formulas.ContainsKey(units.Length + feed) ? units.Length + feed : Link.Outside;

    private int StepOf(Source source) => source.Kind == PartKind.Unit ? source.Index : StepOfFeed(source.Index);

    private Cell[] Cells(int step) => formulas.GetValueOrDefault(step, []);

    private IEnumerable<int> Reads(int step) => Cells(step).SelectMany(cell => cell.Calculation.Sources!).Select(StepOf);

    private Block Tear(List<int> members)
    {
        if (members is [var lone] && !formulas.ContainsKey(lone) && Array.TrueForAll(Inlets(lone), stream => From(stream) != lone))
            return new Block([lone], [lone], Inlets(lone));

        var inside = members.ToHashSet();
        bool Enters(int stream) => !inside.Contains(From(stream));
        IEnumerable<int> Next(int step) => Outlets(step)
            .Where(stream => inside.Contains(streams[stream].To) && !guessed.ContainsKey(stream)).Select(stream => streams[stream].To);

        members.Sort();
        var order = Finished(members.Where(step => Array.Exists(Inlets(step), Enters)).Concat(members), Next, []);
        order.Reverse();
        var position = order.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        bool ComesLate(int source, int step) => position.GetValueOrDefault(source, -1) >= position[step];

        var inlets = order.SelectMany(Inlets).ToLookup(Enters);
        var sources = order.SelectMany(Cells).SelectMany(cell => cell.Calculation.Sources!).Distinct()
            .ToLookup(source => inside.Contains(StepOf(source)));
        return new Block([.. order], [.. order.Where(step => step < units.Length)], [.. inlets[true]])
        {
            Tears = [.. inlets[false].Where(stream => guessed.ContainsKey(stream) || ComesLate(From(stream), streams[stream].To))],
            TornSettings =
            [
                .. from step in order
                   from cell in Cells(step)
                   where cell.Calculation.Sources!.Any(source => ComesLate(StepOf(source), step))
                   select cell,
            ],
            Needs = [.. sources[false]],
            Consulted = [.. sources[true].Where(source => source.IsResult).Select(source => source.Index)],
        };
    }

    /// <summary>Steps in the order in which a depth-first search leaves them. It keeps its own stack, as chains can be long.</summary>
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
