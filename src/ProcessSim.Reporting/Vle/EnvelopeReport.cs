using System.Text.Json;
using ProcessSim.Methods;

namespace ProcessSim.Reporting;

/// <summary>A stream's phase envelope, with the stream's own state on it.</summary>
public sealed class EnvelopeReport(EnvelopeDiagram diagram, UnitSystem units) : EquilibriumReport(diagram, "envelope", units)
{
    /// <summary>The text lists about this many points of each curve.</summary>
    private const int ListedPoints = 10;

    private readonly PhaseEnvelope envelope = diagram.Envelope;

    /// <summary>The curves side by side, each as long as it is.</summary>
    private protected override Table Table => Side(curve => curve);

    private protected override IEnumerable<Chart> Charts
    {
        get
        {
            var lines = Curves.Select(curve => new ChartSeries(
                curve.Name, [.. curve.Points.Select(Place)], curve.Key == "water_dew" ? SeriesStyle.Dashed : SeriesStyle.Line));
            var marks = Marks.Where(mark => mark.Point is not null).DistinctBy(mark => mark.Point).ToArray();
            ChartSeries[] series =
            [
                .. lines.Where(line => line.Points.Count > 0),
                new("", [.. marks.Skip(1).Select(mark => Place(mark.Point!.Value))], SeriesStyle.Points),
                new(diagram.Stream, [Place(Own)], SeriesStyle.Points),
            ];
            var panel = new ChartPanel(new("Temperature", Dimension.Temperature), new("Pressure", Dimension.Pressure) { Min = 0 }, series)
            {
                Labels = [.. marks.Select(mark => new ChartLabel(mark.Point!.Value.Temperature, mark.Point.Value.Pressure, mark.Name))],
            };
            return [new("pt", Heading, [panel with { Series = [.. series.Where(each => each.Points.Count > 0)] }])];
        }
    }

    private string Heading => $"Phase envelope of {diagram.Stream}{(envelope.IsDry ? " without its water" : "")}, by {diagram.ModelName}";

    private EnvelopePoint Own => new(diagram.State.Temperature, diagram.State.Pressure);

    private (string Key, string Name, IReadOnlyList<EnvelopePoint> Points)[] Curves =>
    [
        ("bubble", "Bubble point", envelope.Bubble),
        ("dew", "Dew point", envelope.Dew),
        ("water_dew", "Water dew point", envelope.WaterDew),
    ];

    private (string Key, string Name, EnvelopePoint? Point)[] Marks =>
    [
        ("state", diagram.Stream, Own),
        ("critical_point", "critical point", envelope.CriticalPoint),
        ("cricondenbar", "cricondenbar", envelope.Cricondenbar),
        ("cricondentherm", "cricondentherm", envelope.Cricondentherm),
    ];

    /// <inheritdoc/>
    public override void WriteText(TextWriter output)
    {
        TextReport.WriteTitle(output, Heading);
        output.WriteLine();
        var table = new TextTable { IsRightAligned = column => column is 1 or 2 };
        foreach (var (key, name, point) in Marks)
        {
            if (point is not var (t, p))
                continue;
            var note = key == "state" ? $"vapor fraction {Digits.Of(diagram.State.VaporFraction, Dimension.Fraction, Units)}" : "";
            table.Add(name, Digits.WithUnit(t, Dimension.Temperature, Units), Digits.WithUnit(p, Dimension.Pressure, Units), note);
        }

        table.Write(output);
        output.WriteLine();
        if (envelope.CriticalPoint is null)
        {
            output.WriteLine(diagram.Model.Kind == ModelKind.EquationOfState
                ? "The curves reach no critical point."
                : "Only an equation of state has a critical point. These curves cannot be trusted at high pressures.");
            output.WriteLine();
        }

        TextReport.WriteTable(output, Side(Thinned), Units);
    }

    private protected override void WriteValues(Utf8JsonWriter json)
    {
        json.WriteString("stream", diagram.Stream);
        json.WriteBoolean("dry", envelope.IsDry);
        foreach (var (key, _, point) in Marks)
        {
            if (point is not var (t, p))
            {
                json.WriteNull(key);
                continue;
            }

            json.WriteStartObject(key);
            json.WriteKnown("temperature", t);
            json.WriteKnown("pressure", p);
            json.WriteEndObject();
        }

        foreach (var (key, _, points) in Curves)
            json.WriteTable(new(key, Columns("", points, points.Count)));
    }

    private static (double X, double Y) Place(EnvelopePoint point) => (point.Temperature, point.Pressure);

    private static EnvelopePoint[] Thinned(IReadOnlyList<EnvelopePoint> curve) =>
        [.. Enumerable.Range(0, ListedPoints).Select(k => curve[k * (curve.Count - 1) / (ListedPoints - 1)]).Distinct()];

    private static TableColumn[] Columns(string prefix, IReadOnlyList<EnvelopePoint> points, int length)
    {
        double?[] Padded(Func<EnvelopePoint, double> read) =>
            [.. Enumerable.Range(0, length).Select(i => i < points.Count ? read(points[i]) : (double?)null)];
        return
        [
            new($"{prefix}temperature", Dimension.Temperature, Padded(point => point.Temperature)),
            new($"{prefix}pressure", Dimension.Pressure, Padded(point => point.Pressure)),
        ];
    }

    private Table Side(Func<IReadOnlyList<EnvelopePoint>, IReadOnlyList<EnvelopePoint>> choose)
    {
        var curves = Curves.Where(curve => curve.Points.Count > 0).Select(curve => (curve.Key, Points: choose(curve.Points))).ToArray();
        var length = curves.Max(curve => curve.Points.Count);
        return new("envelope", [.. curves.SelectMany(curve => Columns($"{curve.Key}.", curve.Points, length))]);
    }
}
