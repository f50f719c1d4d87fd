using System.Collections.Concurrent;

namespace ProcessSim.Tests.PhaseEquilibrium;

/// <summary>Mixtures for each package, with the conditions that random states are drawn from.</summary>
internal sealed record Mixture(string Components, string Properties, double MinT, double MaxT, double MinP, double MaxP)
{
    private static readonly ConcurrentDictionary<Mixture, Flash> Loaded = new();

    public Flash Flash => Loaded.GetOrAdd(this, _ => Sim.Flash($"components: [{Components}]\nproperties: {{{Properties}}}"));

    /// <summary>Mostly ordinary fractions, with absent components, traces and pure fluids among them.</summary>
    public double[] DrawComposition(Random random)
    {
        var z = new double[Flash.Model.Components.Count];
        for (var i = 0; i < z.Length; i++)
        {
            var kind = random.Next(10);
            z[i] = kind == 0 ? 0 : kind == 1 ? Math.Pow(10, -14 * random.NextDouble()) : -Math.Log(1 - random.NextDouble());
        }

        if (z.Sum() == 0)
            z[0] = 1;
        var sum = z.Sum();
        return [.. z.Select(moles => moles / sum)];
    }

    public double DrawTemperature(Random random) => MinT + ((MaxT - MinT) * random.NextDouble());

    /// <summary>Half even in the logarithm, half even in the pressure, which favours the critical region.</summary>
    public double DrawPressure(Random random) =>
        random.Next(2) == 0 ? MinP * Math.Pow(MaxP / MinP, random.NextDouble()) : MinP + ((MaxP - MinP) * random.NextDouble());
}

internal static class Mixtures
{
    public const string RichGas = "methane, ethane, propane, n-butane, n-pentane, n-hexane";

    public const string WilsonEthanolWater =
        "{components: [ethanol, water], a_ij: -1.1769, b_ij: -192.38 K, a_ji: 1.1769, b_ji: -480.8 K}";

    public const string UniquacEthanolWater =
        "{name: ethanol, uniquac_r: 2.1055, uniquac_q: 1.972}, {name: water, uniquac_r: 0.92, uniquac_q: 1.4}";

    private const string Cavett = "nitrogen, carbon dioxide, hydrogen sulfide, methane, ethane, propane, isobutane, n-butane, "
        + "isopentane, n-pentane, n-hexane, n-heptane, n-octane, n-nonane, n-decane, n-undecane";

    private const string EthanolWaterTable =
        @"x, y, T [degC]\n0, 0, 100\n0.019, 0.17, 95.5\n0.0721, 0.3891, 89\n0.1238, 0.4704, 85.3\n"
        + @"0.2337, 0.5445, 82.7\n0.3965, 0.6122, 80.7\n0.5732, 0.6841, 79.3\n0.7472, 0.7815, 78.41\n"
        + @"0.8943, 0.8943, 78.15\n1, 1, 78.3";

    public static TheoryData<string> Packages =>
        ["AntoineRaoult", "ConstantAlpha", "Tabulated", "Nrtl", "Wilson", "Uniquac", "PengRobinson", "SoaveRedlichKwong"];

    public static Mixture[] Of(string package) => package switch
    {
        "AntoineRaoult" =>
        [
            Liquids("benzene, toluene, o-xylene", package),
            Liquids("m-xylene, p-xylene", package),
            new("propane, n-hexane, n-decane, n-hexadecane", $"type: {package}", 230, 650, 1e2, 2e6),
            Liquids(
                "{name: nitrogen, phase: noncondensable}, n-hexane, toluene, {name: n-hexadecane, phase: nonvolatile}", package),
        ],
        "ConstantAlpha" =>
        [
            Liquids(
                "benzene, toluene, cumene",
                $"{package}, alpha: {{benzene: 2.25, toluene: 1, cumene: 0.21}}, reference: toluene, latent_heat: 33 kJ/mol"),
            Liquids("light, heavy", $"{package}, alpha: 1.05, latent_heat: 30 kJ/mol"),
            Liquids("a, b, c", $"{package}, alpha: {{a: 1e6, b: 1, c: 1e-8}}, latent_heat: 30 kJ/mol"),
        ],
        "Tabulated" =>
        [
            Table("pchip"),
            Table("linear"),
        ],
        "Nrtl" =>
        [
            Liquids("ethanol, water", package),
            Liquids("acetone, chloroform, methanol", package),
            Liquids("acetone, methanol, ethanol, water, ethylene glycol", package),
            Liquids("benzene, ethanol, n-heptane, methyl ethyl ketone", package),
            Liquids("acetaldehyde, furfural", package),
            Liquids("1-butanol, water", package),
            Liquids("water, ethyl acetate, ethanol", package),
            Liquids("{name: nitrogen, phase: noncondensable}, methanol, water", package),
        ],
        "Wilson" =>
        [
            Liquids("ethanol, water", $"{package}, pairs: [{WilsonEthanolWater}]"),
            Liquids(
                "acetone, ethanol, water",
                $"{package}, missing_pairs: ideal, pairs: [{WilsonEthanolWater}, "
                    + "{components: [acetone, water], a_ij: -1.41, b_ij: -221 K, a_ji: 1.41, b_ji: -707 K}]"),
            Liquids(
                "n-hexane, methanol",
                $"{package}, pairs: [{{components: [n-hexane, methanol], "
                    + "a_ij: -1.17, b_ij: -583 K, a_ji: 1.17, b_ji: -1280 K}]"),
        ],
        "Uniquac" =>
        [
            Liquids(UniquacEthanolWater, $"{package}, pairs: [{{components: [ethanol, water], b_ij: -87.46 K, b_ji: -55.29 K}}]"),
            Liquids(
                "{name: acetone, uniquac_r: 2.57, uniquac_q: 2.34}, {name: chloroform, uniquac_r: 2.87, uniquac_q: 2.41}, "
                    + "{name: methanol, uniquac_r: 1.43, uniquac_q: 1.43}",
                $"{package}, pairs: [{{components: [acetone, chloroform], b_ij: 171.7 K, b_ji: -93.9 K}}, "
                    + "{components: [methanol, chloroform], b_ij: 136.4 K, b_ji: -656.7 K}, "
                    + "{components: [methanol, acetone], b_ij: 42.4 K, b_ji: -203.2 K}]"),
        ],
        _ =>
        [
            new(RichGas, $"type: {package}", 150, 520, 1e4, 1.6e7),
            new(Cavett, $"type: {package}", 260, 650, 1e4, 1.5e7),
            new("methane, ethane", $"type: {package}", 130, 330, 1e5, 8e6),
            new("methane, n-decane", $"type: {package}", 280, 650, 1e4, 4e7),
            new("propylene, propane", $"type: {package}", 220, 400, 1e5, 5e6),
            new("carbon dioxide, ethane", $"type: {package}", 220, 330, 5e5, 8e6),
            new("nitrogen, argon, oxygen", $"type: {package}", 70, 170, 1e4, 6e6),
            new("nitrogen, toluene", $"type: {package}", 400, 600, 1e6, 2.5e7),
            new("hydrogen, methane, benzene, toluene", $"type: {package}", 290, 620, 1e5, 8e6),
        ],
    };

    private static Mixture Table(string interpolation) => new(
        "ethanol, water",
        $"type: Tabulated, pressure: 1 atm, interpolation: {interpolation}, table: \"{EthanolWaterTable}\"",
        330, 390, 101325, 101325);

    private static Mixture Liquids(string components, string type) => new(components, $"type: {type}", 280, 460, 1e4, 1e6);
}
