namespace ProcessSim.Methods;

/// <summary>
/// Finds the azeotropes of ever larger groups of components. Every pair is scanned. For a larger group, the points on its faces tell by
/// the topological rule whether one must lie inside, and Newton's method then looks for it from many starts.
/// </summary>
internal sealed class AzeotropeSearch(Flash flash, double pressure, CancellationToken cancellation)
{
    /// <summary>No azeotrope of more components than this is known.</summary>
    private const int LargestGroup = 5;

    private const int RandomStarts = 40;

    private Component[] boiling = [];

    public List<Stationary> Points { get; } = [];

    /// <summary>The groups whose points break the rule, though all their smaller groups obey it.</summary>
    public List<Component[]> Inconsistent { get; } = [];

    public void Run(IEnumerable<Component> components)
    {
        var pure = components.Select(one => (Component: one, State: Surface([one]).Boil([1])))
            .Where(each => each.State is not null).ToArray();
        boiling = [.. pure.Select(each => each.Component)];
        foreach (var (component, state) in pure)
            Add(state!, [component], leaving: 0);
        foreach (var pair in Groups(2))
        {
            foreach (var (state, boilsLowest) in BinaryScan.Azeotropes(Surface(pair)))
                Add(state, pair, leaving: boilsLowest ? 1 : 0);
            if (!Obeys(pair))
                Inconsistent.Add(pair);
        }

        for (var size = 3; size <= LargestGroup; size++)
        {
            foreach (var group in Groups(size))
                Search(group);
        }
    }

    private BubbleSurface Surface(Component[] group) => new(flash, pressure, group, cancellation);

    private IEnumerable<Component[]> Groups(int size, int from = 0) => size == 0 ? [[]]
        : Enumerable.Range(from, boiling.Length - from)
            .SelectMany(i => Groups(size - 1, i + 1).Select(rest => (Component[])[boiling[i], .. rest]));

    private List<Stationary> Within(Component[] group) => Points.FindAll(point => Array.TrueForAll(point.Members, group.Contains));

    private bool Obeys(Component[] group) => Stationary.ObeyTheRule(Within(group), group);

    private void Search(Component[] group)
    {
        cancellation.ThrowIfCancellationRequested();
        if (Inconsistent.Exists(smaller => smaller.All(group.Contains)))
            return;

        // The rule cannot see a node and a saddle together, so a ternary with two azeotropes on its edges gets one try regardless.
        var onFaces = Within(group).FindAll(point => point.Members.Length > 1);
        if (Obeys(group) && (group.Length > 3 || onFaces.Count < 2))
            return;
        var surface = Surface(group);
        foreach (var start in Starts(surface, onFaces))
        {
            if (surface.AzeotropeFrom(start) is { } state && IsNew(state, group)
                && Stationary.PositiveEigenvalues(surface.Linearize(state), surface.Size) is { } leaving)
            {
                Add(state, group, leaving);
            }

            if (Obeys(group))
                return;
        }

        Inconsistent.Add(group);
    }

    /// <summary>The mean of the azeotropes on the faces, a point just inside from each of them, and then anywhere.</summary>
    private static IEnumerable<double[]> Starts(BubbleSurface surface, List<Stationary> onFaces)
    {
        var count = surface.Components.Length;
        double[] Inward(double[] fractions) => Array.ConvertAll(fractions, x => (0.95 * x) + (0.05 / count));
        var known = onFaces.OrderByDescending(point => point.Members.Length).Select(point => surface.Pick(point.State.X)).ToArray();
        if (known.Length > 0)
            yield return Inward([.. Enumerable.Range(0, count).Select(i => known.Average(fractions => fractions[i]))]);
        foreach (var fractions in known)
            yield return Inward(fractions);
        var random = new Random(1);
        for (var start = 0; start < RandomStarts; start++)
            yield return BubbleSurface.Fractions([.. Enumerable.Range(0, count - 1).Select(_ => (8 * random.NextDouble()) - 4)]);
    }

    private bool IsNew(EquilibriumState state, Component[] group) => !Within(group).Exists(
        known => known.Members.Length == group.Length && group.All(c => Math.Abs(known.State.X[c.Index] - state.X[c.Index]) < 1e-5));

    private void Add(EquilibriumState state, Component[] members, int leaving)
    {
        var leavesToward = new Dictionary<Component, bool>();
        foreach (var other in boiling.Except(members))
        {
            var surface = Surface([.. members, other]);
            double[] fractions = [.. members.Select(member => (1 - BubbleSurface.Trace) * state.X[member.Index]), BubbleSurface.Trace];

            // A trace that leaves no bubble point is a gas. Of two components that are the same, the later counts as the heavier.
            var lnK = surface.Boil(fractions) is { } tinged ? BubbleSurface.LnK(tinged, other) : 1;
            leavesToward[other] = Math.Abs(lnK) > 1e-9 ? lnK < 0 : other.Index > members[0].Index;
        }

        Points.Add(new(state, members, leaving, leavesToward));
    }
}
