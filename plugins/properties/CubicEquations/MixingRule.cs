using System.Numerics;
using ProcessSim.Methods;

namespace ProcessSim.Properties;

/// <summary>Van der Waals mixing: b = Σ x b and a = ΣΣ x x (1 - kij) √a √a, where each √a is a straight line in √T.</summary>
internal sealed class MixingRule
{
    private readonly double[] covolumes, intercepts, gradients, affinities;

    public MixingRule(IReadOnlyList<Component> components, CubicForm form, IReadOnlyList<BinaryPair> pairs)
    {
        var n = components.Count;
        Width = (n + Vector<double>.Count - 1) / Vector<double>.Count * Vector<double>.Count;
        (covolumes, intercepts, gradients, affinities) = (new double[n], new double[n], new double[n], new double[n * Width]);
        for (var i = 0; i < n; i++)
        {
            double tc = components[i].CriticalTemperature!.Value, pc = components[i].CriticalPressure!.Value;
            double kappa = form.Kappa(components[i].AcentricFactor!.Value), rtc = PropertyModel.GasConstant * tc;
            var atCriticalPoint = rtc * Math.Sqrt(form.OmegaA / pc);
            covolumes[i] = form.OmegaB * rtc / pc;
            (intercepts[i], gradients[i]) = (atCriticalPoint * (1 + kappa), -atCriticalPoint * kappa / Math.Sqrt(tc));
        }

        Array.Fill(affinities, 1);
        foreach (var (first, second, values, _) in pairs)
            affinities[(first.Index * Width) + second.Index] = affinities[(second.Index * Width) + first.Index] = 1 - values[0];
    }

    /// <summary>The number of components, rounded up to whole vectors.</summary>
    public int Width { get; }

    public ReadOnlySpan<double> Covolumes => covolumes;

    /// <summary>1 - kij of one component with each of the others.</summary>
    public ReadOnlySpan<double> Affinities(int i) => affinities.AsSpan(i * Width, covolumes.Length);

    /// <summary>Fills in each √a and, unless <paramref name="slopes"/> is empty, T d√a/dT.</summary>
    public void RootAttractions(double t, Span<double> roots, Span<double> slopes)
    {
        var rootT = Math.Sqrt(t);
        for (var i = 0; i < roots.Length; i++)
            roots[i] = Math.Abs(intercepts[i] + (gradients[i] * rootT));
        for (var i = 0; i < slopes.Length; i++)
            slopes[i] = gradients[i] * rootT * (intercepts[i] + (gradients[i] * rootT) < 0 ? -0.5 : 0.5);
    }

    /// <summary>Fills in Σ_j (1 - kij) x_j w_j for each i. The result has room for <see cref="Width"/> values.</summary>
    public void Weigh(ReadOnlySpan<double> x, ReadOnlySpan<double> w, Span<double> result)
    {
        for (var i = 0; i < Width; i += Vector<double>.Count)
        {
            var sum = Vector<double>.Zero;
            for (var j = 0; j < x.Length; j++)
                sum += new Vector<double>(affinities, (j * Width) + i) * (x[j] * w[j]);
            sum.CopyTo(result[i..]);
        }
    }
}
