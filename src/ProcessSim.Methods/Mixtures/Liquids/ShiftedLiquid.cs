namespace ProcessSim.Methods;

/// <summary>What is added to a pair's G^E / RT: x_i x_j (level + skew (x_i - x_j)).</summary>
/// <param name="I">The position of component i.</param>
/// <param name="J">That of j.</param>
/// <param name="Level">The mean of the shifts of both ln γ∞.</param>
/// <param name="Skew">Half the amount by which that of j passes that of i.</param>
internal sealed record PairShift(int I, int J, double Level, double Skew)
{
    /// <summary>Further level for each 100 K outside a range of temperature.</summary>
    public (double Rate, double Low, double High) Drift { get; init; }

    /// <summary>The distance outside a range in hundreds of kelvins, rounded off at the edge so that enthalpies stay continuous.</summary>
    public static Jet Outside(double t, double low, double high)
    {
        const double Rounding = 10;
        var distance = t < low ? low - Jet.Of(t) : t > high ? Jet.Of(t) - high : 0;
        return 0.01 * (distance * distance / (distance + Rounding));
    }

    public Jet LevelAt(double t) => Drift.Rate == 0 ? Level : Level + (Drift.Rate * Outside(t, Drift.Low, Drift.High));
}

/// <summary>
/// A liquid with Margules terms added to some pairs, and a constant to each ln γ, which stands for a shift in vapor pressure.
/// </summary>
/// <remarks>A term f of degree k in x adds f_m - (k - 1) f to ln γ_m, where f_m is its derivative by x_m.</remarks>
internal sealed class ShiftedLiquid(ILiquidActivity inner, IReadOnlyList<PairShift> shifts, double[] constants) : ILiquidActivity
{
    private readonly PairShift[] pairs = [.. shifts];

    public ILiquidActivity Inner => inner;

    public void LnActivity(double t, ReadOnlySpan<double> x, Span<double> result)
    {
        inner.LnActivity(t, x, result);
        Add(t, x, result, [], []);
    }

    public void DifferentiateActivity(double t, ReadOnlySpan<double> x, Span<double> result, Span<double> byTemperature,
        Span<double> byMoles)
    {
        inner.DifferentiateActivity(t, x, result, byTemperature, byMoles);
        Add(t, x, result, byTemperature, byMoles);
    }

    /// <summary>From H = -R T² ∂(G^E / RT) / ∂T.</summary>
    public double ExcessHeatCapacity(double t, ReadOnlySpan<double> x)
    {
        double sum = 0;
        foreach (var pair in pairs)
        {
            var level = pair.LevelAt(t);
            sum += x[pair.I] * x[pair.J] * t * ((2 * level.Slope) + (t * level.Curvature));
        }

        return inner.ExcessHeatCapacity(t, x) - (PropertyModel.GasConstant * sum);
    }

    private static void Shift(Span<double> values, double all, int i, double ofI, int j, double ofJ)
    {
        foreach (ref var value in values)
            value += all;
        values[i] += ofI;
        values[j] += ofJ;
    }

    /// <summary>∂ ln γ_m / ∂n_l gains f_ml - (k - 1) (f_m + f_l) + k (k - 1) f.</summary>
    private static void AddCompositionDerivatives(PairShift pair, double level, ReadOnlySpan<double> x, Span<double> byMoles)
    {
        var (i, j, n, skew) = (pair.I, pair.J, x.Length, pair.Skew);
        var (xi, xj) = (x[i], x[j]);
        var all = xi * xj * ((2 * level) + (6 * skew * (xi - xj)));
        var ofI = -xj * (level + (2 * skew * ((2 * xi) - xj)));
        var ofJ = -xi * (level + (2 * skew * (xi - (2 * xj))));
        for (var m = 0; m < n; m++)
            Shift(byMoles.Slice(m * n, n), all + (m == i ? ofI : m == j ? ofJ : 0), i, ofI, j, ofJ);
        var crossed = level + (2 * skew * (xi - xj));
        Shift(byMoles.Slice(i * n, n), 0, i, 2 * skew * xj, j, crossed);
        Shift(byMoles.Slice(j * n, n), 0, i, crossed, j, -2 * skew * xi);
    }

    private void Add(double t, ReadOnlySpan<double> x, Span<double> result, Span<double> byTemperature, Span<double> byMoles)
    {
        for (var i = 0; i < constants.Length; i++)
            result[i] += constants[i];
        foreach (var pair in pairs)
        {
            var (level, skew, xi, xj) = (pair.LevelAt(t), pair.Skew, x[pair.I], x[pair.J]);
            var all = -xi * xj * (level.Value + (2 * skew * (xi - xj)));
            Shift(result, all, pair.I, xj * (level.Value + (skew * ((2 * xi) - xj))), pair.J,
                xi * (level.Value + (skew * (xi - (2 * xj)))));
            if (!byTemperature.IsEmpty && level.Slope != 0)
                Shift(byTemperature, -xi * xj * level.Slope, pair.I, xj * level.Slope, pair.J, xi * level.Slope);
            if (!byMoles.IsEmpty)
                AddCompositionDerivatives(pair, level.Value, x, byMoles);
        }
    }
}
