using ProcessSim.Tests.PhaseEquilibrium;
using static ProcessSim.Tests.PhaseEquilibrium.FlashTests;

namespace ProcessSim.Tests.Properties;

public sealed class PackageTests
{
    private const double P = 101325;

    [Fact]
    public void Constant_alpha_knows_temperatures_and_duties_only_when_told()
    {
        var bare = Drum.Run("a", "b", "ConstantAlpha, alpha: 4", 0.5);
        Assert.Equal(2.0 / 3, bare.Number("drum.vapor.composition.a"), 1e-14);
        Assert.Equal((null, null), (bare.Value("drum.temperature"), bare.Value("drum.duty")));

        // The toluene's K is 1/2 where x = 1/3 and y = 2/3.
        var full = Drum.Run("a", "toluene", "ConstantAlpha, alpha: 4, reference: toluene, latent_heat: 30 kJ/mol", 0.5);
        Assert.Equal(Load("toluene", "AntoineRaoult").BubblePoint([1], P / 2).Temperature, full.Number("drum.temperature"), 1e-9);
        Assert.Equal(15_000, full.Number("drum.duty"), 1e-8);
    }

    [Theory]
    [InlineData("Nrtl")]
    [InlineData("Wilson")]
    public void A_pair_with_no_data_is_refused_unless_it_is_called_ideal(string type)
    {
        Drum.Run("n-nonane", "cumene", type).IsRefused("missing-data", "n-nonane with cumene");
        var raoult = Drum.Run("n-nonane", "cumene", "AntoineRaoult").Number("drum.duty");
        Assert.Equal(raoult, Drum.Run("n-nonane", "cumene", $"{type}, missing_pairs: ideal").Number("drum.duty"), 1e-7);
    }

    [Theory]
    [InlineData("ConstantAlpha, alpha: {ethanol: 2}", "missing-data", "not given for water")]
    [InlineData("Uniquac", "missing-data", "ethanol with water")]
    [InlineData("Nrtl, pairs: [{components: [water, water]}]", "specification", "not a pair")]
    [InlineData(
        "Wilson, pairs: [{components: [ethanol, water]}, {components: [water, ethanol]}]", "specification", "given twice")]
    public void Faulty_parameters_are_refused(string type, string code, string words) =>
        Drum.Run("ethanol", "water", type).IsRefused(code, words);

    [Fact]
    public void Estimates_and_second_liquids_are_warned_of()
    {
        Assert.Equal(["estimated-parameters"], Drum.Run("ethanol", "water", "Nrtl").WarningCodes());
        Assert.Equal(["estimated-parameters"], Drum.Run("1-butanol", "water", "Nrtl", 0.2).WarningCodes());
        Assert.Equal(["estimated-parameters", "liquid-split"], Drum.Run("1-butanol", "water", "Nrtl, liquids: 1", 0.2).WarningCodes());
        Assert.Empty(Drum.Run("ethanol", "water", $"Wilson, pairs: [{Mixtures.WilsonEthanolWater}]").WarningCodes());
    }

    [Theory]
    [InlineData("Nrtl", "1000 -200 .25", "b_ij: 1000 K, b_ji: -200 K, alpha: 0.25")]
    [InlineData("Uniquac", "100 -20", "b_ij: -100 K, b_ji: 20 K")]
    [InlineData("PengRobinson", "-.1", "kij: -0.1")]
    [InlineData("SoaveRedlichKwong", "-.1", "kij: -0.1")]
    public void A_file_of_pairs_means_the_same_as_pairs_written_out(string type, string numbers, string keys)
    {
        var written = Volatility($"{type}, pairs: [{{components: [water, ethanol], {keys}}}]");
        Assert.Equal(
            written, Volatility($"{type}, pairs_file: FILE", $"7732-18-5 64-17-5 {numbers}\n64-17-5 7732-18-5 {numbers}"), 1e-12);
        var overruled = $"{type}, pairs_file: FILE, pairs: [{{components: [water, ethanol], {keys}}}]";
        Assert.Equal(written, Volatility(overruled, $"64-17-5 7732-18-5 {numbers.Replace("1", "2")}"));
    }

    [Fact]
    public void Wilsons_energies_take_their_volume_ratio_from_the_densities()
    {
        // Ethanol takes 58.7 mL/mol and water 18.07, and ln(18.07 / 58.7) = -1.178.
        var written = Volatility($"Wilson, pairs: [{Mixtures.WilsonEthanolWater}]");
        Assert.Equal(written, Volatility("Wilson, pairs_file: FILE", "64-17-5 7732-18-5 192.38 480.8"), 0.002 * written);
    }

    [Fact]
    public void Only_Peng_Robinson_has_built_in_interaction_parameters()
    {
        static double Bubble(string type) => Load("carbon dioxide, n-butane", type).AtTV([0.3, 0.7], 300, 0).Pressure;
        const string Zero = ", pairs: [{components: [n-butane, carbon dioxide], kij: 0}]";
        Assert.True(Bubble("PengRobinson") > 1.2 * Bubble("PengRobinson" + Zero));
        Assert.Equal(Bubble("SoaveRedlichKwong" + Zero), Bubble("SoaveRedlichKwong"));
    }

    [Theory]
    [InlineData("PengRobinson")]
    [InlineData("SoaveRedlichKwong")]
    public void A_cubics_latent_heat_obeys_Clausius_and_Clapeyron(string type)
    {
        // At 100 Pa the vapor is ideal and the liquid's volume is nothing beside it.
        var flash = Load("n-hexane", type);
        var (liquid, vapor) = (flash.BubblePoint([1], 100), flash.DewPoint([1], 100));
        var t = liquid.Temperature;
        var slope = Math.Log(flash.AtTV([1], t + 0.01, 0).Pressure / flash.AtTV([1], t - 0.01, 0).Pressure) / 0.02;
        Assert.Equal(1, PropertyModel.GasConstant * t * t * slope / (vapor.Enthalpy - liquid.Enthalpy)!.Value, 3e-4);
    }

    [Fact]
    public void A_missing_dew_point_fails_the_flowsheet_as_infeasible() =>
        Drum.Run("methane", "ethane", "PengRobinson", drum: "pressure: 90 bar, vapor_fraction: 1")
            .IsRefused("infeasible", "no dew point");

    /// <summary>Of ethanol over water, with FILE standing for an .ipd file of these lines.</summary>
    private static double Volatility(string type, string lines = "")
    {
        using var folder = new TemporaryFolder();
        var path = folder.Write("pairs.ipd", $"[IPD]\r\nUnits=K\r\n{lines}");
        var state = Load(Mixtures.UniquacEthanolWater, type.Replace("FILE", $"'{path}'")).BubblePoint([0.1, 0.9], P);
        return state.Y[0] / state.Y[1] * 9;
    }
}
