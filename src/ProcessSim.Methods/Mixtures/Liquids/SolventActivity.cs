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
    /// <summary>Below this share of solvent, its composition says nothing.</summary>
    private const double Least = 1e-200;

    /// <summary>Widens an activity that knows only the solvents, in this order, to a liquid of more components.</summary>
    public static ILiquidActivity Among(ILiquidActivity inner, IReadOnlyList<Component> solvents, int count) =>
        solvents.Count == count
            ? inner
            : new SolventActivity(inner, [.. solvents.Select(s => s.Index)], [.. Enumerable.Range(0, solvents.Count)], solvents.Count);

    public void LnActivity(double t, ReadOnlySpan<double> x, Span<double> result)
    {
        Span<double> fractions = stackalloc double[innerCount], values = stackalloc double[innerCount];
        if (Gather(x, fractions) > Least)
            inner.LnActivity(t, fractions, values);
        Scatter(values, result);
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
    }

    public double ExcessHeatCapacity(double t, ReadOnlySpan<double> x)
    {
        Span<double> fractions = stackalloc double[innerCount];
        var share = Gather(x, fractions);
        return share > Least ? share * inner.ExcessHeatCapacity(t, fractions) : 0;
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
