namespace ProcessSim.Tests.Input;

/// <summary>Bad input is refused with its place, its cause and a remedy.</summary>
public class RefusalTests
{
    [Theory]
    [InlineData("    pressure: 1 atm", "\tpressure: 1 atm", "syntax", 14, "tab")]
    [InlineData("    pressure: 1 atm", "    pressure: 1 atm\n    Pressure: 2 atm", "syntax", 15, "also on line 14")]
    [InlineData("benzene: 0.35,", "benzene: 0,35,", "syntax", 7, "decimal comma")]
    [InlineData("0.30}", "0.30", "syntax", 7, "closed")]
    [InlineData("100 kmol/h", "1,000 kmol/h", "bad-value", 6, "1000 or 1")]
    [InlineData("100 kmol/h", "-1 kmol/h", "bad-value", 6, "at least 0")]
    [InlineData("382 K", "-300 degC", "bad-value", 15, "absolute zero")]
    [InlineData("382 K", "2 bar", "bad-value", 15, "not of temperature")]
    [InlineData("382 K", "", "bad-value", 15, "has no value")]
    [InlineData("0.30", "0.2", "bad-value", 7, "add up to 0.9")]
    [InlineData("0.30", "30", "bad-value", 7, "write 30 %")]
    [InlineData("o-xylene: 0.30", "xylene: 0.30", "unknown-name", 7, "'o-xylene'")]
    [InlineData("o-xylene]", "o-xylene, 71-43-2]", "specification", 1, "already listed as 'benzene'")]
    [InlineData("[benzene, toluene, o-xylene]", "benzene, toluene, o-xylene", "bad-value", 1, "brackets")]
    [InlineData("FlashDrum", "FlashDrun", "unknown-name", 12, "Did you mean 'FlashDrum'?")]
    [InlineData("FlashDrum", "Nrtl", "bad-value", 12, "not a unit")]
    [InlineData("    type: FlashDrum\n", "", "specification", 11, "has no type")]
    [InlineData("feed: crude", "feed: crud", "unknown-name", 13, "Did you mean 'crude'?")]
    [InlineData("feed: crude", "feed: drum", "unknown-name", 13, "drum.vapor and drum.liquid")]
    [InlineData("feed: crude", "fed: crude", "unknown-key", 13, "Did you mean 'feed'?")]
    [InlineData("feed: crude", "feed: [crude, crude]", "specification", 13, "already feeds")]
    [InlineData("    feed: crude\n", "", "specification", 11, "has no feed")]
    [InlineData("  drum:", "  v.1:", "bad-value", 11, "cannot be a name")]
    [InlineData("  drum:", "  Crude:", "specification", 11, "both named")]
    [InlineData("    pressure: 2 bar\n", "", "specification", 5, "needs two of")]
    [InlineData("units:", "unit:", "unknown-key", 10, "Did you mean 'units'?")]
    [InlineData("components:", "format: 2\nstreams: []\ncomponents:", "bad-value", 1, "Update ProcessSim")]
    [InlineData("type: AntoineRaoult", "{type: ConstantAlpha, alpha: {benzene: 5, toluene: 2, o-xylene: 1}}",
        "missing-data", 8, "no temperatures")]
    public void Names_the_place_and_the_cause(string clean, string typed, string code, int line, string words)
    {
        var result = Sim.Run(Sheets.Drum.Swap(clean, typed));

        Assert.Equal(SolveStatus.Invalid, result.Status);
        var error = result.Errors[0];
        Assert.Equal((code, line), (error.Code, error.Location?.Line));
        Assert.Contains(words, error.ToString());
        Assert.NotNull(error.Hint);
    }

    [Fact]
    public void Reports_every_error_at_once_in_the_order_of_the_file()
    {
        var text = Sheets.Drum.Swap("2 bar", "2").Swap("pressure: 1 atm", "presure: 1 atm")
            + "  valve: {type: Valve, feed: drum.liquid, pressure: 1 K}\n  pump: {type: Pump, feed: nothing, pressure: 9 bar}";

        var errors = Sim.Run(text).Errors.Select(error => (error.Location?.Line, error.Code));

        Assert.Equal([(9, "bad-value"), (14, "unknown-key"), (16, "bad-value"), (17, "unknown-name")], errors);
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("# nothing\n", "empty")]
    [InlineData("- a\n- b", "a list")]
    [InlineData("a: 1\n---\nb: 2", "more than one")]
    [InlineData("a: &a [*a]", "no anchor")]
    [InlineData("a\0b", "not a text file")]
    public void Refuses_what_is_no_flowsheet(string text, string words) => Sim.Run(text).Refusal("syntax", words);

    [Theory]
    [InlineData("McCabeThieleColumn", "20000")]
    [InlineData("RigorousColumn", "1e12")]
    public void Too_many_stages_pass_a_limit(string type, string stages) => Sim.Run(
        $"{Sheets.Aromatics}  column: {{type: {type}, feed: crude, stages: {stages}}}").Refusal("limit", "passes the limit");

    [Fact]
    public void Suggests_a_neighbour_of_a_missing_file()
    {
        using var folder = new TemporaryFolder();
        folder.Write("plant.yaml", Sheets.Drum);

        var invalid = Assert.Throws<InvalidFlowsheetException>(() => Sim.Simulator.Load(folder["plant.yml"]));

        FlowsheetResult.Failure(invalid.Errors).Refusal("missing-data", "Did you mean 'plant.yaml'?");
    }
}
