using ProcessSim.Methods;
using static ProcessSim.Tests.PhaseEquilibrium.StateChecks;

namespace ProcessSim.Tests.PhaseEquilibrium;

public sealed class FlashTests
{
    private const double Atmosphere = 101325;

    [Theory]
    [InlineData("AntoineRaoult")]
    [InlineData("Nrtl, missing_pairs: ideal")]
    [InlineData("PengRobinson")]
    public void Components_that_keep_to_one_phase_are_exactly_absent_from_the_other(string type)
    {
        var flash = Load("{name: nitrogen, phase: noncondensable}, n-hexane, {name: n-hexadecane, phase: nonvolatile}", type);
        double[] z = [0.1, 0.7, 0.2];
        var state = Sound(flash.AtTP(z, 330, Atmosphere));
        Assert.Equal((0, 0), (state.X[0], state.Y[2]));
        Same(state, flash.AtPV(z, Atmosphere, state.VaporFraction));
        Same(state, flash.AtPH(z, Atmosphere, state.Enthalpy!.Value));
        Assert.Contains("above 0.1", Infeasible(() => flash.BubblePoint(z, Atmosphere)).Hint);
        Assert.Contains("below 0.8", Infeasible(() => flash.DewPoint(z, Atmosphere)).Hint);
    }

    [Theory]
    [InlineData("ethanol, water", 0.85, 0.92, 351.3)]
    [InlineData("acetone, chloroform", 0.3, 0.45, 337.6)]
    public void An_azeotrope_boils_like_a_pure_liquid(string components, double from, double to, double boilingPoint)
    {
        var flash = Load(components, "Nrtl");
        var x = Roots.Find(x => flash.BubblePoint([x, 1 - x], Atmosphere).Y[0] - x, from, to);
        var half = Sound(flash.AtPV([x, 1 - x], Atmosphere, 0.5));
        Assert.Equal(boilingPoint, half.Temperature, 0.7);
        Same(half, Sound(flash.AtPH([x, 1 - x], Atmosphere, half.Enthalpy!.Value)));
        Same(half, Sound(flash.AtPS([x, 1 - x], Atmosphere, half.Entropy!.Value)));
    }

    [Fact]
    public void An_absent_phase_has_the_incipient_composition()
    {
        var flash = Load("a, b", "ConstantAlpha, alpha: 4");
        Assert.Equal(0.8, flash.AtTP([0.5, 0.5], 100, Atmosphere).Y[0], 1e-14);
        Assert.Equal(0.2, flash.AtTP([0.5, 0.5], 900, Atmosphere).X[0], 1e-14);
    }

    [Theory]
    [InlineData("AntoineRaoult")]
    [InlineData("Nrtl")]
    public void The_enthalpy_of_a_bubble_or_dew_point_gives_that_very_point_from_any_start(string type)
    {
        var flash = Load("methanol, water", type);
        for (var x = 0.05; x < 1; x += 0.1)
        {
            double[] z = [x, 1 - x];
            EquilibriumState[] saturated = [flash.BubblePoint(z, Atmosphere), flash.DewPoint(z, Atmosphere)];
            EquilibriumState[] starts = [.. saturated, flash.AtTP(z, 300, 2e5), flash.AtTP(z, 450, 2e5), flash.AtPV(z, 2e5, 0.5)];
            foreach (var (state, start) in saturated.SelectMany(_ => starts, (state, start) => (state, start)))
            {
                var found = flash.AtPH(z, Atmosphere, state.Enthalpy!.Value, start);
                Assert.Equal((state.VaporFraction, true), (found.VaporFraction, found.IsSaturated));
            }
        }
    }

    [Fact]
    public void An_ideal_gas_follows_its_adiabat()
    {
        var flash = Load("argon", "AntoineRaoult");
        var compressed = flash.AtPS([1], 5e5, flash.AtTP([1], 300, 1e5).Entropy!.Value);
        Assert.Equal(300 * Math.Pow(5, 0.4), compressed.Temperature, 0.05);
    }

