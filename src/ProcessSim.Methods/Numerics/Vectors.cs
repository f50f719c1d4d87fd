using System.Numerics;

namespace ProcessSim.Methods;

/// <summary>Sums over short vectors.</summary>
public static class Vectors
{
    /// <summary>Σ a b, over the length of <paramref name="a"/>.</summary>
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (var i = 0; i < a.Length; i++)
            sum += a[i] * b[i];
        return sum;
    }

    /// <summary>The Euclidean length.</summary>
    public static double Norm(ReadOnlySpan<double> values) => Math.Sqrt(Dot(values, values));

    /// <summary>The largest magnitude, or NaN if there is one.</summary>
    public static double MaxNorm(ReadOnlySpan<double> values)
    {
        double largest = 0;
        foreach (var value in values)
            largest = Math.Max(largest, Math.Abs(value));
        return largest;
    }

    /// <summary>Takes a multiple of one vector from another.</summary>
    internal static void Subtract(Span<double> values, double factor, ReadOnlySpan<double> other)
    {
        var j = 0;
        for (; j <= values.Length - Vector<double>.Count; j += Vector<double>.Count)
            (new Vector<double>(values[j..]) - (factor * new Vector<double>(other[j..]))).CopyTo(values[j..]);
        for (; j < values.Length; j++)
            values[j] -= factor * other[j];
    }
}
