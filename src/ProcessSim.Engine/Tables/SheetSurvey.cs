using System.Globalization;
using System.IO.Compression;
using System.Xml;

namespace ProcessSim.Engine;

/// <summary>
/// What ExcelDataReader does not tell about a sheet: how far its content reaches, as opposed to its formatting, and which
/// cells hold an error, or a formula with no stored value.
/// </summary>
internal sealed class SheetSurvey
{
    private readonly Dictionary<(int Row, int Column), string> gaps = [];

    /// <summary>The last row and column that hold anything, from 1.</summary>
    public (int Row, int Column) Extent { get; private set; }

    /// <summary>An error such as #N/A, or <see cref="Cells.Uncalculated"/>. Null for any other cell.</summary>
    public string? Gap(int row, int column) => gaps.GetValueOrDefault((row, column));

    /// <exception cref="InvalidDataException">The workbook lacks a part.</exception>
    public static SheetSurvey Of(ZipArchive book, string sheetName)
    {
        var (id, awaitsCalculation) = ("", false);
        foreach (var element in Elements(book, "xl/workbook.xml"))
        {
            if (element.LocalName == "sheet" && element.GetAttribute("name") == sheetName)
                id = Attribute(element, "id");
            awaitsCalculation |= element.LocalName == "calcPr" && element.GetAttribute("fullCalcOnLoad") is "1" or "true";
        }

        var target = Elements(book, "xl/_rels/workbook.xml.rels").Where(element => element.GetAttribute("Id") == id)
            .Select(element => element.GetAttribute("Target")).FirstOrDefault() ?? "";
        var survey = new SheetSurvey();
        survey.Scan(Elements(book, target.StartsWith('/') ? target[1..] : $"xl/{target}"), awaitsCalculation);
        return survey;
    }

    /// <summary>A library that writes formulas without calculating them stores nothing, or a zero and a request to calculate.</summary>
    private void Scan(IEnumerable<XmlReader> elements, bool awaitsCalculation)
    {
        var (row, column, kind) = (0, 0, (string?)null);
        foreach (var element in elements)
        {
            switch (element.LocalName)
            {
                case "row":
                    (row, column) =
                        (element.GetAttribute("r") is { } number ? int.Parse(number, CultureInfo.InvariantCulture) : row + 1, 0);
                    break;
                case "c":
                    column = element.GetAttribute("r") is { } reference ? ColumnOf(reference) : column + 1;
                    kind = element.GetAttribute("t");
                    break;
                case "f" when element.Depth == 4:
                    gaps[(row, column)] = Cells.Uncalculated;
                    Reach(row, column);
                    break;
                case "v" or "is" when element.Depth == 4:
                    var value = !element.IsEmptyElement && element.Read() ? element.Value : "";
                    var isMissing = value.Length == 0 || (value == "0" && awaitsCalculation);
                    if (kind == "e")
                        gaps[(row, column)] = Cells.IsError(value) ? value : "#VALUE!";
                    else if (kind is "str" or "inlineStr" || !isMissing)
                        gaps.Remove((row, column));
                    if (value.Length > 0 || element.Depth > 4)
                        Reach(row, column);
                    break;
            }
        }
    }

    private void Reach(int row, int column) => Extent = (Math.Max(Extent.Row, row), Math.Max(Extent.Column, column));

    private static int ColumnOf(string reference) =>
        reference.TakeWhile(char.IsAsciiLetter).Take(4).Aggregate(0, (column, letter) => (26 * column) + (letter & 31));

    private static string Attribute(XmlReader element, string localName)
    {
        while (element.MoveToNextAttribute())
        {
            if (element.LocalName == localName)
                return element.Value;
        }

        return "";
    }

    private static IEnumerable<XmlReader> Elements(ZipArchive book, string part)
    {
        var entry = book.Entries.FirstOrDefault(each => each.FullName.Replace('\\', '/').Equals(part, StringComparison.OrdinalIgnoreCase))
            ?? throw new InvalidDataException($"it has no {part}");
        using var xml = XmlReader.Create(entry.Open(), new XmlReaderSettings { CloseInput = true });
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
                yield return xml;
        }
    }
}
