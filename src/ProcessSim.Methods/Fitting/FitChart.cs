namespace ProcessSim.Methods;

/// <summary>A table's points with the fitted model's curves.</summary>
internal sealed class FitChart(MeasuredTable table, ActivityModel model)
{
    private const int Steps = 80;

    private static readonly ChartAxis Temperature = new("Temperature", Dimension.Temperature);

    private readonly List<Observation> points = [.. table.Points.Select(entry => entry.Point), .. table.Ends.Select(entry => entry.Point)];

    private ChartAxis Composition => new($"Mole fraction of {model.Components[0]}", Dimension.Fraction) { Min = 0, Max = 1 };

    /// <summary>From 0 to 1, closer at the ends, where curves are steep.</summary>
    private static IEnumerable<double> Fractions => Enumerable.Range(0, Steps + 1).Select(k => (1 - Math.Cos(Math.PI * k / Steps)) / 2);

    public Chart Draw(string name) => new(name, $"Fit of {model.Components[0]} and {model.Components[1]}: {table.Kind}", points[0] switch
    {
        BubblePoint => [.. Boiling([.. points.Cast<BubblePoint>()])],
        TwoLiquids => [Gap([.. points.Cast<TwoLiquids>().OrderBy(tie => tie.Temperature)])],
        MixingHeat => [Heats([.. points.Cast<MixingHeat>()])],
        _ => [Traces([.. points.Cast<InfiniteDilution>().OrderBy(trace => trace.Temperature)])],
    });

    private static ChartSeries Measured(string name, IEnumerable<(double, double)> points) => new(name, [.. points], SeriesStyle.Points);

    private static bool IsConstant(IEnumerable<double> values, double share) => values.Max() < (1 + share) * values.Min();

    /// <summary>A table at many pressures and temperatures has no one curve, so the model's own points stand in.</summary>
    private IEnumerable<ChartPanel> Boiling(List<BubblePoint> given)
    {
        var isIsobaric = given[0].IsMeasured.Pressure && IsConstant(given.Select(point => point.Pressure), 0.02);
        var hasCurve = isIsobaric || IsConstant(given.Select(point => point.Temperature), 0.001);
        List<EquilibriumState> fitted = hasCurve
            ? [.. Fractions.Select(x => Boil(x, given[0], isIsobaric)).OfType<EquilibriumState>()]
            : [.. given.Select(point => Boil(point.X, point, isIsobaric)).OfType<EquilibriumState>()];
        var style = hasCurve ? SeriesStyle.Line : SeriesStyle.Points;
        var withVapor = given.FindAll(point => point.Y is not null);
        double Level(double t, double p) => isIsobaric ? t : p;
        if (given[0].IsMeasured is (true, true))
        {
            ChartSeries[] series =
            [
                new("Liquid, fitted", [.. fitted.Select(state => (state.X[0], Level(state.Temperature, state.Pressure)))], style),
                new("Vapor, fitted", [.. fitted.Select(state => (state.Y[0], Level(state.Temperature, state.Pressure)))], style),
                Measured("Liquid, measured", given.Select(point => (point.X, Level(point.Temperature, point.Pressure)))),
                Measured("Vapor, measured", withVapor.Select(point => (point.Y!.Value, Level(point.Temperature, point.Pressure)))),
            ];
            var level = isIsobaric ? Temperature : new("Pressure", Dimension.Pressure);
            yield return new(Composition, level, [.. series.Where(each => each.Points.Count > 0)]);
        }

        if (withVapor.Count == 0)
            yield break;
        ChartSeries[] vapors =
        [
            new("Fitted", [.. fitted.Select(state => (state.X[0], state.Y[0]))], style),
            Measured("Measured", withVapor.Select(point => (point.X, point.Y!.Value))),
            new("", [(0, 0), (1, 1)], SeriesStyle.Guide),
        ];
        yield return new(Composition with { Title = "x" }, Composition with { Title = "y" }, vapors) { Shape = PanelShape.Square };
    }

    private Flash Flash => field ??= Flashes.For(model);

    /// <summary>Null where nothing boils, which leaves a gap in the curve.</summary>
    private EquilibriumState? Boil(double x, BubblePoint like, bool isIsobaric)
    {
        try
        {
            return isIsobaric ? Flash.AtPV([x, 1 - x], like.Pressure, 0) : Flash.AtTV([x, 1 - x], like.Temperature, 0);
        }
        catch (SimulationException error) when (error.Code is ErrorCode.Infeasible or ErrorCode.NotConverged)
        {
            return null;
        }
    }

    private ChartPanel Gap(List<TwoLiquids> ties)
    {
        List<(double, double)> lean = [], rich = [];
        var (cold, hot) = (ties[0].Temperature - 5, ties[^1].Temperature + 5);
        foreach (var t in Fractions.Select(share => double.Lerp(cold, hot, share)))
        {
            var nearest = ties.MinBy(tie => Math.Abs(tie.Temperature - t))!;
            var ends = new double[4];
            new TwoLiquids(t, nearest.First, nearest.Second, (true, true)).Calculate(model, ends);
            if (ends[0] == ends[2])
                continue;
            lean.Add((Math.Min(ends[0], ends[2]), t));
            rich.Add((Math.Max(ends[0], ends[2]), t));
        }

        var given = Measured("Measured",
            ties.SelectMany(tie => new[] { (tie.First[0], tie.Temperature), (tie.Second[0], tie.Temperature) }));
        ChartSeries[] fitted = lean.Count == 0 ? [] : [new("Lean liquid, fitted", lean), new("Rich liquid, fitted", rich)];
        return new(Composition, Temperature, [.. fitted, given]);
    }

    private ChartPanel Heats(List<MixingHeat> heats)
    {
        var curves = heats.Select(heat => Math.Round(heat.Temperature)).Distinct().Take(6).Select(t => new ChartSeries(
            $"Fitted at {Dimension.Temperature.Format(t)}", [.. Fractions.Select(x => (x, MixingHeat.Calculate(model, t, x)))]));
        return new(Composition, new("Heat of mixing", Dimension.MolarEnergy),
            [.. curves, Measured("Measured", heats.Select(h => (h.X, h.Heat)))]);
    }

    private ChartPanel Traces(List<InfiniteDilution> traces)
    {
        List<ChartSeries> series = [];
        var range = Fractions.Select(share => double.Lerp(traces[0].Temperature - 5, traces[^1].Temperature + 5, share));
        foreach (var solute in traces.GroupBy(trace => trace.Solute))
        {
            var name = model.Components[solute.Key].Name;
            series.Add(new($"{name}, fitted", [.. range.Select(t => (t, InfiniteDilution.Calculate(model, t, solute.Key)))]));
            series.Add(Measured($"{name}, measured", solute.Select(trace => (trace.Temperature, trace.LnGamma))));
        }

        return new(Temperature, new("ln γ at infinite dilution"), series);
    }
}
