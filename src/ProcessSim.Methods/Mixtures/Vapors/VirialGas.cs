namespace ProcessSim.Methods;

/// <summary>
/// A gas with G(residual) / RT = g(β), where β = ΣΣ y y B P / RT. At low pressure g = β, the virial equation. Further terms, fitted to
/// steam by tools/data/steam.py, carry it to about half the critical pressure. Beyond that g levels off, so that a vapor which cannot
/// exist never seems more stable than the liquid.
/// </summary>
internal sealed class VirialGas
{
    private const double Quadratic = 0.611, Quartic = 5.308, Ceiling = 0.6;

    /// <summary>Of each pair, by rows.</summary>
    private readonly SecondVirial[] coefficients;

    public VirialGas(IReadOnlyList<Component> components)
    {
        var n = components.Count;
        coefficients = new SecondVirial[n * n];
        for (var i = 0; i < n; i++)
        {
            for (var j = 0; j <= i; j++)
                coefficients[(i * n) + j] = coefficients[(j * n) + i] = SecondVirial.Of(components[i], components[j]);
        }
    }

    /// <summary>Fills in ln φ_i = g + 2 g' (β_i - β), with β_i = Σ_j y_j β_ij, and the derivatives for which there is room.</summary>
    public Residual Evaluate(
        double t, double p, ReadOnlySpan<double> y, Span<double> lnPhi, Span<double> byTemperature, Span<double> byMoles)
    {
        var (n, perT) = (y.Length, 1 / t);
        var powers = SecondVirial.Powers(perT, p);
        Span<Jet> partial = stackalloc Jet[n];
        Jet beta = 0;
        for (var i = 0; i < n; i++)
        {
            SecondVirial mean = default;
            var row = coefficients.AsSpan(i * n, n);
            for (var j = 0; j < row.Length; j++)
                mean += y[j] * row[j];
            beta += y[i] * (partial[i] = mean.At(powers, perT));
        }

        var g = Shape(beta.Value);
        for (var i = 0; i < n; i++)
        {
            var spread = partial[i] - beta;
            lnPhi[i] = g.Value + (2 * g.Slope * spread.Value);
            if (!byTemperature.IsEmpty)
                byTemperature[i] = (g.Slope * (beta.Slope + (2 * spread.Slope))) + (2 * g.Curvature * beta.Slope * spread.Value);
            for (var j = 0; j <= i && !byMoles.IsEmpty; j++)
            {
                var other = partial[j].Value - beta.Value;
                var interaction = coefficients[(i * n) + j].At(powers) - partial[i].Value - other;
                byMoles[(i * n) + j] = byMoles[(j * n) + i] = (2 * g.Slope * interaction) + (4 * g.Curvature * spread.Value * other);
            }
        }

        return new Residual(beta.Through(g), beta.Value * g.Slope);
    }

    /// <summary>g with its derivatives by β.</summary>
    private static Jet Shape(double beta)
    {
        var b = Math.Clamp(beta, -10, 10);
        var series = b >= 0 ? Jet.Of(b) : new Jet(
            b - (b * b * (Quadratic + (Quartic * b * b))),
            1 - (b * ((2 * Quadratic) + (4 * Quartic * b * b))),
            (-2 * Quadratic) - (12 * Quartic * b * b));

        // g = s / (1 + (s / ceiling)⁸)^⅛, which differs from s by less than round-off at ordinary pressures.
        var ratio = series.Value / Ceiling;
        if (Math.Abs(ratio) < 0.01)
            return series;
        double cube = ratio * ratio * ratio, seventh = cube * cube * ratio, perSum = 1 / (1 + (seventh * ratio));
        var factor = Math.Sqrt(Math.Sqrt(Math.Sqrt(perSum)));
        return series.Through(new(series.Value * factor, factor * perSum, -9 * seventh * factor * perSum * perSum / Ceiling));
    }
}
