using Point = (double X, double Y);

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
            Mark("", (junction.Composition.Light, junction.Enthalpy), junction.Draw is null ? "F" : "S");
        if (solution is { Balance: not null, Staircase: { } staircase })
            AddStages(staircase);
        if (solution.Minimum is { Pinch: { } pinch } minimum)
            series.Add(new("Pinched tie line", Extended(pinch, minimum.Balance), SeriesStyle.Dashed));

        return new(new($"x and y, {setup.Curve.Light}") { Min = 0, Max = 1 }, new("Enthalpy", Dimension.MolarEnergy), series)
        {
            Shape = PanelShape.Square,
            Labels = labels,
        };
    }

    private static Point Liquid(TieLine tie) => (tie.X.Light, tie.LiquidEnthalpy);

    private static Point Vapor(TieLine tie) => (tie.Y.Light, tie.VaporEnthalpy);

    /// <summary>Null if it is infinitely far, or off the sides of the diagram, as the pole between two feeds may be.</summary>
    private static Point? Pole(ColumnSection section)
    {
        var (material, heat) = section.Net;
        var pole = (X: material.Light / material.Total, Y: heat / material.Total);
        return pole.X is >= 0 and <= 1 && double.IsFinite(pole.Y) ? pole : null;
    }

    /// <summary>The line between a liquid and a vapor, continued to a pole.</summary>
    private static Point[] Ray(Point liquid, Point vapor, Point? pole) =>
        pole is not { } end ? [liquid, vapor] : end.Y > liquid.Y ? [liquid, vapor, end] : [end, liquid, vapor];

    /// <summary>The pinched tie line, continued to whichever end pole lies on it.</summary>
    private Point[] Extended(TieLine pinch, ColumnBalance minimum)
    {
        var overshoots = Array.ConvertAll(setup.Junctions, junction => junction.Overshoot(pinch, pinch));
        var pole = overshoots.Max() < 1e-8 ? Pole(minimum.Top) : overshoots.Min() > -1e-8 ? Pole(minimum.Bottom) : null;
        return Ray(Liquid(pinch), Vapor(pinch), pole);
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
        var sections = solution.Staircase?.Stages.Select(stage => stage.Below) ?? [];
        foreach (var pole in sections.Except([balance.Top, balance.Bottom]).Select(Pole).OfType<Point>())
            Mark("Poles", pole, "Δ");
        Mark("", distillate, "D");
        Mark("", bottoms, "B");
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

    private void Mark(string name, Point point, string label)
    {
        series.Add(new(name, [point], SeriesStyle.Points));
        labels.Add(new(point.X, point.Y, label));
    }
}
