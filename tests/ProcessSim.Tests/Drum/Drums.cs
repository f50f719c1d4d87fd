namespace ProcessSim.Tests.Drum;

/// <summary>Flowsheets of one feed of 10 mol/s and one drum.</summary>
internal static class Drums
{
    public static readonly Mixture Aromatics = new(
        "benzene, toluene, o-xylene", "{type: AntoineRaoult}", "benzene: 0.35, toluene: 0.35, o-xylene: 0.3");

    public static readonly Mixture Solvents = new(
        "acetone, methanol, water", "{type: Nrtl}", "acetone: 0.2, methanol: 0.3, water: 0.5");

    public static readonly Mixture Alkanes = new(
        "propane, n-pentane, n-heptane", "{type: PengRobinson}", "propane: 0.3, n-pentane: 0.3, n-heptane: 0.4");

    public static readonly Mixture GasAndOil = new(
        "{name: nitrogen, phase: noncondensable}, n-hexane, toluene, {name: n-hexadecane, phase: nonvolatile}",
        "{type: AntoineRaoult}",
        "nitrogen: 0.1, n-hexane: 0.4, toluene: 0.3, n-hexadecane: 0.2");

    public static readonly Mixture Water = new("water", "{type: AntoineRaoult}", "water: 1");

    public static readonly Mixture AlphaOfFour = new(
        "a, b", "{type: ConstantAlpha, alpha: 4}", "a: 0.5, b: 0.5", "vapor_fraction: 0");

    public sealed record Mixture(string Components, string Properties, string Composition, string State = "temperature: 330 K")
    {
        public string With(string settings) => $$"""
            components: [{{Components}}]
            properties: {{Properties}}
            feeds:
              feed: {flow: 10 mol/s, composition: { {{Composition}} }, pressure: 2 bar, {{State}} }
            units:
              drum: {type: FlashDrum, feed: feed, {{settings}} }
            """;
    }
}
