namespace ProcessSim.Methods;

/// <summary>A temperature in K and a pressure in Pa.</summary>
/// <param name="Temperature">In K.</param>
/// <param name="Pressure">In Pa.</param>
public readonly record struct EnvelopePoint(double Temperature, double Pressure);

/// <summary>
/// Michelsen's way along the saturation curve of an equation of state. The unknowns are ln K of the new phase against the feed, ln T and
/// ln P. Each step holds whichever of them changes fastest, so it rounds every turn, and it leaps over the critical point, where all
/// ln K pass through zero and the dew curve becomes the bubble curve.
/// </summary>
internal sealed class SaturationCurve(PropertyModel model, double[] z, CancellationToken cancellation)
{
    /// <summary>The longest steps in ln T and ln P, and the nearest that the largest ln K comes to zero.</summary>
    private const double TemperatureStep = 0.008, PressureStep = 0.08, Leap = 0.03;

    private const int MostPoints = 3000;

    private readonly int[] present = [.. Enumerable.Range(0, z.Length).Where(i => z[i] > 0)];
    private readonly List<double[]> path = [];
    private Phase feed;

    /// <summary>The points in the order in which they were met.</summary>
    public List<EnvelopePoint> Points => path.ConvertAll(At);

    /// <summary>The critical points that were passed, each with the number of points before it.</summary>
    public List<(int After, EnvelopePoint At)> CriticalPoints { get; } = [];

    private int LnT => present.Length;

    private int LnP => present.Length + 1;

    /// <summary>Follows the curve up in pressure from a start, until it returns there, passes a limit or ends.</summary>
    /// <param name="kind">The feed's phase at the start.</param>
    /// <param name="incipient">The other phase's mole fractions there, roughly.</param>
    /// <param name="start">Its temperature, roughly, and its pressure.</param>
    /// <param name="limit">The lowest temperature and the highest pressure.</param>
    public SaturationCurve Trace(Phase kind, ReadOnlySpan<double> incipient, EnvelopePoint start, EnvelopePoint limit)
    {
        feed = kind;
        var guess = new double[LnP + 1];
        for (var a = 0; a < present.Length; a++)
            guess[a] = Math.Log(Math.Max(incipient[present[a]], 1e-100) / z[present[a]]);
        (guess[LnT], guess[LnP]) = (Math.Log(start.Temperature), Math.Log(start.Pressure));
        if (!TryAdd(guess, LnP))
            return this;
        guess = [.. guess[..LnP], guess[LnP] + 0.02];
        if (!TryAdd(guess, LnP))
            return this;

        for (var share = 1.0; share > 1e-4 && path.Count < MostPoints;)
        {
            var (t, p) = At(path[^1]);
            if (p < start.Pressure || p > limit.Pressure || t < limit.Temperature)
                break;
            share = TryStep(share) ? Math.Min(2 * share, 1) : share / 3;
        }

        return this;
    }

    private EnvelopePoint At(double[] point) => new(Math.Exp(point[LnT]), Math.Exp(point[LnP]));

    private int LargestLnK(double[] point) => Enumerable.Range(0, present.Length).MaxBy(a => Math.Abs(point[a]));

    private bool TryStep(double share)
    {
        cancellation.ThrowIfCancellationRequested();
        var (before, here) = (path[^2], path[^1]);
        double LongestStep(int k) => k == LnT ? TemperatureStep : k == LnP ? PressureStep : Leap + (0.1 * Math.Abs(here[k]));
        double Pace(int k) => Math.Abs(here[k] - before[k]) / LongestStep(k);
        var held = Enumerable.Range(0, here.Length).MaxBy(Pace);
        var length = Math.Min(share / Pace(held), 3);

        // Near the critical point only a given ln K keeps the two phases from becoming one.
        var key = LargestLnK(here);
        var (lnK, change) = (here[key], here[key] - before[key]);
        held = Math.Abs(lnK) < 10 * Leap && Pace(key) > 0.1 * Pace(held) ? key : held;
        var nearsZero = lnK * change < 0 && (lnK + (length * change)) * Math.Sign(lnK) < Leap / 2;

        // After a leap has failed, it creeps closer before it tries again.
        var leaps = nearsZero && (share > 0.05 || Math.Abs(lnK) < Leap / 10);
        if (leaps)
            (held, length) = (key, -2 * lnK / change);

        double[] next = [.. here.Zip(before, (now, then) => now + (length * (now - then)))];
        var crosses = leaps && HasOneRoot(here);
        feed = crosses ? Other(feed) : feed;
        if (!TryAdd(next, held))
        {
            feed = crosses ? Other(feed) : feed;
            return false;
        }

        if (crosses)
            CriticalPoints.Add((path.Count - 1, AtZero(key)));
        return true;
    }

    private static Phase Other(Phase phase) => phase == Phase.Liquid ? Phase.Vapor : Phase.Liquid;

    /// <summary>False at an azeotrope, where ln K also passes through zero but the phases stay apart.</summary>
    private bool HasOneRoot(double[] point)
    {
        var (t, p) = At(point);
        Span<double> lnK = stackalloc double[z.Length];
        model.LnK(t, p, z, z, lnK, []);
        return Vectors.MaxNorm(lnK) < 1e-10 || new CorrespondingStates(model.Components).ReducedVolume(model, Phase.Liquid, t, p, z) > 0.8;
    }

    /// <summary>Where the parabola through the last three points has this ln K at zero.</summary>
    private EnvelopePoint AtZero(int key)
    {
        var last = path[^3..];
        double Weight(double[] point) =>
            last.Where(other => other != point).Aggregate(1.0, (w, other) => w * other[key] / (other[key] - point[key]));
        return new(Math.Exp(last.Sum(point => Weight(point) * point[LnT])), Math.Exp(last.Sum(point => Weight(point) * point[LnP])));
    }

    /// <summary>Converges a guess with one unknown held. An answer far from the guess is on another curve.</summary>
    private bool TryAdd(double[] point, int held)
    {
        double[] guess = [.. point];
        var isFound = DampedNewton.TrySolve((x, f) => Residuals(x, f, held, guess[held]), point, new() { MaxIterations = 25, MaxStep = 2 });
        var isNear = path.Count < 2
            || (Math.Abs(point[LnT] - guess[LnT]) < TemperatureStep && Math.Abs(point[LnP] - guess[LnP]) < PressureStep);
        if (!isFound || !isNear || Vectors.MaxNorm(point.AsSpan(0, LnT)) < 1e-5)
            return false;
        path.Add(point);
        return true;
    }

    private void Residuals(ReadOnlySpan<double> x, Span<double> residuals, int held, double value)
    {
        Span<double> w = stackalloc double[z.Length], ofFeed = stackalloc double[z.Length], ofNew = stackalloc double[z.Length];
        double total = 0;
        for (var a = 0; a < present.Length; a++)
            total += w[present[a]] = z[present[a]] * Math.Exp(x[a]);
        foreach (var i in present)
            w[i] /= total;
        var (t, p) = (Math.Exp(x[LnT]), Math.Exp(x[LnP]));
        model.LnFugacity(feed, t, p, z, ofFeed);
        model.LnFugacity(Other(feed), t, p, w, ofNew);
        for (var a = 0; a < present.Length; a++)
            residuals[a] = x[a] + ofNew[present[a]] - ofFeed[present[a]];
        (residuals[LnT], residuals[LnP]) = (Math.Log(total), x[held] - value);
    }
}
