using System.Globalization;

namespace ProcessSim.Reporting;

/// <summary>A labelled place on an axis, in the axis's evenly spaced coordinate.</summary>
internal readonly record struct Tick(double Position, string Label);

/// <summary>Round values for each kind of axis.</summary>
internal static class Ticks
{
    private const int MostIntervals = 10;

    /// <summary>The least of 1, 2 or 5 times a power of ten that divides the span into few enough intervals.</summary>
    public static double Step(double span, int intervals)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(span / intervals)));
        var multiple = span / intervals / power * (1 - 1e-9);
        return power * (multiple <= 1 ? 1 : multiple <= 2 ? 2 : multiple <= 5 ? 5 : 10);
    }

    public static List<Tick> Linear(double min, double max, double step)
    {
        var decimals = Math.Max(0, (int)-Math.Floor(Math.Log10(step) + 1e-9));
        var largest = Math.Max(Math.Abs(min), Math.Abs(max));
        var format = largest is >= 1e6 or < 1e-3 ? "0.########e0" : $"F{decimals}";
        var ticks = new List<Tick>();
        for (var n = Math.Ceiling((min / step) - 1e-6); n <= (max / step) + 1e-6 && ticks.Count < 100; n++)
            ticks.Add(new Tick(n * step, n == 0 ? "0" : Label(n * step, format)));
        return ticks;
    }

    /// <summary>Powers of ten, and over a narrow range the round values between them. Positions are log10.</summary>
    public static List<Tick> Log(double min, double max)
    {
        if (max - min < 0.7)
        {
            double low = Math.Pow(10, min), high = Math.Pow(10, max);
            return Linear(low, high, Step(high - low, 6)).ConvertAll(tick => tick with { Position = Math.Log10(tick.Position) });
        }

        var stride = (int)Math.Max(1, Step(max - min, MostIntervals));
        double[] multiples = max - min <= 3 ? [1, 2, 5] : [1];
        return [.. from power in Enumerable.Range((int)Math.Floor(min), (int)(max - min) + 2)
                   where power % stride == 0
                   from multiple in multiples
                   let position = power + Math.Log10(multiple)
                   where position >= min - 1e-9 && position <= max + 1e-9
                   select new Tick(position, Label(multiple * Math.Pow(10, power), power is >= -3 and <= 4 ? "0.###" : "0e0"))];
    }

    /// <summary>0.5, then 0.1, 0.01 ... below it and 0.9, 0.99 ... above. Positions are log10(x / (1 - x)).</summary>
    public static List<Tick> Logit(double min, double max)
    {
        var stride = (int)Math.Max(1, Step(max - min, MostIntervals));
        List<Tick> ticks = [new(0, "0.5")];
        foreach (var part in max - min <= 4.5 ? (double[])[0.3, 0.03, 0.003] : [])
        {
            var position = Math.Log10((1 - part) / part);
            ticks.AddRange(new Tick(-position, Label(part, "0.###")), new Tick(position, Label(1 - part, "0.###")));
        }

        for (var power = stride; power <= Math.Max(-min, max) + 1; power += stride)
        {
            var position = Math.Log10(Math.Pow(10, power) - 1);
            ticks.Add(new Tick(-position, Label(Math.Pow(10, -power), power <= 3 ? "0.###" : "0e0")));
            ticks.Add(new Tick(position, power <= 4 ? $"0.{new string('9', power)}" : $"1−1e−{power}"));
        }

        ticks.RemoveAll(tick => tick.Position < min - 1e-3 || tick.Position > max + 1e-3);
        return [.. ticks.OrderBy(tick => tick.Position)];
    }

    private static string Label(double value, string format) =>
        value.ToString(format, CultureInfo.InvariantCulture).Replace('-', '−');
}
