using System.Globalization;

namespace ProcessSim.Methods;

/// <summary>A pair of any activity model, fitted to a user's measurements by the regression that made the built-in bank.</summary>
public sealed class PairFit
{
    /// <summary>The standard deviation of ln γ∞ past which the data do not fix it.</summary>
    private const double Unfixed = 0.25;

    /// <summary>Fewer points are met exactly whatever they are, so nothing checks them.</summary>
    private const int FewestPoints = 3;

    /// <summary>The span in K from which a term in ln T is fitted.</summary>
    private const double CurvedSpan = 40;

    /// <summary>The user's data are to overrule UNIFAC wherever they speak, so it counts for less than in the bank.</summary>
    private const double PriorDoubt = 4;

    private readonly List<MeasuredTable> tables;
    private readonly ActivityModel model;

    /// <summary>Fits the parameters.</summary>
    /// <param name="parameters">The numbers that may vary.</param>
    /// <param name="build">The model of the two components alone, for values of those numbers; null if it refuses them.</param>
    /// <param name="data">The measurements, with fractions of the model's first component.</param>
    /// <param name="findings">Takes warnings about the data.</param>
    /// <exception cref="SimulationException">A table cannot be read, or nothing can be fitted.</exception>
    public PairFit(
        IReadOnlyList<FitParameter> parameters, Func<IReadOnlyList<double>, ActivityModel?> build, IReadOnlyList<FitTable> data,
            Findings findings)
    {
        var blank = build([.. parameters.Select(parameter => parameter.Usual)])
            ?? throw new ArgumentException("The model must take the usual values.", nameof(build));
        tables = [.. data.Select(table => new TableReading(table, blank.Parts).Read())];
        List<DataSet> sets = [.. tables.Select(table => table.Set)];
        var points = sets.SelectMany(set => set.Points).ToList();
        points.ForEach(point => point.Prepare(blank));
        var (cold, hot) = (points.Min(point => point.Temperature), points.Max(point => point.Temperature));
        var middle = (cold + hot) / 2;

        // Along one isobar, temperature and composition change together, and their effects cannot be told apart.
        var isCurved = hot - cold > CurvedSpan && (tables.Count > 1 || points[0] is not BubblePoint);
        var prior = new PairPrior(NrtlEstimate.Prediction(blank.Components[0], blank.Components[1], middle), middle, PriorDoubt);
        var form = new NamedForm(parameters, build, prior, isCurved);
        var regression = new PairRegression(form, prior, sets);
        var unknowns = regression.Search(form.Starts);
        regression.KeepMiscible(unknowns, MiscibilityEvidence.Of(sets, [], form.Liquid(unknowns) ?? blank, prior.Prediction));

        // Rounded as they are printed, so that pasting them changes nothing.
        Values = Array.ConvertAll(form.Values(unknowns), Rounded);
        model = build(Values) is { } fitted && sets.All(set => double.IsFinite(PairRegression.Misfit(set, fitted)))
            ? fitted
            : throw new SimulationException(ErrorCode.NotConverged, "the model cannot be fitted to these data",
                "Check their units, and that they are for these components.", data[0].Setting);
        Tables = [.. tables.Select(table => new TableReview(table, model).Review(findings))];
        (MinTemperature, MaxTemperature) = (points.Min(point => point.Temperature), points.Max(point => point.Temperature));
        Doubt = Assess(form, prior, unknowns, middle, findings);
    }

    /// <summary>Of each parameter, in their order. One that the data give no reason to vary keeps its usual value.</summary>
    public IReadOnlyList<double> Values { get; }

    /// <summary>How the fit meets each table.</summary>
    public IReadOnlyList<FittedTable> Tables { get; }

    /// <summary>The lowest temperature of the data, in K.</summary>
    public double MinTemperature { get; }

    /// <summary>The highest.</summary>
    public double MaxTemperature { get; }

    /// <summary>As <see cref="PairSource.Doubt"/>.</summary>
    public double Doubt { get; }

    /// <summary>For each table, its points with the fitted curves. The charts' names start with the one that is given.</summary>
    public IReadOnlyList<Chart> Charts(string name) =>
        [.. tables.Select((table, i) => new FitChart(table, model).Draw(tables.Count == 1 ? name : $"{name}-{i + 1}"))];

    private static double Rounded(double value) =>
        double.Parse(value.ToString("G7", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>Returns the doubt, and warns if the data by themselves leave an end of the composition range open.</summary>
    private double Assess(NamedForm form, PairPrior prior, double[] unknowns, double middle, Findings findings)
    {
        List<DataSet> asOneSource = [.. tables.Select(table => table.Set with { Trust = 1 })];
        double[] SpreadsUnder(PairPrior expectation) => new PairRegression(form, expectation, asOneSource).SpreadsAt(unknowns, middle);

        var open = SpreadsUnder(new PairPrior(null, middle));
        var (trace, spread) = open[0] > open[^1] ? (0, open[0]) : (1, open[^1]);
        if (spread > Unfixed || tables.Sum(table => table.Points.Count) < FewestPoints)
        {
            var rest = prior.Prediction is null ? "the equation's form alone" : "UNIFAC";
            findings.Warn(WarningCode.EstimatedParameters,
                $"the data are too few to fix the parameters of {model.Components[0]} with {model.Components[1]}: a little "
                + $"{model.Components[trace]} in {model.Components[1 - trace]} rests on {rest}, so measure there");
        }

        var misfit = asOneSource.Average(set => PairRegression.Misfit(set, model));
        return PairDoubt.OfFit(model, middle, SpreadsUnder(prior), misfit, tables.Count);
    }
}
