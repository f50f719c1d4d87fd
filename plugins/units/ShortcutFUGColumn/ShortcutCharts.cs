using ProcessSim.Methods;

namespace ProcessSim.Units;

internal static class ShortcutCharts
{
    private const int CurvePoints = 120;

    /// <summary>Gilliland's curve between its two asymptotes, with the design on it if there is one.</summary>
    public static Chart StagesAgainstReflux(ShortcutDesign design, GillilandFit fit, (double Reflux, double Stages)? point)
    {
        var (minReflux, minStages) = (design.MinReflux, design.MinStages);
        var widest = Math.Max(Math.Max(3 * minReflux, minReflux + 1), 1.25 * (point?.Reflux ?? 0));
        var tallest = Math.Max(4 * (minStages + 1), 1.25 * (point?.Stages ?? 0));
        var steepest = design.StagesAt(minReflux, fit) > tallest ? design.RefluxFor(tallest, fit) : minReflux;
        var curve = Enumerable.Range(0, CurvePoints + 1)
            .Select(i => steepest + ((widest - steepest) * Math.Pow((double)i / CurvePoints, 3)))
            .Select(reflux => (reflux, design.StagesAt(reflux, fit)));

        List<ChartSeries> series =
        [
            new("Minimum reflux (Underwood)", [(minReflux, 0), (minReflux, tallest)], SeriesStyle.Dashed),
            new("Minimum stages (Fenske)", [(0, minStages), (widest, minStages)], SeriesStyle.Dashed),
            new($"Gilliland ({fit})", [.. curve]),
        ];
        List<ChartLabel> labels = [];
        if (point is var (reflux, stages))
        {
            series.Add(new("Design", [(reflux, stages)], SeriesStyle.Points));
            labels.Add(new(reflux, stages, FormattableString.Invariant($"R = {reflux:0.###}, N = {stages:0.#}")));
        }

        var x = new ChartAxis("Reflux ratio") { Min = 0, Max = widest };
        var y = new ChartAxis("Equilibrium stages") { Min = 0, Max = tallest };
        return new("stages_against_reflux", "Stages against reflux", [new(x, y, series) { Labels = labels }]);
    }

    /// <summary>Where each component of the feed goes, from the most volatile to the least.</summary>
    public static Chart Split(ShortcutDesign design)
    {
        var (top, bottom) = (design.Overhead, design.Bottoms);
        var present = top.State.Model.Components
            .Where(c => top.FlowOf(c) + bottom.FlowOf(c) > 0).OrderByDescending(c => design.Alpha[c.Index]).ToArray();

        string Label(Component c) => c.Equals(design.LightKey) ? $"{c} (LK)" : c.Equals(design.HeavyKey) ? $"{c} (HK)" : c.Name;

        ChartSeries Bars(string name, MaterialStream product) => new(
            name,
            [.. present.Select((c, i) => ((double)i, product.FlowOf(c) / (top.FlowOf(c) + bottom.FlowOf(c))))],
            SeriesStyle.Bars);

        var x = new ChartAxis("Component") { Categories = [.. present.Select(Label)] };
        var y = new ChartAxis("Share of the feed", Dimension.Fraction) { Min = 0, Max = 1 };
        return new("split", "Split of each component", [new(x, y, [Bars("Distillate", top), Bars("Bottoms", bottom)])]);
    }
}
