using System.Globalization;

namespace ProcessSim.Engine;

/// <summary>
/// Addresses of the form UNIT.TABLE.COLUMN.ROW, with the row from 1. A unit does not declare its tables, so they can be looked up
/// only in a solution.
/// </summary>
internal static class TableCells
{
    /// <summary>Whether an address has that form.</summary>
    public static bool IsCell(this Plant plant, string address) => Parse(plant, address) is not null;

    /// <summary>Any result, or else a cell.</summary>
    /// <exception cref="SimulationException">It names neither.</exception>
    public static OutputAddress Output(this Solution solution, string address)
    {
        try
        {
            return solution.Plant.Output(address);
        }
        catch (SimulationException) when (Parse(solution.Plant, address) is { } cell && solution.Units[cell.Unit].Tables is [_, ..] tables)
        {
            return Find(address, cell, tables);
        }
    }

    private static OutputAddress Find(string address, Cell cell, List<Table> tables)
    {
        SimulationException Refuse(string cause, string hint) =>
            new(ErrorCode.UnknownKey, $"{Wording.Quote(address)} is not a result: {cause}", hint);

        var table = tables.Find(each => each.Name.Equals(cell.Table, StringComparison.OrdinalIgnoreCase))
            ?? throw Refuse($"the unit has no table {Wording.Quote(cell.Table)}",
                Wording.Choices(cell.Table, tables.ConvertAll(each => each.Name), "tables"));
        var column = table.Columns.FirstOrDefault(each => each.Name.Equals(cell.Column, StringComparison.OrdinalIgnoreCase))
            ?? throw Refuse($"{table.Name} has no column {Wording.Quote(cell.Column)}",
                Wording.Choices(cell.Column, [.. table.Columns.Select(each => each.Name)], "columns"));
        return cell.Row >= 1 && cell.Row <= column.Values.Count
            ? new OutputAddress(address, column.Dimension, true, _ => column.Values[cell.Row - 1])
            : throw Refuse($"{table.Name} has no row {cell.Row}", $"Its rows count from 1 to {column.Values.Count}.");
    }

    /// <summary>The row may also stand before the column, and "tables" before the table as in the JSON.</summary>
    private static Cell? Parse(Plant plant, string address)
    {
        var path = address.Split('.', StringSplitOptions.TrimEntries);
        var rest = path is [_, "tables", _, _, _, ..] ? path[2..] : path[1..];
        if (rest.Length < 3 || !plant.Plan.Names.Units.TryGetValue(path[0], out var unit))
            return null;
        return Row(rest[^1]) is { } last ? new Cell(unit, rest[0], string.Join('.', rest[1..^1]), last)
            : Row(rest[1]) is { } first ? new Cell(unit, rest[0], string.Join('.', rest[2..]), first)
            : null;
    }

    private static int? Row(string text) => int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var row) ? row : null;

    private sealed record Cell(int Unit, string Table, string Column, int Row);
}
