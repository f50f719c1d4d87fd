namespace ProcessSim.Units;

/// <summary>A sized vessel to scale, in metres, with its nozzles, its liquid and its main dimensions.</summary>
internal sealed class VesselSketch(VesselSize vessel)
{
    private const int HeadPoints = 24;

    private readonly bool stands = vessel.Orientation == VesselOrientation.Vertical;
    private readonly double d = vessel.Diameter, length = vessel.Length;
    private readonly List<ChartSeries> lines = [];
    private readonly List<ChartLabel> labels = [];

    /// <summary>The depth of a 2:1 elliptical head, which also serves as the length of a nozzle.</summary>
    private double Head => d / 4;

    public Chart Draw()
    {
        var shell = Shell();
        var level = stands ? vessel.LiquidVolume / Watkins.AreaOf(d) : LyingLevel();
        if (level > 0)
            lines.Add(new("Liquid", Below(shell, level), SeriesStyle.Area));
        lines.Add(new("", shell));
        if (stands)
            AnnotateStanding(level);
        else
            AnnotateLying();

        var panel = new ChartPanel(new("Width", Dimension.Length), new("Height", Dimension.Length), lines)
        {
            Shape = PanelShape.Sketch,
            Labels = labels,
        };
        return new("vessel", stands ? "Vertical vessel" : "Horizontal vessel", [panel]);
    }

    /// <summary>The part of a closed outline that lies below a level.</summary>
    private static List<(double X, double Y)> Below(List<(double X, double Y)> outline, double level)
    {
        List<(double X, double Y)> part = [];
        foreach (var (from, to) in outline.Zip(outline.Skip(1)))
        {
            if (from.Y <= level)
                part.Add(from);
            if (from.Y <= level != to.Y <= level)
                part.Add((from.X + ((to.X - from.X) * (level - from.Y) / (to.Y - from.Y)), level));
        }

        return part;
    }

    private List<(double X, double Y)> Shell()
    {
        var angles = Enumerable.Range(0, HeadPoints + 1).Select(i => Math.PI * i / HeadPoints).ToArray();
        (double Across, double Along)[] outline =
        [
            .. angles.Select(a => (d / 2 * (1 + Math.Cos(a)), length + (Head * Math.Sin(a)))),
            .. angles.Select(a => (d / 2 * (1 - Math.Cos(a)), -Head * Math.Sin(a))),
            (d, length),
        ];
        return [.. outline.Select(point => stands ? (point.Across, point.Along) : (point.Along, point.Across))];
    }

    private double LyingLevel() => d * Circle.Level(Math.Min(vessel.LiquidVolume / (Watkins.AreaOf(d) * length), 1 - Watkins.VaporShare));

    private void AnnotateStanding(double level)
    {
        var inlet = level + Watkins.SpaceBelowInlet(vessel);
        Nozzle((0, inlet), (-Head, inlet), "Feed nozzle", vessel.NozzleDiameter);
        Nozzle((d / 2, length + Head), (d / 2, length + (2 * Head)), "Vapor");
        Nozzle((d / 2, -Head), (d / 2, -2 * Head), "Liquid");
        Measure((d + (2 * Head), 0), (d + (2 * Head), length), "Length", length);
        Measure((0, length + (4.5 * Head)), (d, length + (4.5 * Head)), "Diameter", d);
        if (level > 0)
            Measure((-2 * Head, 0), (-2 * Head, level), "Liquid depth", level);
    }

    private void AnnotateLying()
    {
        Nozzle((length / 8, d), (length / 8, d + Head), "Feed nozzle", vessel.NozzleDiameter);
        Nozzle((7 * length / 8, d), (7 * length / 8, d + Head), "Vapor");
        Nozzle((7 * length / 8, 0), (7 * length / 8, -Head), "Liquid");
        Measure((0, -2 * Head), (length, -2 * Head), "Length", length);
        Measure((length + (2 * Head), 0), (length + (2 * Head), d), "Diameter", d);
    }

    private void Nozzle((double X, double Y) root, (double X, double Y) end, string name, double? bore = null)
    {
        var (x, y) = Across(root, end, (bore ?? (vessel.NozzleDiameter / 2)) / 2);
        lines.Add(
            new("", [(root.X - x, root.Y - y), (end.X - x, end.Y - y), (end.X + x, end.Y + y), (root.X + x, root.Y + y)]));
        labels.Add(new(end.X, end.Y, name) { Value = bore, Dimension = Dimension.Length });
    }

    private void Measure((double X, double Y) from, (double X, double Y) to, string name, double value)
    {
        var (x, y) = Across(from, to, d / 20);
        (double, double)[] bar =
            [(from.X - x, from.Y - y), (from.X + x, from.Y + y), from, to, (to.X - x, to.Y - y), (to.X + x, to.Y + y)];
        lines.Add(new("", bar, SeriesStyle.Guide));
        labels.Insert(0, new((from.X + to.X) / 2, (from.Y + to.Y) / 2, name) { Value = value, Dimension = Dimension.Length });
    }

    /// <summary>An offset at right angles to a line that is either upright or level.</summary>
    private static (double X, double Y) Across((double X, double Y) from, (double X, double Y) to, double size) =>
        from.X == to.X ? (size, 0) : (0, size);
}
