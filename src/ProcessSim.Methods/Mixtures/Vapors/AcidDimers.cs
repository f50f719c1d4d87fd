namespace ProcessSim.Methods;

/// <summary>
/// The chemical theory of carboxylic acids in a vapor: 2 A = A₂ with a constant K, and A + B = AB with 2 √(K_A K_B). With r = √(K P),
/// and σ² the true mole fraction of all dimers, φ_i = (1 + σ²) / (1 + 2 r_i σ). The right σ makes Σ y ln φ stationary.
/// </summary>
internal sealed class AcidDimers
{
    private const double MillimetreOfMercury = 133.322368;

    /// <summary>ln √(K Pa) = intercept + gradient / T.</summary>
    private readonly (int Index, double Intercept, double Gradient)[] acids;

    private AcidDimers((int, double, double)[] acids) => this.acids = acids;

    /// <summary>Null if no component is such an acid.</summary>
    public static AcidDimers? Among(IReadOnlyList<Component> components)
    {
        var acids = new List<(int, double, double)>();
        for (var i = 0; i < components.Count; i++)
        {
            if (!components[i].IsCarboxylicAcid() || components[i].OnlyPhase == Phase.Liquid)
                continue;
            var (a, b) = Constant(components[i]);
            acids.Add((i, ((a * Math.Log(10)) - Math.Log(MillimetreOfMercury)) / 2, b * Math.Log(10) / 2));
        }

        return acids.Count > 0 ? new AcidDimers([.. acids]) : null;
    }

    /// <summary>Adds to ln φ, and to those of its derivatives for which there is room.</summary>
    public Residual Add(double t, double p, ReadOnlySpan<double> y, Span<double> lnPhi, Span<double> byTemperature, Span<double> byMoles)
    {
        var n = y.Length;
        Span<double> r = stackalloc double[n], rise = stackalloc double[n], pull = stackalloc double[n];
        foreach (var (i, intercept, gradient) in acids)
            (r[i], rise[i]) = (Math.Sqrt(p) * Math.Exp(Math.Min(intercept + (gradient / t), 30)), -gradient / (t * t));
        var sigma = Association(y, r);

        // Partial derivatives of F = Σ y ln φ, by σ and by T. The share of an acid's molecules that are bound is σ w.
        double total = 1 + (sigma * sigma), lnTotal = Math.Log(total), gibbs = 0, bound = 0;
        double fSS = 2 * (1 - (sigma * sigma)) / (total * total), fST = 0, fT = 0, fTT = 0;
        for (var i = 0; i < n; i++)
        {
            double free = 1 / (1 + (2 * r[i] * sigma)), w = 2 * r[i] * free, ln = lnTotal + (r[i] > 0 ? Math.Log(free) : 0);
            pull[i] = (2 * sigma / total) - w;
            lnPhi[i] += ln;
            gibbs += y[i] * ln;
            bound += y[i] * sigma * w;
            fSS += y[i] * w * w;
            fST -= y[i] * rise[i] * w * free;
            fT -= y[i] * sigma * w * rise[i];
            fTT -= y[i] * sigma * w * rise[i] * ((rise[i] * free) - (2 / t));
            if (!byTemperature.IsEmpty)
                byTemperature[i] -= sigma * w * rise[i];
        }

        for (var i = 0; i < n; i++)
        {
            if (!byTemperature.IsEmpty)
                byTemperature[i] -= pull[i] * fST / fSS;
            if (!byMoles.IsEmpty)
                Vectors.Subtract(byMoles.Slice(i * n, n), pull[i] / fSS, pull);
        }

        return new Residual(new Jet(gibbs, fT, fTT - (fST * fST / fSS)), -bound / 2);
    }

    /// <summary>log10(K mmHg) = a + b / T, by the acid's number of carbon atoms. The larger acids differ little from each other.</summary>
    private static (double A, double B) Constant(Component acid) => acid.Elements?.GetValueOrDefault("C") switch
    {
        1 => (-10.743, 3083),
        2 => (-10.4205, 3166),
        _ => (-10.843, 3316),
    };

    /// <summary>The σ of one acid: the root of r (2 - y) σ² + σ - y r.</summary>
    private static double Alone(double y, double r) => 2 * y * r / (1 + Math.Sqrt(1 + (4 * r * r * y * (2 - y))));

    /// <summary>The σ at which σ = (1 + σ²) Σ y r / (1 + 2 r σ).</summary>
    private double Association(ReadOnlySpan<double> y, ReadOnlySpan<double> r)
    {
        double share = 0, weakest = double.PositiveInfinity, strongest = 0;
        foreach (var (i, _, _) in acids)
            (share, weakest, strongest) = (share + y[i], Math.Min(weakest, r[i]), Math.Max(strongest, r[i]));
        double low = Alone(share, weakest), high = Alone(share, strongest);
        return high > low ? Between(low, high, y.ToArray(), r.ToArray()) : low;
    }

    private double Between(double low, double high, double[] y, double[] r)
    {
        double Gap(double sigma)
        {
            double sum = 0;
            foreach (var (i, _, _) in acids)
                sum += y[i] * r[i] / (1 + (2 * r[i] * sigma));
            return 1 - ((1 + (sigma * sigma)) * sum / sigma);
        }

        double atLow = Gap(low), atHigh = Gap(high);
        return !(atLow < 0) ? low : !(atHigh > 0) ? high : Roots.Find(Gap, low, atLow, high, atHigh);
    }
}
