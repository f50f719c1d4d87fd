namespace ProcessSim.Reporting;

/// <summary>A flowsheet laid out from left to right, with what was not solved in dashes.</summary>
internal sealed class FlowDiagram
{
    private const string Pipe = "#3e4c59", Recycle = "#0072b2", Unsolved = "#b42318";
    private readonly string title;
    private readonly ShownUnits system;
    private readonly List<DiagramHeatLink> heatLinks;

    public FlowDiagram(FlowsheetResult result, ShownUnits units)
    {
        (title, system) = (result.Title, units);
        Units = [.. result.Units.Select(unit => new DiagramUnit(unit, units))];
        var byName = Units.ToDictionary(unit => unit.Result.Name);
        DiagramUnit? Find(string? name) => name is null ? null : byName.GetValueOrDefault(name);
        Streams = [.. result.Streams.Select(each => new DiagramStream(each, Find(each.From), Find(each.To), units, result.Report.Basis))];
        heatLinks = [.. result.HeatLinks.Select(link => new DiagramHeatLink(link, byName[link.From], byName[link.To], units))];
        var (inlets, outlets) = (Streams.ToLookup(stream => stream.To), Streams.ToLookup(stream => stream.From));
        foreach (var unit in Units)
            unit.Connect(unit.FromTheTop(inlets[unit]), outlets[unit]);

        Placement.Arrange(Layering.Columns(Units));
        var y = PipeRouter.Snap(Units.Max(unit => (double?)unit.Bounds.Bottom) ?? 0);
        foreach (var stream in Streams.Where(stream => stream is { From: null, To: null }))
            stream.Origin = (0, y += 50);
        Route();
    }

    public IReadOnlyList<DiagramUnit> Units { get; }

    public IReadOnlyList<DiagramStream> Streams { get; }

    /// <summary>The picture, in which each unit links to the address that <paramref name="link"/> gives.</summary>
    public Figure Draw(Func<UnitResult, string> link)
    {
        var bounds = Units.Select(unit => unit.Bounds)
            .Concat(Streams.Select(stream => stream.Label))
            .Concat(Streams.SelectMany(Corners).Select(corner => Box.Around(corner.X, corner.Y, 0, 0)))
            .Concat(heatLinks.SelectMany(each => each.Corners).Select(corner => Box.Around(corner.X, corner.Y, 0, 0)))
            .DefaultIfEmpty().Aggregate((a, b) => a.Union(b)).Grown(20);
        var svg = new Markup();
        svg.Line($"""<g transform="translate({-Math.Floor(bounds.Left)} {-Math.Floor(bounds.Top)})" stroke-linejoin="round">""");
        foreach (var stream in Streams)
            DrawStream(svg, stream);
        heatLinks.ForEach(heatLink => heatLink.Draw(svg));
        foreach (var unit in Units)
            DrawUnit(svg, unit, link(unit.Result));
        svg.Line($"</g>");
        return new Figure($"Flow diagram of {title}", Math.Ceiling(bounds.Width), Math.Ceiling(bounds.Height), svg);
    }

    private void Route()
    {
        var router = new PipeRouter();
        foreach (var unit in Units)
        {
            router.Block(unit.Body.Grown(5));
            router.Block(unit.Caption.Grown(4));
            router.Block(unit.Strip);
            foreach (var label in unit.Fittings?.Labels(unit) ?? [])
                router.Block(label.Box.Grown(3));
            foreach (var (x, y) in unit.Inlets.Select(unit.Inlet))
                router.Block(new Box(x, y, unit.X, y));
            foreach (var (x, y) in unit.Outlets.Select(outlet => outlet.Start))
                router.Block(new Box(unit.X, Math.Min(unit.Y, y), x, Math.Max(unit.Y, y)));
        }

        foreach (var stream in Streams)
        {
            router.Block(stream.Label.Grown(3));
            router.Block(new Box(stream.Start.X, stream.Start.Y, stream.End.X, stream.End.Y));
        }

        // Short streams go first, so that they stay straight and long ones go round them.
        var links = Streams.Where(stream => stream is { From: not null, To: not null });
        foreach (var stream in links.OrderBy(link => link.IsRecycle).ThenBy(link => Math.Abs(link.To!.X - link.From!.X)))
            stream.Route = router.Route(stream.End, stream.To!.Inlet(stream));
        heatLinks.ForEach(heatLink => heatLink.Route(router));
    }

