namespace ProcessSim.Tests.PhaseEquilibrium;

/// <summary>
/// A check that shares nothing with the flashes. A state has the least Gibbs energy of all splits exactly if no phase of any
/// composition lies below its tangent plane, so this tries a great many compositions and follows the lowest downhill.
/// </summary>
internal sealed class BruteForce
{
    private const int Draws = 150, Followed = 8;

    private readonly EquilibriumState state;
    private readonly double[] plane, lnPhi;

    private BruteForce(EquilibriumState state)
    {
        this.state = state;
        var n = state.X.Length;
        (plane, lnPhi) = (new double[n], new double[n]);
        var richest = new double[n];
        foreach (var (kind, _, x) in StateChecks.PhasesOf(state))
        {
            state.Model.LnFugacity(kind, state.Temperature, state.Pressure, x, lnPhi);
            for (var i = 0; i < n; i++)
                (plane[i], richest[i]) = x[i] > richest[i] ? (Math.Log(x[i]) + lnPhi[i], x[i]) : (plane[i], richest[i]);
        }
    }

    /// <summary>The least tangent-plane distance that was found, in units of RT, and where.</summary>
    public static (double Distance, double[] At) Lowest(EquilibriumState state, Random random)
    {
        var search = new BruteForce(state);
        return new[] { Phase.Liquid, Phase.Vapor }.SelectMany(kind => search.Minima(kind, random)).MinBy(found => found.Distance);
    }

    private IEnumerable<(double Distance, double[] At)> Minima(Phase kind, Random random)
    {
        var allowed = state.Model.Components.Where(c => state.Composition[c.Index] > 0 && (c.OnlyPhase ?? kind) == kind).ToArray();
        if (allowed.Length == 0)
            return [(0, plane)];
        var draws = Enumerable.Range(0, Draws).Select(k => Draw(allowed, 1 + (k % 5 * 2), random)).ToArray();
        var starts = draws.OrderBy(w => Distance(kind, w)).Take(Followed / 2).Concat(draws.Take(Followed));
        return starts.Select(w => Follow(kind, allowed, w));
    }

    /// <summary>The higher the power, the nearer to the edges and corners.</summary>
    private double[] Draw(Component[] allowed, int power, Random random)
    {
        var w = new double[plane.Length];
        foreach (var component in allowed)
            w[component.Index] = Math.Pow(-Math.Log(1 - random.NextDouble()), power) + 1e-200;
        return Normalized(w);
    }

    private (double Distance, double[] At) Follow(Phase kind, Component[] allowed, double[] w)
    {
        var best = (Distance: Distance(kind, w), At: w);
        for (var pass = 0; pass < 40; pass++)
        {
            var next = new double[w.Length];
            foreach (var component in allowed)
                next[component.Index] = Math.Exp(Math.Max(plane[component.Index] - lnPhi[component.Index], -600));
            var distance = Distance(kind, next = Normalized(next));
            if (!(distance < best.Distance - 1e-13))
                break;
            best = (distance, next);
        }

        return best;
    }

    private double Distance(Phase kind, double[] w)
    {
        state.Model.LnFugacity(kind, state.Temperature, state.Pressure, w, lnPhi);
        double sum = 0;
        for (var i = 0; i < w.Length; i++)
            sum += w[i] > 0 ? w[i] * (Math.Log(w[i]) + lnPhi[i] - plane[i]) : 0;
        return sum;
    }

    private static double[] Normalized(double[] w)
    {
        var sum = w.Sum();
        return Array.ConvertAll(w, moles => moles / sum);
    }
}
