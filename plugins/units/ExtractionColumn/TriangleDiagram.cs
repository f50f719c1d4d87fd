using ProcessSim.Methods;
using ProcessSim.Methods.Stages;

namespace ProcessSim.Units;

/// <summary>
/// The stages of an extractor in the triangle of mole fractions: the binodal curve, each stage's tie line, and the operating lines
/// between the liquids that pass each other. The solute is at the top, and the heavy liquid's main component at the left.
/// </summary>
internal sealed class TriangleDiagram
{
    /// <summary>More stages than this are drawn but not numbered.</summary>
    private const int MostNumbered = 12;

    private static readonly double Apex = Math.Sqrt(3) / 2;

    private readonly Flash flash;
    private readonly Triangle triangle;
    private readonly MaterialStream heavy, light;
    private readonly IReadOnlyList<ExtractionStage> stages;

    public TriangleDiagram(
        Flash flash, Component[] components, MaterialStream heavy, MaterialStream light, IReadOnlyList<ExtractionStage> stages)
    {
        (this.flash, this.heavy, this.light, this.stages) = (flash, heavy, light, stages);
        double Preference(Component one) => stages.Sum(stage => stage.Light.Composition[one.Index] - stage.Heavy.Composition[one.Index]);
        triangle = new(components.OrderBy(Preference).ToArray() is [var left, var top, var right] ? [left, right, top] : components);
    }

    public Chart Draw()
    {
        var temperature = stages.Average(stage => stage.Heavy.State.Temperature);
        ChartSeries[] series =
        [
            .. Triangle.Outline(),
            Binodal(temperature),
            .. stages.Select(stage => new ChartSeries("Tie lines of the stages", [At(stage.Heavy), At(stage.Light)])),
            .. OperatingLines(),
            new("Feeds and products", [At(heavy), At(light), At(stages[^1].Heavy), At(stages[0].Light)], SeriesStyle.Points),
        ];
        var panel = new ChartPanel(new(""), new(""), series) { Shape = PanelShape.Sketch, Labels = [.. Labels()] };
        return new("triangle", $"Stages and binodal curve at {Dimension.Temperature.Format(temperature)}, by moles", [panel]);
    }

    private (double X, double Y) At(MaterialStream stream) => triangle.At(stream.Composition);

    private ChartSeries Binodal(double temperature)
    {
        var stage = stages[stages.Count / 2];
        double[] middle = [.. stage.Heavy.Composition.ToArray().Zip(stage.Light.Composition.ToArray(), (x, y) => (x + y) / 2)];
        EquilibriumState Settle(double[] mixture) => flash.SplitLiquid(mixture, temperature, stage.Heavy.Pressure);
        var lines = Settle(middle) is { LiquidCount: 2 } start ? triangle.TieLines(start, Settle) : [];
        var edge = lines.Select(line => line.First).Concat(lines.Select(line => line.Second).Reverse());
        return new("Two liquids", [.. edge.Select(liquid => triangle.At(liquid.X))], SeriesStyle.Area);
    }

    private IEnumerable<ChartSeries> OperatingLines() => Enumerable.Range(0, stages.Count + 1).Select(gap =>
    {
        var (sinking, rising) = (gap == 0 ? heavy : stages[gap - 1].Heavy, gap == stages.Count ? light : stages[gap].Light);
        return new ChartSeries("Operating lines", [At(sinking), At(rising)], SeriesStyle.Thin);
    });

    private IEnumerable<ChartLabel> Labels()
    {
        static ChartLabel Label((double X, double Y) point, string text) => new(point.X, point.Y, text);
        var corners = triangle.Corners;
        return
        [
            Label((0, -0.05), corners[0].Name), Label((1, -0.05), corners[1].Name), Label((0.5, Apex + 0.02), corners[2].Name),
            Label(At(heavy), "heavy in"), Label(At(stages[0].Light), "light out"),
            Label(At(light), "light in"), Label(At(stages[^1].Heavy), "heavy out"),
            .. stages.Take(MostNumbered).Select((stage, j) =>
            {
                var (left, right) = (At(stage.Heavy), At(stage.Light));
                return Label(((left.X + right.X) / 2, (left.Y + right.Y) / 2), $"{j + 1}");
            }),
        ];
    }
}
