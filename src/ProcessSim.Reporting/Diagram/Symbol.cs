namespace ProcessSim.Reporting;

/// <summary>The outline of a unit, centred on the origin and tall enough for its streams.</summary>
internal sealed class Symbol
{
    private readonly UnitSymbol shape;
    private readonly bool isLying, isPacked;

    /// <param name="unit">Its symbol says what to draw, and its equipment whether a vessel lies on its side or holds packing.</param>
    /// <param name="reach">How far above and below the centre streams join its sides.</param>
    public Symbol(UnitResult unit, int reach)
    {
        shape = unit.Symbol;
        isLying = shape is UnitSymbol.Drum or UnitSymbol.Reactor && unit.Equipment.Any(item => item is VesselItem { IsHorizontal: true });
        isPacked = unit.Equipment.Any(item => item is PackingItem);
        HalfHeight = shape switch
        {
            _ when isLying => reach + 20,
            UnitSymbol.Column => Math.Max(70, reach + 30),
            UnitSymbol.Drum or UnitSymbol.Reactor => Math.Max(40, reach + 20),
            UnitSymbol.Valve => reach + 10,
            _ => Math.Max(20, reach + 10),
        };
        HalfWidth = isLying ? 40 : shape is UnitSymbol.Box or UnitSymbol.Reactor ? 30 : IsRound ? Math.Min(HalfHeight, 30) : 20;
    }

    public int HalfWidth { get; }

    public int HalfHeight { get; }

    private bool IsRound => shape is UnitSymbol.Heater or UnitSymbol.Exchanger or UnitSymbol.Pump;

    /// <summary>Whether one outlet leaves at the top and another at the bottom.</summary>
    public static bool IsSeparator(UnitSymbol shape) => shape is UnitSymbol.Drum or UnitSymbol.Column;

    /// <summary>The x at which a level line at <paramref name="y"/> meets the left (-1) or right (+1) side.</summary>
    public double Side(int side, double y) => side * HalfWidth * (
        IsRound ? Math.Sqrt(1 - (y * y / (HalfHeight * HalfHeight)))
        : isLying ? 0.75 + (0.25 * Math.Sqrt(1 - (y * y / (HalfHeight * HalfHeight))))
        : (shape, side) is (UnitSymbol.Mixer, 1) or (UnitSymbol.Splitter, -1) ? 1 - (2 * Math.Abs(y) / HalfHeight)
        : 1);

    public void Draw(Markup svg)
    {
        int w = HalfWidth, h = HalfHeight;
        svg.Add($"<path d=\"");
        _ = shape switch
        {
            _ when isLying => svg.Add($"M{10 - w} {-h}H{w - 10}a10 {h} 0 0 1 0 {2 * h}H{10 - w}a10 {h} 0 0 1 0 {-2 * h}Z"),
            UnitSymbol.Drum or UnitSymbol.Column or UnitSymbol.Reactor =>
                svg.Add($"M{-w} {12 - h}a{w} 12 0 0 1 {2 * w} 0V{h - 12}a{w} 12 0 0 1 {-2 * w} 0Z"),
            UnitSymbol.Mixer => svg.Add($"M{-w} {-h}L{w} 0L{-w} {h}Z"),
            UnitSymbol.Splitter => svg.Add($"M{w} {-h}L{-w} 0L{w} {h}Z"),
            UnitSymbol.Valve => svg.Add($"M{-w} {-h}L{w} {h}V{-h}L{-w} {h}Z"),
            UnitSymbol.Compressor => svg.Add($"M{-w} {-h}L{w} {10 - h}V{h - 10}L{-w} {h}Z"),
            _ when IsRound => svg.Add($"M{-w} 0a{w} {h} 0 0 1 {2 * w} 0a{w} {h} 0 0 1 {-2 * w} 0Z"),
            _ => svg.Add($"M{-w} {-h}H{w}V{h}H{-w}Z"),
        };
        svg.Add($"\"/><path fill=\"none\" stroke-width=\"1.2\" d=\"");
        DrawInternals(svg, w, h);
        svg.Line($"\"/>");
    }

    private void DrawInternals(Markup svg, int w, int h)
    {
        if (shape == UnitSymbol.Column && isPacked)
        {
            foreach (var y in new[] { 22 - h, 6 })
                svg.Add($"M{-w} {y}H{w}l{-2 * w} {h - 28}H{w}Z");
        }
        else if (shape == UnitSymbol.Column)
        {
            for (var (y, side) = (20 - h, -1); y <= h - 20; y += 10, side = -side)
                svg.Add($"M{side * w} {y}h{-side * 1.5 * w}");
        }

        _ = shape switch
        {
            UnitSymbol.Reactor when isLying => svg.Add($"M{10 - w} {-h}V{h}L{w - 10} {-h}V{h}Z"),
            UnitSymbol.Drum when isLying => svg.Add($"M{2 - w} {0.3 * h}q5 -4 9.5 0t9.5 0t9.5 0t9.5 0t9.5 0t9.5 0t9.5 0t9.5 0"),
            UnitSymbol.Drum => svg.Add($"M{-w} {0.4 * h}q5 -4 10 0t10 0t10 0t10 0"),
            UnitSymbol.Heater => svg.Add($"M{-w} 0h{0.4 * w}l{0.3 * w} -9l{0.6 * w} 18l{0.3 * w} -9H{w}"),
            UnitSymbol.Exchanger => svg.Add($"M0 {-h}v{0.4 * h}l-12 {0.3 * h}l24 {0.6 * h}l-12 {0.3 * h}V{h}"),
            UnitSymbol.Pump => svg.Add($"M0 {-h}L{w} 0L0 {h}"),
            UnitSymbol.Reactor => svg.Add($"M0 {-h}V{h - 22}m-14 -5l28 10v-10l-28 10Z"),
            _ => svg.Add($"M0 0"),
        };
    }
}
