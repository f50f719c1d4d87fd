using System.Numerics;

namespace ProcessSim.Methods;

/// <summary>
/// One phase of a cubic equation, in units where P, RT and the moles are one: the volume is Z, the covolume B, the attraction
/// A. Derivatives follow Michelsen and Mollerup, from the residual Helmholtz energy F = -ln(1 - B/Z) - A f(Z, B).
/// </summary>
internal readonly ref struct CubicPhase
{
    private readonly MixingRule rule;
    private readonly ReadOnlySpan<double> partial, partialSlopes;
    private readonly Span<double> byMoles;

    /// <summary>aT is T ∂a/∂T and aTT is T² ∂²a/∂T², scaled as A is.</summary>
    private readonly double t, a, aT, aTT, b, f, scaleA, scaleB;

    /// <summary>Solves for the volume. With no derivatives, <paramref name="room"/> has a place for each component, else two.</summary>
    public CubicPhase(
        MixingRule rule, Phase phase, double t, double p, ReadOnlySpan<double> x, Span<double> room, Span<double> byMoles = default)
    {
        (this.rule, this.t) = (rule, t);
        var attraction = rule.Mix(t, x, room[..x.Length], room[x.Length..], byMoles);
        partial = room[..x.Length];
        partialSlopes = room[x.Length..];
        this.byMoles = byMoles;

        var perRT = 1 / (PropertyModel.GasConstant * t);
        (scaleB, scaleA) = (p * perRT, p * perRT * perRT);
        (a, aT, aTT) = (attraction.Value * scaleA, attraction.Slope * t * scaleA, attraction.Curvature * t * t * scaleA);
        b = Vectors.Dot(x, rule.Covolumes) * scaleB;
        Z = rule.Form.Compressibility(phase, a, b);
        f = rule.Form.Packing(Z, b);
    }

    public double Z { get; }

    /// <summary>b / v, which runs from zero in a thin gas to nearly one in a cold liquid.</summary>
    public double ReducedDensity => b / Z;

    /// <summary>H - H(ideal gas), in J/mol.</summary>
    public double Departure => PropertyModel.GasConstant * t * (Z - 1 + ((aT - a) * f));

    public void LnFugacity(Span<double> result)
    {
        double common = -Math.Log(Z - b), byCovolume = (Z - 1 + (a * f)) * scaleB / b, byAttraction = f * scaleA;
        var covolumes = rule.Covolumes;
        for (var i = 0; i < covolumes.Length; i++)
            result[i] = common + (byCovolume * covolumes[i]) - (byAttraction * partial[i]);
    }

    /// <summary>Fills in the derivatives of ln φ, and the partial molar volumes over the molar volume.</summary>
    /// <returns>Cp - Cp(ideal gas), and ∂ ln v / ∂T.</returns>
    public (double HeatCapacity, double Expansion) Differentiate(Span<double> byTemperature, Span<double> volumes)
    {
        var (n, form) = (partial.Length, rule.Form);
        double free = 1 / (Z - b), perB = 1 / b;
        var fV = -1 / ((Z + (form.Delta1 * b)) * (Z + (form.Delta2 * b)));
        var fVV = ((2 * Z) + ((form.Delta1 + form.Delta2) * b)) * fV * fV;
        double fB = -(f + (Z * fV)) * perB, fBV = -((2 * fV) + (Z * fVV)) * perB, fBB = -((2 * fB) + (Z * fBV)) * perB;
        double perPV = 1 / ((a * fVV) - (free * free)), pT = free + (aT * fV), perT = 1 / t, byVolume = -perPV / Z;

        Span<double> room = stackalloc double[3 * n];
        Span<double> bs = room[..n], ps = room.Slice(n, n), cross = room[(2 * n)..];
        for (var i = 0; i < n; i++)
        {
            double bi = bs[i] = rule.Covolumes[i] * scaleB, ai = scaleA * partial[i], aiT = scaleA * t * partialSlopes[i];
            ps[i] = free + (bi * ((free * free) + (a * fBV))) + (ai * fV);
            cross[i] = free - (fB * ai) + (((free * free) - (a * fBB)) * bi / 2);
            byTemperature[i] = (1 - (f * (aiT - ai)) - (fB * bi * (aT - a)) + (ps[i] * pT * perPV)) * perT;
            volumes[i] = ps[i] * byVolume;
        }

        // ∂ ln φ[i] / ∂n[j] = F_ij + 1 + P_i P_j / P_V, with F_ij = B_i cross_j + B_j cross_i - f A_ij.
        var byAttraction = f * scaleA;
        for (var i = 0; i < n; i++)
        {
            var row = byMoles.Slice(i * n, n);
            double bi = bs[i], crossI = cross[i], pressureI = ps[i] * perPV;
            var j = 0;
            for (; j <= n - Vector<double>.Count; j += Vector<double>.Count)
            {
                var sum = Vector<double>.One + (bi * From(cross, j)) + (crossI * From(bs, j)) + (pressureI * From(ps, j));
                (sum - (byAttraction * From(row, j))).CopyTo(row[j..]);
            }

            for (; j < n; j++)
                row[j] = 1 + (bi * cross[j]) + (crossI * bs[j]) + (pressureI * ps[j]) - (byAttraction * row[j]);
        }

        return (PropertyModel.GasConstant * ((aTT * f) - (pT * pT * perPV) - 1), pT * byVolume * perT);
    }

    private static Vector<double> From(ReadOnlySpan<double> values, int start) => new(values[start..]);
}
