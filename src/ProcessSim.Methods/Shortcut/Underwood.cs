namespace ProcessSim.Methods;

/// <summary>
/// Underwood's minimum reflux, per mole of feed. Each root θ that lies between two distributing components gives one equation
/// V = Σ α z r/(α - θ), in which V is the top vapor and r a component's recovery in the distillate.
/// </summary>
internal ref struct Underwood
{
    /// <summary>Volatilities closer than this are one component to the method.</summary>
    private const double SameAlpha = 1e-10;

    // The condensable, volatile components in order of falling α. Those from first to last distribute.
    private readonly Span<double> alpha, z, recovery;
    private readonly Span<UnderwoodRoot> roots;
    private readonly double noncondensable, feedVapor;
    private readonly int light, heavy;
    private int first, last;

    private Underwood(
        ReadOnlySpan<double> alphas, ReadOnlySpan<double> feed, double q, int lightKey, int heavyKey,
        Span<double> work, Span<UnderwoodRoot> rootSpace)
    {
        var count = 0;
        for (var i = 0; i < feed.Length; i++)
        {
            if (double.IsPositiveInfinity(alphas[i]))
                noncondensable += feed[i];
            else if (feed[i] > 0 && alphas[i] > 0)
                count = Insert(work[..feed.Length], work[feed.Length..], count, alphas[i], feed[i]);
        }

        alpha = work[..count];
        z = work.Slice(feed.Length, count);
        recovery = work.Slice(2 * feed.Length, count);
        roots = rootSpace;
        feedVapor = 1 - q;
        first = light = Rank(alpha, alphas[lightKey]);
        last = heavy = Rank(alpha, alphas[heavyKey]);
    }

    /// <summary>
    /// The least L/D that makes the split with neither the reflux nor the boil-up negative, and the roots that set it.
    /// </summary>
    /// <param name="alphas">Each component's relative volatility: infinite for a noncondensable, zero for a nonvolatile.</param>
    /// <param name="feed">The feed's mole fractions.</param>
    /// <param name="q">The feed's thermal condition.</param>
    /// <param name="lightKey">The light key's position.</param>
    /// <param name="heavyKey">The heavy key's position.</param>
    /// <param name="split">How the keys divide.</param>
    public static (double Reflux, double[] Roots) MinimumReflux(
        ReadOnlySpan<double> alphas, ReadOnlySpan<double> feed, double q, int lightKey, int heavyKey, KeySplit split)
    {
        var method = new Underwood(
            alphas, feed, q, lightKey, heavyKey, stackalloc double[3 * feed.Length], stackalloc UnderwoodRoot[feed.Length]);
        method.recovery.Clear();
        method.roots.Clear();
        method.recovery[..method.light].Fill(1);
        method.recovery[method.light] = KeySplit.Recovery(split.Light);
        method.recovery[method.heavy] = KeySplit.Recovery(split.Heavy);

        var vapor = Math.Max(method.MinimumVapor(), method.feedVapor);
        var distillate = method.noncondensable;
        for (var i = 0; i < method.z.Length; i++)
            distillate += method.z[i] * method.recovery[i];
        var thetas = new double[method.last - method.first];
        for (var k = 0; k < thetas.Length; k++)
            thetas[k] = method.roots[method.first + k].Value;
        return (Math.Max(0, (vapor / distillate) - 1), thetas);
    }

    /// <summary>
    /// Starts with the keys and what lies between them. A neighbour distributes too if the root beyond it would need more vapor
    /// than there is; one whose recovery then leaves [0, 1] does not after all.
    /// </summary>
    private double MinimumVapor()
    {
        for (var step = 0; step <= 4 * alpha.Length; step++)
        {
            var vapor = SolveDistributing();
            var slack = 1e-10 * (1 + Math.Abs(vapor));
            if (first < light && recovery[first] > 1 + 1e-9)
                recovery[first++] = 1;
            else if (last > heavy && recovery[last] < -1e-9)
                recovery[last--] = 0;
            else if (first > 0 && VaporAt(first - 1) > vapor + slack)
                first--;
            else if (last < alpha.Length - 1 && VaporAt(last) > vapor + slack)
                last++;
            else
                return vapor;
        }

        throw Unsettled();
    }

    private static SimulationException Unsettled() => new(
        ErrorCode.NotConverged,
        "Underwood's equations do not settle on which components distribute",
        "Ask for a sharper split of the keys, or use RigorousColumn.");

    /// <summary>
    /// Solves one equation for each root from first to last, for V and the recoveries of the non-keys among them.
    /// </summary>
    private readonly double SolveDistributing()
    {
        var size = last - first;
        if (size == 1)
            return VaporAt(first);

        var (light, heavy) = (this.light, this.heavy);
        int[] unknown = [.. Enumerable.Range(first, size + 1).Where(i => i != light && i != heavy)];
        foreach (var i in unknown)
            recovery[i] = 0;
        double[] matrix = new double[size * size], values = new double[size];
        for (var row = 0; row < size; row++)
        {
            values[row] = VaporAt(first + row);
            foreach (var (column, i) in unknown.Index())
                matrix[(row * size) + column] = -roots[first + row].Term(alpha[i], z[i]);
            matrix[(row * size) + size - 1] = 1;
        }

        if (!DenseLu.TrySolve(matrix, values))
            throw Unsettled();
        foreach (var (column, i) in unknown.Index())
            recovery[i] = values[column];
        return values[^1];
    }

    /// <summary>Σ α z r/(α - θ) at the root below a component.</summary>
    private readonly double VaporAt(int upper)
    {
        if (roots[upper] == default)
            roots[upper] = UnderwoodRoot.Below(upper, alpha, z, feedVapor - noncondensable);
        var vapor = noncondensable;
        for (var i = 0; i <= last; i++)
            vapor += roots[upper].Term(alpha[i], z[i]) * recovery[i];
        return vapor;
    }

    private static int Insert(Span<double> alpha, Span<double> z, int count, double newAlpha, double newZ)
    {
        var at = Rank(alpha[..count], newAlpha);
        if (at < count && alpha[at] >= newAlpha * (1 - SameAlpha))
        {
            z[at] += newZ;
            return count;
        }

        for (var i = count; i > at; i--)
            (alpha[i], z[i]) = (alpha[i - 1], z[i - 1]);
        (alpha[at], z[at]) = (newAlpha, newZ);
        return count + 1;
    }

    private static int Rank(ReadOnlySpan<double> alpha, double value)
    {
        var rank = 0;
        while (rank < alpha.Length && alpha[rank] > value * (1 + SameAlpha))
            rank++;
        return rank;
    }
}
