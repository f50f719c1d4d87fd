namespace ProcessSim.Methods;

/// <summary>The products set the mean volatilities, through their dew and bubble points, and these set the products.</summary>
internal sealed class ProductIteration
{
    private const int MaxIterations = 200, AcceleratedIterations = 12;

    /// <summary>The feed's own volatilities, which come first, may rule out products that the mean ones allow.</summary>
    private const int ForgivenIterations = 3;

    /// <summary>In ln α.</summary>
    private const double Tolerance = 1e-9;

    private readonly KeySplit? stated;

    /// <exception cref="SimulationException">The keys are not two components that divide, the light one more volatile.</exception>
    public ProductIteration(Flash flash, in ShortcutProblem problem)
    {
        (Flash, Problem) = (flash, problem);
        (LightKey, HeavyKey) = Volatilities.Candidates(problem);
        var liquidKey = LightKey.CriticalTemperature < Volatilities.Cryogenic ? HeavyKey : LightKey;
        BoilingFeed = Volatilities.BoilingFeed(flash, problem.Feed.State, liquidKey);
        if (problem is { LightKey: null, HeavyKey: null } && KeyVolatility(BoilingFeed) < 1)
            (LightKey, HeavyKey) = (HeavyKey, LightKey);
        if (!(KeyVolatility(BoilingFeed) > 1 + 1e-9))
            throw ShortcutErrors.SwappedKeys(this);
        stated = SplitSearch.Stated(problem, LightKey, HeavyKey);
    }

    public static KeySplit UsualStart => new(3, -3);

    public Flash Flash { get; }

    public ShortcutProblem Problem { get; }

    public Component LightKey { get; }

    public Component HeavyKey { get; }

    public EquilibriumState BoilingFeed { get; }

    /// <summary>Whether the feed holds the keys alone, so that the material balance fixes the products.</summary>
    public bool IsBinary => Problem.Feed.Composition.Length - Problem.Feed.Composition.Count(0) == 2;

    /// <summary>In a sharp split, an impurity says how much of its key goes astray, and little else.</summary>
    public bool IsOnlyAnswer(KeySplit split) => stated is not null || IsBinary
        || (split is { Light: > 2, Heavy: < -2 } && IsImpurity(Problem.First) && IsImpurity(Problem.Second));

    public double KeyVolatility(EquilibriumState state) => Volatilities.Relative(state, LightKey.Index, HeavyKey.Index);

    /// <summary>The splits beside a known one that meet the specifications at these volatilities.</summary>
    public List<KeySplit> OtherSplits(KeySplit known, double[] lnAlpha) => new SplitSearch(this, lnAlpha).FindOthers(known);

    /// <exception cref="SimulationException">No split meets the specifications, or none was found.</exception>
    public (KeySplit Split, double[] LnAlpha, MaterialStream Top, MaterialStream Bottom) Converge(KeySplit start)
    {
        var feed = Problem.Feed;
        var count = feed.Composition.Length;
        var lnAlpha = new double[count];
        Span<double> d = stackalloc double[count], b = stackalloc double[count], mean = stackalloc double[count];
        var secant = new VectorSecant(stackalloc double[2 * count]);
        EquilibriumState top = BoilingFeed, bottom = BoilingFeed;
        Volatilities.Average(top, BoilingFeed, bottom, HeavyKey.Index, lnAlpha);

        var search = stated is null ? new SplitSearch(this, lnAlpha) : null;
        var split = stated ?? start;
        for (var iteration = 0; iteration < MaxIterations; iteration++)
        {
            split = search?.Find(split) ?? split;
            if (search?.Failure is { } failure && iteration >= ForgivenIterations)
                throw failure;
            Fenske.Distribute(split, LightKey.Index, lnAlpha, feed.Composition, d, b);
            var (distillate, bottoms) = (feed.Flow * Normalize(d), feed.Flow * Normalize(b));
            top = (iteration > 0 ? WithSameK(top, d) : null) ?? Saturate(d, vaporFraction: 1, top);
            bottom = (iteration > 0 ? WithSameK(bottom, b) : null) ?? Saturate(b, vaporFraction: 0, bottom);

            lnAlpha.CopyTo(mean);
            if (Volatilities.Average(top, BoilingFeed, bottom, HeavyKey.Index, mean) < Tolerance)
                return search?.Failure is null ? (split, lnAlpha, new(distillate, top), new(bottoms, bottom)) : throw search.Failure;
            if (!(mean[LightKey.Index] > 0))
                throw search?.Failure ?? ShortcutErrors.Azeotrope(this, KeyVolatility(top) < KeyVolatility(bottom) ? top : bottom);
            if (iteration < AcceleratedIterations)
                secant.Advance(lnAlpha, mean);
            else
                MoveHalfway(lnAlpha, mean);
        }

        throw ShortcutErrors.Undecided("the relative volatilities and the products do not settle");
    }

    /// <summary>
    /// A dew or bubble point for a product in which only traces have changed, so that its temperature and K values stand. Null if
    /// more has changed.
    /// </summary>
    private static EquilibriumState? WithSameK(EquilibriumState last, ReadOnlySpan<double> product)
    {
        var isVapor = last.VaporFraction == 1;
        var lastOther = isVapor ? last.X : last.Y;
        Span<double> other = stackalloc double[product.Length];
        double change = 0;
        for (var i = 0; i < product.Length; i++)
        {
            other[i] = product[i] == 0 ? 0 : lastOther[i] * (product[i] / last.Composition[i]);
            change += Math.Abs(other[i] - lastOther[i]) + Math.Abs(product[i] - last.Composition[i]);
        }

        if (!(change < Tolerance) || last.LiquidCount > 1)
            return null;
        Normalize(other);
        return new(
            last.Model, last.Temperature, last.Pressure, last.VaporFraction,
            product, isVapor ? other : product, isVapor ? product : other, isSaturated: true);
    }

    private static void MoveHalfway(Span<double> from, ReadOnlySpan<double> to)
    {
        for (var i = 0; i < from.Length; i++)
            from[i] = (from[i] + to[i]) / 2;
    }

    private static double Normalize(Span<double> flows)
    {
        double total = 0;
        foreach (var flow in flows)
            total += flow;
        foreach (ref var flow in flows)
            flow /= total;
        return total;
    }

    private bool IsImpurity(ProductSpecification given) => given.Measure == ProductMeasure.Recovery
        ? LightKey.Equals(given.Component) || HeavyKey.Equals(given.Component)
        : (given.Product == ColumnProduct.Distillate ? HeavyKey : LightKey).Equals(given.Component);

    private EquilibriumState Saturate(ReadOnlySpan<double> product, double vaporFraction, EquilibriumState near)
    {
        try
        {
            return Flash.AtPV(product, Problem.Feed.Pressure, vaporFraction, near);
        }
        catch (SimulationException failure) when (failure.Code == ErrorCode.Infeasible && !IsBinary)
        {
            throw ShortcutErrors.Undecided($"Fenske's equation gives a product that does not boil: {failure.Message}");
        }
    }
}
