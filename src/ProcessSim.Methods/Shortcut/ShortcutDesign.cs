namespace ProcessSim.Methods;

/// <summary>
/// The Fenske-Underwood-Gilliland design of a simple column: its products, its least stages and reflux, and the trade between
/// the two. Stages include a partial condenser and a partial reboiler.
/// </summary>
public sealed class ShortcutDesign
{
    private const int MaxIterations = 200, UndampedIterations = 12;

    /// <summary>The feed's own volatilities, which come first, may rule out products that the mean ones allow.</summary>
    private const int ForgivenIterations = 3;

    /// <summary>In ln α.</summary>
    private const double Tolerance = 1e-9;

    private readonly double[] alpha;

    /// <summary>Designs the column.</summary>
    /// <exception cref="SimulationException">The keys or the specifications cannot be met.</exception>
    public ShortcutDesign(Flash flash, in ShortcutProblem problem)
    {
        (LightKey, HeavyKey) = Volatilities.Candidates(problem);
        var boiling = Volatilities.BoilingFeed(flash, problem.Feed.State);
        if (problem is { LightKey: null, HeavyKey: null } && KeyVolatility(boiling) < 1)
            (LightKey, HeavyKey) = (HeavyKey, LightKey);

        alpha = new double[boiling.X.Length];
        (var split, Overhead, Bottoms) = Divide(flash, problem, boiling);
        KeyVolatilities = (KeyVolatility(Overhead.State), KeyVolatility(boiling), KeyVolatility(Bottoms.State));
        RefuseAzeotrope();

        var (light, heavy) = (LightKey.Index, HeavyKey.Index);
        var z = problem.Feed.Composition;
        MinStages = Fenske.MinimumStages(split, alpha[light]);
        for (var i = 0; i < alpha.Length; i++)
            alpha[i] = Math.Exp(alpha[i]);
        (MinReflux, UnderwoodRoots) = Underwood.MinimumReflux(alpha, z, problem.Q, light, heavy, split);
        RectifyingShare = Kirkbride.RectifyingShare(
            z[heavy] / z[light], Bottoms.Composition[light] / Overhead.Composition[heavy], Bottoms.Flow / Overhead.Flow);
    }

    /// <summary>The more volatile key.</summary>
    public Component LightKey { get; }

    /// <summary>The less volatile key.</summary>
    public Component HeavyKey { get; }

    /// <summary>The distillate as a vapor at its dew point, divided as at total reflux.</summary>
    public MaterialStream Overhead { get; }

    /// <summary>The bottoms at their bubble point.</summary>
    public MaterialStream Bottoms { get; }

    /// <summary>
    /// Each component's mean volatility against the heavy key: infinite for a noncondensable, zero if it never boils.
    /// </summary>
    public ReadOnlySpan<double> Alpha => alpha;

    /// <summary>The keys' relative volatility in the three states that the mean is taken over.</summary>
    public (double Top, double Feed, double Bottom) KeyVolatilities { get; }

    /// <summary>Fenske's stages at total reflux.</summary>
    public double MinStages { get; }

    /// <summary>Underwood's minimum L/D. It is zero for a split that needs no reflux.</summary>
    public double MinReflux { get; }

    /// <summary>The roots θ between the components that distribute at minimum reflux, in falling order.</summary>
    public IReadOnlyList<double> UnderwoodRoots { get; }

    /// <summary>Kirkbride's share of the stages that lies above the feed.</summary>
    public double RectifyingShare { get; }

    /// <summary>Gilliland's stages at a reflux ratio no lower than <see cref="MinReflux"/>. They may be infinite.</summary>
    public double StagesAt(double refluxRatio, GillilandFit fit = GillilandFit.Molokanov) =>
        Gilliland.Stages(fit, MinStages, MinReflux, refluxRatio);

    /// <summary>The inverse of <see cref="StagesAt"/>, for stages that it can give.</summary>
    public double RefluxFor(double stages, GillilandFit fit = GillilandFit.Molokanov) =>
        Gilliland.Reflux(fit, MinStages, MinReflux, stages);

