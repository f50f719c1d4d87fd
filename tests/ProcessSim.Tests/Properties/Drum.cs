namespace ProcessSim.Tests.Properties;

/// <summary>A package as a user meets it: one feed at its bubble point, and a drum.</summary>
internal static class Drum
{
    public const string HalfVapor = "pressure: 1 atm, vapor_fraction: 0.5";

    public static FlowsheetResult Run(string first, string second, string type, double fraction = 0.4, string drum = HalfVapor) =>
        Sim.Run(FormattableString.Invariant($$$"""
            components: [{{{first}}}, {{{second}}}]
            properties: {type: {{{type}}}}
            feeds:
              feed:
                flow: 1 mol/s
                composition: { {{{first}}}: {{{fraction}}}, {{{second}}}: {{{1 - fraction}}} }
                pressure: 1 atm
                vapor_fraction: 0
            units:
              drum: {type: FlashDrum, feed: feed, {{{drum}}}}
            """));

    /// <summary>The codes of a result's warnings, which must be solved.</summary>
    public static string[] WarningCodes(this FlowsheetResult result)
    {
        Assert.Empty(result.Errors);
        return [.. result.Warnings.Select(warning => warning.Code).Distinct().Order()];
    }

    public static void IsRefused(this FlowsheetResult result, string code, string words)
    {
        var error = Assert.Single(result.Errors);
        Assert.Equal(code, error.Code);
        Assert.Contains(words, $"{error.Message} {error.Hint}");
    }
}
