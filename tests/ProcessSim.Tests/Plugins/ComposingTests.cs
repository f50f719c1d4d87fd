using ProcessSim.Testing;

namespace ProcessSim.Tests.Plugins;

/// <summary>Units inside units, dimensions of a plugin's own, and its data on components.</summary>
public class ComposingTests
{
    private static readonly Simulator Simulator = TestSimulator.For<SearchingDrum>();

    [Fact]
    public void Only_the_last_solve_of_an_inner_unit_counts()
    {
        var flowsheet = Simulator.Parse(TestPlugins.Flowsheet("SearchingDrum, share: 0.3"));
        var direct = Sim.Solve(TestPlugins.Flowsheet("FlashDrum, pressure: 1 bar, vapor_fraction: 0.3"));

        var result = flowsheet.Solve();

        Assert.Equal(direct.Number("unit.duty"), result.Number("unit.value"), 1e-3);
        Assert.Equal(direct.Number("unit.vapor.composition.benzene"), result.Number("unit.vapor.composition.benzene"), 1e-9);
        Conformance.CheckUnits(flowsheet);
    }

    [Fact]
    public void The_tables_charts_and_warnings_of_inner_units_are_the_outer_ones()
    {
        var result = Simulator.Parse(TestPlugins.Flowsheet("PackagedColumn, reflux: 3")).Solve(new SolveOptions { Charts = true });

        Assert.Empty(result.Errors);
        Assert.Equal(0.95, result.Number("unit.top.composition.benzene"), 1e-9);
        Assert.Equal(result.Number("unit.value"), result.Table("unit", "column_profile").Columns[0].Values.Count);
        Assert.Contains(result.Units[0].Charts, chart => chart.Name.StartsWith("column_", StringComparison.Ordinal));
        Assert.Contains(result.Warnings, warning => warning.Message.StartsWith("in 'preheater', the outlet's", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("PackagedColumn, reflux: 0.5", "infeasible", "in 'column', ")]
    [InlineData("PackagedColumn, reflux: -1", "bad-value", "is out of range")]
    [InlineData("SearchingDrum, share: 0.3, key: temprature", "unit-fault", "in 'drum', unknown key 'temprature'")]
    public void The_failure_of_an_inner_unit_names_it(string unit, string code, string words) =>
        Run(TestPlugins.Flowsheet(unit)).Refusal(code, words);

    [Fact]
    public void Own_dimensions_and_data_are_read_in_any_unit_and_can_be_varied()
    {
        var flowsheet = Simulator.Parse(Weighing("{flux: 1 t/(m2 h), series: [1, 2]}", "membrane_flux: 5 g/(cm2 min), factor: 120 1/min"));

        Assert.Equal(((50.0 / 60) + (1 / 3.6)) * 2 * 3, flowsheet.Solve().Number("unit.value"), 1e-12);
        Assert.Equal(10 * 3 / 3.6, flowsheet.With("unit.membrane_flux", 0).With("unit.factor", 10).Solve().Number("unit.value"), 1e-12);
        Assert.Equal("3600 kg/(m2 h)", flowsheet.Solve().Units[0].Values[0].Dimension.Format(1));
    }

    [Theory]
    [InlineData("{flux: 1 bar}", "bad-value", "in the flux of 'benzene', 'bar' is a unit of pressure, not like kg/(m2 h)")]
    [InlineData("{flux: [1, 2]}", "bad-value", "expected one value")]
    [InlineData("{flax: 1}", "missing-data", "the component 'benzene' has no flux")]
    public void Wrong_data_are_refused_at_their_own_line(string data, string code, string words) =>
        Assert.Equal(1, Run(Weighing(data, "membrane_flux: 0")).Refusal(code, words).Location?.Line);

    [Theory]
    [InlineData("Stumbling, area: 1 m2, ends: [1]", "bad-value")]
    [InlineData("Stumbling, membrane_area: 1 m2", "unknown-key")]
    [InlineData("Stumbling, area: 1 m", "bad-value")]
    [InlineData("Misdeclared, size: 1 m", "plugin")]
    public void One_mistake_gives_one_error(string unit, string code) =>
        Run($"{TestPlugins.Flowsheet(unit)}\n  next: {{type: Mixer, feed: unit.out}}\nexpect: {{unit.out.flow: 0}}").Refusal(code, "");

    [Theory]
    [InlineData("carbon monoxide, nitrogen", "mol/h of the element C")]
    [InlineData("oxygen, nitrogen", "of mass")]
    public void A_reaction_must_conserve_elements_and_mass(string components, string words) =>
        Transmute(components).Refusal("unit-fault", words);

    [Fact]
    public void The_balance_of_elements_is_reported_where_something_reacts()
    {
        Assert.InRange(Transmute("n-butane, isobutane").ElementImbalance!.Value, 0, 1e-14);
        Assert.Null(Sim.Solve(Sheets.Drum).ElementImbalance);
    }

    private static FlowsheetResult Transmute(string components) => Run(TestPlugins.Flowsheet("Alchemist")
        .Swap("benzene, toluene", components).Swap("benzene: 0.4, toluene: 0.6", $"{components.Split(',')[0]}: 1"));

    private static string Weighing(string data, string settings) =>
        TestPlugins.Flowsheet($"Weigher, {settings}").Swap("[benzene,", $"[{{name: benzene, data: {data}}},");

    private static FlowsheetResult Run(string yaml)
    {
        try
        {
            return Simulator.Parse(yaml).Solve();
        }
        catch (InvalidFlowsheetException invalid)
        {
            return FlowsheetResult.Failure(invalid.Errors);
        }
    }
}
