using System.Numerics;

namespace ProcessSim.Methods;

/// <summary>Van der Waals mixing: a = ΣΣ x x (1 - kij) √a √a, where each √a is a straight line in √T.</summary>
internal sealed class ClassicalRule : MixingRule
{
    private readonly double[] intercepts, gradients, affinities;

    /// <summary>The number of components, rounded up to whole vectors.</summary>
    private readonly int width;

    public ClassicalRule(IReadOnlyList<Component> components, CubicForm form, IReadOnlyList<BinaryPair> pairs)
        : base(components, form)
    {
        var n = components.Count;
        width = (n + Vector<double>.Count - 1) / Vector<double>.Count * Vector<double>.Count;
        (intercepts, gradients, affinities) = (new double[n], new double[n], new double[n * width]);
        for (var i = 0; i < n; i++)
        {
            double kappa = form.Kappa(components[i].AcentricFactor!.Value), atCriticalPoint = form.CriticalRoot(components[i]);
            intercepts[i] = atCriticalPoint * (1 + kappa);
            gradients[i] = -atCriticalPoint * kappa / Math.Sqrt(components[i].CriticalTemperature!.Value);
        }

        Array.Fill(affinities, 1);
        foreach (var (first, second, values, _) in pairs)
            affinities[(first.Index * width) + second.Index] = affinities[(second.Index * width) + first.Index] = 1 - values[0];
    }

    public override Jet Mix(double t, ReadOnlySpan<double> x, Span<double> partial, Span<double> partialSlopes, Span<double> byMoles)
    {
        var (n, rootT) = (x.Length, Math.Sqrt(t));
        var halfPerRootT = 0.5 / rootT;
        Span<double> room = stackalloc double[3 * width];
        Span<double> roots = room[..n], slopes = room.Slice(width, n), sums = room[(2 * width)..];
        for (var i = 0; i < n; i++)
        {
            var line = intercepts[i] + (gradients[i] * rootT);
            (roots[i], slopes[i]) = (Math.Abs(line), gradients[i] * (line < 0 ? -halfPerRootT : halfPerRootT));
        }

        Weigh(x, roots, sums);
        double value = 0, slope = 0, curvature = 0;
        for (var i = 0; i < n; i++)
        {
            partial[i] = 2 * roots[i] * sums[i];
            value += x[i] * roots[i] * sums[i];
            slope += 2 * x[i] * slopes[i] * sums[i];
        }

        if (byMoles.IsEmpty)
            return new Jet(value, slope);
        for (var i = 0; i < n; i++)
            partialSlopes[i] = 2 * slopes[i] * sums[i];
        Weigh(x, slopes, sums);
        for (var i = 0; i < n; i++)
        {
            partialSlopes[i] += 2 * roots[i] * sums[i];
            curvature += 2 * x[i] * slopes[i] * sums[i];
            Multiply(2 * roots[i], affinities.AsSpan(i * width, n), roots, byMoles.Slice(i * n, n));
        }

        return new Jet(value, slope, curvature - (slope / (2 * t)));
    }

    private static void Multiply(double factor, ReadOnlySpan<double> first, ReadOnlySpan<double> second, Span<double> product)
    {
        var j = 0;
        for (; j <= product.Length - Vector<double>.Count; j += Vector<double>.Count)
            (factor * new Vector<double>(first[j..]) * new Vector<double>(second[j..])).CopyTo(product[j..]);
        for (; j < product.Length; j++)
            product[j] = factor * first[j] * second[j];
    }

    /// <summary>Fills in Σ_j (1 - kij) x_j w_j for each i. The result has room for whole vectors.</summary>
    private void Weigh(ReadOnlySpan<double> x, ReadOnlySpan<double> w, Span<double> result)
    {
        for (var i = 0; i < width; i += Vector<double>.Count)
        {
            var sum = Vector<double>.Zero;
            for (var j = 0; j < x.Length; j++)
                sum += new Vector<double>(affinities, (j * width) + i) * (x[j] * w[j]);
            sum.CopyTo(result[i..]);
        }
    }
}
