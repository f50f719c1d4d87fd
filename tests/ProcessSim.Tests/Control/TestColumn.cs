using System.Globalization;

namespace ProcessSim.Tests.Control;

/// <summary>A flowsheet of one feed and one column, whose parts a test can exchange.</summary>
internal sealed record TestColumn(string Components, string Properties, string Feed, string Layout, string Specifications)
{
    public static TestColumn Aromatics { get; } = new(
        "benzene, toluene", "type: AntoineRaoult",
        "flow: 100 kmol/h, composition: {benzene: 0.5, toluene: 0.5}, pressure: 1 atm, vapor_fraction: 0",
        "stages: 10, feed_stage: 5", "reflux_ratio: 2.5, distillate_flow: 50 kmol/h");

    public static TestColumn Depropanizer { get; } = new(
        "propane, n-butane, n-pentane", "type: PengRobinson",
        "flow: 100 kmol/h, composition: {propane: 0.3, n-butane: 0.3, n-pentane: 0.4}, pressure: 16 bar, vapor_fraction: 0",
        "stages: 10, feed_stage: 5, pressure: 15 bar, pressure_drop: 10 kPa", "reflux_ratio: 3, distillate_flow: 30 kmol/h");

    public static TestColumn Methanol { get; } = new(
        "methanol, water", "type: Nrtl",
        "flow: 100 kmol/h, composition: {methanol: 0.4, water: 0.6}, pressure: 1 atm, temperature: 330 K",
        "stages: 10, feed_stage: 7, murphree_vapor: 0.7", "reflux_ratio: 1.5, distillate_flow: 40 kmol/h");

    /// <summary>Column A of Skogestad and Morari (1988).</summary>
    public static TestColumn ColumnA { get; } = new(
        "light, heavy", "type: ConstantAlpha, alpha: 1.5",
        "flow: 1 kmol/min, composition: {light: 0.5, heavy: 0.5}, pressure: 1 atm, vapor_fraction: 0",
        "stages: 40, feed_stage: 20", "reflux_ratio: 5.41258, distillate_flow: 0.5 kmol/min");

    public static TestColumn Still { get; } =
        ColumnA with { Layout = "stages: 1, feed_stage: 1, condenser: none", Specifications = "boilup_ratio: 1" };

    /// <summary>A column for each property package and each kind of end, by name.</summary>
    public static TestColumn Named(string name) => name switch
    {
        "aromatics" => Aromatics,
        "depropanizer" => Depropanizer,
        "methanol" => Methanol,
        "partial condenser" => Aromatics.With("condenser: partial"),
        "total reboiler" => Aromatics.With("reboiler: total"),
        "open steam" => Methanol.With("reboiler: open_steam"),
        "side draws" => Depropanizer.With(
            "side_draws: {upper: {stage: 3, phase: liquid, flow: 200 kg/h}, lower: {stage: 8, phase: vapor, flow: 5 kmol/h}}")
            .With("stage_duties: {7: 20 kW}"),
        "stripper" => Aromatics with { Layout = "stages: 6, feed_stage: 1, condenser: none", Specifications = "boilup_ratio: 2" },
        "subcooled" => Aromatics.With("reflux_subcooling: 25 K"),
        "cold reflux" => Depropanizer.With("reflux_temperature: 300 K"),
        "two liquids" => new(
            "1-butanol, water",
            "type: Nrtl, pairs: [{components: [1-butanol, water], a_ij: 1.149, b_ij: -439.8 K, a_ji: 2.448, b_ji: 546.5 K, alpha: 0.3}]",
            "flow: 100 kmol/h, composition: {1-butanol: 0.1, water: 0.9}, pressure: 1 atm, temperature: 360 K",
            "stages: 6, feed_stage: 3, reflux_subcooling: 10 K", "reflux_ratio: 1, distillate_flow: 40 kmol/h"),
        "no heat data" => ColumnA with { Properties = "type: ConstantAlpha, alpha: 2.5", Layout = "stages: 10, feed_stage: 5" },
        "dissolved gas" => Aromatics.With("condenser: partial") with
        {
            Components = "benzene, toluene, {name: nitrogen, phase: noncondensable}",
            Feed = "flow: 100 kmol/h, composition: {benzene: 0.48, toluene: 0.5, nitrogen: 0.02}, "
                + "pressure: 1 atm, temperature: 340 K",
        },
        _ => throw new ArgumentOutOfRangeException(nameof(name)),
    };

    public static string Text(double value, string unit = "") =>
        $"{value.ToString("R", CultureInfo.InvariantCulture)} {unit}".TrimEnd();

    public TestColumn With(string layout) => this with { Layout = $"{Layout}, {layout}" };

    /// <summary>The same column with a piece of its feed's text exchanged.</summary>
    public TestColumn Fed(string old, string replacement)
    {
        Assert.Contains(old, Feed);
        return this with { Feed = Feed.Replace(old, replacement) };
    }

    public string Yaml(string settings, string type = "ControlledColumn") => $$"""
        components: [{{Components}}]
        properties: { {{Properties}} }
        feeds:
          feed: { {{Feed}} }
        units:
          column: { type: {{type}}, feed: feed, {{Layout}}, {{Specifications}}, {{settings}} }
        """;

    public FlowsheetResult Solve(string settings = "") => Sim.Solve(Yaml(settings));

    public FlowsheetResult Rigorous(string specifications) =>
        Sim.Solve((this with { Specifications = specifications }).Yaml("", "RigorousColumn"));
}

internal static class Responses
{
    /// <summary>A column of the table <c>response</c>.</summary>
    public static double[] Response(this FlowsheetResult result, string name) => result.Values("response", name);

    public static double[] Values(this FlowsheetResult result, string table, string name) =>
        [.. result.Table("column", table).Columns.Single(column => column.Name == name).Values.Select(value => value!.Value)];

    public static double Of(this FlowsheetResult result, string key) => result.Number($"column.{key}");

    public static void IsNear(this double actual, double expected, double share) =>
        Assert.Equal(expected, actual, share * Math.Abs(expected));
}
