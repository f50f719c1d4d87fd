namespace ProcessSim.Tests.Properties;

/// <summary>What the packages choose, refuse and warn of.</summary>
public sealed class AutoTests
{
    private static string Sheet(string components, string flows, string state, string properties = "") => $$"""
        components: [{{components}}]
        {{properties}}
        feeds:
          feed: {flows: {{{flows}}}, {{state}}}
        """;

    private static FlowsheetResult Boil(string first, string second, string type, string state = "pressure: 1 atm, vapor_fraction: 0.3") =>
        Sim.Run(Sheet($"{first}, {second}", $"{first}: 1 mol/s, {second}: 2 mol/s", state, $"properties: {{type: {type}}}"));

    [Theory]
    [InlineData("ethanol, water", "NRTL under a real vapor")]
    [InlineData("methane, n-hexane", "Peng-Robinson, fitted to each vapor pressure")]
    [InlineData("nitrogen, methanol, water", "Peng-Robinson, fitted to each vapor pressure, with NRTL for the liquids")]
    [InlineData("oxygen, acetic acid, water", "NRTL under a real vapor, with Henry's law")]
    [InlineData("{name: nitrogen, phase: noncondensable}, methanol", "NRTL under a real vapor")]
    public void The_components_alone_choose_the_model(string components, string summary) =>
        Assert.Equal(summary, Sim.Flash($"components: [{components}]").Model.Choice!.Summary);

    [Theory]
    [InlineData("ethanol, water, '1,4-dioxane', sulfolane")]
    [InlineData("methane, propane, n-hexane, toluene")]
    [InlineData("carbon dioxide, dimethyl ether, methanol, n-hexane, water")]
    [InlineData("oxygen, carbon dioxide, acetic acid, water")]
    public void The_pinned_block_gives_the_same_numbers(string components)
    {
        var chosen = Sim.Flash($"components: [{components}]").Model;
        var pinned = Sim.Flash($"components: [{components}]\n{chosen.Choice!.Pinned}").Model;
        Assert.All(pinned.PairSources, pair => Assert.Equal(PairBasis.Given, pair.Basis));
        var n = chosen.Components.Count;
        double[] x = [.. Enumerable.Range(1, n).Select(i => 2.0 * i / (n * (n + 1)))], expected = new double[n], actual = new double[n];
        foreach (var t in new[] { 300, 450 })
        {
            chosen.LnK(t, 1e6, x, [.. x.Reverse()], expected, []);
            pinned.LnK(t, 1e6, x, [.. x.Reverse()], actual, []);
            Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) < 1e-10);
            Assert.Equal(chosen.Enthalpy(Phase.Liquid, t, 1e6, x), pinned.Enthalpy(Phase.Liquid, t, 1e6, x), 1e-6);
        }
    }

    [Fact]
    public void A_pair_with_neither_data_nor_groups_is_never_silently_ideal()
    {
        const string Own = "{name: mine, antoine: {a: 6.876, b: 1171.2, c: 224.4, log: 10, pressure: mmHg, temperature: degC}}";
        FlowsheetResult Run(string properties) =>
            Sim.Run(Sheet($"{Own}, ethanol", "mine: 1 mol/s, ethanol: 1 mol/s", "pressure: 1 atm, vapor_fraction: 0", properties));
        Run("").IsRefused("missing-data", "mine with ethanol");
        Assert.Equal(["unsuitable-model"], Run("properties: {type: Auto, missing_pairs: ideal}").WarningCodes());
        Assert.Empty(Run("properties: {type: Auto, pairs: [{components: [mine, ethanol], b_ij: 300 K}]}").WarningCodes());
    }

    [Theory]
    [InlineData("ethanol", "water", "Auto, pairs: [{components: [ethanol, water], kij: 0.1}]", "PolarPengRobinson")]
    [InlineData("methane", "water", "Auto, pairs: [{components: [methane, water], b_ij: 10 K}]", "one is a gas")]
    [InlineData("methane", "water", "Auto, pairs: [{components: [methane, water], b_ij: 10 K, kij: 0}]", "both")]
    [InlineData("methane", "water", "Nrtl, henry: [methane, water]", "no solvent")]
    [InlineData("methane", "water", "Nrtl, henry_constants: [{components: [methane, water], constant: 1 bar}]", "not a gas and a solvent")]
    public void Parameters_that_the_model_cannot_use_are_refused(string first, string second, string type, string words) =>
        Boil(first, second, type).IsRefused("specification", words);

    [Theory]
    [InlineData("ethanol", "water", "AntoineRaoult", "ideal solution")]
    [InlineData("benzene", "cyclohexane", "AntoineRaoult", "ideal solution")]
    [InlineData("acetone", "water", "Wilson, missing_pairs: ideal", "ideal solution")]
    [InlineData("nitrogen", "water", "AntoineRaoult", "is a gas", "temperature: 300 K, pressure: 5 bar")]
    [InlineData("methane", "water", "PengRobinson", "methane in water", "temperature: 300 K, pressure: 50 bar")]
    [InlineData("ammonia", "water", "SoaveRedlichKwong", "polar liquids")]
    [InlineData("acetic acid", "toluene", "Unifac", "dimers")]
    [InlineData("hydrogen chloride", "water", "Auto", "ions", "temperature: 400 K, pressure: 20 bar")]
    [InlineData("methanol", "n-hexane", "Auto", "critical point", "temperature: 495 K, vapor_fraction: 0")]
    public void A_model_that_is_far_off_says_so(
        string first, string second, string type, string words, string state = "pressure: 1 atm, vapor_fraction: 0.3") =>
        Assert.Contains(Boil(first, second, type, state).Warnings, w => w.Code == "unsuitable-model" && w.Message.Contains(words));

    [Theory]
    [InlineData("benzene", "toluene", "AntoineRaoult")]
    [InlineData("methanol", "ethanol", "AntoineRaoult")]
    [InlineData("ethanol", "water", "AntoineRaoult", "temperature: 300 K, pressure: 5 bar")]
    [InlineData("propane", "n-hexane", "PengRobinson")]
    [InlineData("ethanol", "water", "Auto")]
    [InlineData("water", "acetic acid", "Auto")]
    [InlineData("methane", "water", "Auto", "temperature: 320 K, pressure: 70 bar")]
    public void A_model_that_serves_is_quiet(
        string first, string second, string type, string state = "pressure: 1 atm, vapor_fraction: 0.3") =>
        Assert.DoesNotContain(
            Boil(first, second, type, state).WarningCodes(), code => code is "unsuitable-model" or "estimated-parameters");

    [Fact]
    public void An_acid_gas_and_an_amine_in_water_form_ions()
    {
        var flows = "carbon dioxide: 1 mol/s, MDEA: 1 mol/s, water: 9 mol/s";
        var result = Sim.Run(Sheet("carbon dioxide, MDEA, water", flows, "temperature: 40 degC, pressure: 5 bar"));
        Assert.Contains(result.Warnings, warning => warning.Code == "unsuitable-model" && warning.Message.Contains("ions"));
    }

    [Theory]
    [InlineData("tetrahydrofuran")]
    [InlineData("2-methyl-2-propanol")]
    public void Nrtl_no_longer_splits_what_mixes_with_water(string solvent)
    {
        var flash = Sim.Flash($"components: [{solvent}, water]\nproperties: Nrtl");
        for (var x = 0.05; x < 1; x += 0.05)
            Assert.Equal(1, flash.AtTP([x, 1 - x], 320, 1e5).LiquidCount);
    }
}
