using System.Text.Json;
using ProcessSim.Methods;

namespace ProcessSim.Reporting;

/// <summary>A flowsheet's azeotropes, and how they move with pressure.</summary>
public sealed class AzeotropeReport(AzeotropeStudy study, UnitSystem units) : EquilibriumReport(study, "azeotropes", units)
{
    /// <summary>A row for each azeotrope, by its number, at each pressure.</summary>
    private protected override Table Table
    {
        get
        {
            var rows = study.Paths.SelectMany((path, index) => path.Select(state => (Number: index + 1.0, State: state))).ToArray();
            return new("azeotropes",
            [
                new("azeotrope", Dimension.None, [.. rows.Select(row => row.Number)]),
                new("pressure", Dimension.Pressure, [.. rows.Select(row => row.State.Pressure)]),
                new("temperature", Dimension.Temperature, [.. rows.Select(row => Temperature(row.State))]),
                new("liquid_count", Dimension.None, [.. rows.Select(row => row.State.LiquidCount)]),
                .. study.Model.Components.Select(
                    c => new TableColumn($"composition.{c.Name}", Dimension.Fraction, [.. rows.Select(row => row.State.Y[c.Index])])),
            ]);
        }
    }

    private protected override IEnumerable<Chart> Charts =>
        study.Map.Azeotropes.Zip(study.Paths).Index().Where(each => each.Item.Second.Count > 1)
            .Select(each => Draw(each.Index + 1, each.Item.First, each.Item.Second));

    /// <inheritdoc/>
    public override void WriteText(TextWriter output)
    {
        TextReport.WriteTitle(output, Title("Azeotropes", study.Map.Pressure));
        output.WriteLine();
        WritePoints(output, study.Map);
        if (study.Paths.All(path => path.Count == 1) && study.Model.Kind != ModelKind.EquationOfState)
            return;
        foreach (var (azeotrope, path) in study.Map.Azeotropes.Zip(study.Paths))
        {
            output.WriteLine();
            output.WriteLine(Terminal.Safe($"{PointList.Name(azeotrope)}, with pressure"));
            WritePath(output, azeotrope, path);
        }
    }

    private protected override void WriteValues(Utf8JsonWriter json) => PointList.WriteJson(json, study.Map, index =>
    {
        json.WriteStartArray("with_pressure");
        foreach (var state in study.Paths[index])
        {
            json.WriteStartObject();
            json.WriteNumber("pressure", state.Pressure);
            PointList.WriteState(json, state);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    });

    private static Chart Draw(int number, SingularPoint azeotrope, IReadOnlyList<EquilibriumState> path)
    {
        var pressure = new ChartAxis("Pressure", Dimension.Pressure) { Scale = AxisScale.Log };
        var fractions = azeotrope.Components.Select(c => new ChartSeries(c.Name, [.. path.Select(at => (at.Pressure, at.Y[c.Index]))]));
        return new($"{number}", $"The azeotrope of {PointList.Name(azeotrope)}",
        [
            new(pressure, new("Mole fraction", Dimension.Fraction) { Min = 0, Max = 1 }, [.. fractions]),
            new(pressure, new("Temperature", Dimension.Temperature), [new("", [.. path.Select(at => (at.Pressure, at.Temperature))])]),
        ]);
    }

    private void WritePath(TextWriter output, SingularPoint azeotrope, IReadOnlyList<EquilibriumState> path)
    {
        var states = study.Pressures.Select(pressure => path.FirstOrDefault(state => state.Pressure == pressure)).ToArray();
        var table = new TextTable { IsRightAligned = column => column > 0 };
        void Row(string label, Func<EquilibriumState, string> cell) =>
            table.Add([label, .. states.Select(at => at is null ? "-" : cell(at))]);
        table.AddHeading(["", .. study.Pressures.Select(pressure => Digits.Brief(pressure, Dimension.Pressure, Units))]);
        Row("boils at", state => Digits.WithUnit(state.Temperature, Dimension.Temperature, Units));
        foreach (var component in azeotrope.Components)
            Row(component.Name, state => Digits.Of(state.Y[component.Index], Dimension.Fraction, Units));
        if (path.Any(state => state.LiquidCount == 2))
            Row("liquids", state => $"{state.LiquidCount}");
        table.Write(output);
    }
}
