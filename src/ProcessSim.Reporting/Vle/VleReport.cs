using System.Text.Json;

namespace ProcessSim.Reporting;

/// <summary>A binary mixture's equilibrium, with its azeotropes and its liquid gap.</summary>
public sealed class VleReport(VleDiagram diagram, UnitSystem units) : EquilibriumReport(diagram, "vle", units)
{
    private protected override IEnumerable<Chart> Charts => new VleCharts(diagram, Units).All;

    private protected override Table Table => new(
        "equilibrium",
        [
            new("x", Dimension.Fraction, [.. diagram.Rows.Select(state => state.X[0])]),
            new("y", Dimension.Fraction, [.. diagram.Rows.Select(state => state.Y[0])]),
            new("temperature", Dimension.Temperature, [.. diagram.Rows.Select(Temperature)]),
            new("alpha", Dimension.None, diagram.Volatilities),
        ]);

    /// <inheritdoc/>
    public override void WriteText(TextWriter output)
    {
        TextReport.WriteTitle(output, Title(diagram.Mixture, diagram.Pressure));
        output.WriteLine(Terminal.Safe($"x and y are the mole fractions of {diagram.Model.Components[0]} in liquid and vapor."));
        output.WriteLine();
        var known = Table.Columns.Where(column => column.Name != "temperature" || diagram.Model.HasTemperature);
        TextReport.WriteTable(output, new Table("", [.. known]), Units);
        output.WriteLine();
        foreach (var (first, second) in diagram.Gaps.Select(gap => gap[0]))
            output.WriteLine($"Two liquids, of x = {Fraction(first)} and {Fraction(second)}, boil together{At(" at", first)}.");
        foreach (var (state, boilsLowest) in diagram.Azeotropes)
        {
            var kind = state.LiquidCount == 2 ? "heteroazeotrope" : "azeotrope";
            output.WriteLine($"{(boilsLowest ? "Minimum" : "Maximum")}-boiling {kind} at x = {Fraction(state)}{At(" and", state)}.");
        }

        if (diagram.Azeotropes.Count == 0)
            output.WriteLine(NoAzeotrope());
    }

    private protected override void WriteValues(Utf8JsonWriter json)
    {
        json.WriteNumber("pressure", diagram.Pressure);
        json.WriteTable(Table);
        json.WriteStartArray("azeotropes");
        foreach (var (state, boilsLowest) in diagram.Azeotropes)
        {
            json.WriteStartObject();
            json.WriteKnown("x", state.X[0]);
            json.WriteKnown("temperature", Temperature(state));
            json.WriteString("boiling", boilsLowest ? "minimum" : "maximum");
            json.WriteNumber("liquid_count", state.LiquidCount);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteStartArray("gaps");
        foreach (var (first, second) in diagram.Gaps.Select(gap => gap[0]))
        {
            json.WriteStartObject();
            json.WriteKnown("from", first.X[0]);
            json.WriteKnown("to", second.X[0]);
            json.WriteKnown("y", first.Y[0]);
            json.WriteKnown("temperature", Temperature(first));
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private string Fraction(EquilibriumState liquid) => Digits.Of(liquid.X[0], Dimension.Fraction, Units);

    private string At(string word, EquilibriumState state) =>
        Temperature(state) is { } t ? $"{word} {Digits.WithUnit(t, Dimension.Temperature, Units)}" : "";
}
