namespace ProcessSim.Tests.PhaseEquilibrium;

/// <summary>Mixtures that form two liquids, for each package that can.</summary>
internal static class SplittingMixtures
{
    public const string ButanolWater =
        "{components: [1-butanol, water], a_ij: 1.149, b_ij: -439.8 K, a_ji: 2.448, b_ji: 546.5 K, alpha: 0.3}";

    public const string BenzeneWater =
        "{components: [benzene, water], a_ij: -5.811, b_ij: 2942.6 K, a_ji: 4.512, b_ji: 444.7 K, alpha: 0.2}";

    public const string EthanolBenzeneWater = BenzeneWater
        + ", {components: [ethanol, water], a_ij: -1.576, b_ij: 512.2 K, a_ji: 4.088, b_ji: -803.7 K, alpha: 0.3}"
        + ", {components: [ethanol, benzene], a_ij: 1.003, b_ij: -76 K, a_ji: -3.18, b_ji: 1557.2 K, alpha: 0.45}";

    public const string WellStream = "methane, propane, n-hexane, n-decane, water";

    private const string UniquacComponents = "{name: acetone, uniquac_r: 2.57, uniquac_q: 2.34}, "
        + "{name: toluene, uniquac_r: 3.92, uniquac_q: 2.97}, {name: water, uniquac_r: 0.92, uniquac_q: 1.4}";

    public static TheoryData<string> Packages => ["Nrtl", "Uniquac", "Unifac", "PengRobinson", "SoaveRedlichKwong", "Auto"];

    /// <summary>A cubic equation with one kij between water and each of the others.</summary>
    public static string Wet(string package, string components, double kij = 0.5) => $"{package}, pairs: ["
        + string.Join(", ", components.Split(", ").Where(c => c != "water").Select(c => $"{{components: [{c}, water], kij: {kij}}}")) + "]";

    public static Mixture[] Of(string package) => package switch
    {
        "Nrtl" =>
        [
            Liquids("1-butanol, water", $"Nrtl, pairs: [{ButanolWater}]"),
            Liquids("benzene, water", $"Nrtl, pairs: [{BenzeneWater}]"),
            Liquids("ethanol, benzene, water", $"Nrtl, pairs: [{EthanolBenzeneWater}]"),
            Liquids("water, ethyl acetate, ethanol", package),
            Liquids("methanol, n-heptane, toluene", package),
            Liquids("acetone, ethanol, 1-butanol, benzene, water", $"Nrtl, pairs: [{BenzeneWater}]"),
            Liquids("{name: nitrogen, phase: noncondensable}, benzene, water", $"Nrtl, pairs: [{BenzeneWater}]"),
            Liquids("{name: benzene, phase: nonvolatile}, ethanol, water", $"Nrtl, pairs: [{EthanolBenzeneWater}]"),
            Liquids("benzene, ethanol, n-heptane, methyl ethyl ketone", package),
        ],
        "Uniquac" =>
        [
            Liquids(
                UniquacComponents,
                "Uniquac, pairs: [{components: [acetone, toluene], b_ij: 60 K, b_ji: -150 K}, "
                    + "{components: [acetone, water], b_ij: -330 K, b_ji: 50 K}, "
                    + "{components: [toluene, water], b_ij: -950 K, b_ji: -350 K}]"),
            Liquids(
                "{name: 1-butanol, uniquac_r: 3.45, uniquac_q: 3.05}, {name: water, uniquac_r: 0.92, uniquac_q: 1.4}",
                "Uniquac, pairs: [{components: [1-butanol, water], b_ij: -10 K, b_ji: -270 K}]"),
        ],
        "Unifac" =>
        [
            Liquids("ethanol, cyclohexane, water", package),
            Liquids("acetic acid, butyl acetate, water", package),
            Liquids("n-hexane, n-decane, toluene, methanol, water", package),
            Liquids("ethylene glycol, n-heptane, aniline, water", package),
            Liquids("tetrahydrofuran, methyl ethyl ketone, water", package),
            Liquids("acetone, chloroform, methanol, water", package),
            Liquids("acetonitrile, n-hexane, benzene", package),
        ],
        "Auto" =>
        [
            Liquids("ethanol, benzene, water", package),
            Liquids("acetic acid, toluene, water", package),
            Liquids("methanol, n-heptane, ethyl acetate, water", package),
            new("methane, carbon dioxide, methanol, n-hexane, water", "type: Auto", 275, 450, 1e5, 2.5e7),
            new("methane, propane, n-decane, ethylene glycol, water", "type: Auto", 275, 450, 1e5, 2.5e7),
            new("carbon dioxide, hydrogen sulfide, water", "type: Auto", 275, 450, 1e5, 2.5e7),
            new("nitrogen, ammonia, water", "type: Auto", 275, 450, 1e5, 2.5e7),
            new("carbon dioxide, ethanol", "type: Auto", 275, 400, 1e5, 1.5e7),
            new("{name: nitrogen, phase: noncondensable}, acetic acid, benzene, water", "type: Auto", 290, 440, 1e4, 2e6),
        ],
        _ =>
        [
            Gases(WellStream, package, 275, 620, 2.5e7),
            Gases("methane, ethane, n-butane, n-heptane, water", package, 275, 450, 2.5e7),
            Gases("n-hexane, water", package, 280, 560, 1e7),
            Gases("propane, water", package, 275, 400, 1e7),
            Gases("nitrogen, methane, water", package, 275, 450, 2.5e7),
            new("carbon dioxide, water", $"type: {Wet(package, "carbon dioxide, water", 0.19)}", 275, 450, 1e5, 2.5e7),
            new("carbon dioxide, methane, n-hexadecane", $"type: {package}", 260, 360, 1e5, 1.5e7),
            new("methane, hydrogen sulfide",
                $"type: {package}, pairs: [{{components: [methane, hydrogen sulfide], kij: 0.08}}]", 170, 300, 1e5, 1e7),
            new("methane, ethane, n-heptane", $"type: {package}", 160, 260, 1e5, 9e6),
            new("carbon dioxide, ethane, propane, n-hexane, n-undecane", $"type: {package}", 230, 400, 1e5, 1e7),
        ],
    };

    private static Mixture Gases(string components, string package, double minT, double maxT, double maxP) =>
        new(components, $"type: {Wet(package, components)}", minT, maxT, 1e5, maxP);

    private static Mixture Liquids(string components, string type) => new(components, $"type: {type}", 280, 440, 1e4, 1e6);
}
