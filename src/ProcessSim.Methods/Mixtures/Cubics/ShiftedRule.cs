namespace ProcessSim.Methods;

/// <summary>
/// A mixing rule whose liquids have Margules terms added. In a cubic equation a change δa changes G / RT by -L δa / (b R T), where L is
/// about 0.55 at a liquid's density and falls to zero in a gas. So δa = -(R T / L) b Σ δ_ij x_i x_j shifts a liquid alone, and smoothly.
/// </summary>
/// <param name="inner">The rule.</param>
/// <param name="components">Its components.</param>
/// <param name="shifts">Only their levels count.</param>
/// <param name="constants">The shift of each ln of vapor pressure.</param>
internal sealed class ShiftedRule(MixingRule inner, IReadOnlyList<Component> components, IReadOnlyList<PairShift> shifts,
    double[] constants)
    : MixingRule(components, inner.Form)
{
    private const double AtLiquidDensity = 0.55;

    private readonly PairShift[] pairs = [.. shifts];

    public override Jet Mix(double t, ReadOnlySpan<double> x, Span<double> partial, Span<double> partialSlopes, Span<double> byMoles)
    {
        var (n, value) = (x.Length, inner.Mix(t, x, partial, partialSlopes, byMoles));
        var scale = -PropertyModel.GasConstant / AtLiquidDensity * Jet.Of(t);
        var term = new MoleFunction(stackalloc Jet[n], stackalloc double[byMoles.Length]);
        foreach (var pair in pairs)
            term.AddPair(pair.I, pair.J, scale * pair.LevelAt(t), x);

        // A term in x_i alone is Σ_j x_i x_j.
        for (var i = 0; i < n; i++)
        {
            for (var j = 0; j < n && constants[i] != 0; j++)
                term.AddPair(i, j, constants[i] * scale, x);
        }

        var total = new MoleFunction(stackalloc Jet[n], byMoles);
        var covolume = Vectors.Dot(x, Covolumes);
        total.AddWeighted(term, Jet.Of(covolume), covolume, Covolumes);
        for (var i = 0; i < n; i++)
            partial[i] += total.Partial[i].Value;
        for (var i = 0; i < partialSlopes.Length; i++)
            partialSlopes[i] += total.Partial[i].Slope;
        return value + total.Value;
    }
}
