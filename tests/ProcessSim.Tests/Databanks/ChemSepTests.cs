using System.Text;
using static ProcessSim.Tests.Databanks.SampleDatabank;

namespace ProcessSim.Tests.Databanks;

public sealed class ChemSepTests
{
    [Fact]
    public void Constants_and_equations_arrive_in_SI()
    {
        var c = Read(Xml);
        Assert.Equal(("Testane", "999-99-9", 500, 3e6), (c.Name, c.Cas, c.CriticalTemperature, c.CriticalPressure));
        Assert.Equal(0.08, c.MolarMass!.Value, 1e-15);
        Assert.Equal(-1e5, c.HeatOfFormation!.Value, 1e-9);
        Assert.Equal(13, c.LnVaporPressure!.At(400), 1e-12);
        Assert.Equal(25_000, c.LatentHeat!.At(375), 1e-8);
        Assert.Equal(8000, c.LiquidDensity!.At(375), 1e-8);
        Assert.Equal(Math.Exp(-8), c.LiquidViscosity!.At(375), 1e-15);
        Assert.Equal(0.02, c.SurfaceTension!.At(300), 1e-15);
        Assert.Equal((40 * (400 - 298.15)) + Math.Exp(10.4) - Math.Exp(10.29815), c.IdealGasEnthalpy!.At(400), 1e-8);
    }

    [Fact]
    public void An_elements_own_units_are_followed() =>
        Assert.Equal(
            13 + Math.Log(1e3), With("<VaporPressure units=\"", "<VaporPressure units=\"k").LnVaporPressure!.At(400), 1e-12);

    [Fact]
    public void Antoine_stands_in_for_an_unknown_vapor_pressure_equation() =>
        Assert.Equal(
            11.8, With("\"101\" /><A value=\"23\"", "\"200\" /><A value=\"23\"").LnVaporPressure!.At(50 + (2800 / 9.2)), 1e-12);

    [Fact]
    public void A_vapor_pressure_that_turns_over_is_cut_short()
    {
        // The slope 4000/T² - 4e-5 T is zero at 464 K.
        var curve = With("<B value=\"-4000\" />", "<B value=\"-4000\" /><D value=\"-2e-5\" /><E value=\"2\" />").LnVaporPressure!;
        Assert.InRange(curve.MaxTemperature, 380, 440);
        Assert.True(curve.At(500) > curve.At(490));
    }

    [Fact]
    public void At_the_critical_point_surface_tension_vanishes_and_density_does_not()
    {
        var c = Read(Xml.Replace("\"105\"", "\"106\"").Replace("<C value=\"500\" />", ""));
        Assert.Equal(0.01 * Math.Pow(0.5, 11.0 / 9), c.SurfaceTension!.At(450), 1e-15);
        Assert.Equal(0, c.SurfaceTension.At(500));
        Assert.True(c.LiquidDensity!.At(600) > 0);
    }

    [Theory]
    [InlineData("kg/kmol", "m3", 8, "its units are 'm3'")]
    [InlineData("3E+06", "3,0E+06", 6, "not a usable number")]
    [InlineData("3E+06", "0", 6, "not positive")]
    [InlineData("\"0.3\"", "\"30\"", 7, "not between")]
    [InlineData("-4000", "4000", 12, "does not rise")]
    [InlineData("<eqno value=\"16\"", "<eqno value=\"77\"", 18, "equation 77 is unknown")]
    [InlineData("40000", "-40000", 18, "no sensible value")]
    [InlineData("units=\"K\" value=\"1500\"", "units=\"F\" value=\"1500\"", 18, "not in K")]
    [InlineData("1500", "50", 18, "not above its Tmin")]
    [InlineData("</compound>", "</compund>", 26, "not usable XML")]
    public void A_fault_is_refused_with_its_line(string old, string replacement, int line, string message)
    {
        using var folder = new TemporaryFolder();
        var path = folder.Write("own.xml", Xml.Replace(old, replacement));
        var error = Assert.Single(Sim.Run(DatabankFileTests.Flowsheet(path, "testane")).Errors, e => e.Message.Contains(message));
        Assert.Equal(line, error.Location!.Line);
    }

