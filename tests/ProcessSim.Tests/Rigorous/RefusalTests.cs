using static ProcessSim.Tests.Rigorous.Columns;

namespace ProcessSim.Tests.Rigorous;

public class RefusalTests
{
    private const string Size = "stages: 12, feed_stage: 6, ", Running = Size + "reflux_ratio: 1, distillate_flow: 20 kmol/h, ";
    private const string Pure = "distillate_composition: {benzene: 0.98}, bottoms_composition: {benzene: 0.02}, ";

    [Theory]
    [InlineData(
        BenzeneToluene,
        Size + "distillate_composition: {benzene: 0.9999}, bottoms_composition: {benzene: 1e-4}",
        "even at total reflux")]
    [InlineData(
        BenzeneToluene, Size + "distillate_composition: {benzene: 0.9}, distillate_flow: 70 kmol/h", "no division of the feed")]
    [InlineData(Beer, "stages: 30, feed_stage: 25, reflux_ratio: 5, distillate_composition: {ethanol: 0.95}", "azeotrope")]
    [InlineData(Aromatics, Running + "side_draws: {side: {stage: 3, flow: 40 kmol/h}}", "'side' takes all the liquid of stage 3")]
    [InlineData(Aromatics, Running + "side_draws: {side: {stage: 3, flow: 90 kmol/h}}", "110 kmol/h from a feed of 100 kmol/h")]
    [InlineData(Aromatics, Running + "stage_duties: {3: 2 MW}", "stage 3 runs dry")]
    [InlineData(Aromatics, Running + "q: 0", "no vapor rises")]
    [InlineData(Aromatics, Size + "reboiler_duty: 100 kW, distillate_flow: 35 kmol/h", "next to no reflux")]
    [InlineData(Aromatics, Size + "reflux_ratio: 2, stage_temperature: {5: 500 K}", "next to no bottoms")]
    [InlineData(Aromatics, Size + "condenser: none, boilup_ratio: 1", "stage 1 runs dry")]
    [InlineData(Aromatics, Size + "reboiler: none, reflux_ratio: 1", "needs a feed of vapor")]
    [InlineData(Alkanes, Running + "pressure: 60 bar, q: 1", "6000 kPa")]
    [InlineData(
        BenzeneToluene, "distillate_recovery: {benzene: 0.98}, bottoms_recovery: {toluene: 0.98}, reflux_ratio: 0.8", "too low")]
    [InlineData(BenzeneToluene, Pure + "reflux_flow: 30 kmol/h", "the minimum for these products is")]
    [InlineData(BenzeneToluene, Pure + "reflux_ratio: 0.5, q: 0", "the minimum for these products is")]
    [InlineData(BenzeneToluene, Pure + "boilup_ratio: 1", "the minimum for these products is")]
    [InlineData(BenzeneToluene, Pure + "reflux_factor: 1", "at or below the minimum")]
    [InlineData(BenzeneToluene, Pure + "stages: 6", "even at total reflux")]
    [InlineData(BenzeneToluene, Pure + "condenser: none", "is pinched")]
    [InlineData(BenzeneToluene, Pure + "reboiler: none", "needs a feed of vapor")]
    [InlineData(BenzeneToluene, "distillate_recovery: {toluene: 0.9}, bottoms_recovery: {benzene: 0.9}, reflux_ratio: 3", "cannot be met")]
    [InlineData(Beer, "distillate_composition: {ethanol: 0.95}, bottoms_composition: {ethanol: 0.01}, reflux_factor: 1.3", "azeotrope")]
    [InlineData(Beer, "distillate_composition: {ethanol: 0.95}, bottoms_composition: {ethanol: 0.01}, stages: 60", "azeotrope")]
    public void What_no_such_column_can_do_is_infeasible_with_the_reason(string mixture, string settings, string reason) =>
        AssertFails(Yaml(mixture, settings), ErrorCode.Infeasible, reason);

    [Theory]
    [InlineData(Size + "reflux_ratio: 2", ErrorCode.Specification, "takes two specifications")]
    [InlineData(Running + "boilup_ratio: 2", ErrorCode.Specification, "has 3")]
    [InlineData(Size + "distillate_flow: 20 kmol/h, bottoms_flow: 80 kmol/h", ErrorCode.Specification, "follows from")]
    [InlineData("stages: 12, reflux_ratio: 2, distillate_flow: 20 kmol/h", ErrorCode.Specification, "no feed_stage")]
    [InlineData(Running + "side_draws: {side: {stage: 13, flow: 1 kmol/h}}", ErrorCode.BadValue, "no stage 13")]
    [InlineData(Running + "stage_duties: {12: 1 kW}", ErrorCode.Specification, "is the reboiler")]
    [InlineData(Size + "reflux_ratio: 2, condenser_duty: 500 kW", ErrorCode.BadValue, "negative")]
    [InlineData("stages: 2001, feed_stage: 6, reflux_ratio: 2, boilup_ratio: 2", ErrorCode.Limit, "at most 2000 stages")]
    [InlineData("stages: 2000000000, feed_stage: 1000000000, reflux_ratio: 2, boilup_ratio: 2", ErrorCode.Limit, "passes the limit")]
    public void Bad_settings_are_refused(string settings, ErrorCode code, string reason) =>
        AssertFails(Yaml(Aromatics, settings), code, reason);

    [Fact]
    public void A_duty_needs_enthalpies() =>
        AssertFails(
            Yaml(ConstantAlpha, Size + "reflux_ratio: 2, reboiler_duty: 1 MW"), ErrorCode.MissingData, "needs enthalpies");

    [Fact]
    public void Hydrogen_in_a_total_condenser_does_not_converge()
    {
        const string Mixture = """
            components: [hydrogen, methane, ethylene, propylene]
            properties: {type: PengRobinson}
            feeds:
              feed:
                flows: {hydrogen: 1 mol/s, methane: 3 mol/s, ethylene: 4 mol/s, propylene: 2 mol/s}
                pressure: 32 bar
                temperature: 200 K
            """;

        AssertFails(
            Yaml(Mixture, Size + "reflux_ratio: 2, distillate_flow: 4 mol/s"), ErrorCode.NotConverged, "did not converge");
    }

    private static void AssertFails(string yaml, ErrorCode code, string reason)
    {
        var result = Sim.Run(yaml);

        Assert.NotEqual(SolveStatus.Solved, result.Status);
        Assert.Contains(reason, result.Errors[0].Message, StringComparison.Ordinal);
        Assert.Equal(code.ToString(), result.Errors[0].Code.Replace("-", "", StringComparison.Ordinal), ignoreCase: true);
        Assert.DoesNotContain(result.Streams, stream => stream.Name == "column.distillate" && stream.Stream is not null);
    }
}
