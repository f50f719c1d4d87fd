using ProcessSim.Tests.Plugins;
using static ProcessSim.Tests.Rigorous.Columns;

namespace ProcessSim.Tests.Rigorous;

public class ThirdPartyPackageTests
{
    /// <summary>The template's Margules liquid is NRTL with α = 0 and b = w / 2R, but supplies no derivatives.</summary>
    [Fact]
    public void A_package_with_no_derivatives_gives_the_column_of_one_that_has_them()
    {
        const string Mixture = """
            components: [benzene, n-heptane, toluene]
            feeds: {feed: {flows: {benzene: 40 kmol/h, n-heptane: 25 kmol/h, toluene: 35 kmol/h}, pressure: 1 atm, vapor_fraction: 0}}
            """;
        const string Settings = "stages: 30, feed_stage: 15, reflux_ratio: 4, distillate_recovery: {benzene: 0.95}";
        const double Energy = 1000, B = Energy / (2 * PropertyModel.GasConstant);
        string[] pairs = ["benzene, n-heptane", "benzene, toluene", "n-heptane, toluene"];
        var parameters = string.Join(", ", pairs.Select(pair => $"{{components: [{pair}], b_ij: {B} K, b_ji: {B} K, alpha: 0}}"));
        using var folder = new TemporaryFolder();
        var template = TestPlugins.Template("properties/PluginType.cs", "Margules");
        folder.Write("Margules.dll", Compiler.Compile("Margules", [template], Compiler.Packages));

        var analytic = Solve($"{Mixture}\nproperties: {{type: Nrtl, pairs: [{parameters}]}}", Settings);
        var numerical = Sim.With(ProcessSimOptions.BuiltInPluginFolder, folder.Path)
            .Parse(Yaml($"{Mixture}\nproperties: {{type: Margules, energy: {Energy} J/mol}}", Settings)).Solve();

        string[] results = ["distillate.flow", "distillate.composition.toluene", "bottoms.temperature", "reboiler_duty"];
        Assert.All(results, result => Close(analytic.Number($"column.{result}"), numerical.Number($"column.{result}")));
    }
}
