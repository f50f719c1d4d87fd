using System.Text;
using ClosedXML.Excel;

namespace ProcessSim.Tests.Sweeps;

public class CaseFileTests
{
    private const string Section = "cases: my cases.csv\nreport: drum.duty";
    private const string Clean = "drum.temperature [°C],column.reflux_factor\n108.85,1.25\n107,2\n";

    [Theory]
    [InlineData("utf-8", "drum.temperature (°C);column.reflux_factor\r\n108,85;1,25\r\n107;2\r\n")]
    [InlineData("utf-16", "Study v1.2\n\ndrum.temperature in °C\tcolumn.reflux_factor\n108.85\t1.25\n\n107\t2")]
    [InlineData("latin1", "No.,drum.temperature,remark,column.reflux_factor\r1,108.85\u00a0°C,\"a, b\",1.25\r2,380.15 K,,2\r")]
    [InlineData("utf-8", "sep=;\n\"drum.temperature [°C]\" ; column.reflux_factor;;\n\"108,85\"; 1,25;;\n107;2;;\n;;;\n")]
    [InlineData("utf-8", "Run,drum.temperature,column.reflux_factor\n,°C,-\na,108.85,1.25\nb,107,2\n")]
    [InlineData("utf-8", "drum.temperature;column.reflux_factor\n[°C];\n108,85;1,25\n107;2\n")]
    public void A_table_as_a_spreadsheet_saves_it_gives_the_rows_of_a_clean_one(string encoding, string text)
    {
        using var study = new Study(Section);
        study.Folder.Write("my cases.csv", Clean);
        var clean = study.Rows();

        study.Folder.Write("my cases.csv",
            [.. Encoding.GetEncoding(encoding).Preamble, .. Encoding.GetEncoding(encoding).GetBytes(text)]);

        Assert.Equal(["1", "solved", "108.85", "1.25"], clean[1][..4]);
        Assert.Equal(clean, study.Rows());
    }

    [Theory]
    [InlineData("drum.temperature [degC]\n108,85\n107\n")]
    [InlineData("drum.temperature\n108.85 degC\n107 degC\n")]
    [InlineData("drum.temperature in degC\n108,85\n107,0\n")]
    public void A_lone_column_is_not_split(string text)
    {
        using var study = new Study(Section);
        study.Folder.Write("my cases.csv", text);

        Assert.Equal(["108.85", "107"], study.Column(2));
    }

    [Theory]
    [InlineData("Total,3.25\n", "row 4 of my cases.csv is a total ('Total')")]
    [InlineData("109,01.Mai\n", "row 4 of my cases.csv, column 'column.reflux_factor': '01.Mai' is a date")]
    [InlineData("109,1/5/2025\n", "'1/5/2025' is a date")]
    [InlineData("#N/A,#N/A\n", "row 4 of my cases.csv, column 'drum.temperature [°C]': the cell holds the error '#N/A'")]
    public void A_row_that_is_no_case_is_named(string row, string message)
    {
        using var study = new Study(Section);
        study.Folder.Write("my cases.csv", Clean + row);

        Assert.Contains(message, study.Sweep().Error);
    }

    [Fact]
    public void A_total_in_a_column_of_notes_is_no_case_but_a_total_condenser_is()
    {
        using var study = new Study(Section);
        study.Folder.Write("my cases.csv", "Shift,crude.flow [t/h]\nearly,9\nlate,8\nTOTAL,17\n");
        Assert.Contains("row 4 of my cases.csv is a total ('TOTAL')", study.Sweep().Error);

        study.Folder.Write("my cases.csv", "column.condenser,crude.flow [t/h]\npartial,9\ntotal,8\n");
        Assert.Equal(0, study.Sweep().ExitCode);
    }

    [Fact]
    public void A_workbook_of_numbers_and_words_is_crossed_with_a_grid()
    {
        using var study = new Study("cases: cases.xlsx\nvary: {crude.flow: [1 mol/s, 2 mol/s]}\nreport: drum.duty");
        using (var book = new XLWorkbook())
        {
            object[][] cells = [["drum.temperature [K]", "column.gilliland"], [381.5, "eduljee"], [382, "molokanov"]];
            book.AddWorksheet().Cell(2, 2).InsertData(cells);
            book.SaveAs(study.Folder["cases.xlsx"]);
        }

        Assert.Equal(["381.5 eduljee 1", "381.5 eduljee 2", "382 molokanov 1", "382 molokanov 2"],
            study.Rows().Skip(1).Select(row => string.Join(' ', row[2..5])));
    }

    [Theory]
    [InlineData(Clean + ",1.5\n", "row 4 of my cases.csv, column 'drum.temperature [°C]': the cell is blank")]
    [InlineData(Clean + "107,n/a\n", "row 4 of my cases.csv, column 'column.reflux_factor': 'n/a' is not a number")]
    [InlineData(Clean + "107,5,1,5\n", "row 4 of my cases.csv has more cells than the header")]
    [InlineData("drum.temperature\n380\n", "needs a unit")]
    [InlineData("drum.temperature [bar]\n380\n", "not of temperature")]
    [InlineData("drum.temperature [K],colum.reflux_factor\n380,2\n", "Did you mean 'column'?")]
    [InlineData("drum.temperature [K],Drum.Temperature [K]\n380,381\n", "varied twice")]
    [InlineData("drum.temperature [K]\n", "has no cases")]
    [InlineData("", "has no row of addresses")]
    public void A_wrong_table_is_refused_with_its_place(string text, string words)
    {
        using var study = new Study(Section);
        study.Folder.Write("my cases.csv", text);

        Study.AssertRefused(study.Sweep(), words);
    }

    [Fact]
    public void A_column_that_is_not_read_is_named()
    {
        using var study = new Study(Section);
        study.Folder.Write("my cases.csv", "drum.temperature [K],reflux_factor\n380,2\n");

        Assert.Contains("are not read: 'reflux_factor'", study.Sweep().Error);
    }

    [Fact]
    public void A_long_file_is_read_in_pieces_with_no_row_lost()
    {
        const int Rows = Limits.TableRows + 1;
        using var study = new Study(Section);
        var text = $"crude.flow [mol/s];note\r\n{string.Concat(Enumerable.Range(0, Rows).Select(i => $"{i},5;\"é\r\n\"\r\n"))}";
        study.Folder.Write("my cases.csv", text);

        var sweep = Sim.Simulator.Load(study.Flowsheet).ReadSweep();
        study.Folder.Write("my cases.csv", $"{text}oops\r\n");

        var value = new double[1];
        Assert.Equal(Rows, sweep.Count);
        for (var i = 0; i < Rows; i++)
        {
            sweep.Fill(i, value);
            Assert.True(value[0] == i + 0.5);
        }

        Study.AssertRefused(study.Sweep(), $"row {(2 * Rows) + 2} of my cases.csv");
    }
}
