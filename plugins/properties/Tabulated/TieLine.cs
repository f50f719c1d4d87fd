namespace ProcessSim.Properties;

/// <summary>A row of the equilibrium table; <paramref name="Row"/> is its place in the user's order.</summary>
internal sealed record TieLine(double X, double Y, double? Temperature, int Row)
{
    /// <summary>The rows by rising x, without repeats.</summary>
    /// <param name="source">The table.</param>
    /// <param name="boiling">Where the temperatures must lie, for a column that has no unit.</param>
    public static List<TieLine> Read(TableSource source, (double Least, double Most) boiling)
    {
        double[] x = source.Fractions("x"), y = source.Fractions("y");
        var t = source.Table.Column("T", Dimension.Temperature, boiling.Least, boiling.Most);
        var rows = new List<TieLine>();
        foreach (var row in x.Select((_, i) => new TieLine(x[i], y[i], t?[i], i)).OrderBy(row => row.X))
        {
            if (row.X is 0 or 1 && row.Y != row.X)
            {
                throw source.Error(
                    ErrorCode.BadValue,
                    $"x is {row.X} in {source.Table.Locate(row.Row)}, but y is {Dimension.None.Format(row.Y)}",
                    "A pure liquid gives a pure vapor. Check that x and y refer to the same component.");
            }

            if (rows.Count == 0 || row.X - rows[^1].X > Curve.Resolution)
            {
                rows.Add(row);
            }
            else if (row.Y != rows[^1].Y || row.Temperature != rows[^1].Temperature)
            {
                throw source.Error(
                    ErrorCode.BadValue,
                    $"{source.Table.Locate(rows[^1].Row)} and {source.Table.Locate(row.Row)} "
                        + $"differ at the same x of {Dimension.None.Format(row.X)}",
                    "Keep one of them, or their mean.");
            }
        }

        return rows.Exists(row => row.X is > 0 and < 1) && (t is null || rows.Count > 1) ? rows
            : throw source.Error(
                ErrorCode.MissingData, "the table has too few rows to draw a curve", "Add rows with x between 0 and 1.");
    }
}
