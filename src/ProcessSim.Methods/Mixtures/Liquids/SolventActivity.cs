namespace ProcessSim.Methods;

/// <summary>
/// The activity of some of a liquid's components as if the others were not there: G = n_S g(x_S), over the solvents S alone. Any other
/// component has γ = 1.
/// </summary>
/// <param name="inner">Gives g.</param>
/// <param name="solvents">The position of each solvent in the whole liquid.</param>
/// <param name="places">The position of each solvent in <paramref name="inner"/>.</param>
/// <param name="innerCount">The number of components that <paramref name="inner"/> has.</param>
internal sealed class SolventActivity(ILiquidActivity inner, int[] solvents, int[] places, int innerCount) : ILiquidActivity
{
    /// <summary>Below this share of solvents, which only a trial liquid has, G fades to zero: their ratios then say ever less.</summary>
    private const double Scarce = 0.1;

    private const double Least = 1e-30;

    /// <summary>Widens an activity that knows only the solvents, in this order, to a liquid of more components.</summary>
    public static ILiquidActivity Among(ILiquidActivity inner, IReadOnlyList<Component> solvents, int count) =>
        solvents.Count == count
            ? inner
            : new SolventActivity(inner, [.. solvents.Select(s => s.Index)], [.. Enumerable.Range(0, solvents.Count)], solvents.Count);

    public void LnActivity(double t, ReadOnlySpan<double> x, Span<double> result)
    {
        Span<double> fractions = stackalloc double[innerCount], values = stackalloc double[innerCount];
        var share = Gather(x, fractions);
        if (share > Least)
            inner.LnActivity(t, fractions, values);
        Scatter(values, result);
        if (share < Scarce)
            Fade(share, x, result, [], []);
    }

    public void DifferentiateActivity(
        double t, ReadOnlySpan<double> x, Span<double> result, Span<double> byTemperature, Span<double> byMoles)
    {
        Span<double> fractions = stackalloc double[innerCount], values = stackalloc double[innerCount];
        Span<double> slopes = stackalloc double[innerCount], matrix = stackalloc double[byMoles.IsEmpty ? 0 : innerCount * innerCount];
        var share = Gather(x, fractions);
        if (share > Least)
            inner.DifferentiateActivity(t, fractions, values, slopes, matrix);
        Scatter(values, result);
        Scatter(slopes, byTemperature);
        byMoles.Clear();
        for (var i = 0; i < solvents.Length && !byMoles.IsEmpty && share > Least; i++)
        {
            for (var j = 0; j < solvents.Length; j++)
                byMoles[(solvents[i] * x.Length) + solvents[j]] = matrix[(places[i] * innerCount) + places[j]] / share;
        }

        if (share < Scarce)
            Fade(share, x, result, byTemperature, byMoles);
    }

    public double ExcessHeatCapacity(double t, ReadOnlySpan<double> x)
    {
        Span<double> fractions = stackalloc double[innerCount];
        var share = Gather(x, fractions);
        return share > Least ? share * Presence(share).Value * inner.ExcessHeatCapacity(t, fractions) : 0;
    }

    private static Jet Presence(double share)
    {
        var u = 1 / Scarce * Jet.Of(share);
        return share < Scarce ? u * u * u * (10 - (u * (15 - (6 * u)))) : 1;
    }

    private void Fade(double share, ReadOnlySpan<double> x, Span<double> lnGamma, Span<double> byTemperature, Span<double> byMoles)
    {
        var n = x.Length;
        Span<double> isSolvent = stackalloc double[n];
        foreach (var solvent in solvents)
            isSolvent[solvent] = 1;
        var whole = new MoleFunction(stackalloc Jet[n], stackalloc double[byMoles.Length]);
        byMoles.CopyTo(whole.ByMoles);
        for (var i = 0; i < n; i++)
            whole.Partial[i] = new Jet(lnGamma[i], byTemperature.IsEmpty ? 0 : byTemperature[i]);
        whole.Value = Jet.Sum(x, whole.Partial);

        byMoles.Clear();
        var faded = new MoleFunction(stackalloc Jet[n], byMoles);
        faded.AddWeighted(whole, Presence(share), share, isSolvent);
        for (var i = 0; i < n; i++)
            lnGamma[i] = faded.Partial[i].Value;
        for (var i = 0; i < byTemperature.Length; i++)
            byTemperature[i] = faded.Partial[i].Slope;
    }

    private double Gather(ReadOnlySpan<double> x, Span<double> fractions)
    {
        double share = 0;
        foreach (var solvent in solvents)
            share += x[solvent];
        for (var i = 0; i < solvents.Length; i++)
            fractions[places[i]] = x[solvents[i]] / share;
        return share;
    }

    private void Scatter(ReadOnlySpan<double> values, Span<double> result)
    {
        result.Clear();
        for (var i = 0; i < solvents.Length && !result.IsEmpty; i++)
            result[solvents[i]] = values[places[i]];
    }
}
