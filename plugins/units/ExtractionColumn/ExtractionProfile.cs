using ProcessSim.Methods.Stages;

namespace ProcessSim.Units;

/// <summary>The liquids that leave each stage, as a table and as charts.</summary>
internal static class ExtractionProfile
{
    public static Table Table(IReadOnlyList<ExtractionStage> stages)
    {
        TableColumn Column(string name, Dimension dimension, Func<ExtractionStage, double?> value) =>
            new(name, dimension, [.. stages.Select(value)]);

        IEnumerable<TableColumn> Fractions(string liquid, Func<ExtractionStage, MaterialStream> stream) =>
            stages[0].Heavy.State.Model.Components.Select(
                one => Column($"{liquid}.{one.Name}", Dimension.Fraction, stage => stream(stage).Composition[one.Index]));

        return new(
            "profile",
            [
                new("stage", Dimension.None, [.. Enumerable.Range(1, stages.Count).Select(number => (double?)number)]),
                Column("temperature", Dimension.Temperature, stage => stage.Heavy.Temperature),
                Column("heavy_flow", Dimension.MolarFlow, stage => stage.Heavy.Flow),
                Column("light_flow", Dimension.MolarFlow, stage => stage.Light.Flow),
                .. Fractions("heavy", stage => stage.Heavy),
                .. Fractions("light", stage => stage.Light),
            ]);
    }

    public static Chart[] Charts(IReadOnlyList<ExtractionStage> stages, Component[] components)
    {
        var axis = new ChartAxis("Stage, from the top") { Scale = AxisScale.Count };
        var style = stages.Count == 1 ? SeriesStyle.Points : SeriesStyle.Line;
        ChartSeries Line(string name, Func<ExtractionStage, double> value) =>
            new(name, [.. stages.Select((stage, j) => (j + 1.0, value(stage)))], style);

        ChartPanel Fractions(string title, Func<ExtractionStage, MaterialStream> stream) => new(
            axis,
            new(title, Dimension.Fraction) { Min = 0, Max = 1 },
            [.. components.Select(one => Line(one.Name, stage => stream(stage).Composition[one.Index]))]);

        ChartPanel[] liquids =
        [
            Fractions("Heavy liquid, mole fraction", stage => stage.Heavy),
            Fractions("Light liquid, mole fraction", stage => stage.Light),
        ];
        ChartSeries[] flows = [Line("Heavy liquid", stage => stage.Heavy.Flow), Line("Light liquid", stage => stage.Light.Flow)];
        return
        [
            new("composition_profile", "Composition profile", liquids),
            new("flow_profile", "Flow profile", [new(axis, new("Flow leaving the stage", Dimension.MolarFlow) { Min = 0 }, flows)]),
        ];
    }
}
