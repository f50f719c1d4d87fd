namespace ProcessSim.Reporting;

/// <summary>A unit in the flow diagram: its symbol, the caption under it and the places where its streams join.</summary>
internal sealed class DiagramUnit(UnitResult result)
{
    public const double NameFont = 13, TypeFont = 10.5;
    private const int Pitch = 40, Stub = 20;

    public UnitResult Result => result;

    /// <summary>From the top down.</summary>
    public IReadOnlyList<DiagramStream> Inlets { get; private set; } = [];

    /// <summary>From the top down, but a separator's second leaves at the bottom.</summary>
    public IReadOnlyList<DiagramStream> Outlets { get; private set; } = [];

    public string Name { get; } = TextMetrics.Fit(result.Name, NameFont * TextMetrics.Bold, 160);

    public string Type { get; } = TextMetrics.Fit(result.IsSolved ? result.Type : "not solved", TypeFont, 160);

    /// <summary>The centre of the symbol.</summary>
    public int X { get; set; }

    /// <summary>The centre of the symbol.</summary>
    public int Y { get; set; }

    public Symbol Symbol => field ??= new Symbol(result.Symbol, Pitch / 2 * Math.Max(0, Math.Max(Inlets.Count, SideOutlets) - 1));

    public Box Body => Box.Around(X, Y, Symbol.HalfWidth, Symbol.HalfHeight);

    public Box Caption
    {
        get
        {
            var width = Math.Max(TextMetrics.Width(Name, NameFont * TextMetrics.Bold), TextMetrics.Width(Type, TypeFont));
            var top = Body.Bottom + (HasEndOutlets ? Stub + 18 : Math.Max(Inlets.Count, Outlets.Count) > 1 ? 8 : 6);
            return new Box(X - (width / 2), top, X + (width / 2), top + 27);
        }
    }

    /// <summary>Everything that moves with the unit: symbol, caption, feeds and the labelled runs of its outlets.</summary>
    public Box Bounds => Outlets.Concat(Inlets.Where(inlet => inlet.From is null)).Aggregate(
        Body.Union(Caption).Union(Body.Moved(-Stub, 0)),
        (box, stream) => box.Union(stream.Label).Union(new Box(stream.Start.X, stream.Start.Y, stream.End.X, stream.End.Y)));

    private bool HasEndOutlets => Symbol.IsSeparator(result.Symbol) && Outlets.Count >= 2;

    private int SideOutlets => Outlets.Count - (HasEndOutlets ? 2 : 0);

    /// <summary>Whether the heights of its inlets mean something, so that they may not be swapped to spare a crossing.</summary>
    public bool KeepsInletOrder => result.Symbol is UnitSymbol.Exchanger or UnitSymbol.Column;

    /// <summary>
    /// The inlets as the unit lists them, which puts each of an exchanger's opposite its outlet, or by their stages if it
    /// reports a <c>feed_stage</c> for each.
    /// </summary>
    public IEnumerable<DiagramStream> FromTheTop(IEnumerable<DiagramStream> inlets)
    {
        var stages = result.Values.FirstOrDefault(value => value.Key == "feed_stage")?.Value as IEnumerable<object?>;
        var heights = stages?.OfType<int>().ToList() is { } given && given.Count == result.Inlets.Count ? given : null;
        var places = result.Inlets.Index().ToDictionary(inlet => inlet.Item, inlet => heights?[inlet.Index] ?? inlet.Index);
        return inlets.OrderBy(inlet => places.GetValueOrDefault(inlet.Result.Name));
    }

    /// <summary>Slides a vessel's inlets along its wall, where a little is enough to bring a stream in straight.</summary>
    public void StraightenInlets()
    {
        foreach (var inlet in Inlets.Where(inlet => Symbol.IsSeparator(result.Symbol) && inlet.From is not null))
        {
            var (y, index) = (inlet.Start.Y, inlet.InletIndex);
            var isClear = (index == 0 || Inlet(Inlets[index - 1]).Y <= y - 30)
                && (index == Inlets.Count - 1 || Inlet(Inlets[index + 1]).Y >= y + 30);
            if (isClear && !inlet.IsRecycle && Math.Abs(y - Y) <= Symbol.HalfHeight - 10)
                inlet.InletShift = y - Inlet(inlet).Y;
        }
    }

    public void Connect(IEnumerable<DiagramStream> inlets, IEnumerable<DiagramStream> outlets)
    {
        (Inlets, Outlets) = ([.. inlets], [.. outlets]);
        foreach (var (index, inlet) in Inlets.Index())
            inlet.InletIndex = index;
        foreach (var (index, outlet) in Outlets.Index())
            outlet.OutletIndex = index;
    }

    /// <summary>Where a stream begins its level approach to the unit.</summary>
    public (int X, int Y) Inlet(DiagramStream stream) =>
        (X - Symbol.HalfWidth - Stub, Y + Offset(stream.InletIndex, Inlets.Count) + stream.InletShift);

    /// <summary>Where an outlet's labelled run begins.</summary>
    public (int X, int Y) Outlet(DiagramStream stream) => (X + Symbol.HalfWidth, Y + (stream.OutletIndex, HasEndOutlets) switch
    {
        (0, true) => -Symbol.HalfHeight - Stub,
        (1, true) => Symbol.HalfHeight + Stub,
        var (index, _) => Offset(index - (Outlets.Count - SideOutlets), SideOutlets),
    });

    /// <summary>The corners from the outline to the start of an outlet's labelled run.</summary>
    public IEnumerable<(double X, double Y)> Nozzle(DiagramStream stream)
    {
        var y = Outlet(stream).Y;
        return Math.Abs(y - Y) > Symbol.HalfHeight
            ? [(X, y < Y ? Body.Top : Body.Bottom), (X, y)]
            : [(X + Symbol.Side(1, y - Y), y)];
    }

    /// <summary>Where an inlet meets the outline.</summary>
    public (double X, double Y) Entry(DiagramStream stream) => (X + Symbol.Side(-1, Inlet(stream).Y - Y), Inlet(stream).Y);

    private static int Offset(int index, int count) => (Pitch * index) - (Pitch / 2 * (count - 1));
}