    [Fact]
    public void An_enthalpy_out_of_reach_says_what_the_limit_is()
    {
        Assert.Contains("Check the duty", Infeasible(() => Load("water", "AntoineRaoult").AtPH([1], Atmosphere, -1e6)).Hint);
        var noHeatCapacity = Load("a, b", "ConstantAlpha, alpha: 2, latent_heat: 30 kJ/mol");
        Assert.Contains("saturated vapor", Infeasible(() => noHeatCapacity.AtPH([0.5, 0.5], Atmosphere, 100)).Hint);
    }

    [Theory]
    [InlineData("AntoineRaoult")]
    [InlineData("Nrtl")]
    [InlineData("PengRobinson")]
    public void A_model_with_only_fugacities_works_with_every_flash(string package)
    {
        var mixture = Mixtures.Of(package)[0];
        var (full, bare) = (mixture.Flash, Flashes.For(new OnlyFugacities(mixture.Flash.Model)));
        var z = mixture.DrawComposition(new Random(3));
        foreach (var vaporFraction in new[] { 0, 0.4, 1 })
        {
            var state = Sound(bare.AtPV(z, 3e5, vaporFraction));
            Same(full.AtPV(z, 3e5, vaporFraction), state);
            Same(state, Sound(bare.AtTV(z, state.Temperature, vaporFraction)));
            Same(state, Sound(bare.AtTP(z, state.Temperature, 3e5)));
            Same(state, Sound(bare.AtPH(z, 3e5, state.Enthalpy!.Value)));
            Same(state, Sound(bare.AtPS(z, 3e5, state.Entropy!.Value)));
        }
    }

    [Theory]
    [InlineData(-4)]
    [InlineData(1.9)]
    public void An_activity_model_needs_only_its_coefficients(double a)
    {
        var flash = Flashes.For(new Margules(Load("benzene, toluene", "AntoineRaoult").Model.Components, a));
        for (var z = 0.05; z < 1; z += 0.1)
        {
            var state = Sound(flash.AtPV([z, 1 - z], Atmosphere, 0.7));
            Same(state, Sound(flash.AtTP([z, 1 - z], state.Temperature, Atmosphere)));
            Sound(flash.DewPoint([z, 1 - z], Atmosphere));
        }
    }

    [Theory]
    [InlineData(1.99, 0.5, false)]
    [InlineData(2.02, 0.5, true)]
    [InlineData(2.02, 0.42, true)]
    [InlineData(3, 0.069, false)]
    [InlineData(3, 0.073, true)]
    public void A_Margules_liquid_splits_inside_its_binodal(double a, double x, bool splits)
    {
        // ln((1 - x) / x) = A (1 - 2x) has roots beyond A = 2; at A = 3 they are 0.0707 and 0.9293.
        var flash = Flashes.For(new Margules(Load("benzene, toluene", "AntoineRaoult").Model.Components, a));
        Assert.Equal(splits, LiquidStability.FormsAnotherLiquid(flash.OneLiquid.AtTP([x, 1 - x], 300, Atmosphere)));
        var state = Sound(flash.AtTP([x, 1 - x], 300, Atmosphere));
        Assert.Equal(splits ? 2 : 1, state.LiquidCount);
        foreach (var edge in state.Liquids.Where(_ => splits).Select(liquid => liquid.State.X[0]))
            Assert.Equal(a * (1 - (2 * edge)), Math.Log((1 - edge) / edge), 1e-9);
    }

    internal static Flash Load(string components, string type) =>
        Sim.Flash($"components: [{components}]\nproperties: {{type: {type}}}");

    internal static SimulationException Infeasible(Func<EquilibriumState> flash)
    {
        var error = Assert.Throws<SimulationException>(flash);
        Assert.Equal(ErrorCode.Infeasible, error.Code);
        return error;
    }

    private sealed class OnlyFugacities(PropertyModel inner) : PropertyModel(inner.Components)
    {
        public override ModelKind Kind => inner.Kind == ModelKind.EquationOfState ? inner.Kind : base.Kind;

        public override void LnFugacity(Phase phase, double t, double p, ReadOnlySpan<double> x, Span<double> result) =>
            inner.LnFugacity(phase, t, p, x, result);
    }

    private sealed class Margules(IReadOnlyList<Component> components, double a) : ActivityModel(components)
    {
        public override void LnActivity(double t, ReadOnlySpan<double> x, Span<double> result) =>
            (result[0], result[1]) = (a * x[1] * x[1], a * x[0] * x[0]);
    }
}
