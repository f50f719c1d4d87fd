using static ProcessSim.Tests.PhaseEquilibrium.FlashTests;
using static ProcessSim.Tests.PhaseEquilibrium.StateChecks;

namespace ProcessSim.Tests.PhaseEquilibrium;

public sealed class CriticalRegionTests
{
    [Theory]
    [InlineData("PengRobinson")]
    [InlineData("SoaveRedlichKwong")]
    public void A_pure_fluid_boils_up_to_its_critical_point_and_no_further(string type)
    {
        var flash = Load("propane", type);
        var (tc, pc) = (flash.Model.Components[0].CriticalTemperature!.Value, flash.Model.Components[0].CriticalPressure!.Value);
        var almost = Sound(flash.AtPV([1], 0.9999 * pc, 0.5));
        Assert.InRange(almost.Temperature, tc - 0.01, tc);
        Same(almost, flash.AtPH([1], almost.Pressure, almost.Enthalpy!.Value));
        Assert.Contains("4251", Infeasible(() => flash.BubblePoint([1], 1.01 * pc)).Hint);
        Infeasible(() => flash.AtTV([1], tc + 1, 1));
    }

    [Fact]
    public void A_gas_condensate_condenses_and_evaporates_again_as_it_expands()
    {
        var flash = Load("methane, n-butane", "PengRobinson");
        double[] liquid = [.. Enumerable.Range(1, 30).Select(i => Sound(flash.AtTP([0.85, 0.15], 285, i * 5e5)).LiquidFraction)];
        Assert.Equal((0, 0), (liquid[0], liquid[^1]));
        Assert.InRange(liquid.Max(), 0.05, 0.3);
        Infeasible(() => flash.AtTV([0.85, 0.15], 285, 0));
        Assert.InRange(flash.AtTV([0.85, 0.15], 285, 1).Pressure, 5e5, 2e6);
    }

    [Fact]
    public void No_phase_lies_below_the_tangent_plane_of_any_state_around_a_critical_point()
    {
        var flash = Load("methane, ethane", "PengRobinson");
        var (here, there) = (new double[2], new double[2]);
        var splits = 0;
        for (var t = 258.0; t < 272; t += 0.7)
        {
            for (var p = 6.5e6; p < 7e6; p += 2e4)
            {
                var state = Sound(flash.AtTP([0.5, 0.5], t, p));
                splits += state.IsSaturated ? 1 : 0;
                var x = state.LiquidFraction > 0 ? state.X : state.Y;
                flash.Model.LnFugacity(Phase.Liquid, t, p, x, here);
                for (var w = 0.35; w < 0.65; w += 0.002)
                {
                    flash.Model.LnFugacity(Phase.Liquid, t, p, [w, 1 - w], there);
                    var height = (w * (Math.Log(w / x[0]) + there[0] - here[0]))
                        + ((1 - w) * (Math.Log((1 - w) / x[1]) + there[1] - here[1]));
                    Assert.True(height > -1e-11, $"at {t} K and {p} Pa a phase of {w} lies {-height} below");
                }
            }
        }

        Assert.InRange(splits, 100, 450);
    }

    [Theory]
    [InlineData(400, 1e7, 1)]
    [InlineData(300, 1e7, 0)]
    [InlineData(360, 1e5, 1)]
    public void A_lone_root_is_named_by_its_temperature_and_density(double t, double p, double vaporFraction) =>
        Assert.Equal(vaporFraction, Load("propane", "PengRobinson").AtTP([1], t, p).VaporFraction);

    [Fact]
    public void A_second_liquid_is_never_called_vapor()
    {
        var flash = Load("n-hexane, water", "PengRobinson, pairs: [{components: [n-hexane, water], kij: 0.48}]");
        Assert.Equal(2, flash.AtTP([0.5, 0.5], 300, 2e6).LiquidCount);
        var state = flash.OneLiquid.AtTP([0.5, 0.5], 300, 2e6);
        Assert.Equal(0, state.VaporFraction);
        Assert.True(Methods.LiquidStability.FormsAnotherLiquid(state));
    }
}
