namespace ProcessSim.Methods;

/// <summary>The x-y diagram of a binary column: equilibrium curve, operating lines and steps.</summary>
internal sealed class XyDiagram
{
    private readonly BinarySolution solution;
    private readonly BinarySetup setup;
    private readonly List<ChartSeries> series = [];
    private readonly List<ChartLabel> labels = [];

    public XyDiagram(BinarySolution solution, List<TieLine> ties)
    {
        (this.solution, setup) = (solution, solution.Setup);
        series.Add(new("", [.. ties.Select(tie => (tie.X.Light, tie.X.Light))], SeriesStyle.Guide));
        series.Add(new("Equilibrium", [.. ties.Select(Xy)]));
        var paths = solution.Balance is { } balance ? OperatingPath.Of(balance, solution.Staircase) : [];
        var isEnd = paths.ToLookup(path => path.Section == solution.Balance!.Top || path.Section == solution.Balance.Bottom);
        series.AddRange(isEnd[true].Select(OperatingLine));
        foreach (var junction in setup.Junctions.Where(junction => junction.Flow != 0))
            AddJunction(junction);
        if (solution.Minimum is { } minimum)
            AddMinimumReflux(minimum);

        // What only some columns have comes last, so that the usual lines keep their colours from one diagram to the next.
        series.AddRange(isEnd[false].Select(OperatingLine));
        AddPseudoCurves(paths);
        AddAzeotropes(ties);
        if (solution.Products is { } products)
        {
            MarkOnDiagonal(products.Distillate.Fractions, "xD");
            MarkOnDiagonal(products.Bottoms.Fractions, "xB");
        }

        if (solution.Staircase is { } staircase)
            AddSteps(staircase);
    }

    public ChartPanel Linear() => Panel(AxisScale.Linear, 0, 1, series, [.. labels, Pressure(0.95, 0.04)]);

    public ChartPanel Logarithmic()
    {
        var (products, stages) = (solution.Products!, solution.Staircase?.Stages ?? []);
        var low = Edge(stages.Select(stage => stage.Liquid.X.Light).Append(products.Bottom.X.Light).Min());
        var high = 1 - Edge(stages.Select(stage => stage.Vapor.Y.Heavy).Append(products.Top.Y.Heavy).Min());
        var visible = series.ConvertAll(line => line with { Points = [.. line.Points.Where(p => IsOpen(p.X) && IsOpen(p.Y))] });
        return Panel(AxisScale.Logit, low, high, visible, labels.FindAll(label => IsOpen(label.X) && IsOpen(label.Y)));

        static double Edge(double impurity) => Math.Clamp(impurity / 3, ChartSampling.Resolution, 0.05);
        static bool IsOpen(double fraction) => fraction is > ChartSampling.Resolution / 100 and < 1;
    }

    /// <summary>The same construction with y - x upward, which opens the narrow gap of a close-boiling mixture.</summary>
    public ChartPanel FromDiagonal() => Linear() with
    {
        Y = new($"y - x, {setup.Curve.Light}"),
        Series = series.ConvertAll(line => line with
        {
            Points = [.. line.Points.Select(p => (p.X, p.Y - p.X))],
            Style = line.Style == SeriesStyle.Thin ? SeriesStyle.Guide : line.Style,
        }),
        Labels = labels.ConvertAll(label => label with { Y = label.Y - label.X }),
    };

    private static (double X, double Y) Xy(TieLine tie) => (tie.X.Light, tie.Y.Light);

    private ChartLabel Pressure(double x, double y) =>
        new(x, y, "at") { Value = setup.Curve.Pressure, Dimension = Dimension.Pressure };

    private ChartPanel Panel(AxisScale scale, double low, double high, List<ChartSeries> lines, List<ChartLabel> texts) => new(
        new($"x, {setup.Curve.Light} in the liquid") { Scale = scale, Min = low, Max = high },
        new($"y, {setup.Curve.Light} in the vapor") { Scale = scale, Min = low, Max = high },
        lines)
    {
        Shape = PanelShape.Square,
        Labels = texts,
    };

    private ChartSeries OperatingLine(OperatingPath path)
    {
        var balance = solution.Balance!;
        var name = path.Section == balance.Top ? "Rectifying" : path.Section == balance.Bottom ? "Stripping" : "Middle";
        return new(balance.IsTotalReflux ? "Total reflux" : name, [.. path.Points.Select(point => point.Xy)]);
    }

