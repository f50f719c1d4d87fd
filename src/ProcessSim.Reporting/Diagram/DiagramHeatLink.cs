namespace ProcessSim.Reporting;

/// <summary>Heat that passes from one unit to another, as a dashed line between their exchangers.</summary>
internal sealed class DiagramHeatLink
{
    private const string Color = "#d55e00";

    private readonly DiagramUnit from, to;
    private readonly string description;

    public DiagramHeatLink(HeatLinkResult link, DiagramUnit from, DiagramUnit to, ShownUnits units)
    {
        (this.from, this.to) = (from, to);
        (from.GivesHeat, to.TakesHeat) = (true, true);
        description = $"{link.From} heats {link.To}: {Digits.Brief(link.Duty, Dimension.Power, units)}";
    }

    public IReadOnlyList<(int X, int Y)> Corners { get; private set; } = [];

    public void Route(PipeRouter router)
    {
        var (start, end) = (from.HeatPort(gives: true), to.HeatPort(gives: false));
        Corners = [start.Touch, .. router.Route(start.Free, end.Free), end.Touch];
    }

    public void Draw(Markup svg)
    {
        var path = new Markup();
        foreach (var (i, (x, y)) in Corners.Index())
            path.Add($"{(i == 0 ? "M" : "L")}{x} {y}");
        var back = 8 * Math.Sign(Corners[^2].Y - Corners[^1].Y);
        svg.Add($"""<g><title>{description}</title>""");
        svg.Add($"""<path d="{path}" fill="none" stroke="{Color}" stroke-width="1.6" stroke-dasharray="7 3"/>""");
        svg.Line($"""<path d="M{Corners[^1].X} {Corners[^1].Y}l-4 {back}h8Z" fill="{Color}"/></g>""");
    }
}
