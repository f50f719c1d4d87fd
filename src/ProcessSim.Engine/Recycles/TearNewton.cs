using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>
/// Newton's method on x = g(x), made safe by pseudo-transient continuation (Kelley and Keyes, SIAM J. Numer. Anal. 35, 1998). A step
/// solves (I - θ J) δ = g - x with θ = 1 - 1/τ, which leaps over about τ plain passes: it follows the plant's own start-up while τ is
/// small, and is Newton's once τ is large. J comes from differences, and Broyden's update keeps it while the steps go well.
/// </summary>
internal sealed class TearNewton(Loop loop)
{
    private const int MostUnknowns = 2000, MostJacobians = 40;
    private const double Probe = 1e-6, LongestLeap = 1e9;

    /// <summary>The factor by which a main flow may grow in one step.</summary>
    private const double Reach = 3;

    private readonly Tears tears = loop.Tears;
    private List<(int Position, double Size)> unknowns = [];

    /// <summary>By rows, between unknowns that are divided by their sizes.</summary>
    private double[] jacobian = [];
    private double[] lastGuess = [], lastResult = [];
    private double leap = 10, lastNorm = double.NaN;
    private int jacobians;

    /// <summary>What the next pass should start from; null if this method has had its turn.</summary>
    public TearValues? Next(Pass pass)
    {
        var norm = Norm(pass);
        var gain = lastNorm / norm;
        leap = double.IsNaN(gain) ? leap : Math.Clamp(leap * Math.Clamp(3 * gain, 0.2, 10), 2, LongestLeap);
        lastNorm = norm;

        var present = tears.Unknowns(pass);
        if (gain > 2 && present.Select(unknown => unknown.Position).SequenceEqual(unknowns.Select(unknown => unknown.Position)))
            Update(pass);
        else if (present.Count > MostUnknowns || jacobians++ == MostJacobians || !Differentiate(pass, present))
            return null;

        for (; leap >= 1.5; leap /= 3)
        {
            if (Step(tears.Pack(pass.Result)) is { } next)
                return tears.Unpack(next, pass.Result);
        }

        return pass.Result;
    }

    private double Norm(Pass pass)
    {
        var (guess, result, weights) = (tears.Pack(pass.Guess), tears.Pack(pass.Result), tears.Weights(pass));
        return Vectors.Norm([.. weights.Select((weight, i) => weight * (result[i] - guess[i]))]);
    }

    private double[] Scaled(TearValues values)
    {
        var vector = tears.Pack(values);
        return [.. unknowns.Select(unknown => vector[unknown.Position] / unknown.Size)];
    }

    /// <summary>One more pass for each unknown. False if the loop fails at the point itself.</summary>
    private bool Differentiate(Pass pass, List<(int Position, double Size)> present)
    {
        // The guess may be in other phases than the result, so the origin is made as the probes are.
        unknowns = present;
        var (origin, n) = (tears.Unpack(tears.Pack(pass.Guess), pass.Result), present.Count);
        if (loop.Go(origin, isTrial: true) is not { IsSound: true } center)
            return false;

        (lastGuess, lastResult, jacobian) = (Scaled(origin), Scaled(center.Result), new double[n * n]);
        var vector = tears.Pack(origin);
        for (var j = 0; j < n; j++)
        {
            var nudged = tears.Nudge(origin, vector, unknowns[j].Position, Probe * unknowns[j].Size);
            if (loop.Go(nudged, isTrial: true) is not { IsSound: true } probe)
                continue;

            var moved = Scaled(probe.Result);
            for (var i = 0; i < n; i++)
                jacobian[(i * n) + j] = (moved[i] - lastResult[i]) / Probe;
        }

        return true;
    }

    /// <summary>Broyden: J += (Δg - J Δx) Δxᵀ / |Δx|².</summary>
    private void Update(Pass pass)
    {
        var (guess, result, n) = (Scaled(pass.Guess), Scaled(pass.Result), unknowns.Count);
        double[] moved = [.. guess.Zip(lastGuess, (now, before) => now - before)];
        var square = Vectors.Dot(moved, moved);
        for (var i = 0; i < n && square > 0; i++)
        {
            var row = jacobian.AsSpan(i * n, n);
            var surprise = (result[i] - lastResult[i] - Vectors.Dot(row, moved)) / square;
            for (var j = 0; j < n; j++)
                row[j] += surprise * moved[j];
        }

        (lastGuess, lastResult) = (guess, result);
    }

    /// <summary>The vector after a step of the present leap; null if that goes further than the slopes can vouch for.</summary>
    private double[]? Step(double[] vector)
    {
        var (n, theta) = (unknowns.Count, 1 - (1 / leap));
        var matrix = Array.ConvertAll(jacobian, slope => -theta * slope);
        for (var i = 0; i < n; i++)
            matrix[(i * n) + i] += 1;
        double[] step = [.. lastResult.Zip(lastGuess, (result, guess) => result - guess)];
        if (!DenseLu.TrySolve(matrix, step))
            return null;

        for (var i = 0; i < n; i++)
        {
            var (position, size) = unknowns[i];
            var (before, change) = (lastGuess[i] * size, step[i] * size);
            if (!(Math.Abs(change) <= tears.Room(vector, position, size) * (change > 0 && tears.IsFlow(position) ? Reach : 1)))
                return null;

            // A flow that would fall below zero falls as its logarithm would.
            var isSteep = tears.IsFlow(position) && change < -0.5 * before;
            step[i] = isSteep ? 0.5 * before * Math.Exp(Math.Max(1 + (2 * change / before), -5)) : before + change;
        }

        foreach (var (i, unknown) in unknowns.Index())
            vector[unknown.Position] = double.IsNaN(step[i]) ? vector[unknown.Position] : step[i];
        return vector;
    }
}
