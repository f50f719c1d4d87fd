using System.Globalization;

namespace ProcessSim.Engine;

/// <summary>The values that one entry of <c>vary</c> takes.</summary>
public abstract class SweepAxis
{
    private protected SweepAxis(SweepInput input, long count) => (Input, Count) = (input, count);

    /// <summary>The setting.</summary>
    public SweepInput Input { get; }

    /// <summary>How many values it has in a grid.</summary>
    public long Count { get; }

    /// <summary>True if the values are listed one by one, in any order, and false for a range.</summary>
    public bool IsListed => this is ListAxis;

    /// <summary>The value at a position, counted from 0.</summary>
    public abstract double ValueAt(long position);

    /// <summary>The value that a share of the way along the axis, from 0 to below 1, stands for in a sample.</summary>
    internal virtual double Quantile(double share) => ValueAt(Math.Min((long)(share * Count), Count - 1));
}

internal sealed class ListAxis(SweepInput input, double[] values) : SweepAxis(input, values.Length)
{
    public override double ValueAt(long position) => values[position];
}

/// <summary>Evenly spaced values, which are worked out when needed, because there may be billions.</summary>
internal class RangeAxis(SweepInput input, double from, double to, long count, AxisSpacing spacing) : SweepAxis(input, count)
{
    private static readonly double[] PowersOfTen = [.. Enumerable.Range(0, 23)
        .Select(n => double.Parse($"1e{n}", CultureInfo.InvariantCulture))];

    public double From => from;

    public double To => to;

    public AxisSpacing Spacing => spacing;

    public override double ValueAt(long position) =>
        position == 0 ? From : position == Count - 1 ? To : Between((double)position / (Count - 1));

    protected double Between(double share)
    {
        var value = Spacing == AxisSpacing.Log ? From * Math.Pow(To / From, share) : From + ((To - From) * share);
        return Input.Number is { IsInteger: true } ? Math.Round(value)
            : Spacing == AxisSpacing.Linear && Math.Abs(value) < 1e-14 * Math.Abs(To - From) ? 0
            : TwelveDigits(value);
    }

    /// <summary>The CSV shows twelve digits, and the value solved is to be the one shown.</summary>
    private static double TwelveDigits(double value) =>
        value != 0 && 11 - (int)Math.Floor(Math.Log10(Math.Abs(value))) is >= 0 and <= 22 and var places
            ? Math.Round(value * PowersOfTen[places]) / PowersOfTen[places]
            : double.Parse(value.ToString("g12", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}

/// <summary>A range without points, from which a sample may draw any value.</summary>
internal sealed class OpenAxis(SweepInput input, double from, double to, AxisSpacing spacing) : RangeAxis(input, from, to, 2, spacing)
{
    /// <summary>Whole numbers at the ends get as large a share as those between them.</summary>
    internal override double Quantile(double share) => Input.Number is { IsInteger: true } && Spacing == AxisSpacing.Linear
        ? Math.Min(From, To) + Math.Min(Math.Floor(share * (Math.Abs(To - From) + 1)), Math.Abs(To - From))
        : Between(share);
}
