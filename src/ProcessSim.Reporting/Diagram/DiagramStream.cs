namespace ProcessSim.Reporting;

/// <summary>A stream in the flow diagram. Its name and flow are written along a level run where it starts.</summary>
internal sealed class DiagramStream
{
    public const double NameFont = 12, FlowFont = 10.5;

    public DiagramStream(StreamResult result, DiagramUnit? from, DiagramUnit? to, ShownUnits units, ReportBasis basis)
    {
        (Result, From, To) = (result, from, to);
        Name = TextMetrics.Fit(result.Label, NameFont, 180);
        Flow = result.Stream is not { } stream ? ""
            : basis == ReportBasis.Mass && stream.MassFlow is { } mass ? Digits.Brief(mass, Dimension.MassFlow, units)
            : Digits.Brief(stream.Flow, Dimension.MolarFlow, units);
        LabelWidth = Math.Max(TextMetrics.Width(Name, NameFont), TextMetrics.Width(Flow, FlowFont));
    }

    public StreamResult Result { get; }

    public DiagramUnit? From { get; }

    public DiagramUnit? To { get; }

    public string Name { get; }

    public string Flow { get; }

    public double LabelWidth { get; }

    /// <summary>The length of the labelled run, in whole cells of the routing grid.</summary>
    public int Run => PipeRouter.Snap(LabelWidth + 22);

    /// <summary>Whether it runs against the flow of the page, back to an earlier unit.</summary>
    public bool IsRecycle { get; set; }

    /// <summary>Its name among the outlets of <see cref="From"/>.</summary>
    public string Port => Result.Name[(Result.Name.IndexOf('.') + 1)..];

    /// <summary>Its place among the inlets of <see cref="To"/>.</summary>
    public int InletIndex { get; set; }

    /// <summary>How far below its usual height it enters <see cref="To"/>.</summary>
    public int InletShift { get; set; }

    /// <summary>The corners between the end of its labelled run and the approach to its inlet.</summary>
    public IReadOnlyList<(int X, int Y)> Route { get; set; } = [];

    /// <summary>The left end of the labelled run.</summary>
    public (int X, int Y) Start =>
        From?.Outlet(this) ?? (To is { } unit ? (unit.Inlet(this).X - Run + 10, unit.Inlet(this).Y) : Origin);

    /// <summary>Where a stream that touches no unit starts.</summary>
    public (int X, int Y) Origin { get; set; }

    /// <summary>The right end of the labelled run.</summary>
    public (int X, int Y) End => From is null && To is { } unit ? unit.Inlet(this) : (Start.X + Run, Start.Y);

    public Box Label => new(Start.X + 6, Start.Y - 16, Start.X + 6 + LabelWidth, Start.Y + 14);
}
