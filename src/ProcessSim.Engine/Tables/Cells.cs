using System.Text.RegularExpressions;

namespace ProcessSim.Engine;

/// <summary>What a spreadsheet puts in a cell in place of a number.</summary>
internal static partial class Cells
{
    /// <summary>Stands for a formula whose value the workbook does not hold.</summary>
    public const string Uncalculated = "#FORMULA";

    public static bool IsNumber(string cell) =>
        NumberText.Measure(cell) is > 0 and var length && cell.AsSpan(length).Trim() is "" or "%";

    public static bool IsError(string cell) => cell == Uncalculated || SpreadsheetError().IsMatch(cell);

    public static string Unbracket(string cell) => cell is ['[' or '(', .. var inside, ']' or ')'] ? inside.Trim() : cell;

    /// <exception cref="SimulationException">The cell is blank, or holds an error or a formula with no value.</exception>
    public static void RefuseGap(string cell)
    {
        if (cell.Length == 0)
            throw Quantity.Bad("the cell is blank", "Fill it in, or remove the row.");
        if (cell == Uncalculated)
        {
            throw Quantity.Bad("the cell holds a formula whose value is not stored",
                "Open the workbook in a spreadsheet program, let it calculate, and save it.");
        }

        if (cell[0] == '#' && IsError(cell))
            throw Quantity.Bad($"the cell holds the error {Wording.Quote(cell)}", "Mend its formula, or remove the row.");
    }

    /// <summary>The reason why a cell could not be read as a number: a date if it is one, or else the reader's own.</summary>
    public static SimulationException Explain(string cell, SimulationException cause) => !Date().IsMatch(cell) ? cause
        : Quantity.Bad($"{Wording.Quote(cell)} is a date or a time, which a spreadsheet makes of a number such as 1.5",
            "Format the column as numbers, and type the value again with your spreadsheet's decimal sign.");

    /// <summary>The cell that marks a row as the sum of those above it, if there is one.</summary>
    public static string? TotalLabel(IEnumerable<string> cells) => cells.FirstOrDefault(Total().IsMatch);

    public static SimulationException TotalRow(Grid grid, GridRow row, string label) =>
        Quantity.Bad($"{grid.Describe(row)} is a total ({Wording.Quote(label)}), not data", "Remove it.").At(grid.Locate(row.Number));

    /// <summary>As Excel and LibreOffice write them in English, Spanish, Portuguese, German and French.</summary>
    [GeneratedRegex(@"^(#[¡¿]?[A-ZÀ-Ü/0_]{2,12}[!?]|#(N/?[AVD]|NULL|DIV0|VALUE|REF|NAME|NUM|GETTING_DATA))$")]
    private static partial Regex SpreadsheetError();

    [GeneratedRegex(
        @"^(\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}([ T]\d.*)?|\d{1,2}(:\d\d){1,2}( [AP]M)?"
        + @"|(\d{1,2}\.?[-/ ]?)?(jan|ene|fe[bv]|m[aä]r|mrz|a[pb]r|ma[yi]|ju[nl]|aug|ago|se[pt]|o[ck]t|out|nov|de[cz]|dic)"
        + @"\p{L}{0,6}\.?([-/ ]\d{2,4})?)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Date();

    [GeneratedRegex(@"^((grand |sub-?)?totals?( general| geral)?|sum|suma|soma|summe|gesamt|Σ):?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Total();
}
