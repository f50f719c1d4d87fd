namespace ProcessSim.Methods;

/// <summary>
/// The Fenske-Underwood-Gilliland design of a simple column: its products, its least stages and reflux, and the trade between
/// the two. Stages include a partial condenser and a partial reboiler.
/// </summary>
public sealed class ShortcutDesign
{
    private readonly ProductIteration iteration;
    private readonly KeySplit split;
    private readonly double[] alpha;

    /// <summary>Designs the column.</summary>
    /// <exception cref="SimulationException">The keys or the specifications cannot be met.</exception>
    public ShortcutDesign(Flash flash, in ShortcutProblem problem)
        : this(new ProductIteration(flash, problem), ProductIteration.UsualStart)
    {
    }

    private ShortcutDesign(ProductIteration iteration, KeySplit start)
    {
        (this.iteration, LightKey, HeavyKey) = (iteration, iteration.LightKey, iteration.HeavyKey);
        (split, alpha, Overhead, Bottoms) = iteration.Converge(start);
        KeyVolatilities = (KeyVolatility(Overhead.State), KeyVolatility(iteration.BoilingFeed), KeyVolatility(Bottoms.State));
        if (Math.Min(KeyVolatilities.Top, KeyVolatilities.Bottom) <= 1)
            throw ShortcutErrors.Azeotrope(iteration, KeyVolatilities.Top <= 1 ? Overhead.State : Bottoms.State);

        var (light, heavy, feed, q) = (LightKey.Index, HeavyKey.Index, iteration.Problem.Feed, iteration.Problem.Q);
        var z = feed.Composition;
        MinStages = Fenske.MinimumStages(split, alpha[light]);
        for (var i = 0; i < alpha.Length; i++)
            alpha[i] = Math.Exp(alpha[i]);
        (var atPinch, UnderwoodRoots) = Underwood.MinimumReflux(alpha, z, q, light, heavy, split);

        // Underwood's distillate is not quite Fenske's, which is the one that has to leave the reboiler some vapor to make.
        var atNoBoilup = ((1 - q) * feed.Flow / Overhead.Flow) - 1;
        MinReflux = Math.Max(atPinch, atNoBoilup);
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

    /// <summary>Underwood's minimum L/D, or the one at which the boil-up vanishes. It is zero for a split that needs no reflux.</summary>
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
    /// The other designs that are found to meet the same specifications. Flows and compositions can fit
    /// several splits of three or more components; key recoveries never do.
    /// </summary>
    public IReadOnlyList<ShortcutDesign> FindOthers()
    {
        if (iteration.IsOnlyAnswer(split))
            return [];
        List<ShortcutDesign> others = [];
        foreach (var start in iteration.OtherSplits(split, Array.ConvertAll(alpha, Math.Log)))
        {
            if (TryFrom(start) is { } other && !other.split.IsNear(split) && !others.Exists(known => known.split.IsNear(other.split)))
                others.Add(other);
        }

        return others;
    }

    private ShortcutDesign? TryFrom(KeySplit start)
    {
        try
        {
            return new(iteration, start);
        }
        catch (SimulationException)
        {
            // It met the specifications with another design's volatilities, and does not with its own.
            return null;
        }
    }

    private double KeyVolatility(EquilibriumState state) => Volatilities.Relative(state, LightKey.Index, HeavyKey.Index);
}