    [Fact]
    public void A_correlation_of_one_point_holds_there_and_is_extrapolated()
    {
        var whole = SampleDatabank.Read(Xml);
        var narrow = SampleDatabank.Read(System.Text.RegularExpressions.Regex.Replace(Xml, @"(Tm.. units=""K"" value="")\d+", "${1}300"));

        Assert.Equal(whole.LiquidViscosity!.At(300), narrow.LiquidViscosity!.At(350), 1e-7);
        Assert.Equal(whole.SurfaceTension!.At(300), narrow.SurfaceTension!.At(300), 1e-9);
        Assert.Equal(whole.LnVaporPressure!.At(350), narrow.LnVaporPressure!.At(350), 1e-6);
        AssertSound(narrow);
    }

    [Fact]
    public void A_viscosity_with_no_range_is_unknown() => Assert.Null(
        SampleDatabank.With("\"200\" /><Tmax units=\"K\" value=\"450\"", "\"0\" /><Tmax units=\"K\" value=\"0\"").LiquidViscosity);

    [Fact]
    public void No_entity_is_resolved()
    {
        using var folder = new TemporaryFolder();
        var outside = new Uri(folder.Write("name.txt", "Outside")).AbsoluteUri;
        foreach (var entity in new[] { $"SYSTEM \"{outside}\"", "\"Inside\"" })
        {
            var xml = $"<!DOCTYPE compounds [<!ENTITY e {entity}>]>{Xml.Replace("Testane", "&e;")}";
            Assert.Contains("DOCTYPE", Assert.Throws<SimulationException>(() => Read(xml)).Message);
        }
    }

    [Theory]
    [InlineData("<a>", 100)]
    [InlineData("<compound/>", 30_000)]
    [InlineData("<a#/>", 20_000)]
    [InlineData("          ", 20_000)]
    public void What_would_fill_the_memory_is_refused(string piece, int times)
    {
        var xml = $"<compounds>{string.Concat(Enumerable.Range(0, times).Select(i => piece.Replace("#", $"{i}")))}</compounds>";
        Assert.Equal(ErrorCode.Limit, Assert.Throws<SimulationException>(() => Read(xml)).Code);
    }

    [Fact]
    public void A_mutated_file_is_refused_or_gives_sound_correlations()
    {
        string[] pieces = ["", "<", ">", "\"", "&", "&#0;", "/", "\0", "<!--", "<![CDATA[", "<compound>", "é", " a:b=\"\""];
        string[] values =
            ["", "0", "-1", "1e-300", "1e29", "-1e29", "1e999", "NaN", "-500", "500", "0.5", "10", "16", "106", "107", "116"];
        var (random, count, accepted) = (new Random(5), Seeded.IsFull ? 300_000 : 1000, 0);
        for (var i = 0; i < count; i++)
        {
            var xml = Xml;
            for (var edits = random.Next(1, 4); edits > 0; edits--)
            {
                var at = random.Next(xml.Length - 8);
                var value = xml.IndexOf("value=\"", at, StringComparison.Ordinal) + 7;
                xml = random.Next(4) > 0 && value > at + 6 && xml.IndexOf('"', value) is > 0 and var end
                    ? xml[..value] + random.Pick(values) + xml[end..]
                    : xml[..at] + random.Pick(pieces) + xml[(at + random.Next(8))..];
            }

            var error = Record.Exception(() => AssertSound(Read(xml)));
            Assert.True(error is null or SimulationException, $"{error} from {xml}");
            accepted += error is null ? 1 : 0;
        }

        Assert.InRange(accepted, count / 10, count * 9 / 10);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("iso-8859-1")]
    public void Any_encoding_is_read(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        var xml = $"<?xml version=\"1.0\" encoding=\"{name}\"?>\r\n{Xml.Replace("Testane", "Éther")}";
        Assert.Equal("Éther", ChemSepFile.Read([.. encoding.GetPreamble(), .. encoding.GetBytes(xml)], "own.xml")[0].Name);
    }

    private static void AssertSound(Component c)
    {
        Correlation?[] all =
        [
            c.LnVaporPressure, c.IdealGasEnthalpy, c.IdealGasEntropy,
            c.LatentHeat, c.LiquidDensity, c.LiquidViscosity, c.SurfaceTension,
        ];
        foreach (var t in new[] { 1, 150, 298.15, 377, 499, 500, 2000 })
        {
            for (var i = 0; i < all.Length; i++)
                Assert.True(all[i] is not { } curve || double.IsFinite(curve.At(t, out var slope) + slope), $"{i} at {t} K");
        }
    }
}
