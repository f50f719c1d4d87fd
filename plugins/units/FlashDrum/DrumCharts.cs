namespace ProcessSim.Units;

internal static class DrumCharts
{
    private const int CurvePoints = 100;

    public static void Draw(UnitContext unit, EquilibriumState state, VesselSize? vessel)
    {
        var present = unit.Components.Where(c => state.Composition[c.Index] > 0).ToArray();
        if (state.LiquidCount < 2 && present is [{ OnlyPhase: null } first, { OnlyPhase: null } second]
            && BubbleCurve(unit, state, first, second) is { Count: > 1 } curve)
        {
            if (unit.Properties.HasTemperature)
                unit.AddChart(Txy(state, first, curve));
            unit.AddChart(Yx(state, first, curve));
        }
        else if (present.Length > 1)
        {
            unit.AddChart(Compositions(state, present));
        }

        if (vessel is not null)
            unit.AddChart(new VesselSketch(vessel).Draw());
    }

    /// <summary>Bubble points at the drum's pressure, closer together at the pure ends.</summary>
    private static List<EquilibriumState> BubbleCurve(UnitContext unit, EquilibriumState state, Component first, Component second)
    {
        List<EquilibriumState> curve = [];
        var x = new double[unit.Components.Count];
        for (var i = 0; i <= CurvePoints; i++)
        {
            x[first.Index] = (1 - Math.Cos(Math.PI * i / CurvePoints)) / 2;
            x[second.Index] = 1 - x[first.Index];
            try
            {
                curve.Add(unit.Flash.BubblePoint(x, state.Pressure, curve.LastOrDefault()));
            }
            catch (SimulationException)
            {
                // Above a component's critical pressure the diagram does not reach its end.
            }
        }

        return curve;
    }

    private static Chart Txy(EquilibriumState state, Component component, List<EquilibriumState> curve)
    {
        var i = component.Index;
        var (t, z, x, y) = (state.Temperature, state.Composition[i], state.X[i], state.Y[i]);
        List<ChartSeries> series =
        [
            new("Bubble point", curve.ConvertAll(point => (point.X[i], point.Temperature))),
            new("Dew point", curve.ConvertAll(point => (point.Y[i], point.Temperature))),
        ];
        List<ChartLabel> labels = [Label(z, t, "z", z)];
        if (state.IsSaturated)
        {
            series.Add(new("Tie line", [(x, t), (y, t)]));
            series.Add(new("Tie line", [(x, t), (y, t)], SeriesStyle.Points));
            labels.InsertRange(0, [Label(x, t, "x", x), Label(y, t, "y", y)]);
        }

        series.Add(new("Feed", [(z, t)], SeriesStyle.Points));
        var panel = new ChartPanel(Fraction($"Mole fraction of {component}"), new("Temperature", Dimension.Temperature), series);
        return new("txy", "T-x-y diagram at the drum's pressure", [panel with { Labels = labels }]);
    }

    /// <summary>
    /// The balance z = q x + (1 - q) y is the q-line, which runs from the feed on the diagonal to the products on the curve.
    /// </summary>
    private static Chart Yx(EquilibriumState state, Component component, List<EquilibriumState> curve)
    {
        var i = component.Index;
        var (z, x, y) = (state.Composition[i], state.X[i], state.Y[i]);
        List<ChartSeries> series =
        [
            new("", [(0, 0), (1, 1)], SeriesStyle.Guide),
            new("Equilibrium", curve.ConvertAll(point => (point.X[i], point.Y[i]))),
            new("Feed", [(z, z)], SeriesStyle.Points),
        ];
        List<ChartLabel> labels = [Label(z, z, "z", z)];
        if (state.IsSaturated)
        {
            series.Add(new("q-line", [(z, z), (x, y)]));
            series.Add(new("Products", [(x, y)], SeriesStyle.Points));
            labels.Insert(0, new(x, y, FormattableString.Invariant($"x = {x:g3}, y = {y:g3}")));
        }

        var panel = new ChartPanel(Fraction($"x, {component} in the liquid"), Fraction($"y, {component} in the vapor"), series);
        return new("yx", "y-x diagram with the q-line", [panel with { Shape = PanelShape.Square, Labels = labels }]);
    }

    private static Chart Compositions(EquilibriumState state, Component[] present)
    {
        ChartSeries Bars(string name, EquilibriumState part) =>
            new(name, [.. present.Select((c, i) => ((double)i, part.Composition[c.Index]))], SeriesStyle.Bars);

        List<ChartSeries> series = [Bars("Feed", state)];
        if (state.VaporFraction > 0 || state.IsSaturated)
            series.Add(Bars("Vapor", state.Vapor));
        if (state.LiquidCount == 2)
            series.AddRange(Bars("Light liquid", state.Liquids[0].State), Bars("Heavy liquid", state.Liquids[1].State));
        else if (state.VaporFraction < 1 || state.IsSaturated)
            series.Add(Bars("Liquid", state.Liquid));
        var x = new ChartAxis("Component") { Categories = [.. present.Select(c => c.Name)] };
        return new("compositions", "Feed and products", [new(x, new("Mole fraction", Dimension.Fraction) { Min = 0 }, series)]);
    }

    private static ChartAxis Fraction(string title) => new(title, Dimension.Fraction) { Min = 0, Max = 1 };

    private static ChartLabel Label(double x, double y, string symbol, double value) =>
        new(x, y, FormattableString.Invariant($"{symbol} = {value:g3}"));
}
