using System.Numerics;

namespace ProcessSim.Properties;

/// <summary>
/// One phase of a cubic equation, in units where P, RT and the moles are one: the volume is Z, the covolume B, the attraction
/// A. Derivatives follow Michelsen and Mollerup, from the residual Helmholtz energy F = -ln(1 - B/Z) - A f(Z, B).
/// </summary>
internal readonly ref struct CubicPhase
{
    private readonly CubicForm form;
    private readonly MixingRule rule;
    private readonly ReadOnlySpan<double> x, roots, rootSlopes, sums;
    private readonly double t, a, b, f, scaleA, scaleB;

    /// <summary>Solves for the volume. <paramref name="room"/> holds three times the rule's width.</summary>
    public CubicPhase(
        CubicForm form, MixingRule rule,
        Phase phase, double t, double p, ReadOnlySpan<double> x, Span<double> room, bool withSlopes)
    {
        (this.form, this.rule, this.t) = (form, rule, t);
        this.x = x;
        Span<double> roots = room[..x.Length], rootSlopes = room.Slice(rule.Width, withSlopes ? x.Length : 0);
        var sums = room[(2 * rule.Width)..];
        rule.RootAttractions(t, roots, rootSlopes);
        rule.Weigh(x, roots, sums);
        this.roots = roots;
        this.rootSlopes = rootSlopes;
        this.sums = sums;

        var perRT = 1 / (PropertyModel.GasConstant * t);
        (scaleB, scaleA) = (p * perRT, p * perRT * perRT);
        var covolumes = rule.Covolumes;
        double attraction = 0, covolume = 0;
        for (var i = 0; i < x.Length; i++)
        {
            attraction += x[i] * roots[i] * sums[i];
            covolume += x[i] * covolumes[i];
        }

        (a, b) = (attraction * scaleA, covolume * scaleB);
        Z = form.Compressibility(phase, a, b);
        f = Math.Log((Z + (form.Delta1 * b)) / (Z + (form.Delta2 * b))) / (b * (form.Delta1 - form.Delta2));
    }

    public double Z { get; }

    /// <summary>H - H(ideal gas), in J/mol.</summary>
    public double Departure => PropertyModel.GasConstant * t * (Z - 1 + ((AttractionSlope - a) * f));

    /// <summary>T ∂a/∂T, scaled as A is.</summary>
    private double AttractionSlope => 2 * scaleA * Mix(rootSlopes, sums);

    public void LnFugacity(Span<double> result)
    {
        double common = -Math.Log(Z - b), byCovolume = (Z - 1 + (a * f)) * scaleB / b, byAttraction = 2 * f * scaleA;
        var covolumes = rule.Covolumes;
        for (var i = 0; i < covolumes.Length; i++)
            result[i] = common + (byCovolume * covolumes[i]) - (byAttraction * roots[i] * sums[i]);
    }

    /// <summary>Fills in the derivatives of ln φ, and returns Cp - Cp(ideal gas).</summary>
    public double Differentiate(Span<double> byTemperature, Span<double> byMoles)
    {
        var n = x.Length;
        double free = 1 / (Z - b), perB = 1 / b;
        var fV = -1 / ((Z + (form.Delta1 * b)) * (Z + (form.Delta2 * b)));
        var fVV = ((2 * Z) + ((form.Delta1 + form.Delta2) * b)) * fV * fV;
        double fB = -(f + (Z * fV)) * perB, fBV = -((2 * fV) + (Z * fVV)) * perB, fBB = -((2 * fB) + (Z * fBV)) * perB;
        double aT = AttractionSlope, perPV = 1 / ((a * fVV) - (free * free)), pT = free + (aT * fV), perT = 1 / t;

        Span<double> room = stackalloc double[(3 * n) + rule.Width];
        Span<double> bs = room[..n], ps = room.Slice(n, n), cross = room.Slice(2 * n, n), slopeSums = room[(3 * n)..];
        rule.Weigh(x, rootSlopes, slopeSums);
        for (var i = 0; i < n; i++)
        {
            double bi = bs[i] = rule.Covolumes[i] * scaleB, ai = 2 * scaleA * roots[i] * sums[i];
            var aiT = 2 * scaleA * ((rootSlopes[i] * sums[i]) + (roots[i] * slopeSums[i]));
            ps[i] = free + (bi * ((free * free) + (a * fBV))) + (ai * fV);
            cross[i] = free - (fB * ai) + (((free * free) - (a * fBB)) * bi / 2);
            byTemperature[i] = (1 - (f * (aiT - ai)) - (fB * bi * (aT - a)) + (ps[i] * pT * perPV)) * perT;
        }

        // ∂ ln φ[i] / ∂n[j] = F_ij + 1 + P_i P_j / P_V, with F_ij = B_i cross_j + B_j cross_i - 2 f A_ij.
        for (var i = 0; i < n; i++)
        {
            var row = byMoles.Slice(i * n, n);
            var affinities = rule.Affinities(i);
            double bi = bs[i], crossI = cross[i], pressureI = ps[i] * perPV, attractionI = 2 * f * scaleA * roots[i];

            // The last vector overlaps the one before it, so that only a short row needs plain numbers.
            for (var next = 0; next < n && n >= Vector<double>.Count; next += Vector<double>.Count)
            {
                var j = Math.Min(next, n - Vector<double>.Count);
                var sum = Vector<double>.One + (bi * From(cross, j)) + (crossI * From(bs, j)) + (pressureI * From(ps, j));
                (sum - (attractionI * From(affinities, j) * From(roots, j))).CopyTo(row[j..]);
            }

            for (var j = 0; j < n && n < Vector<double>.Count; j++)
                row[j] = 1 + (bi * cross[j]) + (crossI * bs[j]) + (pressureI * ps[j]) - (attractionI * affinities[j] * roots[j]);
        }

        var aTT = (2 * scaleA * Mix(rootSlopes, slopeSums)) - (aT / 2);
        return PropertyModel.GasConstant * ((aTT * f) - (pT * pT * perPV) - 1);
    }

    private static Vector<double> From(ReadOnlySpan<double> values, int start) => new(values[start..]);

    private double Mix(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        double sum = 0;
        for (var i = 0; i < x.Length; i++)
            sum += x[i] * first[i] * second[i];
        return sum;
    }
}
