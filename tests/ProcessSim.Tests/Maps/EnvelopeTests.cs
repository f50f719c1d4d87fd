using ProcessSim.Methods;
using ProcessSim.Tests.PhaseEquilibrium;
using static ProcessSim.Tests.PhaseEquilibrium.FlashTests;

namespace ProcessSim.Tests.Maps;

public sealed class EnvelopeTests
{
    public static TheoryData<string, double[]> Mixtures => new()
    {
        { "methane, n-heptane", [0.5, 0.5] },
        { "methane, n-butane", [0.85, 0.15] },
        { "carbon dioxide, ethane", [0.5, 0.5] },
        { "carbon dioxide, nitrogen", [0.95, 0.05] },
        { "propylene, propane", [0.5, 0.5] },
        { "methane, ethane, propane, n-hexane, n-decane", [0.7, 0.1, 0.08, 0.08, 0.04] },
    };

    [Theory]
    [MemberData(nameof(Mixtures))]
    public void Flashes_agree_with_its_extremes_and_change_a_dense_fluids_name_at_its_critical_point(string components, double[] z)
    {
        var flash = Load(components, "PengRobinson");
        var envelope = PhaseEnvelope.Of(flash, flash.AtTP(z, 300, 1e6), default);
        var (critical, highest, hottest) = (envelope.CriticalPoint!.Value, envelope.Cricondenbar!.Value, envelope.Cricondentherm!.Value);

        Assert.All(envelope.Dew.Where(point => point.Pressure < 0.5 * hottest.Pressure), point =>
            Assert.Equal(point.Temperature, flash.DewPoint(z, point.Pressure).Temperature, 1e-5));
        Assert.False(flash.AtTP(z, highest.Temperature, 1.001 * highest.Pressure).IsSaturated);
        Assert.False(flash.AtTP(z, hottest.Temperature + 0.05, hottest.Pressure).IsSaturated);
        Assert.Equal(0, flash.AtTP(z, critical.Temperature - 0.3, 1.5 * highest.Pressure).VaporFraction);
        Assert.Equal(1, flash.AtTP(z, critical.Temperature + 0.3, 1.5 * highest.Pressure).VaporFraction);
    }

    [Fact]
    public void A_pure_fluid_has_one_curve_that_ends_at_its_critical_point()
    {
        var flash = Load("propane, n-butane", "PengRobinson");
        var envelope = PhaseEnvelope.Of(flash, flash.AtTP([1, 0], 300, 1e6), default);

        Assert.Equal(369.9, envelope.CriticalPoint!.Value.Temperature, 0.1);
        Assert.Equal(envelope.Bubble, envelope.Dew);
    }

    [Fact]
    public void A_wet_gas_drops_its_first_water_on_the_water_dew_curve()
    {
        const string Components = "methane, propane, water";
        var flash = Load(Components, SplittingMixtures.Wet("PengRobinson", Components));
        double[] z = [0.9, 0.098, 0.002];
        var envelope = PhaseEnvelope.Of(flash, flash.AtTP(z, 300, 5e6), default);

        Assert.True(envelope.IsDry);
        Assert.InRange(envelope.WaterDew[^1].Pressure, envelope.Cricondenbar!.Value.Pressure, 2e7);
        Assert.All(envelope.WaterDew, point => Assert.Equal(point.Temperature, flash.DewPoint(z, point.Pressure).Temperature, 1e-5));
    }

    [Theory]
    [InlineData("separator.vapor", 0, "cricondenbar")]
    [InlineData("separator.vapour", 2, "vapor")]
    public void The_command_takes_any_stream(string stream, int exitCode, string words)
    {
        var file = Directory.GetFiles(Repository.PathOf("flowsheets"), "well-separator.yaml", SearchOption.AllDirectories).Single();
        var outcome = Shell.Run("envelope", file, stream);

        Assert.Equal(exitCode, outcome.ExitCode);
        Assert.Contains(words, outcome.Output + outcome.Error);
    }
}
