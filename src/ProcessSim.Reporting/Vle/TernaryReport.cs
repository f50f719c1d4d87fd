using System.Text.Json;
using ProcessSim.Methods;

namespace ProcessSim.Reporting;

/// <summary>The residue curve map of three components.</summary>
public sealed class TernaryReport(TernaryDiagram diagram, UnitSystem units) : EquilibriumReport(diagram, "vle", units)
{
    /// <summary>The text lists about this many tie lines of a gap.</summary>
    private const int ListedTieLines = 8;

    private readonly ResidueCurveMap map = diagram.Map;

    /// <summary>A row for each point of the boundaries and then of the other curves, each with its number.</summary>
    private protected override Table Table
    {
        get
        {
            var rows = map.Boundaries.Concat(map.Curves).SelectMany((curve, index) => curve.Select(x => (Index: index, X: x))).ToArray();
            return new("residue_curves",
            [
                new("curve", Dimension.None, [.. rows.Select(row => row.Index + 1.0)]),
                new("is_boundary", Dimension.None, [.. rows.Select(row => row.Index < map.Boundaries.Count ? 1.0 : 0)]),
                .. map.Triangle.Corners.Select(
                    (c, i) => new TableColumn($"x.{c.Name}", Dimension.Fraction, [.. rows.Select(row => row.X[i])])),
            ]);
        }
    }

    private protected override IEnumerable<Chart> Charts =>
        [new("residue-curves", Title("Residue curves", map.Points.Pressure), [map.Draw([], [])])];

    /// <inheritdoc/>
    public override void WriteText(TextWriter output)
    {
        TextReport.WriteTitle(output, Title(diagram.Mixture, map.Points.Pressure));
        output.WriteLine();
        WritePoints(output, map.Points);
        foreach (var boundary in map.Boundaries)
            output.WriteLine(Terminal.Safe($"A boundary runs from {Nearest(boundary[0])} to {Nearest(boundary[^1])}."));
        foreach (var gap in map.Gaps)
            WriteGap(output, gap);
    }

    private protected override void WriteValues(Utf8JsonWriter json)
    {
        PointList.WriteJson(json, map.Points);
        WriteCurves(json, "boundaries", map.Boundaries);
        WriteCurves(json, "residue_curves", map.Curves);
        json.WriteStartArray("gaps");
        foreach (var gap in map.Gaps)
        {
            json.WriteStartArray();
            foreach (var (first, second) in gap)
            {
                json.WriteStartObject();
                json.WriteKnown("temperature", Temperature(first));
                PointList.WriteComposition(json, first, "first");
                PointList.WriteComposition(json, second, "second");
                PointList.WriteComposition(json, first.Vapor, "vapor");
                json.WriteEndObject();
            }

            json.WriteEndArray();
        }

        json.WriteEndArray();
    }

    private string Nearest(double[] fractions)
    {
        double Distance(SingularPoint point) =>
            map.Triangle.Corners.Select((c, i) => Math.Abs(point.State.X[c.Index] - fractions[i])).Sum();
        return PointList.Name(map.Points.Pure.Concat(map.Points.Azeotropes).MinBy(Distance)!);
    }

    private void WriteGap(TextWriter output, IReadOnlyList<LiquidPair> gap)
    {
        var components = diagram.Model.Components;
        output.WriteLine();
        output.WriteLine(Terminal.Safe($"Two liquids at their bubble point, as mole fractions of {diagram.Mixture}"));
        var table = new TextTable { IsRightAligned = column => column == 0 };
        table.AddHeading("boils at", "one liquid", "the other", "vapor");
        foreach (var index in Enumerable.Range(0, ListedTieLines).Select(k => k * (gap.Count - 1) / (ListedTieLines - 1)).Distinct())
        {
            var (first, second) = gap[index];
            table.Add(
                Temperature(first) is { } t ? Digits.WithUnit(t, Dimension.Temperature, Units) : "-",
                PointList.Composition(first.X, components, Units),
                PointList.Composition(second.X, components, Units),
                PointList.Composition(first.Y, components, Units));
        }

        table.Write(output);
    }

    private void WriteCurves(Utf8JsonWriter json, string key, IReadOnlyList<IReadOnlyList<double[]>> curves)
    {
        json.WriteStartArray(key);
        foreach (var curve in curves)
        {
            json.WriteStartObject();
            foreach (var (corner, component) in map.Triangle.Corners.Index().OrderBy(each => each.Item.Index))
            {
                json.WriteStartArray(component.Name);
                foreach (var fractions in curve)
                    json.WriteKnownValue(fractions[corner]);
                json.WriteEndArray();
            }

            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