    private void AddPseudoCurves(List<OperatingPath> paths)
    {
        if (setup.Murphree is not { } murphree)
            return;
        var pseudo = $"Murphree {BinaryErrors.Show(100 * murphree.Efficiency)} %";
        foreach (var path in paths)
            series.Add(new(pseudo, [.. path.Points.Select(point => Pseudo(point, murphree))], SeriesStyle.Dashed));
    }

    /// <summary>The point that a real tray reaches, part of the way from the operating line to equilibrium.</summary>
    private static (double X, double Y) Pseudo(OperatingPoint point, Murphree murphree) => murphree.Phase == Phase.Vapor
        ? (point.Liquid.X.Light, point.Vapor.Y.Toward(point.Liquid.Y, murphree.Efficiency).Light)
        : (point.Liquid.X.Toward(point.Vapor.X, murphree.Efficiency).Light, point.Vapor.Y.Light);

    /// <summary>A q-line runs from the diagonal to the tie line through the feed. A draw's is upright or level.</summary>
    private void AddJunction(Junction junction)
    {
        var z = junction.Composition;
        if (ChartSampling.Try(() => junction.TieThrough(setup.Curve)) is not { } tie)
            return;
        var points = Enumerable.Range(0, 25).Select(i => (z.Toward(tie.X, i / 24.0).Light, z.Toward(tie.Y, i / 24.0).Light));
        var isFeed = junction.Draw is null;
        series.Add(isFeed ? new("q-line", [.. points]) : new("Side draw", [.. points], SeriesStyle.Dashed));
        MarkOnDiagonal(z, isFeed ? "zF" : "draw");
    }

    private void AddMinimumReflux(MinimumReflux minimum)
    {
        if (minimum.Pinch is not { } pinch)
            return;
        if (setup.Condenser != CondenserKind.None && setup.Reboiler != ReboilerKind.None)
        {
            var name = $"Minimum reflux, {BinaryErrors.Show(Math.Round(minimum.Balance.Reflux, 3))}";
            series.AddRange(OperatingPath.Of(minimum.Balance, null)
                .Select(path => new ChartSeries(name, [.. path.Points.Select(point => point.Xy)], SeriesStyle.Dashed)));
        }

        series.Add(new("Pinch", [Xy(pinch)], SeriesStyle.Points));
    }

    private void AddAzeotropes(List<TieLine> ties)
    {
        var mixtures = ties.FindAll(tie => Math.Min(tie.X.Light, tie.X.Heavy) > 1e-6);
        foreach (var (a, b) in mixtures.Zip(mixtures.Skip(1)))
        {
            if (a.Y.Minus(a.X) > 0 != b.Y.Minus(b.X) > 0)
                series.Add(new("Azeotrope", [Xy(Azeotrope.Between(setup.Curve, a, b))], SeriesStyle.Points));
        }
    }

    private void MarkOnDiagonal(Pair x, string label)
    {
        series.Add(new("", [(x.Light, x.Light)], SeriesStyle.Points));
        labels.Add(new(x.Light, x.Light, label));
    }

    private void AddSteps(Staircase staircase)
    {
        var (stages, curve) = (staircase.Stages, setup.Curve);
        var (first, last) = (stages[0], stages[^1]);
        var x = setup.Condenser == CondenserKind.None
            ? first.Below.Net.Passing(curve, Phase.Liquid, first.Vapor).X
            : first.Vapor.Y;
        var points = new List<(double X, double Y)>();
        foreach (var stage in stages)
        {
            points.AddRange([(x.Light, stage.Vapor.Y.Light), (stage.Liquid.X.Light, stage.Vapor.Y.Light)]);
            x = stage.Liquid.X;
        }

        var under = setup.Reboiler == ReboilerKind.None
            ? last.Above.Net.Passing(curve, Phase.Vapor, last.Liquid).Y
            : setup.Steam?.Y ?? x;
        if (staircase.Fractional is not null)
            points.Add((x.Light, under.Light));
        series.Add(new("", points, SeriesStyle.Thin));
        labels.AddRange(StageLabels.Of(staircase, setup, stage => (stage.Liquid.X.Light, stage.Vapor.Y.Light)));
    }
}
