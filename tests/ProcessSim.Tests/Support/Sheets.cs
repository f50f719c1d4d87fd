namespace ProcessSim.Tests;

/// <summary>Small flowsheets that tests of the engine start from.</summary>
internal static class Sheets
{
    /// <summary>Ends in the units section, so that a test can go on with its own.</summary>
    public const string Aromatics = """
        components: [benzene, toluene, o-xylene]
        properties:
          type: AntoineRaoult
        feeds:
          crude:
            flow: 100 kmol/h
            composition: {benzene: 0.35, toluene: 0.35, o-xylene: 0.30}
            temperature: 360 K
            pressure: 2 bar
        units:

        """;

    public const string Drum = Aromatics + """
          drum:
            type: FlashDrum
            feed: crude
            pressure: 1 atm
            temperature: 382 K

        """;

    /// <summary>The vapor fraction of <see cref="Drum"/>, from the acceptance case of the same drum.</summary>
    public const double DrumVaporFraction = 0.4236107;

    /// <summary>The text with a piece replaced, which must be there.</summary>
    public static string Swap(this string text, string old, string replacement)
    {
        Assert.Contains(old, text);
        return text.Replace(old, replacement, StringComparison.Ordinal);
    }

    /// <summary>The one error of a flowsheet, which must have this code and these words.</summary>
    public static Diagnostic Refusal(this FlowsheetResult result, string code, string words)
    {
        var error = Assert.Single(result.Errors);
        Assert.True(error.Code == code && error.ToString().Contains(words, StringComparison.Ordinal), error.ToString());
        return error;
    }
}
