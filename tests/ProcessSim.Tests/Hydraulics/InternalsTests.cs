using System.Globalization;
using System.Text.RegularExpressions;
using ProcessSim.Tests.Binary;
using static System.FormattableString;

namespace ProcessSim.Tests.Hydraulics;

public class InternalsTests
{
    private const string Rated = "type: RigorousColumn, stages: 16, feed_stage: 8, reflux_ratio: 2.5, boilup_ratio: 3.4";
    private const string Products = "distillate_composition: {benzene: 0.99}, bottoms_composition: {benzene: 0.01}, reflux_ratio: 2";

    [Theory]
    [InlineData("kind: sieve")]
    [InlineData("kind: valve")]
    [InlineData("kind: packing")]
    [InlineData("kind: packing, packing: Pall Ring 25")]
    [InlineData("kind: packing, packing: {area: 120 m2/m3, voidage: 96 %, packing_factor: 25 ft^-1}")]
    public void A_column_that_was_sized_rates_at_its_fraction(string internals)
    {
        var sized = Sim.Solve(Column($"{Rated}, internals: {{{internals}, flooding_fraction: 0.7}}"));
        var rated = Sim.Solve(Column(Invariant($"{Rated}, internals: {{{internals}, diameter: {sized.Of("diameter")} m}}")));

        sized.Of("flooding").IsNear(0.7, 1e-6);
        rated.Of("flooding").IsNear(0.7, 1e-6);
        rated.Of("pressure_drop").IsNear(sized.Of("pressure_drop"), 1e-6);
        Assert.Empty(rated.Warnings);
    }

    [Fact]
    public void The_stages_have_the_pressures_and_efficiencies_of_their_own_loads()
    {
        var result = Sim.Solve(Column($"{Rated}, pressure: 15 kPa, murphree_vapor: predicted, internals: {{kind: sieve}}"));
        var (pressures, drops) = (Values(result, "profile", "pressure"), Values(result, "hydraulics", "pressure_drop"));
        Assert.All(drops.Index(), drop => (pressures[drop.Index + 1] - pressures[drop.Index]).IsNear(drop.Item, 1e-6));

        var efficiencies = Values(result, "hydraulics", "murphree_vapor").Select((value, i) => Invariant($"{i + 1}: {value}"));
        var byStage = string.Join(", ", efficiencies);
        var again = Sim.Solve(Column($"{Rated}, pressure: 15 kPa, murphree_vapor: {{{byStage}}}, internals: {{kind: sieve}}"));
        again.Of("distillate.composition.toluene").IsNear(result.Of("distillate.composition.toluene"), 1e-6);
    }

    [Fact]
    public void A_given_pressure_drop_stands()
    {
        var result = Sim.Solve(Column($"{Rated}, pressure_drop: 0 Pa, internals: {{kind: sieve}}"));
        Assert.Equal(101325, result.Of("bottoms.pressure"));
        Assert.InRange(result.Of("pressure_drop"), 5e3, 15e3);
    }

    [Theory]
    [InlineData("kind: sieve, diameter: 0.9 m", "jet flooding on stages 1 to 15", 2)]
    [InlineData("kind: valve, diameter: 1.2 m, downcomer_area: 3 %", "downcomer choking on stages 8 to 15", 2)]
    [InlineData("kind: sieve, diameter: 2.5 m", "weeping on stages 1 to 15", 1)]
    [InlineData("kind: packing, diameter: 0.6 m", "flooding on stages 1 to 15", 2)]
    public void Outside_its_window_it_solves_and_names_a_feed_rate_inside(string internals, string finding, int bound)
    {
        var sheet = Sim.Load(Column($"{Rated}, pressure_drop: 0 Pa, internals: {{{internals}}}"));
        var warning = sheet.Solve().Warnings.First(each => each.Message.StartsWith(finding, StringComparison.Ordinal));
        var rates = Regex.Match(warning.Message, @"from about ([\d.]+) kmol/h to ([\d.]+) kmol/h").Groups;
        var rate = double.Parse(rates[bound].Value, CultureInfo.InvariantCulture) / 3.6;

        Assert.Equal("out-of-range", warning.Code);
        Assert.Empty(sheet.With("feed.flow", rate * (bound == 1 ? 1.001 : 0.999)).Solve().Warnings);
        Assert.NotEmpty(sheet.With("feed.flow", rate * (bound == 1 ? 0.99 : 1.01)).Solve().Warnings);
    }

