using ProcessSim.Reporting;

namespace ProcessSim.Tests.Reporting;

public sealed class TextTests
{
    [Theory]
    [InlineData("plain °C 苯 😀", "plain °C 苯 😀")]
    [InlineData("\e[31mred\a", @"\x1b[31mred\x07")]
    [InlineData("a\r\nb\u009bc", @"a\r\nb\x9bc")]
    [InlineData("\u202egnp.exe", @"\u202egnp.exe")]
    public void Characters_that_act_on_a_terminal_are_spelt_out(string text, string shown) =>
        Assert.Equal(shown, Terminal.Safe(text));

    [Fact]
    public void Half_of_a_surrogate_pair_is_spelt_out() => Assert.Equal(@"a\ud83db\ude00", Terminal.Safe("a\ud83db\ude00"));

    [Theory]
    [InlineData(373.15, Dimension.Temperature, UnitSystem.US, "212.00")]
    [InlineData(273.15 + 1e-12, Dimension.Temperature, UnitSystem.Metric, "0.00")]
    [InlineData(101325, Dimension.Pressure, UnitSystem.US, "14.696")]
    [InlineData(101325, Dimension.Pressure, UnitSystem.SI, "101325")]
    [InlineData(99.99999, Dimension.None, UnitSystem.SI, "100.00")]
    [InlineData(-0.012345678, Dimension.None, UnitSystem.SI, "-0.012346")]
    [InlineData(0.25, Dimension.Fraction, UnitSystem.SI, "0.25000")]
    [InlineData(1.234e-14, Dimension.Fraction, UnitSystem.SI, "1.23e-14")]
    [InlineData(0.9999987, Dimension.Fraction, UnitSystem.SI, "0.9999987")]
    [InlineData(double.NaN, Dimension.Power, UnitSystem.SI, "-")]
    public void Numbers_are_rounded_for_reading(double value, Dimension dimension, UnitSystem units, string shown) =>
        Assert.Equal(shown, Digits.Of(value, dimension, units));

    [Fact]
    public void A_series_shares_its_decimals_but_no_value_is_rounded_to_nothing() => Assert.Equal(
        ["1234.5", "98.8", "0.0123", "0", "-"],
        Digits.Of(new TableColumn("flow", Dimension.MolarFlow, [1234.5, 98.765, 0.012345, 0, null]), UnitSystem.SI));

    [Fact]
    public void An_error_shows_its_line_with_a_caret_and_then_its_remedy()
    {
        var error = new Diagnostic("infeasible", "T-101", "reflux ratio 1.0 is below the minimum")
        {
            Hint = "Raise it.",
            Location = new SourceLocation("plant.yaml", 17, 19, 3, "    reflux_ratio: 1.0"),
        };

        Assert.Equal(
            [
                "plant.yaml:17:19: error infeasible: reflux ratio 1.0 is below the minimum",
                "   17 |     reflux_ratio: 1.0",
                "      |                   ^^^",
                "  Raise it.",
            ],
            Lines(output => DiagnosticWriter.Write(output, error, isError: true)));
    }

    [Theory]
    [InlineData(0, 5000)]
    [InlineData(5000, 5000)]
    [InlineData(5000, 0)]
    public void A_long_line_is_cut_to_a_window_with_the_caret_still_under_the_fault(int before, int after)
    {
        var text = $"{new string('a', before)}\e\tBAD{new string('z', after)}";

        var (line, carets) = DiagnosticWriter.Excerpt(new SourceLocation("a.yaml", 1, before + 3, 3, text));

        Assert.InRange(line.Length, 0, TextTable.PageWidth);
        Assert.Equal("BAD", line[carets.IndexOf('^')..carets.Length]);
    }

    [Fact]
    public void A_wide_table_is_split_into_blocks_that_repeat_the_first_column_and_lose_nothing()
    {
        string[] names = [.. Enumerable.Range(100, 40).Select(n => $"stream{n}")];
        var table = new TextTable { RepeatedColumns = 1, IsRightAligned = column => column > 0 };
        table.Add(["name", .. names]);

        var lines = Lines(table.Write).Where(line => line.Length > 0).ToList();

        Assert.All(lines, line => Assert.InRange(line.Length, 0, TextTable.PageWidth));
        Assert.All(lines, line => Assert.StartsWith("  name  ", line));
        Assert.Equal(names, lines.SelectMany(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries).Skip(1)));
    }

    [Fact]
    public void Columns_line_up_when_a_character_fills_two_cells()
    {
        var table = new TextTable { Indent = 0, IsRightAligned = column => column == 1 };
        table.AddHeading("name", "x");
        table.Add("苯", "0.5");

        Assert.Equal(["name    x", "----  ---", "苯    0.5"], Lines(table.Write));
    }

    private static string[] Lines(Action<TextWriter> write)
    {
        using var output = new StringWriter();
        write(output);
        return output.ToString().TrimEnd().Split(Environment.NewLine);
    }
}
