namespace ProcessSim.Methods;

/// <summary>
/// Mixing for gases together with polar liquids. The liquids among themselves follow an activity model, by <see cref="ZeroPressureRule"/>.
/// A pair with a gas follows van der Waals, with an <see cref="Interaction"/> that can differ between a watery phase and an oily one.
/// </summary>
internal sealed class PolarRule : MixingRule
{
    /// <summary>
    /// Where the liquids' share of a phase is below this, their activity model fades out in favour of the geometric mean.
    /// </summary>
    private const double Dilute = 0.02;

    private readonly FittedAttraction[] attractions;
    private readonly (int I, int J, Trend Trend)[] symmetric;
    private readonly List<(double[] Membership, (int I, int J, Trend Trend)[] Pairs)> asymmetric = [];
    private readonly ZeroPressureRule? liquids;
    private readonly int[] all;
    private readonly double[] isLiquid;

    /// <param name="components">The components, numbered by their order here.</param>
    /// <param name="pairs">Any pair that is not listed has no correction.</param>
    /// <param name="activity">Of the <paramref name="members"/> alone, in their order; or null.</param>
    /// <param name="members">The positions of the liquids.</param>
    public PolarRule(
        IReadOnlyList<Component> components, IEnumerable<(int I, int J, Interaction Values)> pairs,
        ILiquidActivity? activity = null, int[]? members = null)
        : base(components, CubicForm.PengRobinson)
    {
        var n = components.Count;
        (attractions, all, isLiquid) = (new FittedAttraction[n], new int[n], new double[n]);
        double[] isPolar = new double[n], isOily = new double[n];
        for (var i = 0; i < n; i++)
        {
            (attractions[i], all[i]) = (FittedAttraction.Of(components[i]), i);
            (components[i].IsPolarLiquid() ? isPolar : isOily)[i] = components[i].IsGas() ? 0 : 1;
        }

        List<(int, int, Trend)> ks = [], polar = [], oily = [];
        foreach (var (i, j, (k, l)) in pairs)
        {
            if (k != default)
                ks.Add((i, j, k));
            if (l != default)
                (isPolar[i] + isPolar[j] > 0 ? polar : oily).Add((i, j, l));
        }

        symmetric = [.. ks];
        if (polar.Count > 0)
            asymmetric.Add((isPolar, [.. polar]));
        if (oily.Count > 0)
            asymmetric.Add((isOily, [.. oily]));
        if (activity is null || members is not { Length: > 1 })
            return;
        Array.ForEach(members, i => isLiquid[i] = 1);
        liquids = new ZeroPressureRule(activity, members, Array.ConvertAll(members, i => Covolumes[i]));
    }

    public override Jet Mix(double t, ReadOnlySpan<double> x, Span<double> partial, Span<double> partialSlopes, Span<double> byMoles)
    {
        var n = x.Length;
        Span<Jet> roots = stackalloc Jet[n];
        Jet rootT = Jet.Of(t).Sqrt(), theta = Trend.Theta(t);
        for (var i = 0; i < n; i++)
            roots[i] = attractions[i].Root(rootT);

        byMoles.Clear();
        var total = new MoleFunction(stackalloc Jet[n], byMoles);
        total.AddGeometricMean(1, all, x, roots);
        Subtract(ref total, symmetric, theta, x, roots);
        if (asymmetric.Count > 0 || liquids is not null)
            AddPolarTerms(ref total, t, theta, x, roots);

        for (var i = 0; i < n; i++)
            partial[i] = total.Partial[i].Value;
        for (var i = 0; i < partialSlopes.Length; i++)
            partialSlopes[i] = total.Partial[i].Slope;
        return total.Value;
    }

    private static void Subtract(
        ref MoleFunction term, (int I, int J, Trend Trend)[] pairs, Jet theta, ReadOnlySpan<double> x, scoped ReadOnlySpan<Jet> roots)
    {
        foreach (var (i, j, trend) in pairs)
            term.AddPair(i, j, -2 * (trend.At(theta) * roots[i] * roots[j]), x);
    }

    private void AddPolarTerms(ref MoleFunction total, double t, Jet theta, ReadOnlySpan<double> x, scoped ReadOnlySpan<Jet> roots)
    {
        var term = new MoleFunction(stackalloc Jet[x.Length], stackalloc double[total.ByMoles.Length]);
        foreach (var (membership, pairs) in asymmetric)
        {
            var w = Vectors.Dot(x, membership);
            Subtract(ref term, pairs, theta, x, roots);
            total.AddWeighted(term, Jet.Of(w), w, membership);
            term.Clear();
        }

        var share = Vectors.Dot(x, isLiquid);
        if (liquids is null || !(share > 1e-9))
            return;
        liquids.AddTo(ref term, t, x, share, roots);
        term.AddGeometricMean(-1, liquids.Members, x, roots);
        var squared = Jet.Of(share) * Jet.Of(share);
        total.AddWeighted(term, (1 + (Dilute * Dilute)) * squared / (squared + (Dilute * Dilute)), share, isLiquid);
    }
}