    /// <summary>Under vacuum a flooded column's own pressure drop thickens its vapor, and hides how far past flooding it is.</summary>
    [Fact]
    public void The_feed_rate_that_is_named_allows_for_the_pressures_there()
    {
        var sheet = Sim.Load(Column($"{Rated}, pressure: 10 kPa, internals: {{kind: valve, diameter: 1.2 m}}"));
        var named = Regex.Match(sheet.Solve().Warnings[0].Message, @"to ([\d.]+) kmol/h").Groups[1].Value;
        sheet.With("feed.flow", double.Parse(named, CultureInfo.InvariantCulture) / 3.6).Solve().Of("flooding").IsNear(1, 0.05);
    }

    [Theory]
    [InlineData("overall_efficiency: predicted, internals: {kind: sieve}", "real_trays")]
    [InlineData("internals: {kind: packing}", "packed_height")]
    public void Every_method_gives_one_column_nearly_one_size(string settings, string length)
    {
        string[] types = ["RigorousColumn", "McCabeThieleColumn", "PonchonSavaritColumn", "ShortcutFUGColumn"];
        var results = Array.ConvertAll(types, type => Sim.Solve(Column($"type: {type}, {Products}, {settings}")));
        Assert.All(results, result => result.Of("diameter").IsNear(results[0].Of("diameter"), 0.08));
        Assert.All(results, result => result.Of(length).IsNear(results[0].Of(length), 0.15));
    }

    [Fact]
    public void Sections_are_sized_each_for_its_own_load()
    {
        const string Sections = "internals: [{stages: [1, 7], kind: packing}, {stages: [8, 99], kind: valve, tray_spacing: 0.45 m}]";
        var result = Sim.Solve(Column($"{Rated}, {Sections}"), charts: true);

        Assert.Equal(result.Of("diameter"), result.Each("section_diameter").Max());
        Assert.Equal(2, result.Units[0].Charts.Count(chart => chart.Name.StartsWith("operating_window", StringComparison.Ordinal)));
        Values(result, "hydraulics", "flooding")[..7].Max().IsNear(0.8, 1e-6);
        Values(result, "hydraulics", "flooding")[7..].Max().IsNear(0.8, 1e-6);
    }

    [Fact]
    public void A_bed_that_is_too_short_separates_less()
    {
        FlowsheetResult With(string settings) => Sim.Solve(Column($"{Rated}, {settings}"));
        const string Bed = "internals: {kind: packing, diameter: 1.2 m, height: 3 m}";

        Assert.Contains("the bed has 3 m", Assert.Single(With(Bed).Warnings).Message);
        var (real, ideal) = (With($"{Bed}, murphree_vapor: predicted"), With(Bed));
        Assert.True(real.Of("distillate.composition.toluene") > 2 * ideal.Of("distillate.composition.toluene"));
    }

    [Theory]
    [InlineData("murphree_vapor: predicted", "specification", "has none")]
    [InlineData("overall_efficiency: predicted", "specification", "has none")]
    [InlineData("murphree_vapor: 0.7, internals: {kind: packing}", "specification", "twice")]
    [InlineData("internals: {kind: sieve, height: 3 m}", "specification", "has no height")]
    [InlineData("internals: {kind: packing, packing: pall}", "unknown-name", "pall-ring-50")]
    [InlineData("internals: {kind: packing, packing: {area: 100 m2/m3, voidage: 0.9}}", "specification", "packing_factor")]
    [InlineData("internals: [{kind: sieve}, {kind: valve}]", "specification", "needs its stages")]
    [InlineData("internals: [{kind: sieve, stages: [1, 7]}, {kind: valve, stages: [9, 15]}]", "bad-value", "starts on 8")]
    [InlineData("internals: {kind: sieve, stages: [1, 7]}", "specification", "stage 8 lies in no section")]
    [InlineData("internals: {kind: sieve, diameter: 1 m, flooding_fraction: 0.7}", "specification", "both set the size")]
    public void Wrong_input_is_refused(string settings, string code, string words)
    {
        var error = Sim.Run(Column($"{Rated}, {settings}")).Errors[0];
        Assert.Equal(code, error.Code);
        Assert.Contains(words, error.ToString());
    }

    private static double[] Values(FlowsheetResult result, string table, string name) =>
        [.. result.Table("column", table).Columns.Single(column => column.Name == name).Values.Select(value => value ?? double.NaN)];

    private static string Column(string settings) => $$"""
        components: [benzene, toluene]
        properties: {type: AntoineRaoult}
        feeds:
          feed: {flow: 100 kmol/h, composition: {benzene: 0.5, toluene: 0.5}, pressure: 1 atm, vapor_fraction: 0}
        units:
          column: {feed: feed, {{settings}} }
        """;
}
