namespace ProcessSim.Reporting;

/// <summary>A unit in the flow diagram: its symbol, the caption under it and the places where its streams join.</summary>
internal sealed class DiagramUnit(UnitResult result, ShownUnits units)
{
    public const double NameFont = 13, TypeFont = 10.5;
    public const int Stub = 20;
    private const int Pitch = 40;

    private static readonly string[] BottomPorts = ["bottoms", "heavy", "liquid"];

    /// <summary>What leaves or returns by the right side, from the top down: streams, and pumparounds by their index.</summary>
    private List<object> side = [];

    /// <summary>The first of a separator's outlets, then the further products of its condenser.</summary>
    private List<DiagramStream> overhead = [];
    private DiagramStream? bottom;

    public UnitResult Result => result;

    /// <summary>From the top down.</summary>
    public IReadOnlyList<DiagramStream> Inlets { get; private set; } = [];

    public IReadOnlyList<DiagramStream> Outlets { get; private set; } = [];

    public string Name { get; } = TextMetrics.Fit(result.Name, NameFont * TextMetrics.Bold, 160);

    /// <summary>The lines under its name: its type, and any heat or work that its fittings do not show.</summary>
    public IReadOnlyList<string> Lines => field ??=
        [TextMetrics.Fit(result.IsSolved ? result.Type : "not solved", TypeFont, 160), .. Fittings is null ? Duty() : []];

    public ColumnFittings? Fittings { get; } = ColumnFittings.Of(result, units);

    public bool GivesHeat { get; set; }

    public bool TakesHeat { get; set; }

    /// <summary>The centre of the symbol.</summary>
    public int X { get; set; }

    /// <summary>The centre of the symbol.</summary>
    public int Y { get; set; }

    /// <summary>Which line of a wrapped diagram it is in, from 0.</summary>
    public int Band { get; set; }

    public Symbol Symbol => field ??= new Symbol(result, (Pitch / 2 * Math.Max(0, Math.Max(Inlets.Count, side.Count) - 1)) + Headroom);

    public Box Body => Box.Around(X, Y, Symbol.HalfWidth, Symbol.HalfHeight);

    /// <summary>The strip of a column's fittings, or else the body.</summary>
    public Box Strip => Fittings is null ? Body : new Box(X, Body.Top - 30, X + ColumnFittings.Width, Body.Bottom + 30);

    public Box Caption
    {
        get
        {
            var width =
                Math.Max(TextMetrics.Width(Name, NameFont * TextMetrics.Bold), Lines.Max(line => TextMetrics.Width(line, TypeFont)));
            var top = Body.Bottom + (TakesHeat && Fittings is { HasReboiler: true } ? Stub + 34
                : bottom is not null ? Stub + 18
                : Math.Max(Inlets.Count, Outlets.Count) > 1 ? 8 : 6);
            return new Box(X - (width / 2), top, X + (width / 2), top + 14 + (13 * Lines.Count));
        }
    }

    /// <summary>Everything that moves with the unit: symbol, fittings, caption, feeds and the labelled runs of its outlets.</summary>
    public Box Bounds
    {
        get
        {
            var box = Body.Union(Caption).Union(Strip).Union(Body.Moved(-Stub, 0));
            foreach (var stream in Outlets.Concat(Inlets.Where(inlet => inlet.From is null)))
                box = box.Union(stream.Label).Union(new Box(stream.Start.X, stream.Start.Y, stream.End.X, stream.End.Y));
            foreach (var label in Fittings?.Labels(this) ?? [])
                box = box.Union(label.Box);
            return GivesHeat || TakesHeat ? box.Union(Box.Around(X, Strip.Top - 20, 0, 0)) : box;
        }
    }

    /// <summary>Whether the heights of its inlets mean something, so that they may not be swapped to spare a crossing.</summary>
    public bool KeepsInletOrder => result.Symbol is UnitSymbol.Exchanger or UnitSymbol.Column;

