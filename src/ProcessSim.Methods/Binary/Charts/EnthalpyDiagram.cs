namespace ProcessSim.Methods;

/// <summary>Ponchon and Savarit's construction: saturated enthalpies, poles, tie lines and the rays between them.</summary>
internal sealed class EnthalpyDiagram(BinarySolution solution, List<TieLine> ties)
{
    private readonly BinarySetup setup = solution.Setup;
    private readonly List<ChartSeries> series = [];
    private readonly List<ChartLabel> labels = [];

    public ChartPanel Panel()
    {
        series.Add(new("Saturated vapor", [.. ties.Select(Vapor)]));
        series.Add(new("Saturated liquid", [.. ties.Select(Liquid)]));
        if (solution.Balance is { IsTotalReflux: false } balance)
            AddPoles(balance);
        foreach (var junction in setup.Junctions.Where(junction => junction.Flow != 0))
            Mark(
                junction.Draw is null ? "Feed" : "Side draw",
                (junction.Composition.Light, junction.Enthalpy),
                junction.Draw is null ? "F" : "S");
        if (solution is { Balance: not null, Staircase: { } staircase })
            AddStages(staircase);
        if (solution.Minimum is { Pinch: { } pinch } minimum)
        {
            series.Add(
                new(
                    "Pinch tie line",
                    Extended(Liquid(pinch), Vapor(pinch), Pole(minimum.Balance.Top), pinch),
                    SeriesStyle.Dashed));
        }

        return new(new($"x and y, {setup.Curve.Light}") { Min = 0, Max = 1 }, new("Enthalpy", Dimension.MolarEnergy), series)
        {
            Shape = PanelShape.Square,
            Labels = labels,
        };
    }

    private static (double X, double Y) Liquid(TieLine tie) => (tie.X.Light, tie.LiquidEnthalpy);

    private static (double X, double Y) Vapor(TieLine tie) => (tie.Y.Light, tie.VaporEnthalpy);

    /// <summary>Null if it is infinitely far, or off the sides of the diagram, as the pole between two feeds may be.</summary>
    private static (double X, double Y)? Pole(ColumnSection section)
    {
        var (material, heat) = section.Net;
        var pole = (X: material.Light / material.Total, Y: heat / material.Total);
        return pole.X is >= 0 and <= 1 && double.IsFinite(pole.Y) ? pole : null;
    }

    /// <summary>The line between a liquid and a vapor, continued to a pole.</summary>
    private static (double X, double Y)[] Ray((double X, double Y) liquid, (double X, double Y) vapor, (double X, double Y)? pole) =>
        pole is not { } end ? [liquid, vapor] : end.Y > liquid.Y ? [liquid, vapor, end] : [end, liquid, vapor];

    /// <summary>The pinched tie line, continued to whichever end pole lies on it.</summary>
    private (double X, double Y)[] Extended(
        (double X, double Y) liquid, (double X, double Y) vapor, (double X, double Y)? top, TieLine pinch)
    {
        var overshoots = setup.Junctions.Select(junction => junction.Overshoot(pinch, pinch)).ToArray();
        return overshoots.Max() < 1e-8 ? Ray(liquid, vapor, top)
            : Ray(liquid, vapor, overshoots.Min() > 0 ? Pole(solution.Minimum!.Balance.Bottom) : null);
    }

    private void AddPoles(ColumnBalance balance)
    {
        var products = balance.Products;
        var (top, bottom) = (Pole(balance.Top), Pole(balance.Bottom));
        var (distillate, bottoms) = ((products.Top.Y.Light, products.DistillateEnthalpy), Liquid(products.Bottom));
        if (top is { } upper)
        {
            series.Add(new("", [distillate, upper], SeriesStyle.Guide));
            Mark("Poles", upper, "Δ top");
        }

        if (bottom is { } lower)
        {
            series.Add(new("", [lower, bottoms], SeriesStyle.Guide));
            Mark("Poles", lower, "Δ bottom");
        }

        if (top is not null && bottom is not null)
            series.Add(new("Overall balance", [top.Value, bottom.Value]));
        var middle =
            solution.Staircase?.Stages.Select(stage => stage.Below).Distinct().Except([balance.Top, balance.Bottom]) ?? [];
        foreach (var pole in middle.Select(Pole).OfType<(double, double)>())
            Mark("Poles", pole, "Δ");
        Mark("Products", distillate, "D");
        Mark("Products", bottoms, "B");
    }

    private void AddStages(Staircase staircase)
    {
        var stages = staircase.Stages;
        foreach (var (stage, next) in stages.Zip(stages.Skip(1)))
            series.Add(new("Rays", Ray(Liquid(stage.Liquid), Vapor(next.Vapor), Pole(stage.Below)), SeriesStyle.Guide));
        foreach (var stage in stages)
            series.Add(new("Stages", [Liquid(stage.Liquid), Vapor(stage.Vapor)], SeriesStyle.Thin));
        labels.AddRange(StageLabels.Of(staircase, setup, stage => Vapor(stage.Vapor)));
    }

    private void Mark(string name, (double X, double Y) point, string label)
    {
        series.Add(new(name, [point], SeriesStyle.Points));
        labels.Add(new(point.X, point.Y, label));
    }
}
