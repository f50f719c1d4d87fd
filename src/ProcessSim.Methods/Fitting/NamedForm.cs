namespace ProcessSim.Methods;

/// <summary>Any activity model, known only by the keys of its parameters and by building it.</summary>
internal sealed class NamedForm : PairForm
{
    private readonly IReadOnlyList<FitParameter> parameters;
    private readonly Func<IReadOnlyList<double>, ActivityModel?> build;
    private readonly TemperatureTerms terms;
    private readonly List<Unknown> unknowns = [];

    /// <summary>The unknowns that set how far the pair is from ideal, as against how that changes with temperature.</summary>
    private readonly List<int> levels = [];

    /// <summary>The positions among the parameters of each a + b / T + e ln T, with -1 for an e that is not fitted.</summary>
    private readonly List<(int A, int B, int E)> interactions = [];

    private readonly List<(int Parameter, double Scale)> singles = [];

    /// <param name="parameters">What may vary.</param>
    /// <param name="build">The model of the two components, or null if it refuses these values.</param>
    /// <param name="prior">What is expected of the pair.</param>
    /// <param name="isCurved">Whether the data span enough temperature for a term in ln T.</param>
    public NamedForm(IReadOnlyList<FitParameter> parameters, Func<IReadOnlyList<double>, ActivityModel?> build, PairPrior prior,
        bool isCurved)
    {
        (this.parameters, this.build, terms) = (parameters, build, new TemperatureTerms(prior.Middle));
        List<string> keys = [.. parameters.Select(parameter => parameter.Key)];
        bool IsPaired(string key) => key is [_, '_', ..] && keys.Contains($"a{key[1..]}") && keys.Contains($"b{key[1..]}");
        foreach (var key in keys.Where(key => key[0] == 'a' && IsPaired(key)))
            AddInteraction(keys.IndexOf(key), keys.IndexOf($"b{key[1..]}"), isCurved ? keys.IndexOf($"e{key[1..]}") : -1);
        foreach (var (i, key) in keys.Index())
        {
            // A term in ln T is of no use without both the others.
            if (key is not ['e', '_', ..] && !(key[0] is 'a' or 'b' && IsPaired(key)))
                AddSingle(i, prior);
        }
    }

    public override IReadOnlyList<Unknown> Unknowns => unknowns;

    /// <summary>Models differ in the sign that means repulsion, so both are tried.</summary>
    public override IEnumerable<double[]> Starts =>
        new (double Even, double Odd)[] { (2.5, 0), (0, 2.5), (1.5, 1.5), (-1, -1), (-1.5, 0.5), (0.5, -1.5), (0.1, 0.1) }.Select(Start);

    /// <summary>The value of each parameter.</summary>
    public double[] Values(ReadOnlySpan<double> given)
    {
        double[] values = [.. parameters.Select(parameter => parameter.Usual)];
        var at = 0;
        foreach (var (a, b, e) in interactions)
        {
            var coefficients = terms.Coefficients(given[at++], given[at++], e < 0 ? 0 : given[at++]);
            (values[a], values[b]) = (coefficients.A, coefficients.B);
            if (e >= 0)
                values[e] = coefficients.E;
        }

        foreach (var (parameter, scale) in singles)
            values[parameter] = scale * given[at++];
        return values;
    }

    public override ILiquidActivity? Liquid(ReadOnlySpan<double> given) => build(Values(given));

    private double[] Start((double Even, double Odd) offset)
    {
        double[] start = [.. unknowns.Select(unknown => unknown.Usual)];
        foreach (var (k, level) in levels.Index())
            start[level] += k % 2 == 0 ? offset.Even : offset.Odd;
        return [.. start.Zip(unknowns, (value, unknown) => Math.Clamp(value, unknown.Lower, unknown.Upper))];
    }

    private void AddInteraction(int a, int b, int e)
    {
        interactions.Add((a, b, e));
        levels.Add(unknowns.Count);
        unknowns.AddRange(Unknown.Level with { Usual = 0, Spread = 4, Lower = -30 }, Unknown.Slope with { Spread = 6 });
        if (e >= 0)
            unknowns.Add(Unknown.Curvature with { Spread = 30 });
    }

    private void AddSingle(int position, PairPrior prior)
    {
        const double Inside = 1e-6;
        var (parameter, middle) = (parameters[position], prior.Middle);
        var scale = parameter.Dimension.HasPowersOf(Dimension.TemperatureDifference) ? middle
            : parameter.Dimension.HasPowersOf(Dimension.MolarEnergy) ? PropertyModel.GasConstant * middle
            : Math.Max(parameter.Dimension == Dimension.None ? 1 : 0, Math.Abs(parameter.Usual)) is > 0 and var size ? size : 1;
        singles.Add((position, scale));
        if (parameter is { Key: "alpha", Lower: <= 0, Upper: >= 1 })
        {
            var nonRandomness = Unknown.NonRandomness(prior.ExpectedNonideality);
            unknowns.Add(nonRandomness with { Spread = 2 * nonRandomness.Spread });
            return;
        }

        levels.Add(unknowns.Count);
        unknowns.Add(new Unknown(parameter.Usual / scale, 6, (parameter.Lower / scale) + Inside, (parameter.Upper / scale) - Inside));
    }
}
