namespace ProcessSim.Methods;

/// <summary>
/// Michelsen's mixing rule, by which Peng and Robinson's equation has the activity coefficients of a given liquid at zero pressure.
/// With D = a / bRT and q(D) = ln(f b / RT) of a liquid at that pressure, it is q(D) = Σ x q(D_i) + G(excess) / RT + Σ x ln(b / b_i).
/// </summary>
/// <param name="liquid">The activity of the members alone, in their order.</param>
/// <param name="members">Their positions among all the components.</param>
/// <param name="covolumes">The members' b.</param>
internal sealed class ZeroPressureRule(ILiquidActivity liquid, int[] members, double[] covolumes)
{
    /// <summary>No liquid exists at zero pressure below D = 6.83. From somewhat above that, q goes on in a straight line.</summary>
    private const double Weakest = 9, Strongest = 109;

    private static readonly SampledCorrelation Q = new(Exact, Weakest, Strongest, steps: 400);

    /// <summary>D as a function of -q.</summary>
    private static readonly SampledCorrelation Inverse =
        new(minusQ => Roots.Find(d => Exact(d) + minusQ, Weakest - 1, Strongest + 1), -Exact(Weakest), -Exact(Strongest), steps: 400);

    private readonly double[] lnCovolumes = Array.ConvertAll(covolumes, Math.Log);

    public ReadOnlySpan<int> Members => members;

    /// <summary>Adds n² a = RT (n b)(n D) of the members, whose mole fractions sum to <paramref name="share"/>.</summary>
    public void AddTo(ref MoleFunction term, double t, ReadOnlySpan<double> all, double share, ReadOnlySpan<Jet> roots)
    {
        var m = members.Length;
        Span<double> x = stackalloc double[m], gammaByMoles = stackalloc double[term.ByMoles.IsEmpty ? 0 : m * m];
        for (var i = 0; i < m; i++)
            x[i] = all[members[i]] / share;
        var (b, rt) = (Vectors.Dot(x, covolumes), PropertyModel.GasConstant * Jet.Of(t));

        Span<Jet> partialQ = stackalloc Jet[m], partialD = stackalloc Jet[m];
        var q = MixQ(t, x, b, roots, partialQ, gammaByMoles);
        var inverse = Inverse.Expand(-q.Value);
        double byQ = -inverse.Slope, byQQ = inverse.Curvature;
        var d = q.Through(new Jet(inverse.Value, byQ, byQQ));

        term.Value += share * share * b * (rt * d);
        for (var i = 0; i < m; i++)
        {
            partialD[i] = d + (new Jet(byQ, byQQ * q.Slope) * (partialQ[i] - q));
            term.Partial[members[i]] += share * (rt * ((covolumes[i] * d) + (b * partialD[i])));
        }

        for (var i = 0; i < m && !gammaByMoles.IsEmpty; i++)
        {
            for (var j = 0; j < m; j++)
            {
                var qByMoles = gammaByMoles[(i * m) + j] - (((covolumes[i] / b) - 1) * ((covolumes[j] / b) - 1));
                var dByMoles = (byQ * qByMoles) + (byQQ * (partialQ[i].Value - q.Value) * (partialQ[j].Value - q.Value));
                var crossed = (covolumes[i] * partialD[j].Value) + (covolumes[j] * partialD[i].Value);
                term.ByMoles[(members[i] * all.Length) + members[j]] += rt.Value * (crossed + (b * dByMoles));
            }
        }
    }

    /// <summary>q = -1 - ln(u - 1) - D f(u), where u = v / b is the smaller root of u² - (D - 2) u + D - 1.</summary>
    private static double Exact(double d)
    {
        var u = 2 * (d - 1) / (d - 2 + Math.Sqrt(((d - 2) * (d - 2)) - (4 * (d - 1))));
        return -1 - Math.Log(u - 1) - (d * CubicForm.PengRobinson.Packing(u, 1));
    }

    /// <summary>Returns the mixture's q, and fills in ∂(n q)/∂n_i and the liquid's ∂ ln γ_i / ∂n_j.</summary>
    private Jet MixQ(double t, ReadOnlySpan<double> x, double b, ReadOnlySpan<Jet> roots, Span<Jet> partial, Span<double> gammaByMoles)
    {
        Span<double> lnGamma = stackalloc double[x.Length], slopes = stackalloc double[x.Length];
        liquid.DifferentiateActivity(t, x, lnGamma, slopes, gammaByMoles);
        var (perRT, lnB) = ((PropertyModel.GasConstant * Jet.Of(t)).Inverse(), Math.Log(b));
        for (var i = 0; i < x.Length; i++)
        {
            var own = 1 / covolumes[i] * (roots[members[i]] * roots[members[i]] * perRT);
            var bySize = lnB - lnCovolumes[i] + (covolumes[i] / b) - 1;
            partial[i] = own.Through(Q.Expand(own.Value)) + new Jet(lnGamma[i] + bySize, slopes[i]);
        }

        // With g = G(excess) / RT, the excess heat capacity is -RT (2 g' + T g'').
        var heatCapacity = gammaByMoles.IsEmpty ? 0 : liquid.ExcessHeatCapacity(t, x);
        return Jet.Sum(x, partial) + new Jet(0, 0, -((heatCapacity * perRT.Value) + (2 * Vectors.Dot(x, slopes))) / t);
    }
}
