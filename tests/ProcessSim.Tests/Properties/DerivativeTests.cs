using ProcessSim.Tests.PhaseEquilibrium;

namespace ProcessSim.Tests.Properties;

public sealed class DerivativeTests
{
    public static TheoryData<string> Analytic =>
        ["AntoineRaoult", "ConstantAlpha", "Nrtl", "Wilson", "Uniquac", "PengRobinson", "SoaveRedlichKwong"];

    public static TheoryData<string, string> Composed => new()
    {
        { "acetone, methanol, water, benzene", "Nrtl, vapor: real, missing_pairs: ideal" },
        { "ethanol, water", "Nrtl, pairs: [{components: [ethanol, water], a_ij: 7, b_ij: -400 K, e_ij: -1, b_ji: 90 K, e_ji: 0.3}]" },
        { "acetone, ethanol, toluene, ethyl acetate, water", "Unifac" },
        { "{name: nitrogen, phase: noncondensable}, ethanol, n-hexane", "Unifac, vapor: real" },
        { "water, formic acid, acetic acid, toluene", "Auto" },
        { "nitrogen, carbon dioxide, water, acetic acid, methanol", "Auto" },
        { "oxygen, ethanol, water", "Nrtl, henry: [oxygen]" },
        { "methane, carbon dioxide, propane, n-hexane, toluene", "Auto" },
        { "hydrogen, carbon dioxide, dimethyl ether, methanol, water, n-decane", "Auto" },
    };

    [Theory]
    [MemberData(nameof(Analytic))]
    public void Analytic_derivatives_match_numerical_ones(string package)
    {
        var random = new Random(2);
        foreach (var mixture in Mixtures.Of(package))
            Compare(mixture, random);
    }

    [Theory]
    [MemberData(nameof(Composed))]
    public void Composed_models_have_true_derivatives(string components, string type) =>
        Compare(new Mixture(components, $"type: {type}", 300, 560, 1e3, 1e6), new Random(3), samples: 40);

    [Theory]
    [InlineData("PengRobinson")]
    [InlineData("SoaveRedlichKwong")]
    public void Entropy_and_volume_obey_dH_equals_TdS_plus_VdP(string package)
    {
        var model = Mixtures.Of(package)[0].Flash.Model;
        double[] y = [0.7, 0.1, 0.1, 0.05, 0.03, 0.02];
        double H(double sign) => model.Enthalpy(Phase.Vapor, 400 + (0.01 * sign), 8e6 + (1e3 * sign), y);
        double S(double sign) => model.Entropy(Phase.Vapor, 400 + (0.01 * sign), 8e6 + (1e3 * sign), y)!.Value;
        Assert.Equal(H(1) - H(-1), (400 * (S(1) - S(-1))) + (2e3 / model.Density(Phase.Vapor, 400, 8e6, y)!.Value), 1e-7);
    }

    private static void Compare(Mixture mixture, Random random, int samples = 10)
    {
        for (var sample = 0; sample < samples; sample++)
        {
            var (model, x) = (mixture.Flash.Model, mixture.DrawComposition(random));
            var (t, p, phase) = (mixture.DrawTemperature(random), mixture.DrawPressure(random), (Phase)(sample % 2));
            PhaseDerivatives analytic = new(x.Length), numerical = new(x.Length);
            model.Differentiate(phase, t, p, x, analytic);
            new Numerical(model).Differentiate(phase, t, p, x, numerical);
            Close(numerical.LnFugacity, analytic.LnFugacity, 1e-12);
            Close(numerical.LnFugacityByTemperature, analytic.LnFugacityByTemperature, 1e-5);
            Close(numerical.LnFugacityByMoles, analytic.LnFugacityByMoles, 2e-5);
            Close(numerical.PartialEnthalpy, analytic.PartialEnthalpy, 1e-5);
            Close([numerical.Enthalpy], [analytic.Enthalpy], 1e-11);
            Close([numerical.HeatCapacity], [analytic.HeatCapacity], 1e-5);
        }
    }

    private static void Close(ReadOnlySpan<double> expected, ReadOnlySpan<double> actual, double tolerance)
    {
        var scale = expected.ToArray().Max(Math.Abs) + 1e-3;
        for (var i = 0; i < expected.Length; i++)
            Assert.Equal(expected[i], actual[i], tolerance * scale);
    }

    private sealed class Numerical(PropertyModel inner) : PropertyModel(inner.Components)
    {
        public override bool HasEnthalpy => inner.HasEnthalpy;

        public override double Enthalpy(Phase phase, double t, double p, ReadOnlySpan<double> x) =>
            inner.Enthalpy(phase, t, p, x);

        public override void LnFugacity(Phase phase, double t, double p, ReadOnlySpan<double> x, Span<double> result) =>
            inner.LnFugacity(phase, t, p, x, result);
    }
}
