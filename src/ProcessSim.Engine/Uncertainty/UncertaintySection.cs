namespace ProcessSim.Engine;

/// <summary>The error bars as a part of a result.</summary>
internal sealed class UncertaintySection(UncertaintyStudy study, UncertaintyPlan plan)
{
    /// <summary>A cause with a smaller share is left to the JSON.</summary>
    private const double LeastShown = 0.02;

    /// <summary>A design that fails this often gets a warning.</summary>
    private const double OftenFails = 0.05;

    private const int MostCauses = 6, MostExplained = 6;

    private readonly List<Diagnostic> failures = study.Failures;

    /// <summary>The results that get a sentence and a place in the chart.</summary>
    private List<ErrorBar> Explained => [.. study.Bars.Where(bar => bar.Causes.Count > 0).Take(MostExplained)];

    private double FailedShare => study.Cases == 0 ? 0 : (double)failures.Count / study.Cases;

    /// <summary>Runs the study of a solved flowsheet. Its warnings join the solution's.</summary>
    /// <exception cref="OperationCanceledException">It was stopped.</exception>
    public static ResultSection AddTo(Solution solution, SolveOptions options, CancellationToken cancellation)
    {
        var section = new UncertaintySection(new UncertaintyStudy(solution, options, cancellation), solution.Plant.Uncertainty!);
        solution.Warnings = [.. solution.Warnings, .. section.Warnings()];
        return section.Build(options.Charts);
    }

    private ResultSection Build(bool wantsChart)
    {
        SectionTable ranges = new("ranges", "result", "value", "low", "high"),
            causes = new("causes", "result", "cause", "basis", "share_percent");
        foreach (var bar in study.Bars)
        {
            var (address, dimension) = (bar.Output.Address, bar.Output.Dimension);
            ranges.Add(address, (bar.Value, dimension), (bar.Low, dimension), (bar.High, dimension));
            foreach (var (source, share) in Shown(bar))
                causes.Add(address, source.Name, source.Basis, (int)Math.Round(100 * share));
        }

        return new("uncertainty", "Error bars")
        {
            Values = [.. study.Bars.SelectMany(Values)],
            Notes = [.. Notes()],
            Tables = causes.Rows.Count > 0 ? [ranges, causes] : [ranges],
            Charts = wantsChart && Explained.Count > 0 ? [Draw(Explained)] : [],
        };
    }

    private IEnumerable<Diagnostic> Warnings()
    {
        Diagnostic Warning(WarningCode code, string message) => new(code.Text(), "uncertainty", message) { Location = plan.Key.Location };
        if (study.Unknown is { Count: > 0 } unknown)
            yield return Warning(WarningCode.EstimatedParameters,
                $"the ranges leave out errors that are unknown: of {Wording.List(unknown, most: 6)}");
        if (FailedShare >= OftenFails)
            yield return Warning(WarningCode.OutOfRange,
                $"within the known errors, the flowsheet fails in {Percent(FailedShare)} of cases");
    }

    private static string Percent(double share) => $"{Dimension.None.Format(Math.Round(100 * share, share < 0.02 ? 1 : 0))} %";

    private static IEnumerable<(Methods.ErrorSource Source, double Share)> Shown(ErrorBar bar) =>
        bar.Causes.Where((cause, i) => i == 0 || cause.Share >= LeastShown).Take(MostCauses);

    /// <summary>A group of bars for each of the largest causes, with a bar for each result.</summary>
    private static Chart Draw(List<ErrorBar> bars)
    {
        var causes = bars.SelectMany(Shown).OrderByDescending(cause => cause.Share).Select(cause => cause.Source).Distinct();
        var sources = causes.Take(MostCauses).ToList();
        ChartSeries Series(ErrorBar bar) => new(
            bar.Output.Address,
            [.. sources.Select((source, i) => ((double)i, 100 * bar.Causes.FirstOrDefault(cause => cause.Source == source).Share))],
            SeriesStyle.Bars);
        var x = new ChartAxis("Cause") { Categories = sources.ConvertAll(source => source.Name.Replace("the vapor pressure of", "Psat")) };
        var y = new ChartAxis("Share of variance, %") { Min = 0, Max = 100 };
        return new("causes", "Where the errors come from", [new(x, y, [.. bars.Select(Series)])]);
    }

    private IEnumerable<ResultValue> Values(ErrorBar bar)
    {
        static ResultValue Field(string key, object value) => new([key], value, Dimension.None, "");
        var (address, dimension) = (bar.Output.Address, bar.Output.Dimension);
        var causes = bar.Causes.Select(c =>
            new[] { Field("source", c.Source.Name), Field("share", c.Share), Field("basis", c.Source.Basis) });
        return
        [
            new([address, "value"], bar.Value, dimension, "With no errors."),
            new([address, "low"], bar.Low, dimension, "One case in twenty lies below this."),
            new([address, "high"], bar.High, dimension, "One case in twenty lies above this."),
            new([address, "causes"], causes.ToList(), Dimension.None, "Each with its share of the variance."),
            new([address, "failed_share"], FailedShare, Dimension.Fraction, "The share of cases that have no solution."),
            new([address, "unknown"], study.Unknown, Dimension.None, "What is left out, because its error is unknown."),
        ];
    }

    private IEnumerable<string> Notes()
    {
        if (study.Cases > 0)
            yield return $"Nine cases in ten lie between low and high, by {study.Cases} solutions with the errors drawn at random.";
        foreach (var bar in Explained)
        {
            var (source, share) = bar.Causes[0];
            yield return $"Of the doubt in {bar.Output.Address}, {Percent(share)} comes from {source.Name}, {source.Basis}.";
        }

        if (failures.Count > 0)
        {
            var usual = failures.GroupBy(error => (error.Code, error.Where)).MaxBy(kind => kind.Count())!.First();
            yield return $"The flowsheet fails in {Percent(FailedShare)} of the cases, which the ranges leave out. Most are {usual.Code} "
                + $"at {usual.Where}, as in: {usual.Message}.";
        }
        else if (study.Cases > 0)
        {
            yield return "No case fails.";
        }

        if (study.Unknown is { Count: > 0 } unknown)
        {
            yield return $"The error is unknown, and so left out, of {Wording.List(unknown, most: 12)}. Give a pair its error, "
                + "a component its vapor_pressure_error, or any setting a range under inputs.";
        }
    }
}
