namespace ProcessSim.Reporting;

/// <summary>
/// What stands beside a column's shell, in a strip between it and its outlets' labels: condenser, reboiler, pumparounds and side
/// strippers. They are known by the names of its equipment and results, so a plugin's column gets them too.
/// </summary>
internal sealed class ColumnFittings
{
    /// <summary>From the shell's centre: to the exchangers' centres, and to the end of the strip.</summary>
    public const int Exchanger = 40, Width = 80;

    private const int Radius = 10, Branch = 60;
    private const double Font = 10.5;

    private readonly string? condenser, reboiler;
    private readonly HashSet<string> strippers;

    private ColumnFittings(UnitResult unit, ShownUnits units)
    {
        string? Duty(string name) => unit.Equipment.FirstOrDefault(item => item.Name == name) switch
        {
            HeaterItem heater => Digits.Brief(heater.Duty, Dimension.Power, units),
            null => null,
            _ => "",
        };
        IEnumerable<IGrouping<string, ResultValue>> Entries(string key) =>
            unit.Values.Where(value => value.Path.Count > 2 && value.Path[0] == key).GroupBy(value => value.Path[1]);
        static double? Number(IEnumerable<ResultValue> entry, string key) =>
            entry.FirstOrDefault(value => value.Path[2] == key)?.Value as double?;

        (condenser, reboiler) = (Duty("condenser"), Duty("reboiler"));
        strippers = [.. Entries("side_strippers").Select(entry => entry.Key)];
        Pumparounds =
        [
            .. from entry in Entries("pumparounds")
               let duty = Number(entry, "duty") is { } known ? Digits.Brief(known, Dimension.Power, units) : ""
               let cooler =
                   unit.Equipment.OfType<HeaterItem>().FirstOrDefault(item => item.Name.StartsWith(entry.Key, StringComparison.Ordinal))
               let temperature = cooler?.InletTemperature ?? Number(entry, "return_temperature") ?? 0
               select (TextMetrics.Fit($"{entry.Key}, {duty}".TrimEnd(' ', ','), Font, 150), temperature),
        ];
    }

    public bool HasCondenser => condenser is not null;

    public bool HasReboiler => reboiler is not null;

    /// <summary>Each with a temperature, which places it among the side products.</summary>
    public IReadOnlyList<(string Label, double Temperature)> Pumparounds { get; }

    /// <summary>Null for a bare shell.</summary>
    public static ColumnFittings? Of(UnitResult unit, ShownUnits units) =>
        unit.Symbol == UnitSymbol.Column && new ColumnFittings(unit, units) is var fittings
        && (fittings.HasCondenser || fittings.HasReboiler || fittings.strippers.Count + fittings.Pumparounds.Count > 0)
            ? fittings
            : null;

    public bool IsStripped(DiagramStream outlet) => strippers.Contains(outlet.Port);

    /// <summary>Where a further product of the condenser, such as a vent, leaves the overhead line.</summary>
    public static (double X, double Y) Tap(DiagramUnit unit) => (unit.X + Branch, unit.Body.Top - DiagramUnit.Stub);

    /// <summary>The duties and names that are written beside them.</summary>
    public IEnumerable<(string Text, Box Box)> Labels(DiagramUnit unit)
    {
        static (string, Box) At(string text, double left, double baseline) =>
            (text, new Box(left, baseline - 9, left + TextMetrics.Width(text, Font), baseline + 2));

        if (condenser is { Length: > 0 })
            yield return At(condenser, unit.X + Exchanger - 8 - TextMetrics.Width(condenser, Font), unit.Body.Top - 32);
        if (reboiler is { Length: > 0 })
            yield return At(reboiler, unit.X + Exchanger + 6, unit.Body.Bottom - 4);
        foreach (var (i, pumparound) in Pumparounds.Index())
            yield return At(pumparound.Label, unit.X + Exchanger + 14, unit.PumparoundHeight(i) + 4);
    }

    /// <summary>Over the streams, whose lines run through the exchangers.</summary>
    public void Draw(Markup svg, DiagramUnit unit)
    {
        var (wall, x, top, bottom) = (unit.Body.Right, unit.X + Exchanger, unit.Body.Top, unit.Body.Bottom);
        if (HasCondenser)
        {
            svg.Line($"""<path d="M{x} {top - DiagramUnit.Stub}H{unit.X + Branch + 5}"/>""");
            DrawReturn(svg, unit.X + Branch, top - DiagramUnit.Stub, top + 16, wall);
            DrawExchanger(svg, x, top - DiagramUnit.Stub);
        }

        if (HasReboiler)
        {
            DrawReturn(svg, x, bottom + DiagramUnit.Stub, bottom - 16, wall);
            DrawExchanger(svg, x, bottom + DiagramUnit.Stub);
        }

        foreach (var y in Pumparounds.Select((_, i) => unit.PumparoundHeight(i)))
        {
            svg.Line($"""<path fill="none" d="M{wall} {y + 15}H{x}V{y}"/>""");
            DrawReturn(svg, x, y, y - 15, wall);
            DrawExchanger(svg, x, y);
        }

        foreach (var y in unit.Outlets.Where(IsStripped).Select(outlet => outlet.Start.Y))
        {
            svg.Line($"""<path fill="none" d="M{wall} {y - 12}H{x}"/>""");
            DrawReturn(svg, x + 6, y - 18, y - 24, wall);
            svg.Line($"""<path d="M{x - 2} {y - 14}a8 5 0 0 1 16 0v20a8 5 0 0 1 -16 0Zm0 6h11m5 6h-11m-5 6h11"/>""");
        }
    }

    /// <summary>A line that goes up or down to a height, and from there back into the shell.</summary>
    private static void DrawReturn(Markup svg, double x, double from, double y, double wall) => svg.Line(
        $"""<path fill="none" d="M{x} {from}V{y}H{wall + 5}"/><path stroke="none" fill="{Figure.Ink}" d="M{wall} {y}l7 -3v6Z"/>""");

    private static void DrawExchanger(Markup svg, double x, double y) => svg.Line(
        $"""<circle cx="{x}" cy="{y}" r="{Radius}"/><path fill="none" stroke-width="1.1" d="M{x - Radius} {y}h4l3 -5l6 10l3 -5h4"/>""");
}
