using OxyPlot;

namespace ProcessSim.Reporting;

/// <summary>
/// Lets OxyPlot draw into <see cref="Markup"/>. OxyPlot's own exporter writes one plot to a document and numbers its clip
/// paths from one, so that two charts on a page clip each other.
/// </summary>
internal sealed class SvgRenderContext(Markup svg) : ClippingRenderContext
{
    public static string Paint(OxyColor color) =>
        color.IsInvisible() ? "none" : $"#{color.R:x2}{color.G:x2}{color.B:x2}";

    public override void DrawLine(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode,
        double[] dashArray, LineJoin lineJoin) =>
        DrawShape("polyline", points, OxyColors.Undefined, stroke, thickness, dashArray);

    public override void DrawPolygon(
        IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode,
        double[] dashArray, LineJoin lineJoin) => DrawShape("polygon", points, fill, stroke, thickness, dashArray);

    public override void DrawRectangle(
        OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode)
    {
        // Whole pixels and crisp edges leave no seams between the cells of a map.
        double left = Math.Round(rect.Left), top = Math.Round(rect.Top);
        double width = Math.Round(rect.Right) - left, height = Math.Round(rect.Bottom) - top;
        svg.Add($"""<rect x="{left}" y="{top}" width="{width}" height="{height}" shape-rendering="crispEdges" """);
        EndShape(fill, stroke, thickness);
    }

    public override void DrawEllipse(
        OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode)
    {
        svg.Add($"""<ellipse cx="{rect.Center.X}" cy="{rect.Center.Y}" rx="{rect.Width / 2}" ry="{rect.Height / 2}" """);
        EndShape(fill, stroke, thickness);
    }

    public override void DrawText(
        ScreenPoint p, string text, OxyColor fill, string fontFamily, double fontSize, double fontWeight, double rotate,
        HorizontalAlignment halign, VerticalAlignment valign, OxySize? maxSize)
    {
        if (string.IsNullOrEmpty(text))
            return;
        var drop = valign switch { VerticalAlignment.Top => 0.9, VerticalAlignment.Middle => 0.35, _ => -0.25 };
        var baseline = p.Y + (fontSize * drop);
        var anchor = halign switch { HorizontalAlignment.Left => "start", HorizontalAlignment.Center => "middle", _ => "end" };
        svg.Add($"""<text x="{p.X}" y="{baseline}" font-size="{fontSize}" text-anchor="{anchor}" """);
        if (rotate != 0)
            svg.Add($"""transform="rotate({rotate} {p.X} {p.Y})" """);
        svg.Line($"""fill="{Paint(fill)}">{text}</text>""");
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text) ? OxySize.Empty : new(TextMetrics.Width(text, fontSize), 1.15 * fontSize);

    // An inner viewport with the same coordinates clips without needing an id.
    protected override void SetClip(OxyRect clippingRectangle)
    {
        var clip = clippingRectangle.Inflate(1, 1);
        svg.Add($"""<svg x="{clip.Left}" y="{clip.Top}" width="{clip.Width}" height="{clip.Height}" """);
        svg.Line($"""viewBox="{clip.Left} {clip.Top} {clip.Width} {clip.Height}">""");
    }

    protected override void ResetClip() => svg.Line($"</svg>");

    private void DrawShape(
        string element, IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness, double[]? dashes)
    {
        svg.Add($"<{element} points=\"");
        for (var i = 0; i < points.Count; i++)
            svg.Add($"{(i == 0 ? "" : " ")}{points[i].X},{points[i].Y}");
        svg.Add($"\" stroke-linejoin=\"round\" ");
        if (dashes is [var dash, var gap, ..])
            svg.Add($"""stroke-dasharray="{dash * thickness} {gap * thickness}" """);
        EndShape(fill, stroke, thickness);
    }

    private void EndShape(OxyColor fill, OxyColor stroke, double thickness)
    {
        if (stroke.IsVisible() && thickness > 0)
            svg.Add($"""stroke="{Paint(stroke)}" stroke-width="{thickness}" """);
        if (fill.IsVisible() && fill.A < byte.MaxValue)
            svg.Add($"""fill-opacity="{fill.A / 255.0}" """);
        svg.Line($"""fill="{Paint(fill)}"/>""");
    }
}
