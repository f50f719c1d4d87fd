namespace ProcessSim.Methods;

/// <summary>
/// Follows the liquid of three components that is left in a still: dx/dξ = x - y, or d ln(x / x of the last)/dξ = K of the last - K.
/// </summary>
internal sealed class ResidueCurves(BubbleSurface surface, IReadOnlyList<Stationary> points, CancellationToken cancellation)
{
    /// <summary>A curve ends this near to a node, and a boundary starts this far from its saddle.</summary>
    private const double Arrived = 2e-3, Nudge = 1e-3;

    private const int MostSteps = 300, PointsPerStep = 4;

    /// <summary>The whole curve through a mixture, from its cold end to its hot one.</summary>
    public List<double[]> Through(double[] fractions) => [.. Half(fractions, -1).AsEnumerable().Reverse(), .. Half(fractions, 1).Skip(1)];

    /// <summary>The curves that start or end at a saddle and run through the inside of the triangle, each from its cold end.</summary>
    public IEnumerable<List<double[]>> Boundaries()
    {
        foreach (var saddle in points.Where(point => point is { Kind: NodeKind.Saddle, Members.Length: > 1 }))
        {
            var at = surface.Pick(saddle.State.X);
            foreach (var (start, direction) in saddle.Members.Length == 2 ? FromEdge(saddle, at) : FromInside(saddle, at))
            {
                List<double[]> curve = [at, .. Half(start, direction, saddle)];
                if (direction < 0)
                    curve.Reverse();
                yield return curve;
            }
        }
    }

    private static double Distance(double[] a, double[] b) => a.Zip(b, (p, q) => Math.Abs(p - q)).Max();

    private static IEnumerable<(double[] Start, int Direction)> FromEdge(Stationary saddle, double[] at) =>
        [(Array.ConvertAll(at, x => x == 0 ? Nudge : (1 - Nudge) * x), saddle.LeavesToward.Single().Value ? 1 : -1)];

    /// <summary>Both ways along each eigenvector: forward in the one whose eigenvalue is positive, and backward in the other.</summary>
    private IEnumerable<(double[] Start, int Direction)> FromInside(Stationary saddle, double[] at)
    {
        var (logits, a) = (surface.Logits(at), surface.Linearize(saddle.State));
        var (mean, determinant) = ((a[0] + a[3]) / 2, (a[0] * a[3]) - (a[1] * a[2]));
        foreach (var direction in (int[])[-1, 1])
        {
            var eigenvalue = mean + (direction * Math.Sqrt((mean * mean) - determinant));
            var (u, v) = Math.Abs(a[1]) > Math.Abs(a[2]) ? (a[1], eigenvalue - a[0]) : (eigenvalue - a[3], a[2]);
            var scale = 10 * Nudge / double.Hypot(u, v);
            yield return (BubbleSurface.Fractions([logits[0] + (scale * u), logits[1] + (scale * v)]), direction);
            yield return (BubbleSurface.Fractions([logits[0] - (scale * u), logits[1] - (scale * v)]), direction);
        }
    }

    /// <summary>From a mixture to the node that it leads to as it boils away (1), or from which it came (-1).</summary>
    private List<double[]> Half(double[] start, int direction, Stationary? origin = null)
    {
        List<double[]> curve = [start];
        var ending = direction > 0 ? NodeKind.StableNode : NodeKind.UnstableNode;
        double[][] ends = [.. points.Where(point => point.Kind == ending && point != origin).Select(point => surface.Pick(point.State.X))];
        if (surface.Boil(start) is null)
            return curve;

        var integrator = StiffIntegrator.For(
            (_, logits, rates) => Rates(logits, direction, rates), surface.Logits(start), 1e-2, [5e-3, 5e-3]);
        var logits = new double[2];
        for (var step = 0; step < MostSteps && integrator.Advance(double.MaxValue, longest: 20, cancellation); step++)
        {
            for (var part = 1; part <= PointsPerStep; part++)
            {
                integrator.Interpolate(double.Lerp(integrator.StepStart, integrator.Time, (double)part / PointsPerStep), logits);
                var here = BubbleSurface.Fractions(logits);
                if (Array.Find(ends, end => Distance(end, here) < Arrived) is { } node)
                    return [.. curve, node];
                if (Distance(here, curve[^1]) > Arrived)
                    curve.Add(here);
            }
        }

        return curve;
    }

    /// <summary>Time is slowed where a K is large, which changes no curve and lets the steps follow its shape.</summary>
    private void Rates(ReadOnlySpan<double> logits, int direction, Span<double> rates)
    {
        var state = surface.Boil(Array.ConvertAll(BubbleSurface.Fractions(logits), x => Math.Max(x, 1e-100)));
        double K(int i) => state is null ? double.NaN : Math.Exp(BubbleSurface.LnK(state, surface.Components[i]));
        var (first, second) = (K(2) - K(0), K(2) - K(1));
        var pace = direction / (0.1 + double.Hypot(first, second));
        (rates[0], rates[1]) = (pace * first, pace * second);
    }
}
