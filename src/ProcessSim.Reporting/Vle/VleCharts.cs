using Point = (double X, double Y);

namespace ProcessSim.Reporting;

/// <summary>The x-y and T-x-y diagrams of a binary mixture.</summary>
internal sealed class VleCharts(VleDiagram diagram, UnitSystem units)
{
    private readonly string component = diagram.Model.Components[0].Name;

    public IEnumerable<Chart> All => diagram.Model.HasTemperature ? [Xy(), Txy()] : [Xy()];

    private static ChartAxis Fraction(string title) => new(title, Dimension.Fraction) { Min = 0, Max = 1 };

    /// <summary>The outline of a range along the diagram, if the model's errors are known.</summary>
    private ChartSeries[] Band(string name, Func<BandPoint, (double Low, double High)> range)
    {
        var lower = diagram.Band.Select(point => (point.Fraction, range(point).Low));
        var upper = diagram.Band.Select(point => (point.Fraction, range(point).High));
        return diagram.Band.Count < 2 ? [] : [new(name, [.. lower, .. upper.Reverse()], SeriesStyle.Area)];
    }

    private Chart Xy()
    {
        static Point Place(EquilibriumState state) => (state.X[0], state.Y[0]);
        ChartSeries[] lines =
        [
            new("", [(0, 0), (1, 1)], SeriesStyle.Guide),
            new("Equilibrium", [.. diagram.Curve.Select(Place)]),
            .. Band("Nine cases in ten", point => point.Vapor),
            .. diagram.Gaps.Select(gap => new ChartSeries("Two liquids", [Place(gap[0].First), Place(gap[0].Second)], SeriesStyle.Points)),
        ];
        var panel = new ChartPanel(Fraction($"x, {component} in the liquid"), Fraction($"y, {component} in the vapor"), lines);
        return Finish("xy", "x-y diagram", panel with { Shape = PanelShape.Square }, Place);
    }

    private Chart Txy()
    {
        static Point Place(EquilibriumState state) => (state.X[0], state.Temperature);
        ChartSeries[] lines =
        [
            new("Bubble point", [.. diagram.Curve.Select(Place)]),
            new("Dew point", [.. diagram.Curve.Select(state => (state.Y[0], state.Temperature))]),
            .. Band("Bubble point, nine cases in ten", point => point.BubblePoint),
            .. Band("Dew point, nine cases in ten", point => point.DewPoint),
            .. diagram.Gaps.Select(gap => new ChartSeries(
                "Two liquids",
                [.. gap.Select(pair => Place(pair.First)), .. gap.Reverse().Select(pair => Place(pair.Second))],
                SeriesStyle.Area)),
        ];
        var panel = new ChartPanel(Fraction($"Mole fraction of {component}"), new("Temperature", Dimension.Temperature), lines);
        return Finish("txy", "T-x-y diagram", panel, Place);
    }

    /// <summary>Marks the azeotropes, and the stretch on which a liquid that is held whole would split.</summary>
    private Chart Finish(string name, string kind, ChartPanel panel, Func<EquilibriumState, Point> place)
    {
        Point[] azeotropes = [.. diagram.Azeotropes.Select(azeotrope => place(azeotrope.State))];
        ChartSeries[] marks =
        [
            new("Two liquids: not real", [.. diagram.Unstable.Select(place)], SeriesStyle.Points),
            new("Azeotrope", azeotropes, SeriesStyle.Points),
        ];
        var pressure = Digits.Brief(diagram.Pressure, Dimension.Pressure, units);
        return new(name, $"{kind}: {diagram.Mixture} at {pressure}, by {diagram.ModelName}", [panel with
        {
            Series = [.. panel.Series, .. marks.Where(series => series.Points.Count > 0)],
            Labels = [.. azeotropes.Select(point => new ChartLabel(point.X, point.Y, "x =") { Value = point.X })],
        }]);
    }
}
