namespace ProcessSim.Methods;

/// <summary>All the azeotropes of some components at one pressure, with one liquid or two.</summary>
public sealed class AzeotropeMap
{
    /// <summary>The longest step in ln P by which an azeotrope is followed, and the shortest.</summary>
    private const double LongestStep = 1, ShortestStep = 0.08;

    private readonly Flash flash;

    private AzeotropeMap(Flash flash, double pressure, IReadOnlyList<Component> components, AzeotropeSearch search)
    {
        (this.flash, Pressure, Points) = (flash, pressure, search.Points);
        var points = search.Points.OrderBy(point => point.State.Temperature).ToLookup(point => point.Members.Length > 1);
        Pure = [.. points[false].Select(point => new SingularPoint(point.State, point.Kind))];
        Azeotropes = [.. points[true].Select(point => new SingularPoint(point.State, point.Kind))];
        LeftOut = [.. components.Except(points[false].Select(point => point.Members[0]))];
        Inconsistent = search.Inconsistent;
    }

    /// <summary>In Pa.</summary>
    public double Pressure { get; }

    /// <summary>The components that boil at this pressure, the coldest first.</summary>
    public IReadOnlyList<SingularPoint> Pure { get; }

    /// <summary>The coldest first.</summary>
    public IReadOnlyList<SingularPoint> Azeotropes { get; }

    /// <summary>The components that do not boil at this pressure. Their azeotropes are not looked for.</summary>
    public IReadOnlyList<Component> LeftOut { get; }

    /// <summary>The groups of components whose points break the topological rule, so that one is missing or of the wrong kind.</summary>
    public IReadOnlyList<IReadOnlyList<Component>> Inconsistent { get; }

    internal List<Stationary> Points { get; }

    /// <summary>Searches the mixtures of these components.</summary>
    /// <param name="flash">Finds their bubble points.</param>
    /// <param name="components">Some or all of its model's.</param>
    /// <param name="pressure">In Pa.</param>
    /// <param name="cancellation">Stops the search.</param>
    public static AzeotropeMap Find(Flash flash, IReadOnlyList<Component> components, double pressure, CancellationToken cancellation)
    {
        var search = new AzeotropeSearch(flash, pressure, cancellation);
        search.Run(components);
        return new(flash, pressure, components, search);
    }

    /// <summary>
    /// Where an azeotrope moves to at each of some pressures, which lead away from its own. The list ends early if it vanishes.
    /// </summary>
    public IReadOnlyList<EquilibriumState> Follow(SingularPoint azeotrope, IEnumerable<double> pressures, CancellationToken cancellation)
    {
        var (state, members) = (azeotrope.State, azeotrope.Components.ToArray());
        List<EquilibriumState> path = [];
        foreach (var pressure in pressures)
        {
            for (var step = LongestStep; state.Pressure != pressure;)
            {
                var remaining = Math.Log(pressure / state.Pressure);
                var next = Math.Abs(remaining) <= step ? pressure : state.Pressure * Math.Exp(Math.CopySign(step, remaining));
                var surface = new BubbleSurface(flash, next, members, cancellation);
                if (surface.AzeotropeFrom(surface.Pick(state.X)) is { } moved)
                    state = moved;
                else if ((step = Math.Min(step, Math.Abs(remaining)) / 3) < ShortestStep)
                    return path;
            }

            path.Add(state);
        }

        return path;
    }
}
