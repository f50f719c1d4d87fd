using System.Globalization;

namespace ProcessSim.Reporting;

/// <summary>
/// A number in a CSV file: the framework's format g12, in a fraction of its time. Formatting is most of what a sweep adds to a solve.
/// </summary>
internal static class CsvNumber
{
    public const int MostBytes = 24;

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>Returns the number of bytes written.</summary>
    public static int Write(double value, Span<byte> text)
    {
        var size = Math.Abs(value);
        if (size is not (>= 1e-4 and < 1e11))
            return WriteAny(value, text);
        var places = size < 1 ? 12 : 11;
        while (places > 0 && size * PowersOfTen[places] >= 1e12)
            places--;
        while (places < 15 && size * PowersOfTen[places] < 1e11)
            places++;

        // The product is off by less than 1e-4, so it rounds as the exact one does unless it lies next to a half.
        var scaled = size * PowersOfTen[places];
        var digits = (ulong)(scaled + 0.5);
        if (Math.Abs(scaled - digits) > 0.499)
            return WriteAny(value, text);
        for (; places > 0 && digits % 10 == 0; places--)
            digits /= 10;
        return WriteFixed(value < 0, digits, places, text);
    }

    private static int WriteFixed(bool isNegative, ulong digits, int places, Span<byte> text)
    {
        var count = places + 1;
        while (count < PowersOfTen.Length && digits >= PowersOfTen[count])
            count++;
        var length = (isNegative ? 1 : 0) + count + (places > 0 ? 1 : 0);
        text[0] = (byte)'-';
        for (int i = 0, at = length; i < count; i++, digits /= 10)
        {
            if (i == places && i > 0)
                text[--at] = (byte)'.';
            text[--at] = (byte)('0' + (digits % 10));
        }

        return length;
    }

    private static int WriteAny(double value, Span<byte> text) =>
        double.IsFinite(value) && (value + 0.0).TryFormat(text, out var length, "g12", CultureInfo.InvariantCulture) ? length : 0;
}
