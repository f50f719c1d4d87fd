namespace ProcessSim.Engine;

/// <summary>The <c>report</c> section.</summary>
internal sealed class ReportSettings
{
    [Setting("The streams of the stream table, in order. By default all.")]
    public IReadOnlyList<Node>? Streams { get; init; }

    [Setting("Whether fractions and flows of components are by moles or by mass.")]
    public ReportBasis Basis { get; init; }

    [Setting("Fractions below this are folded away. Zero shows all.", Dimension.Fraction, Max = 0.1)]
    public double Traces { get; init; } = ReportOptions.Default.Traces;

    [Setting("Units to show in place of the usual ones, as in [t/h, barg, MW].")]
    public IReadOnlyList<Node>? Units { get; init; }
}

internal static class ReportReader
{
    public static ReportOptions Read(Node? node, Wiring wiring, Binder binder)
    {
        if (node is null or { IsEmpty: true } || binder.Read<ReportSettings>(node) is not { } settings)
            return ReportOptions.Default;

        var streams = settings.Streams?.Select(item => wiring.Find(item, "report")).OfType<int>().Distinct();
        List<(Dimension, UnitOfMeasure)> units = [];
        foreach (var item in settings.Units ?? [])
            binder.Try(item, () => AddUnit(item, units));
        return new ReportOptions
        {
            Streams = streams?.Select(stream => wiring.Streams[stream].Name).ToList(),
            Basis = settings.Basis,
            Traces = settings.Traces,
            Units = units,
        };
    }

    /// <summary>A unit says what it is for. One of pressure or temperature also serves for their differences.</summary>
    private static bool AddUnit(Node item, List<(Dimension Dimension, UnitOfMeasure Unit)> units)
    {
        var text = (item as ScalarNode)?.Text.Trim()
            ?? throw Quantity.Bad($"expected a unit, but found {item.Shown}", "Write [t/h, barg].");
        var dimension = Quantity.FlowDimension($"1 {text}") == Dimension.StandardLiquidFlow ? Dimension.StandardLiquidFlow
            : Dimensions.Of(UnitText.DimensionOf(text).Exponents());
        var unit = UnitText.Parse(text, dimension);
        if (units.Find(other => other.Dimension == dimension) is { Unit.Symbol: { } other })
            throw Quantity.Bad($"{Wording.Quote(other)} and {Wording.Quote(text)} are both units of {UnitText.Name(dimension)}",
                "Keep one.");

        units.Add((dimension, unit));
        if (dimension == Dimension.Pressure)
            units.Add((Dimension.PressureDifference, new UnitOfMeasure(unit.Offset == 0 ? text : WithoutGauge(text), unit.Scale)));
        if (dimension == Dimension.Temperature)
            units.Add((Dimension.TemperatureDifference, new UnitOfMeasure(unit.Scale == 1 ? "K" : "°R", unit.Scale)));
        return true;
    }

    private static string WithoutGauge(string symbol) =>
        symbol.Replace("gauge", "", StringComparison.OrdinalIgnoreCase).TrimEnd(')').TrimEnd('g', 'G').TrimEnd('(', ' ');
}
