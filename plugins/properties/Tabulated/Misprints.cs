namespace ProcessSim.Properties;

/// <summary>
/// Finds rows that look misprinted. The logarithm of the relative volatility changes smoothly along a true curve, also
/// through an azeotrope, so a row whose value stands apart from its neighbours' is in doubt.
/// </summary>
internal static class Misprints
{
    private const int MostReported = 5;

    /// <summary>How far ln α may stray outside its neighbours' range, and the temperature in K, in honest data.</summary>
    private const double Scatter = 0.25, ScatterAtAnEnd = 0.5, TemperatureScatter = 1;

    public static void Report(List<TieLine> table, TableSource source, Findings findings)
    {
        var rows = new List<TieLine>(table);
        for (var reported = 0; reported < MostReported; reported++)
        {
            // A bad row casts doubt on its neighbours, so only the worst is named before looking again without it.
            if ((OddVolatility(rows) ?? FallingVapor(rows) ?? OddTemperature(rows)) is not var (row, reason))
                return;
            findings.Warn(
                WarningCode.SuspectData,
                $"{source.Table.Locate(row.Row)} (x = {Show(row.X)}, y = {Show(row.Y)}) looks misprinted: {reason}");
            rows.Remove(row);
        }
    }

    private static (TieLine Row, string Reason)? OddVolatility(List<TieLine> table)
    {
        var rows = table.FindAll(row => row is { X: > 0 and < 1, Y: > 0 and < 1 });
        (TieLine, string)? worst = null;
        double worstExcess = 0;
        for (var i = 0; i < rows.Count && rows.Count > 3; i++)
        {
            var isEnd = i == 0 || i == rows.Count - 1;
            var (near, far) = !isEnd ? (rows[i - 1], rows[i + 1]) : i == 0 ? (rows[1], rows[2]) : (rows[^2], rows[^3]);
            var trend = (LnAlpha(near) - LnAlpha(far)) / (Logit(near.X) - Logit(far.X));
            var other = isEnd ? LnAlpha(near) + (trend * (Logit(rows[i].X) - Logit(near.X))) : LnAlpha(far);
            var excess = Outside(LnAlpha(rows[i]), LnAlpha(near), other) - (isEnd ? ScatterAtAnEnd : Scatter)
                - Rounding(rows[i].Y);
            if (excess > worstExcess)
            {
                var (own, usual) = (Show(Math.Exp(LnAlpha(rows[i]))), Show(Math.Exp(LnAlpha(near))));
                (worst, worstExcess) = ((rows[i], $"its relative volatility is {own} where its neighbour's is {usual}"), excess);
            }
        }

        return worst;
    }

    private static (TieLine Row, string Reason)? FallingVapor(List<TieLine> rows)
    {
        for (var i = 1; i < rows.Count; i++)
        {
            if (rows[i].Y >= rows[i - 1].Y - 0.002)
                continue;
            return i + 1 < rows.Count && rows[i - 1].Y > rows[i + 1].Y
                ? (rows[i - 1], $"y falls to {Show(rows[i].Y)} after it, although x rises")
                : (rows[i], $"y falls from {Show(rows[i - 1].Y)} before it, although x rises");
        }

        return null;
    }

    /// <summary>The boiling point has a peak or a dip only at an azeotrope.</summary>
    private static (TieLine Row, string Reason)? OddTemperature(List<TieLine> rows)
    {
        (TieLine, string)? worst = null;
        var worstExcess = TemperatureScatter;
        for (var i = 1; i < rows.Count - 1 && rows[i].Temperature is { } t; i++)
        {
            var (before, after) = (rows[i - 1], rows[i + 1]);
            var excess = Outside(t, before.Temperature!.Value, after.Temperature!.Value);
            if (excess > worstExcess && (before.Y - before.X) * (after.Y - after.X) > 0)
                (worst, worstExcess) =
                    ((rows[i], $"its temperature of {Dimension.Temperature.Format(t)} is out of line"), excess);
        }

        return worst;
    }

    /// <summary>What half a unit in a fraction's last decimal, the second at the coarsest, does to ln α.</summary>
    private static double Rounding(double y)
    {
        var decimals = 2;
        while (decimals < 8 && Math.Abs(Math.Round(y, decimals) - y) > 1e-12)
            decimals++;
        return 0.5 * Math.Pow(10, -decimals) / (y * (1 - y));
    }

    private static double Outside(double value, double a, double b) => Math.Max(Math.Min(a, b) - value, value - Math.Max(a, b));

    private static double LnAlpha(TieLine row) => Logit(row.Y) - Logit(row.X);

    private static double Logit(double fraction) => Math.Log(fraction / (1 - fraction));

    private static string Show(double value) => Dimension.None.Format(value);
}