    /// <summary>The reflux and the boil-up need room above and below the side products.</summary>
    private int Headroom => Fittings is not null && side.Count > 0 ? 30 : 0;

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
        if (Symbol.IsSeparator(result.Symbol) && Outlets.Count >= 2)
            DivideOutlets();
        else
            side = [.. Outlets];
    }

    /// <summary>Where a stream begins its level approach to the unit.</summary>
    public (int X, int Y) Inlet(DiagramStream stream) =>
        (X - Symbol.HalfWidth - Stub, Y + Offset(stream.InletIndex, Inlets.Count) + stream.InletShift);

    /// <summary>Where an outlet's labelled run begins.</summary>
    public (int X, int Y) Outlet(DiagramStream stream) => (
        X + (Fittings is null ? Symbol.HalfWidth : ColumnFittings.Width),
        stream == bottom ? Y + Symbol.HalfHeight + Stub
            : overhead.IndexOf(stream) is >= 0 and var level ? Y - Symbol.HalfHeight - Stub - (Pitch * level)
            : Y + Offset(side.IndexOf(stream), side.Count));

    public int PumparoundHeight(int index) => Y + Offset(side.IndexOf(index), side.Count);

    /// <summary>The corners from the outline to the start of an outlet's labelled run.</summary>
    public IEnumerable<(double X, double Y)> Nozzle(DiagramStream stream)
    {
        var y = Outlet(stream).Y;
        return overhead.IndexOf(stream) > 0 ? [ColumnFittings.Tap(this), (ColumnFittings.Tap(this).X, y)]
            : Math.Abs(y - Y) > Symbol.HalfHeight ? [(X, y < Y ? Body.Top : Body.Bottom), (X, y)]
            : Fittings?.IsStripped(stream) == true ? [(X + ColumnFittings.Exchanger + 6, y)]
            : [(X + Symbol.Side(1, y - Y), y)];
    }

    /// <summary>Where an inlet meets the outline.</summary>
    public (double X, double Y) Entry(DiagramStream stream) => (X + Symbol.Side(-1, Inlet(stream).Y - Y), Inlet(stream).Y);

    /// <summary>Where a heat link touches its exchanger, and the free point straight above or below from which it is routed.</summary>
    public ((int X, int Y) Touch, (int X, int Y) Free) HeatPort(bool gives)
    {
        var (top, x) = (Y - Symbol.HalfHeight, X + ColumnFittings.Exchanger);
        return (gives, Fittings) switch
        {
            (true, { HasCondenser: true }) => ((x, top - 30), (x, top - 50)),
            (false, { HasReboiler: true }) => ((x, Y + Symbol.HalfHeight + 30), (x, Y + Symbol.HalfHeight + 40)),
            _ when overhead.Count > 0 => ((X - 10, top + 2), (X - 10, (int)Strip.Top - 20)),
            _ => ((X, top), (X, top - 20)),
        };
    }

    private static int Offset(int index, int count) => (Pitch * index) - (Pitch / 2 * (count - 1));

    /// <summary>The heaviest product leaves at the bottom and the first other at the top. The rest are in order of temperature.</summary>
    private void DivideOutlets()
    {
        static double Temperature(DiagramStream outlet) => outlet.Result.Stream?.State.Temperature ?? double.NaN;

        bottom = BottomPorts.Select(port => Outlets.FirstOrDefault(outlet => outlet.Port == port))
            .FirstOrDefault(found => found is not null)
            ?? Outlets[1];
        List<DiagramStream> others = [.. Outlets.Where(outlet => outlet != bottom).OrderBy(outlet => outlet.Port != "distillate")];
        overhead = [.. others.Where((outlet, i) => i == 0
            || (Fittings is { HasCondenser: true } && (outlet.Port == "vent" || Temperature(outlet) <= Temperature(others[0]) + 1e-3)))];
        var streams = others.Except(overhead).Select(outlet => (Item: (object)outlet, Temperature: Temperature(outlet)));
        var pumparounds = Fittings?.Pumparounds.Select((pumparound, i) => (Item: (object)i, pumparound.Temperature)) ?? [];
        side = [.. streams.Concat(pumparounds).OrderBy(each => each.Temperature).Select(each => each.Item)];
    }

    private IEnumerable<string> Duty()
    {
        var power = result.Equipment.Sum(item => item switch
        {
            HeaterItem heater => heater.Duty,
            ExchangerItem exchanger => exchanger.Duty,
            PumpItem pump => pump.Power,
            CompressorItem machine => machine.Power,
            _ => 0,
        });
        return power == 0 ? [] : [Digits.Brief(power, Dimension.Power, units)];
    }
}
