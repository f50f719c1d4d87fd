namespace ProcessSim.Data;

/// <summary>Two compounds, in the order of their names, with their measurements and their present fit.</summary>
internal sealed class Pair(Component first, Component second)
{
    /// <summary>The share of UNIFAC's error that its correction leaves.</summary>
    private const double CorrectedDoubt = 0.7;

    private PairPrior prior = null!;
    private PairRegression regression = null!;

    public Component First => first;

    public Component Second => second;

    public GammaPhi Parts => field ??= GammaPhi.Real([first, second]);

    public ILiquidActivity? Unifac { get; } = NrtlEstimate.Unifac(first, second);

    /// <summary>The data on the two alone.</summary>
    public List<DataSet> Sets { get; } = [];

    public List<Ternary> Ternaries { get; } = [];

    /// <summary>The measured points before they were thinned or averaged.</summary>
    public int Points { get; set; }

    public double[] Unknowns { get; private set; } = [];

    /// <summary>How like the nearest other measured pair it is, from 0 to 1.</summary>
    public double Support { get; private set; }

    public NrtlParameters Parameters => Form.Parameters(Unknowns);

    public ILiquidActivity Liquid => Form.Liquid(Unknowns);

    /// <summary>Near the middle of the data, in K. It is asked for only once they are all in.</summary>
    public double Middle => field > 0 ? field : field = FindMiddle();

    public IEnumerable<double> Temperatures =>
        Sets.Concat(Ternaries.SelectMany(ternary => ternary.Sets)).SelectMany(set => set.Points).Select(point => point.Temperature);

    private NrtlForm Form { get; set; } = null!;

    public override string ToString() => $"{first} / {second}";

    public double[] Spreads() => regression.SpreadsAt(Unknowns, Middle);

    /// <summary>How the data on the two alone scatter about the fit, where good data would give one.</summary>
    public double Misfit() => Liquid is var liquid && Sets.Count > 0
        ? Sets.Sum(set => set.Weight * PairRegression.Misfit(set, liquid)) / Sets.Sum(set => set.Weight)
        : 1;

    public double Doubt() => Points > 0
        ? PairDoubt.OfFit(Liquid, Middle, Spreads(), Misfit(), Sets.Count)
        : prior.Prediction is { } prediction ? PairDoubt.OfPrediction(prediction, Middle, Support) : 1;

    /// <summary>Fits the data on the two alone; with none, follows the prediction.</summary>
    /// <param name="correction">Null for plain UNIFAC as the prior.</param>
    public void FitAlone(UnifacCorrection? correction)
    {
        var prediction = Unifac;
        if (correction is not null && Unifac is not null)
            (prediction, Support) = correction.Apply(Unifac, first, second, Middle);
        prior = new PairPrior(prediction, Middle, correction is null ? 1 : CorrectedDoubt);
        Form = new NrtlForm(prior);
        regression = new PairRegression(Form, prior, Sets);
        Unknowns = Sets.Count == 0 && prediction is not null
            ? NrtlEstimate.Follow(prediction, Form, Middle)
            : regression.Search(Unknowns.Length == 0 ? Form.Starts : [Unknowns, Form.Starts.First()]);
        var splits = Ternaries.SelectMany(ternary => ternary.SplitsOf(this));
        regression.KeepMiscible(Unknowns, MiscibilityEvidence.Of(Sets, [.. splits], Liquid, prediction));
    }

    /// <summary>Fits all the data, with the other pairs of each ternary held as they are.</summary>
    public void FitInTernaries()
    {
        List<DataSet> all = [.. Sets];
        foreach (var ternary in Ternaries)
        {
            var mixture = ternary.With(this);
            all.AddRange(ternary.Sets.Select(set => set with { Mixture = unknowns => mixture(Form.Parameters(unknowns)) }));
        }

        var miscibleAt = regression.MiscibleAt;
        regression = new PairRegression(Form, prior, all);
        regression.KeepMiscible(Unknowns, miscibleAt);
        regression.Refine(Unknowns, rounds: 1);
    }

    private double FindMiddle()
    {
        var usual = NrtlEstimate.MiddleTemperature(first, second);
        return Temperatures.Any() ? ((3 * Temperatures.Median()) + usual) / 4 : usual;
    }
}
