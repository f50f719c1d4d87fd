using System.Globalization;

namespace ProcessSim.Reporting;

/// <summary>Rounds numbers for reading: five significant digits, with the decimal points of a series in line.</summary>
internal static class Digits
{
    /// <summary>Stands for what a model cannot know.</summary>
    public const string Unknown = "-";

    private const int Significant = 5;
    private const double Smallest = 1e-3, Largest = 1e10;

    /// <summary>An SI value in the system's unit, without the unit.</summary>
    public static string Of(double value, Dimension dimension, ShownUnits units)
    {
        var shown = dimension.UnitIn(units).FromSI(value);
        return Round(shown, dimension, Decimals(Math.Abs(shown), dimension));
    }

    public static string WithUnit(double value, Dimension dimension, ShownUnits units) =>
        $"{Of(value, dimension, units)} {dimension.UnitIn(units).Symbol}".TrimEnd();

    /// <summary>A value and its unit to four digits, for a label in a picture.</summary>
    public static string Brief(double value, Dimension dimension, ShownUnits units)
    {
        var unit = dimension.UnitIn(units);
        var shown = unit.FromSI(value);
        var number = Round(shown, dimension, Math.Max(0, Decimals(Math.Abs(shown), dimension) - 1));
        var trimmed = number.Contains('.') && !number.Contains('e') ? number.TrimEnd('0').TrimEnd('.') : number;
        return $"{trimmed} {unit.Symbol}".TrimEnd();
    }

    /// <summary>A large value and its unit to three digits, with its thousands apart, for an estimate in a sentence.</summary>
    public static string Rough(double value, Dimension dimension, ShownUnits units)
    {
        var unit = dimension.UnitIn(units);
        var shown = unit.FromSI(value);
        var step = Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(shown))) - 2);
        return Math.Abs(shown) is >= 1000 and < 1e15
            ? $"{(step * Math.Round(shown / step)).ToString("N0", CultureInfo.InvariantCulture)} {unit.Symbol}"
            : Brief(value, dimension, units);
    }

    public static string Of(ResultValue result, ShownUnits units) => Of(result.Value, result.Dimension, units);

    /// <summary>Two values, with as many digits as it takes to tell them apart.</summary>
    public static (string First, string Second) Apart(double first, double second, Dimension dimension, ShownUnits units)
    {
        var unit = dimension.UnitIn(units);
        var texts = Of(new TableColumn("", dimension, [first, second]), units);
        for (var digits = Significant + 1; digits <= 17 && texts[0] == texts[1]; digits++)
            texts = [.. new[] { first, second }.Select(value => unit.FromSI(value).ToString($"g{digits}", CultureInfo.InvariantCulture))];
        return (texts[0], texts[1]);
    }

    /// <summary>A series, all with the decimals that suit its largest value. A series of counts has none.</summary>
    public static string[] Of(TableColumn series, ShownUnits units)
    {
        var unit = series.Dimension.UnitIn(units);
        var shown = new double[series.Values.Count];
        double largest = 0;
        var isCount = series.Dimension == Dimension.None;
        for (var i = 0; i < shown.Length; i++)
        {
            shown[i] = unit.FromSI(series.Values[i] ?? double.NaN);
            if (!double.IsFinite(shown[i]))
                continue;
            largest = Math.Max(largest, Math.Abs(shown[i]));
            isCount &= double.IsInteger(shown[i]);
        }

        var decimals = isCount ? 0 : Decimals(largest, series.Dimension);
        var texts = new string[shown.Length];
        for (var i = 0; i < shown.Length; i++)
        {
            var least = Decimals(Math.Abs(shown[i]), series.Dimension) - 2;
            texts[i] = Round(shown[i], series.Dimension, isCount ? 0 : Math.Max(decimals, least));
        }

        return texts;
    }

    /// <summary>A table's cells, row by row.</summary>
    public static IEnumerable<string[]> Rows(Table table, ShownUnits units)
    {
        string[][] columns = [.. table.Columns.Select(column => Of(column, units))];
        for (var row = 0; columns.Length > 0 && row < columns[0].Length; row++)
            yield return Array.ConvertAll(columns, column => column[row]);
    }

    private static string Of(object? value, Dimension dimension, ShownUnits units) => value switch
    {
        double number => Of(number, dimension, units),
        int count => count.ToString(CultureInfo.InvariantCulture),
        bool flag => flag ? "yes" : "no",
        string text => text,
        System.Collections.IEnumerable list => string.Join(", ", list.Cast<object?>().Select(item => Of(item, dimension, units))),
        _ => Unknown,
    };

    private static int Decimals(double size, Dimension dimension) =>
        dimension == Dimension.Fraction ? Significant
        : dimension == Dimension.Temperature ? 2
        : size < Smallest || !double.IsFinite(size) ? 0
        : Math.Max(0, Significant - 1 - (int)Math.Floor(Math.Log10(size * (1 + 5e-6))));

    private static string Round(double value, Dimension dimension, int decimals)
    {
        var size = Math.Abs(value);
        if (!double.IsFinite(value))
            return Unknown;
        if (dimension == Dimension.Temperature && size < 0.005)
            return "0.00";
        if (value == 0)
            return "0";
        if (size is < Smallest or >= Largest)
            return value.ToString("0.00e+0", CultureInfo.InvariantCulture);

        // What matters in a high purity is the impurity, so two digits of that are kept.
        if (dimension == Dimension.Fraction && 1 - value is > 1e-9 and < 0.99e-4)
            decimals = 1 - (int)Math.Floor(Math.Log10((1 - value) * 1.001));
        return value.ToString($"F{decimals}", CultureInfo.InvariantCulture);
    }
}