    /// <summary>
    /// The products set the volatilities and these the products, so both are iterated. Leaves ln α in the field.
    /// </summary>
    private (KeySplit Split, MaterialStream Top, MaterialStream Bottom) Divide(
        Flash flash, in ShortcutProblem problem, EquilibriumState boiling)
    {
        var lnAlpha = alpha;
        Span<double> d = stackalloc double[lnAlpha.Length], b = stackalloc double[lnAlpha.Length];
        Span<double> next = stackalloc double[lnAlpha.Length];
        Volatilities.Average(boiling, boiling, boiling, HeavyKey.Index, lnAlpha);
        RefuseSwappedKeys(lnAlpha[LightKey.Index]);

        var feed = problem.Feed;
        var stated = SplitSearch.Stated(problem, LightKey, HeavyKey);
        var search = stated is null ? new SplitSearch(problem, ComponentFlows(feed), lnAlpha, LightKey.Index) : null;
        var split = stated ?? new KeySplit(3, -3);
        EquilibriumState top = boiling, bottom = boiling;
        for (var iteration = 0; iteration < MaxIterations; iteration++)
        {
            split = search?.Find(split) ?? split;
            if (search?.Failure is { } failure && iteration >= ForgivenIterations)
                throw failure;
            Fenske.Distribute(split, LightKey.Index, lnAlpha, feed.Composition, d, b);
            var (distillate, bottoms) = (feed.Flow * Normalize(d), feed.Flow * Normalize(b));
            (top, bottom) = (flash.DewPoint(d, feed.Pressure, top), flash.BubblePoint(b, feed.Pressure, bottom));

            lnAlpha.CopyTo(next);
            if (Volatilities.Average(top, boiling, bottom, HeavyKey.Index, next) < Tolerance)
                return search?.Failure is null ? (split, new(distillate, top), new(bottoms, bottom)) : throw search.Failure;
            for (var i = 0; i < next.Length; i++)
                lnAlpha[i] = iteration < UndampedIterations ? next[i] : (lnAlpha[i] + next[i]) / 2;
            if (!(lnAlpha[LightKey.Index] > 0))
                throw search?.Failure ?? Azeotrope(KeyVolatility(top) < KeyVolatility(bottom) ? top : bottom);
        }

        throw new SimulationException(
            ErrorCode.NotConverged,
            "the relative volatilities and the products do not settle",
            "The mixture is too far from constant volatility for a shortcut. Use RigorousColumn.");
    }

    private static double[] ComponentFlows(MaterialStream feed) => [.. feed.State.Model.Components.Select(feed.FlowOf)];

    private static double Normalize(Span<double> flows)
    {
        double total = 0;
        foreach (var flow in flows)
            total += flow;
        foreach (ref var flow in flows)
            flow /= total;
        return total;
    }

    private double KeyVolatility(EquilibriumState state) => Volatilities.Relative(state, LightKey.Index, HeavyKey.Index);

    private void RefuseSwappedKeys(double lnAlpha)
    {
        if (lnAlpha > 1e-9)
            return;
        throw new SimulationException(
            ErrorCode.Infeasible,
            $"the light key {LightKey} is not more volatile than the heavy key {HeavyKey}: "
            + $"their relative volatility in the feed is {Dimension.None.Format(Math.Exp(lnAlpha))}",
            lnAlpha < -1e-9 ? "Swap the keys, and the products that they go to." : "Distillation cannot separate them.",
            "light_key");
    }

    private void RefuseAzeotrope()
    {
        if (Math.Min(KeyVolatilities.Top, KeyVolatilities.Bottom) <= 1)
            throw Azeotrope(KeyVolatilities.Top <= 1 ? Overhead.State : Bottoms.State);
    }

    private SimulationException Azeotrope(EquilibriumState product)
    {
        var share = product.Composition[LightKey.Index];
        return new(
            ErrorCode.Infeasible,
            $"the {(product.VaporFraction > 0 ? "distillate" : "bottoms")}, at a mole fraction of {Dimension.None.Format(share)} "
            + $"{LightKey}, would lie past an azeotrope: there {LightKey} is only "
            + $"{Dimension.None.Format(KeyVolatility(product))} times as volatile as {HeavyKey}",
            "Ask for a product on the feed's side of the azeotrope, or move the azeotrope with another pressure.");
    }
}
