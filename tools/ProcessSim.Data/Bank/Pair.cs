namespace ProcessSim.Data;

/// <summary>Two compounds, in the order of their names, with their measurements and their present fit.</summary>
internal sealed class Pair(Component first, Component second)
{
    private PairPrior? prior;
    private NrtlForm? form;

    public Component First => first;

    public Component Second => second;

    public GammaPhi Parts => field ??= GammaPhi.Real([first, second]);

    /// <summary>The data on the two alone.</summary>
    public List<DataSet> Sets { get; } = [];

    public List<Ternary> Ternaries { get; } = [];

    /// <summary>The measured points before they were thinned or averaged.</summary>
    public int Points { get; set; }

    public double[] Unknowns { get; private set; } = [];

    public NrtlParameters Parameters => form!.Parameters(Unknowns);

    public ILiquidActivity Liquid => form!.Liquid(Unknowns);

    public PairRegression? Regression { get; private set; }

    public ILiquidActivity? Prediction => prior!.Prediction;

    public double Middle { get; private set; }

    public IEnumerable<double> Temperatures =>
        Sets.Concat(Ternaries.SelectMany(ternary => ternary.Sets)).SelectMany(set => set.Points).Select(point => point.Temperature);

    public override string ToString() => $"{first} / {second}";

    /// <summary>Fits the data on the two alone; with none, follows the prediction.</summary>
    public void FitAlone()
    {
        var usual = NrtlEstimate.MiddleTemperature(first, second);
        Middle = Temperatures.Any() ? ((3 * Temperatures.Median()) + usual) / 4 : usual;
        (form, prior) = (new NrtlForm(Middle), new PairPrior(NrtlEstimate.Prediction(first, second), Middle));
        Regression = new PairRegression(form, prior, Sets);
        Unknowns = Sets.Count == 0 && Prediction is not null ? NrtlEstimate.Follow(Prediction, form, Middle) : Regression.Search(form.Starts);
        var splits = Ternaries.SelectMany(ternary => ternary.SplitsOf(this));
        Regression.KeepMiscible(Unknowns, MiscibilityEvidence.Of(Sets, [.. splits], Liquid, Prediction));
    }

    /// <summary>Fits all the data, with the other pairs of each ternary held as they are.</summary>
    public void FitInTernaries(bool searches)
    {
        List<DataSet> all = [.. Sets];
        foreach (var ternary in Ternaries)
        {
            var mixture = ternary.With(this);
            all.AddRange(ternary.Sets.Select(set => set with { Mixture = unknowns => mixture(form!.Parameters(unknowns)) }));
        }

        var miscibleAt = Regression!.MiscibleAt;
        Regression = new PairRegression(form!, prior!, all);
        Regression.KeepMiscible(Unknowns, miscibleAt);
        if (searches)
            Unknowns = Regression.Search([Unknowns, .. form!.Starts.Skip(1)]);
        else
            Regression.Refine(Unknowns, rounds: 1);
    }
}
