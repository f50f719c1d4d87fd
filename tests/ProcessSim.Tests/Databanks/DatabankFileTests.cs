namespace ProcessSim.Tests.Databanks;

public sealed class DatabankFileTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("TESTANE")]
    [InlineData("999-99-9")]
    public void A_ChemSep_compound_is_found_by_name_or_number(string name) =>
        Assert.Equal(4000 / (23 - Math.Log(101325)), BoilingPoint(folder.Write("own.xml", SampleDatabank.Xml), name), 1e-9);

    [Fact]
    public void A_users_compound_replaces_the_built_in_one_of_the_same_number()
    {
        var path = folder.Write("own.xml", SampleDatabank.Xml.Replace("999-99-9", "71-43-2"));
        Assert.Equal(BoilingPoint(path, "testane"), BoilingPoint(path, "benzene"));
        Assert.Equal(383.8, BoilingPoint(path, "toluene"), 0.1);
    }

    [Theory]
    [InlineData("")]
    [InlineData("components:\n")]
    public void A_YAML_list_defines_components(string heading)
    {
        var entry = "- {name: oil, antoine: {a: 7, b: 1400, c: 220, log: 10, pressure: mmHg, temperature: degC}}";
        Assert.Equal(
            (1400 / (7 - Math.Log10(760))) - 220 + 273.15, BoilingPoint(folder.Write("own.yaml", heading + entry), "oil"), 1e-4);
    }

    [Theory]
    [InlineData("- name: oil\n  molar_mas: 3 g/mol", "unknown-key")]
    [InlineData("just words", "bad-value")]
    [InlineData("<html><body/></html>", "bad-value")]
    public void What_is_no_databank_is_refused(string text, string code) =>
        Assert.Equal(code, Assert.Single(Sim.Run(Flowsheet(folder.Write("own.yaml", text), "water")).Errors).Code);

    internal static string Flowsheet(string databank, string component) => $$$"""
        databanks: ['{{{databank}}}']
        components: [{{{component}}}]
        properties: {type: AntoineRaoult}
        feeds:
          feed: {flows: { {{{component}}}: 1 mol/s}, pressure: 1 atm, vapor_fraction: 0}
        units:
          drum: {type: FlashDrum, feed: feed, pressure: 1 atm, vapor_fraction: 0.5}
        """;

    private static double BoilingPoint(string databank, string component) =>
        Sim.Solve(Flowsheet(databank, component)).Number("drum.temperature");
}
