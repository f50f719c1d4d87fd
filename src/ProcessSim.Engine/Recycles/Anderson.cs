using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>
/// Anderson's acceleration of x = g(x) (Walker and Ni, SIAM J. Numer. Anal. 49, 2011): the next x is the combination of recent
/// values of g whose residuals f = g - x cancel best. Where the residual does not respond at all, as while a loop fills up,
/// the stride along it doubles with each pass.
/// </summary>
internal sealed class Anderson(Tears tears)
{
    private const int Window = 24, Patience = 12;
    private const double Independence = 1e-5;

    private readonly List<(double[] X, double[] F)> history = [];
    private double stride = 1, best = double.PositiveInfinity;
    private int sinceBest, plainPasses, restarts;

    /// <summary>The factor by which a flow may grow or fall in a step. Bold steps that led nowhere give way to careful ones.</summary>
    private double Reach => restarts == 0 ? 10 : 2;

    /// <summary>Drops the history, because the function has changed.</summary>
    public void Restart()
    {
        history.Clear();
        (stride, best, sinceBest) = (1, double.PositiveInfinity, 0);
    }

    /// <param name="x">What the pass began with.</param>
    /// <param name="g">What it returned.</param>
    /// <param name="weights">Make the numbers comparable.</param>
    public double[] Next(double[] x, double[] g, double[] weights)
    {
        if (plainPasses-- > 0)
            return g;
        var f = Difference(g, x, null);
        var size = Vectors.Norm(Difference(g, x, weights));
        var isStuck = history.Count > 0 && Vectors.Norm(Difference(f, history[0].F, weights)) < 0.1 * size;
        Watch(size);
        history.Insert(0, (x, f));
        if (history.Count > Window)
            history.RemoveAt(Window);

        var (center, rest) = ((double[])x.Clone(), (double[])f.Clone());
        var left = Combine(center, rest, weights);
        if (RunsBackwards(x, f, center, rest, weights))
            (center, rest, left) = (x, f, size);
        stride = isStuck && left > 0.7 * size ? 2 * stride : 1;
        plainPasses = Math.Min(2 * restarts, 6);
        return Step(center, rest, x, g, weights);
    }

    /// <summary>
    /// After many steps with no progress, starts afresh with plain passes after each step. Those let the quick responses of
    /// a heavy recycle die away, which would otherwise hide the slow one that needs the acceleration.
    /// </summary>
    private void Watch(double size)
    {
        (best, sinceBest) = size < 0.9 * best || stride > 1 ? (Math.Min(size, best), 0) : (best, sinceBest + 1);
        if (sinceBest < Patience)
            return;
        Restart();
        restarts++;
    }

    /// <summary>Moves the point and its residual to the best combination of the history, and returns that residual's size.</summary>
    private double Combine(double[] x, double[] f, double[] weights)
    {
        var columns = new double[history.Count - 1][];
        for (var j = 0; j < columns.Length; j++)
        {
            // A change that is lost in the rounding of the flows says nothing about the slope.
            columns[j] = Difference(history[j].F, history[j + 1].F, weights);
            if (Vectors.Norm(columns[j]) < 1e-12 * Vectors.Norm(Difference(history[j].X, history[j + 1].X, weights)))
                Array.Clear(columns[j]);
        }

        var target = Difference(f, null, weights);
        var shares = LeastSquares.Solve(columns, target, Independence);
        for (var j = 0; j < shares.Length; j++)
        {
            var (newer, older) = (history[j], history[j + 1]);
            for (var i = 0; shares[j] != 0 && i < x.Length; i++)
            {
                x[i] -= shares[j] * (newer.X[i] - older.X[i]);
                f[i] -= shares[j] * (newer.F[i] - older.F[i]);
            }
        }

        return Vectors.Norm(target);
    }

    /// <summary>Whether the main flow that is building up would be sent below zero, as it is where the residual grows with it.</summary>
    private bool RunsBackwards(double[] x, double[] f, double[] center, double[] rest, double[] weights)
    {
        var main = 0;
        for (var i = 0; i < x.Length; i++)
            main = tears.IsFlow(i) && Math.Abs(f[i]) * weights[i] > Math.Abs(f[main]) * weights[main] ? i : main;
        return tears.IsFlow(main) && f[main] > 0 && center[main] + rest[main] < 0;
    }

    /// <summary>No flow goes negative, or leaps further than the history can vouch for.</summary>
    private double[] Step(double[] center, double[] rest, double[] x, double[] g, double[] weights)
    {
        var next = new double[x.Length];
        double share = 1;
        for (var i = 0; i < x.Length; i++)
        {
            next[i] = center[i] + (tears.IsFlow(i) ? stride * rest[i] : rest[i]);
            if (!tears.IsFlow(i))
                continue;
            var (floor, ceiling) = (Math.Min(x[i], g[i]) / Reach, Reach * (Math.Max(x[i], g[i]) + (1 / weights[i])));
            if (next[i] > ceiling)
                share = Math.Min(share, (ceiling - g[i]) / (next[i] - g[i]));

            // Cutting off one large flow alone changes the composition, so every other attempt shortens the whole step instead.
            if (next[i] < floor && restarts % 2 == 1 && g[i] * weights[i] > 1)
                share = Math.Min(share, (g[i] - floor) / (g[i] - next[i]));
        }

        for (var i = 0; i < x.Length; i++)
        {
            next[i] = g[i] + (share * (next[i] - g[i]));
            if (tears.IsFlow(i))
                next[i] = g[i] == 0 ? 0 : Math.Max(next[i], Math.Min(x[i], g[i]) / Reach);
        }

        return Array.TrueForAll(next, double.IsFinite) ? next : g;
    }

    private static double[] Difference(double[] a, double[]? b, double[]? weights)
    {
        var result = new double[a.Length];
        for (var i = 0; i < result.Length; i++)
            result[i] = (a[i] - (b is null ? 0 : b[i])) * (weights is null ? 1 : weights[i]);
        return result;
    }
}
