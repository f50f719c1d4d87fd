namespace ProcessSim.Data;

/// <summary>Three compounds, in the order of their names, with their measured tie lines.</summary>
/// <param name="Pairs">Of components 0 and 1, 0 and 2, and 1 and 2.</param>
/// <param name="Sets">The tie lines.</param>
internal sealed record Ternary(Pair[] Pairs, List<DataSet> Sets)
{
    private static readonly (int I, int J)[] Places = [(0, 1), (0, 2), (1, 2)];

    public ILiquidActivity Liquid => With(Pairs[0])(Pairs[0].Parameters);

    /// <summary>The mean miss of the tie lines' mole fractions.</summary>
    public double Error()
    {
        var (liquid, ties) = (Liquid, Sets.SelectMany(set => set.Points).ToList());
        ties.ForEach(tie => tie.Prepare(liquid));
        return ties.Average(tie => tie.Deviation(liquid));
    }

    public override string ToString() => $"{Pairs[0]} / {Pairs[2].Second}";

    /// <summary>The liquid as a function of one pair's parameters.</summary>
    public Func<NrtlParameters, ILiquidActivity> With(Pair varied)
    {
        var held = Places.Select((place, k) => (place.I, place.J, Pairs[k].Parameters)).ToArray();
        var at = Array.IndexOf(Pairs, varied);
        return parameters =>
        {
            held[at].Parameters = parameters;
            return new NrtlActivity(3, held);
        };
    }

    /// <summary>The temperatures of the tie lines that hold next to none of the third component.</summary>
    public IEnumerable<double> SplitsOf(Pair pair)
    {
        var (i, j) = Places[Array.IndexOf(Pairs, pair)];
        bool IsBetweenThem(TwoLiquids tie) => Math.Max(tie.First[3 - i - j], tie.Second[3 - i - j]) < 0.04;
        return Sets.SelectMany(set => set.Points).Cast<TwoLiquids>().Where(IsBetweenThem).Select(tie => tie.Temperature);
    }
}
