using System.Globalization;
using System.Text;

namespace ProcessSim.Tests.Input;

/// <summary>Input as people type and save it gives the same result as clean input.</summary>
public class OrdinaryInputTests
{
    private static readonly string Accented = $"name: Séparateur à 108,85 °C\n{Sheets.Drum.Swap("382 K", "108,85 °C")}";

    [Theory]
    [InlineData("utf-8", false, "\n")]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16", false, "\n")]
    [InlineData("utf-16BE", true, "\r")]
    [InlineData("utf-32", true, "\n")]
    [InlineData("windows-1252", false, "\r\n")]
    public void Reads_any_encoding_and_line_end(string name, bool hasMark, string lineEnd)
    {
        using var folder = new TemporaryFolder();
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        byte[] bytes = [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Accented.ReplaceLineEndings(lineEnd))];

        var result = Sim.Simulator.Load(folder.Write("séparateur 1.yaml", bytes)).Solve();

        Assert.Equal("Séparateur à 108,85 °C", result.Title);
        Assert.Equal(Sheets.DrumVaporFraction, result.Number("drum.vapor_fraction"), 1e-6);
    }

    [Theory]
    [InlineData("382 K", "382K")]
    [InlineData("382 K", "382\u00a0K")]
    [InlineData("382 K", "'227.93 F'")]
    [InlineData("1 atm", "0 barg")]
    [InlineData("1 atm", "1,01325e\u22121 MPa")]
    [InlineData("type: FlashDrum", "TYPE: flashdrum")]
    [InlineData("feed: crude", "Feed: [CRUDE]")]
    [InlineData("properties:\n  type: AntoineRaoult", "properties: AntoineRaoult")]
    [InlineData("{benzene: 0.35, toluene: 0.35, o-xylene: 0.30}", "{Benzene: 35 %, 108-88-3: 350000 ppm, O-XYLENE: '0,3'}")]
    [InlineData("flow: 100 kmol/h\n    composition: {benzene: 0.35, toluene: 0.35, o-xylene: 0.30}",
        "flows: {benzene: 35 kmol/h, toluene: 3224.844 kg/h, o-xylene: 30 kgmol/hr}")]
    [InlineData("    pressure: 1 atm\n", "    <<: {pressure: 1 atm, temperature: 1 K}\n")]
    [InlineData("components:", "---\nx-notes: &a {any: thing}\nformat: 1\ncomponents:")]
    public void Reads_another_spelling_of_the_same_drum(string clean, string typed) =>
        Assert.Equal(Sheets.DrumVaporFraction, Sim.Solve(Sheets.Drum.Swap(clean, typed)).Number("drum.vapor_fraction"), 1e-5);

    [Fact]
    public void Ignores_the_locale()
    {
        var (before, german) = (CultureInfo.CurrentCulture, (CultureInfo)CultureInfo.InvariantCulture.Clone());
        (german.NumberFormat.NumberDecimalSeparator, german.NumberFormat.NumberGroupSeparator) = (",", ".");
        CultureInfo.CurrentCulture = german;
        try
        {
            Assert.Equal(Sheets.DrumVaporFraction, Sim.Solve(Sheets.Drum).Number("drum.vapor_fraction"), 1e-6);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void Reads_anchors_and_merge_keys()
    {
        var result =
            Sim.Solve(Sheets.Drum.Swap("  drum:", "  drum: &drum") + "  second: {<<: *drum, feed: drum.liquid, temperature: 390 K}");

        Assert.Equal(101_325, result.Number("second.pressure"));
        Assert.Equal(390, result.Number("second.temperature"));
    }

    [Fact]
    public void Reads_a_name_with_a_comma_in_brackets()
    {
        var result = Sim.Solve("""
            components: [1,3-butadiene, n-butane]
            properties: {type: AntoineRaoult}
            feeds:
              c4: {flow: 1 mol/s, composition: {1,3-butadiene: 0.4, n-butane: 0.6}, pressure: 4 bar, vapor_fraction: 0}
            """);

        Assert.Equal(0.4, result.Number("c4.composition.1,3-butadiene"));
    }

    [Fact]
    public void Scales_fractions_that_nearly_add_up()
    {
        var result = Sim.Solve(Sheets.Drum.Swap("0.30", "0.29"));

        Assert.Equal("normalized", Assert.Single(result.Warnings).Code);
        Assert.Equal(0.35 / 0.99, result.Number("crude.composition.benzene"), 1e-15);
    }

    [Fact]
    public void Converts_mass_to_moles()
    {
        var result = Sim.Solve(Sheets.Drum.Swap("100 kmol/h", "3.6 t/h").Swap("composition:", "mass_composition:"));

        Assert.Equal(1, result.Number("crude.mass_flow"), 1e-14);
        Assert.Equal(0.35 / 0.078112, result.Number("crude.flows.benzene"), 1e-3);
        Assert.Equal(0.30, result.Number("crude.mass_composition.o-xylene"), 1e-14);
    }
}
