using CsCheck;

namespace ProcessSim.Tests.Recycles;

/// <summary>Chains of units with recycles to any earlier one. Each recycle has a purge, so a steady state exists.</summary>
internal static class RandomPlants
{
    private static readonly (string Head, string[] Components, string Pressure, int Low, int High)[] Mixtures =
    [
        ("AntoineRaoult", ["benzene", "toluene", "o-xylene"], "1 atm", 365, 400),
        ("AntoineRaoult", ["n-pentane", "n-hexane", "n-heptane", "n-octane", "n-decane"], "1 atm", 325, 400),
        ("Nrtl", ["acetone", "methanol", "water"], "1 atm", 332, 365),
        ("PengRobinson", ["methane", "ethane", "propane", "n-butane", "n-hexane"], "20 bar", 230, 370),
    ];

    public static Gen<string> Any { get; } = Seeded.From(random =>
    {
        var (package, components, pressure, low, high) = random.Pick(Mixtures);
        var count = random.Next(1, 6);
        var feeds = Enumerable.Range(0, count).Select(i => new List<string> { i == 0 ? "feed" : "" }).ToList();
        var (bodies, tees) = (new List<string>(), new List<string>());
        string Temperature() => $"temperature: {random.Next(low, high)} K";
        string Split(string component) => $"{component}: {random.Pick(0, 0.01, 0.3, 0.9, 1)}";
        string Condition() => random.Pick(Temperature(), Temperature(), $"vapor_fraction: 0.{random.Next(1, 10)}", "duty: 0");
        for (var i = 0; i < count; i++)
        {
            var isSeparator = random.Next(6) == 0;
            bodies.Add(isSeparator
                ? $"type: ComponentSeparator, fractions: {{{string.Join(", ", components.Select(Split))}}}"
                : $"type: FlashDrum, pressure: {pressure}, {Condition()}");
            string[] outlets = isSeparator ? ["top", "bottom"] : ["vapor", "liquid"];
            random.Shuffle(outlets);
            if (i + 1 < count)
                feeds[i + 1][0] = $"u{i}.{outlets[0]}";
            if (i + 1 < count && random.Next(4) == 0)
                continue;
            var back = random.Pick(0.3, 0.8, 0.95, 0.99, 0.999);
            tees.Add($"  t{i}: {{type: Splitter, feed: u{i}.{outlets[1]}, fractions: {{back: {back}, purge: rest}}}}\n");
            feeds[random.Next(i + 1)].Add($"t{i}.back");
        }

        var flows = components.Select((c, i) => $"{c}: {(i > 1 && random.Next(4) == 0 ? "1e-9" : random.Next(5, 50))} kmol/h");
        var units = bodies.Select((body, i) => $"  u{i}: {{{body}, feed: [{string.Join(", ", feeds[i])}]}}\n");
        return $$$"""
            components: [{{{string.Join(", ", components)}}}]
            properties: {type: {{{package}}}}
            feeds:
              feed: {pressure: {{{pressure}}}, {{{Temperature()}}}, flows: {{{{string.Join(", ", flows)}}}}}
            units:
            {{{string.Concat(units.Concat(tees))}}}
            """;
    });
}
