using static ProcessSim.Tests.PhaseEquilibrium.FlashTests;

namespace ProcessSim.Tests.Properties;

public sealed class TabulatedTests
{
    private const double P = 101325;
    private const string Plain = "x, y; 0.2, 0.5; 0.5, 0.8; 0.8, 0.95";
    private const string WithEnthalpies = "x, y, hL [kJ/mol], hV [kJ/mol]; 0, 0, 0, 40; 0.5, 0.8, 1, 32; 1, 1, 2, 30";

    [Fact]
    public void Pchip_is_Fritsch_and_Butlands_cubic_through_the_rows_and_both_corners()
    {
        // A knot's slope is the weighted harmonic mean of its chords', and mid-way y = mean + h (left slope - right slope) / 8.
        double left = (0.8 + 0.7) / ((0.8 / 2.5) + (0.7 / 1)), right = 2 / ((1 / 1.0) + (1 / 0.5));
        var flash = Load("a, b", Type(Plain));
        Assert.Equal(0.65 + (0.3 * (left - right) / 8), flash.BubblePoint([0.35, 0.65], P).Y[0], 1e-14);
        var last = (0.7 + 0.8) / ((0.7 / 0.5) + (0.8 / 0.25));
        Assert.Equal(1 - 0.875 - (0.3 * (right - last) / 8), flash.BubblePoint([0.65, 0.35], P).Y[1], 1e-14);
    }

    [Fact]
    public void Linear_interpolation_follows_the_chords() =>
        Assert.Equal(0.25, Load("a, b", Type(Plain) + ", interpolation: linear").BubblePoint([0.1, 0.9], P).Y[0], 1e-15);

    [Theory]
    [InlineData("pchip")]
    [InlineData("linear")]
    public void The_dew_point_is_the_exact_inverse_of_the_bubble_point(string interpolation)
    {
        var flash = Load("a, b", $"{Type(Plain)}, interpolation: {interpolation}");
        foreach (var scarce in new[] { 0, 1e-14, 1e-6, 0.03, 0.2, 0.37, 0.5 })
        {
            Assert.Equal(scarce, flash.DewPoint(flash.BubblePoint([scarce, 1 - scarce], P).Y, P).X[0], 1e-12 * scarce);
            Assert.Equal(scarce, flash.DewPoint(flash.BubblePoint([1 - scarce, scarce], P).Y, P).X[1], 1e-12 * scarce);
        }
    }

    [Fact]
    public void A_file_gives_what_the_same_text_gives()
    {
        using var folder = new TemporaryFolder();
        var fromFile =
            Drum.Run("a", "b", $"Tabulated, pressure: 1 atm, file: '{folder.Write("vle.csv", Plain.Replace(';', '\n'))}'");
        Assert.Equal(
            Drum.Run("a", "b", Type(Plain)).Number("drum.vapor.composition.a"), fromFile.Number("drum.vapor.composition.a"));
        Assert.Null(fromFile.Value("drum.temperature"));
        Assert.Null(fromFile.Value("drum.duty"));
    }

    [Fact]
    public void Enthalpies_come_from_either_table()
    {
        // From x = 0.65 the drum makes equal parts of x = 0.5 and y = 0.8: (1 + 32) / 2 - 1.3 kJ/mol.
        using var folder = new TemporaryFolder();
        var grid = folder.Write("h.csv", "x, hL [kJ/mol], hV [kJ/mol]\n0, 0, 40\n1, 2, 30");
        foreach (var type in new[] { Type(WithEnthalpies), $"{Type(Plain)}, enthalpy_file: '{grid}'" })
            Assert.Equal(15_200, Drum.Run("a", "b", type, 0.65).Number("drum.duty"), 1e-7);
    }

    [Fact]
    public void With_temperatures_the_components_supply_the_enthalpies()
    {
        var table = Type("x, y, T [K]; 0, 0, 383.8; 0.4, 0.622, 368.3; 0.7, 0.856, 359.9; 1, 1, 353.2");
        var duty = Drum.Run("benzene", "toluene", "AntoineRaoult").Number("drum.duty");
        Assert.Equal(duty, Drum.Run("benzene", "toluene", table).Number("drum.duty"), 0.002 * duty);
    }

    [Theory]
    [InlineData("x, y; 0.02, 0.0134; 0.06, 0.304; 0.1, 0.418; 0.2, 0.579; 0.4, 0.729; 0.8, 0.915", true)]
    [InlineData("x, y; 0.02, 0.134; 0.06, 0.304; 0.1, 0.418; 0.2, 0.759; 0.4, 0.729; 0.8, 0.915", true)]
    [InlineData("x, y; 0.02, 0.134; 0.06, 0.304; 0.1, 0.418; 0.2, 0.579; 0.4, 0.729; 0.8, 0.915", false)]
    [InlineData("x, y, T [K]; 0.1, 0.06, 336; 0.2, 0.17, 337; 0.35, 0.35, 337.6; 0.6, 0.69, 335.5; 0.8, 0.88, 332.5", false)]
    [InlineData("x, y, T [K]; 0.1, 0.21, 379; 0.3, 0.51, 371; 0.5, 0.71, 356; 0.7, 0.86, 360; 0.9, 0.96, 355", true)]
    public void A_misprint_is_suspect_and_an_azeotrope_is_not(string table, bool isSuspect) =>
        Assert.Equal(isSuspect, Drum.Run("a", "b", Type(table)).WarningCodes().Contains("suspect-data"));

    [Fact]
    public void Another_pressure_is_an_extrapolation() =>
        Assert.Equal(
            ["extrapolated"], Drum.Run("a", "b", Type(Plain), drum: "pressure: 0.5 atm, vapor_fraction: 0.5").WarningCodes());

    [Theory]
    [InlineData("x, y; 20, 50; 50, 80", "bad-value", "[%]")]
    [InlineData("x, y; 0.2, 0.5; 0.2, 0.6", "bad-value", "differ at the same x")]
    [InlineData("x, y; 0, 1; 0.5, 0.3", "bad-value", "same component")]
    [InlineData("x, y; 0, 0; 1, 1", "missing-data", "too few rows")]
    [InlineData("x, y, hL [kJ/mol]; 0.2, 0.5, 1; 0.5, 0.8, 2", "missing-data", "no column hV")]
    [InlineData("x, y, hV [kJ/mol], hL [kJ/mol]; 0.2, 0.5, 1, 30; 0.5, 0.8, 2, 31", "bad-value", "swapped")]
    public void A_faulty_table_is_refused(string table, string code, string words) =>
        Drum.Run("a", "b", Type(table)).IsRefused(code, words);

    [Fact]
    public void A_temperature_fixes_nothing_without_a_column_of_them() =>
        Drum.Run("a", "b", Type(Plain), drum: "pressure: 1 atm, temperature: 345 K").IsRefused("missing-data", "temperature");

    private static string Type(string rows) => $"Tabulated, pressure: 1 atm, table: \"{rows.Replace("; ", "\\n")}\"";
}
