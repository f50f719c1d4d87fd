using static ProcessSim.Tests.Control.TestColumn;

namespace ProcessSim.Tests.Control;

public class SensitivityTests
{
    [Fact]
    public void ColumnA_has_the_gains_that_Skogestad_published()
    {
        var result = ColumnA.Solve("holdup: 0.5 kmol");

        Assert.Equal(0.8754, result.Of("gains.distillate_to_reflux"), 1e-4);
        Assert.Equal(-0.8618, result.Of("gains.distillate_to_boilup"), 1e-4);
        Assert.Equal(1.0846, result.Of("gains.bottoms_to_reflux"), 1e-4);
        Assert.Equal(-1.0982, result.Of("gains.bottoms_to_boilup"), 1e-4);
        Assert.Equal(35.94, result.Of("relative_gain"), 0.01);
        Assert.Equal(194, result.Of("time_constant") / 60, 0.1);
    }

    [Theory]
    [InlineData("aromatics", "benzene")]
    [InlineData("depropanizer", "propane")]
    [InlineData("methanol", "methanol")]
    [InlineData("partial condenser", "benzene")]
    [InlineData("total reboiler", "benzene")]
    [InlineData("open steam", "methanol")]
    [InlineData("side draws", "propane")]
    public void Gains_are_the_differences_between_nearby_rigorous_columns(string name, string key)
    {
        var (column, steady) = (Named(name), Named(name).Solve());
        double[] Point(FlowsheetResult result) =>
        [
            result.Of("reflux_ratio") * result.Of("distillate.flow") / result.Number("feed.flow"),
            result.Of("boilup_ratio") * result.Of("bottoms.flow") / result.Number("feed.flow"),
            result.Of($"distillate.composition.{key}"), result.Of($"bottoms.composition.{key}"),
        ];
        double[] At(double reflux, double distillate) => Point(column.Rigorous(
            $"reflux_ratio: {Text(steady.Of("reflux_ratio") * reflux)}, "
            + $"distillate_flow: {Text(steady.Of("distillate.flow") * distillate, "mol/s")}"));

        Assert.Equal(key, steady.Value("column.light_key"));
        foreach (var (up, down) in new[] { (At(1.0001, 1), At(0.9999, 1)), (At(1, 1.0001), At(1, 0.9999)) })
        {
            var (reflux, boilup) = (up[0] - down[0], up[1] - down[1]);
            double Predicted(string end) =>
                (steady.Of($"gains.{end}_to_reflux") * reflux) + (steady.Of($"gains.{end}_to_boilup") * boilup);
            Predicted("distillate").IsNear(up[2] - down[2], 1e-3);
            Predicted("bottoms").IsNear(up[3] - down[3], 1e-3);
        }
    }

    [Theory]
    [InlineData("aromatics")]
    [InlineData("methanol")]
    public void The_sensitive_stage_moves_most_when_the_boilup_does(string name)
    {
        var steady = Named(name).Solve();
        var distillate = 1.0001 * steady.Of("distillate.flow");
        var moved = Named(name).Rigorous(
            $"reflux_ratio: {Text(steady.Of("reflux_ratio") / 1.0001)}, distillate_flow: {Text(distillate, "mol/s")}");

        var changes = steady.Values("profile", "temperature").Zip(moved.Values("profile", "temperature"))
            .Select(pair => Math.Abs(pair.Second - pair.First)).ToList();

        Assert.Equal(changes.IndexOf(changes.Max()) + 1, steady.Of("sensitive_stage"));
    }

    [Fact]
    public void A_still_has_the_time_constant_of_a_stirred_tank()
    {
        // M dx/dt = F z - B x - V y(x), so τ = M/(B + V dy/dx).
        var result = Still.Solve("holdup: 2 kmol");

        var slope = 1.5 / Math.Pow(1 + (0.5 * result.Of("bottoms.composition.light")), 2);
        result.Of("time_constant").IsNear(2000 / (result.Of("bottoms.flow") * (1 + slope)), 1e-6);
        Assert.Null(result.Value("column.relative_gain"));
    }

    [Fact]
    public void The_open_loop_approaches_its_new_state_with_the_time_constant()
    {
        var result = ColumnA.Solve(
            "holdup: 0.5 kmol, duration: 10 h, interval: 1 h, tolerance: 1e-7, disturbances: {reflux_change: 0.002 %}");

        var x = result.Response("bottoms.light");
        (3600 / Math.Log((x[6] - x[5]) / (x[7] - x[6]))).IsNear(result.Of("time_constant"), 0.01);
    }

    [Fact]
    public void What_rounding_would_decide_is_left_unknown()
    {
        var column = ColumnA with { Properties = "type: ConstantAlpha, alpha: 2", Layout = "stages: 160, feed_stage: 80" };

        var result = column.Solve();

        Assert.Null(result.Value("column.time_constant"));
        Assert.Null(result.Value("column.relative_gain"));
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void Without_a_duration_there_is_no_response()
    {
        var result = Aromatics.Solve();

        Assert.DoesNotContain(result.Units[0].Tables, table => table.Name == "response");
        Assert.Null(result.Value("column.outcome"));
        Assert.Equal(Aromatics.Rigorous(Aromatics.Specifications).Of("reboiler_duty"), result.Of("reboiler_duty"));
    }
}