    private static IEnumerable<(double X, double Y)> Corners(DiagramStream stream) =>
    [
        .. stream.From?.Nozzle(stream) ?? [stream.Start],
        .. stream.Route.Select(corner => ((double)corner.X, (double)corner.Y)),
        stream.To?.Entry(stream) ?? stream.End,
    ];

    private void DrawStream(Markup svg, DiagramStream stream)
    {
        var corners = Corners(stream).ToList();
        var (tip, path) = (corners[^1], new Markup());
        corners[^1] = (tip.X - 8, tip.Y);
        for (var i = 0; i < corners.Count; i++)
            path.Add($"{(i == 0 ? "M" : "L")}{corners[i].X} {corners[i].Y}");

        // The white line under each stream leaves a gap in any that it crosses.
        var color = stream.IsRecycle ? Recycle : Pipe;
        svg.Line($"""<g><title>{Describe(stream.Result)}</title><path d="{path}" fill="none" stroke="#fff" stroke-width="7"/>""");
        svg.Add($"""<path d="{path}" fill="none" stroke="{color}" stroke-width="1.6" """);
        svg.Line($"""stroke-dasharray="{(stream.Result.Stream is null ? "5 4" : "none")}"/>""");
        svg.Line($"""<path d="M{tip.X} {tip.Y}l-9 -4v8Z" fill="{color}"/>""");
        var (x, y) = (stream.Label.Left, stream.Start.Y);
        svg.Line($"""<text x="{x}" y="{y - 5}" font-size="{DiagramStream.NameFont}">{stream.Name}</text>""");
        svg.Add($"""<text x="{x}" y="{y + 13}" font-size="{DiagramStream.FlowFont}" """);
        svg.Line($"""fill="{Figure.Grey}">{stream.Flow}</text></g>""");
    }

    private string Describe(StreamResult result) => result.Stream is not { } stream
        ? $"{result.Label}: not solved"
        : $"{result.Label}: {(stream.Temperature is { } t ? $"{Digits.Brief(t, Dimension.Temperature, system)}, " : "")}"
            + $"{Digits.Brief(stream.Pressure, Dimension.Pressure, system)}, "
            + $"vapor fraction {Digits.Brief(stream.VaporFraction, Dimension.Fraction, system)}";

    private static void DrawUnit(Markup svg, DiagramUnit unit, string link)
    {
        var (outline, fill, dashes) = unit.Result.IsSolved ? (Figure.Ink, "#e3f0f9", "none") : (Unsolved, "#fef3f2", "5 3");
        svg.Line($"""<a href="{link}"><title>{unit.Result.Name}: {unit.Result.Type}</title>""");
        svg.Add($"""<g transform="translate({unit.X} {unit.Y})" fill="{fill}" stroke="{outline}" """);
        svg.Add($"""stroke-width="1.6" stroke-dasharray="{dashes}">""");
        unit.Symbol.Draw(svg);
        svg.Add($"""</g><g fill="{fill}" stroke="{outline}" stroke-width="1.4">""");
        unit.Fittings?.Draw(svg, unit);
        svg.Add($"""</g><g font-size="{DiagramUnit.TypeFont}" fill="{Figure.Grey}">""");
        foreach (var (text, box) in unit.Fittings?.Labels(unit) ?? [])
            svg.Line($"""<text x="{box.Left}" y="{box.Bottom - 2}">{text}</text>""");
        var top = unit.Caption.Top;
        svg.Line($"""</g><g text-anchor="middle" fill="{(unit.Result.IsSolved ? Figure.Grey : Unsolved)}">""");
        svg.Add($"""<text x="{unit.X}" y="{top + 11}" font-size="{DiagramUnit.NameFont}" """);
        svg.Line($"""font-weight="bold" fill="{outline}">{unit.Name}</text>""");
        foreach (var (i, line) in unit.Lines.Index())
            svg.Line($"""<text x="{unit.X}" y="{top + 24 + (13 * i)}" font-size="{DiagramUnit.TypeFont}">{line}</text>""");
        svg.Line($"</g></a>");
    }
}
