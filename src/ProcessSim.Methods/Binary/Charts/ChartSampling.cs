namespace ProcessSim.Methods;

/// <summary>Places the points of a binary diagram so that its lines are smooth on linear and on logit axes.</summary>
internal static class ChartSampling
{
    /// <summary>The smallest impurity that a chart's mole fraction can tell from a pure product.</summary>
    public const double Resolution = 1e-14;

    private const int Points = 60;

    /// <summary>Compositions from one to another, rising.</summary>
    public static IEnumerable<Pair> Between(Pair low, Pair high)
    {
        var limit = -Math.Log(Resolution) + 3;
        double from = Math.Clamp(low.Logit, -limit, limit), to = Math.Clamp(high.Logit, -limit, limit);
        var even = Enumerable.Range(0, Points + 1).Select(i => low.Toward(high, (double)i / Points));
        var stretched = Enumerable.Range(1, Points - 1).Select(i => Pair.FromLogit(from + ((to - from) * i / Points)));
        return even.Concat(stretched).OrderBy(x => x.Logit);
    }

    /// <summary>Tie lines from one pure component to the other, or as far as the mixture boils at this pressure.</summary>
    public static List<TieLine> WholeCurve(BinaryCurve curve, double leastImpurity)
    {
        var edge = Math.Clamp(leastImpurity / 1000, Resolution / 10, 1e-4);
        IEnumerable<Pair> liquids = [new(0, 1), .. Between(new(edge, 1 - edge), new(1 - edge, edge)), new(1, 0)];
        return [.. liquids.Select(x => Try(() => curve.At(Phase.Liquid, x))).OfType<TieLine>()];
    }

    /// <summary>A point of a line, or null where it has none, as beyond a mixture's critical point.</summary>
    public static T? Try<T>(Func<T?> point)
        where T : class
    {
        try
        {
            return point();
        }
        catch (SimulationException)
        {
            return null;
        }
    }
}
