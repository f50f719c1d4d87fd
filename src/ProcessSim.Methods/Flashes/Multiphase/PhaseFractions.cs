namespace ProcessSim.Methods;

/// <summary>
/// Rachford and Rice's balance for any number of phases at known fugacity coefficients, in Michelsen's form: the fractions β ≥ 0
/// minimise the convex Q = Σ β - Σ z ln E, where E = Σ β / φ for each component. Then x = z / (E φ).
/// </summary>
internal readonly ref struct PhaseFractions
{
    private const int MaxIterations = 100;

    private readonly ReadOnlySpan<double> z;

    // 1/φ of each component, a row to a phase, scaled so that its largest is one; and E.
    private readonly Span<double> affinity, sums;
    private readonly int count;

    private PhaseFractions(PhaseSet set, Span<double> room)
    {
        var present = set.Present;
        var m = present.Length;
        var feed = room[..m];
        z = feed;
        sums = room.Slice(m, m);
        affinity = room[(2 * m)..];
        count = set.Count;
        for (var a = 0; a < m; a++)
        {
            var (i, least) = (present[a], double.PositiveInfinity);
            feed[a] = set.Z[i];
            foreach (var phase in set.Phases)
                least = phase.LnPhi[i] < least ? phase.LnPhi[i] : least;
            for (var k = 0; k < count; k++)
                affinity[(k * m) + a] = set[k].LnPhi[i] == least ? 1 : Math.Exp(least - set[k].LnPhi[i]);
        }
    }

    /// <summary>Divides the feed among the phases by their present ln φ. One that would not form is left with no fraction.</summary>
    public static void Divide(PhaseSet set)
    {
        var present = set.Present;
        var balance = new PhaseFractions(set, stackalloc double[(set.Count + 2) * present.Length]);
        Span<double> beta = stackalloc double[set.Count];
        for (var k = 0; k < beta.Length; k++)
            beta[k] = Math.Max(set[k].Fraction, 0);
        balance.Minimize(beta);
        for (var k = 0; k < beta.Length; k++)
        {
            Array.Clear(set[k].X);
            for (var a = 0; a < present.Length; a++)
                set[k].X[present[a]] = balance.z[a] * (balance.Row(k)[a] / balance.sums[a]);
            set[k].Fraction = beta[k] * set[k].Normalize();
        }
    }

    private Span<double> Row(int phase) => affinity.Slice(phase * z.Length, z.Length);

    private void Minimize(scoped Span<double> beta)
    {
        Span<double> totals = stackalloc double[count], hessian = stackalloc double[count * count], step = stackalloc double[count];
        Sum(beta);
        for (var iteration = 0; iteration < MaxIterations; iteration++)
        {
            Differentiate(totals, hessian);
            double residual = 0;
            var fullest = 0;
            for (var k = 0; k < count; k++)
            {
                residual = Math.Max(residual, beta[k] > 0 ? Math.Abs(totals[k] - 1) : totals[k] - 1);
                fullest = totals[k] > totals[fullest] ? k : fullest;
            }

            if (!(residual > 2e-15))
                return;
            if (totals[fullest] > 2)
            {
                // A phase that is far too small has Σx near c/β, so that Newton's method on 1/Σx is all but exact.
                beta[fullest] += (totals[fullest] - 1) * (totals[fullest] / hessian[(fullest * count) + fullest]);
                Sum(beta);
                continue;
            }

            FindStep(beta, totals, hessian, step);
            if (Advance(beta, step) < 1e-8)
                return;
        }
    }

    private void Sum(scoped ReadOnlySpan<double> beta)
    {
        sums.Clear();
        for (var k = 0; k < count; k++)
        {
            var row = Row(k);
            for (var a = 0; a < row.Length; a++)
                sums[a] += beta[k] * row[a];
        }
    }

    /// <summary>Each phase's Σx, which is 1 - ∂Q/∂β, and the second derivatives of Q.</summary>
    private void Differentiate(scoped Span<double> totals, scoped Span<double> hessian)
    {
        totals.Clear();
        hessian.Clear();
        for (var a = 0; a < z.Length; a++)
        {
            var inverse = 1 / sums[a];
            for (var k = 0; k < count; k++)
            {
                var x = z[a] * (affinity[(k * z.Length) + a] * inverse);
                totals[k] += x;
                for (var other = 0; other < count; other++)
                    hessian[(k * count) + other] += x * (affinity[(other * z.Length) + a] * inverse);
            }
        }
    }

    /// <summary>Newton's step for the phases that are present or would grow.</summary>
    private void FindStep(
        scoped ReadOnlySpan<double> beta, scoped ReadOnlySpan<double> totals, scoped ReadOnlySpan<double> hessian, scoped Span<double> step)
    {
        Span<double> matrix = stackalloc double[hessian.Length];
        Span<bool> isHeld = stackalloc bool[count];
        for (var k = 0; k < count; k++)
            isHeld[k] = beta[k] == 0 && totals[k] <= 1;
        for (var isFinal = false; !isFinal;)
        {
            for (var k = 0; k < count; k++)
            {
                for (var other = 0; other < count; other++)
                    matrix[(k * count) + other] = isHeld[k] || isHeld[other] ? 0 : hessian[(k * count) + other];

                // With more phases than components the matrix is singular, and the step must run on until one of them is gone.
                matrix[(k * count) + k] = isHeld[k] ? 1 : matrix[(k * count) + k] * (1 + 1e-13);
                step[k] = isHeld[k] ? 0 : totals[k] - 1;
            }

            if (!DenseLu.TrySolve(matrix, step))
                step.Clear();
            isFinal = true;
            for (var k = 0; k < count; k++)
            {
                if (beta[k] == 0 && step[k] < 0)
                    (isHeld[k], isFinal) = (true, false);
            }
        }
    }

    /// <summary>Steps as far as no fraction is negative and Q falls. Returns the largest relative change of an E.</summary>
    private double Advance(scoped Span<double> beta, scoped ReadOnlySpan<double> step)
    {
        Span<double> start = stackalloc double[count], before = stackalloc double[z.Length];
        beta.CopyTo(start);
        sums.CopyTo(before);
        var (length, emptied) = (1.0, -1);
        for (var k = 0; k < count; k++)
        {
            if (start[k] + (length * step[k]) < 0)
                (length, emptied) = (-start[k] / step[k], k);
        }

        for (var halvings = 0; ; halvings++, length /= 2, emptied = -1)
        {
            double growth = 0, change = 0;
            for (var k = 0; k < count; k++)
            {
                beta[k] = k == emptied ? 0 : Math.Max(start[k] + (length * step[k]), 0);
                growth += beta[k] - start[k];
            }

            Sum(beta);
            for (var a = 0; a < z.Length; a++)
                change = Math.Max(change, Math.Abs((sums[a] / before[a]) - 1));
            for (var a = 0; a < z.Length && change > 0.3; a++)
                growth -= z[a] * Math.Log(sums[a] / before[a]);
            if (!(change > 0.3) || growth < 1e-15 || halvings == 30)
                return length == 1 ? change : 1;
        }
    }
}
