namespace ProcessSim.Methods;

/// <summary>
/// The tie line of a liquid that passes through a point z, or whose extension does. The unknowns are ln x of both ends and the share β
/// of the first; the equations are equal activities, z = β x' + (1 - β) x'' over z, and Σ x' = Σ x''. Unlike a flash it follows one
/// tie line smoothly as the parameters change, which a regression needs.
/// </summary>
internal sealed class TieLineSystem(double t, double[] z) : INewtonSystem
{
    /// <summary>Ends that differ by less than this in every ln x are one liquid.</summary>
    private const double Merged = 0.03;

    private readonly int n = z.Length;
    private readonly double[] unknowns = new double[(2 * z.Length) + 1], origin = new double[(2 * z.Length) + 1];
    private readonly double[] residuals = new double[(2 * z.Length) + 1], step = new double[(2 * z.Length) + 1];
    private readonly double[] ends = new double[2 * z.Length];
    private ILiquidActivity? liquid;

    /// <summary>The mole fractions of one end, then of the other.</summary>
    public ReadOnlySpan<double> Ends => ends;

    public double Norm { get; private set; }

    public bool HasConverged => Norm < 1e-9;

    private double Share => unknowns[^1];

    /// <summary>Whether two different liquids were found, from a guess of both ends.</summary>
    public bool TrySolve(ILiquidActivity trial, ReadOnlySpan<double> guess)
    {
        liquid = trial;
        for (var i = 0; i < 2 * n; i++)
            unknowns[i] = Math.Log(guess[i]);
        for (var pass = 0; Evaluate(guessesShare: true); pass++)
        {
            if (pass == 12 || Vectors.MaxNorm(residuals.AsSpan(0, n)) < 0.05)
                return DampedNewton.TryConverge(this, maxIterations: 16, maxHalvings: 4, setback: 2) && !HasMerged();
            Substitute();
        }

        return false;
    }

    public double FindStep()
    {
        if (HasMerged())
            return 0;
        var size = unknowns.Length;
        Span<double> matrix = stackalloc double[size * size];
        AddEnd(0, 1, Share, matrix);
        AddEnd(n, -1, 1 - Share, matrix);
        for (var i = 0; i < size; i++)
            (origin[i], step[i]) = (unknowns[i], -residuals[i]);
        return DenseLu.TrySolve(matrix, step) ? Math.Min(1, 2 / Vectors.MaxNorm(step)) : 0;
    }

    public bool TryStep(double share)
    {
        for (var i = 0; i < unknowns.Length; i++)
            unknowns[i] = origin[i] + (share * step[i]);
        return Evaluate();
    }

    /// <summary>Far from the answer, successive substitution is surer: K = γ'' / γ', and a material balance.</summary>
    private void Substitute()
    {
        Span<double> k = stackalloc double[n];
        for (var i = 0; i < n; i++)
            k[i] = Math.Exp(unknowns[i] - unknowns[n + i] - residuals[i]);
        var (first, second) = RachfordRice.Solve(z, k);
        RachfordRice.Divide(z, k, first, second, ends.AsSpan(n), ends.AsSpan(0, n));
        for (var i = 0; i < 2 * n; i++)
            unknowns[i] = Math.Log(ends[i]);
    }

    /// <summary>The β at which the line between the ends comes nearest to z.</summary>
    private double NearestShare()
    {
        double along = 0, length = 0;
        for (var i = 0; i < n; i++)
        {
            along += (z[i] - ends[n + i]) * (ends[i] - ends[n + i]);
            length += (ends[i] - ends[n + i]) * (ends[i] - ends[n + i]);
        }

        return along / length;
    }

    private bool HasMerged()
    {
        for (var i = 0; i < n; i++)
        {
            if (Math.Abs(unknowns[i] - unknowns[n + i]) > Merged)
                return false;
        }

        return true;
    }

    private bool Evaluate(bool guessesShare = false)
    {
        Span<double> x = stackalloc double[n], lnGamma = stackalloc double[n];
        Array.Clear(residuals);
        for (var (start, sign) = (0, 1); start <= n; (start, sign) = (start + n, -1))
        {
            for (var i = 0; i < n; i++)
                ends[start + i] = Math.Exp(unknowns[start + i]);
            residuals[^1] += sign * Normalize(start, x);
            liquid!.LnActivity(t, x, lnGamma);
            for (var i = 0; i < n; i++)
                residuals[i] += sign * (unknowns[start + i] + lnGamma[i]);
        }

        if (guessesShare)
            unknowns[^1] = NearestShare();
        for (var i = 0; i < n; i++)
            residuals[n + i] = (((Share * ends[i]) + ((1 - Share) * ends[n + i])) / z[i]) - 1;
        return double.IsFinite(Norm = Vectors.Norm(residuals));
    }

    /// <summary>Adds the derivatives by one end's ln x, and its part of those by β.</summary>
    private void AddEnd(int start, int sign, double share, Span<double> matrix)
    {
        var size = unknowns.Length;
        Span<double> x = stackalloc double[n], room = stackalloc double[2 * n], byMoles = stackalloc double[n * n];
        Normalize(start, x);
        liquid!.DifferentiateActivity(t, x, room[..n], room[n..], byMoles);
        for (var i = 0; i < n; i++)
        {
            for (var j = 0; j < n; j++)
                matrix[(i * size) + start + j] = sign * ((i == j ? 1 : 0) + (byMoles[(i * n) + j] * x[j]));
            matrix[((n + i) * size) + start + i] = share * ends[start + i] / z[i];
            matrix[((n + i) * size) + size - 1] += sign * ends[start + i] / z[i];
            matrix[((size - 1) * size) + start + i] = sign * ends[start + i];
        }
    }

    /// <summary>Fills in an end's fractions scaled to one, and returns their sum before.</summary>
    private double Normalize(int start, Span<double> x)
    {
        double sum = 0;
        for (var i = 0; i < n; i++)
            sum += ends[start + i];
        for (var i = 0; i < n; i++)
            x[i] = ends[start + i] / sum;
        return sum;
    }
}
