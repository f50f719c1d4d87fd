using ClosedXML.Excel;

namespace ProcessSim.Tests.Tables;

/// <summary>A workbook is read as its sheet shows it.</summary>
public class WorkbookTests
{
    [Fact]
    public void A_hidden_sheet_is_passed_over() => UserTableTests.AssertEquilibrium(Solve(sheet =>
    {
        var old = sheet.CopyTo("Old", 1);
        old.Cell("B3").Value = 0.6;
        old.Hide();
    }));

    [Theory]
    [InlineData("0.0%_)", 0.01)]
    [InlineData("0.0%;[Red]-0.0%", 0.01)]
    [InlineData("0.0\\%", 1)]
    [InlineData("0.0\" %\"", 1)]
    [InlineData("0.0_%", 1)]
    public void A_per_cent_sign_counts_once(string format, double scale) => UserTableTests.AssertEquilibrium(Solve(sheet =>
    {
        sheet.Cell("B1").Value = "y [%]";
        sheet.Cell("B2").InsertData(new[] { 42 * scale, 73 * scale, 91.5 * scale });
        sheet.Range("B2:B4").Style.NumberFormat.Format = format;
    }));

    [Fact]
    public void Formatting_far_below_and_beside_the_table_is_ignored() => UserTableTests.AssertEquilibrium(Solve(sheet =>
    {
        sheet.Row(XLHelper.MaxRowNumber).Height = 20;
        sheet.Cell(XLHelper.MaxRowNumber, 1024).Style.Font.Bold = true;
    }));

    [Fact]
    public void A_row_of_errors_is_named() => Solve(sheet => sheet.Range("A3:C3").Value = XLError.NoValueAvailable)
        .Refusal("bad-value", "row 3 of données vle, column 'x': the cell holds the error '#N/A'");

    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    public void A_row_of_formulas_with_no_values_is_named(int row) => Solve(sheet => sheet.Range(row, 1, row, 3).FormulaA1 = "1/2")
        .Refusal("bad-value", $"row {row} of données vle, column 'x': the cell holds a formula");

    [Fact]
    public void A_formula_is_read_by_its_stored_value() =>
        UserTableTests.AssertEquilibrium(Solve(sheet => sheet.Cell("B3").FormulaA1 = "A3+0.33", calculates: true));

    [Fact]
    public void A_date_is_named() => Solve(sheet => sheet.Cell("B3").Value = new DateTime(2025, 5, 1))
        .Refusal("bad-value", "column 'y': '2025-05-01' is a date");

    private static FlowsheetResult Solve(Action<IXLWorksheet> change, bool calculates = false) => UserTableTests.Solve(path =>
    {
        using var book = new XLWorkbook();
        var sheet = book.AddWorksheet("Data");
        sheet.Cell("A1").InsertData(new object[][] { ["x", "y", "T (°C)"], [0.1, 0.42, 87.7], [0.4, 0.73, 75.3], [0.8, 0.915, 67.5] });
        change(sheet);
        using var file = File.Create(path);
        book.SaveAs(file, new SaveOptions { EvaluateFormulasBeforeSaving = calculates });
    });
}
