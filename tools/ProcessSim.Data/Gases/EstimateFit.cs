namespace ProcessSim.Data;

/// <summary>Finds the coefficients of <see cref="GasPairEstimate"/> by a ridge regression on the fitted pairs.</summary>
internal static class EstimateFit
{
    private const int Width = GasPairEstimate.Width;

    /// <summary>How far a pair's ln K is expected to lie from its estimate, and the fewest pairs that earn a gas its own row.</summary>
    private const double Scatter = 0.12;
    private const int FewestPairs = 4;

    public static SortedDictionary<string, double[]> Coefficients(IEnumerable<GasPair> fitted)
    {
        var pairs = fitted.Where(pair => pair.Error < 0.15 && !Ions.IsStrongAcid(pair.Gas)).ToList();
        var rows = pairs.SelectMany(pair => GasPairEstimate.Rows(pair.Gas, pair.Partner)).CountBy(entry => entry.Row)
            .Where(row => row.Value >= FewestPairs || row.Key.Contains("gas")).Select(row => row.Key).ToList();
        var total = Regress(rows, pairs, (pair, theta) => (pair.Fitted.K.At(theta) + pair.Fitted.L.At(theta)).Value);
        var asymmetry = Regress(rows, pairs.Where(pair => pair.FixesAsymmetry), (pair, theta) => pair.Fitted.L.At(theta).Value);
        var table = new SortedDictionary<string, double[]>(StringComparer.Ordinal);
        foreach (var (index, row) in rows.Index())
            table[row] = [.. total.AsSpan(index * Width, Width), .. asymmetry.AsSpan(index * Width, Width)];
        return table;
    }

    private static double[] Regress(List<string> rows, IEnumerable<GasPair> pairs, Func<GasPair, double, double> value)
    {
        var equations = pairs.SelectMany(pair => Equations(rows, pair, value)).ToList();
        var n = rows.Count * Width;
        var solution = new double[n];

        // Each round weighs down the pairs that the last one missed by far.
        for (var round = 0; round < 4; round++)
        {
            double[] normal = new double[n * n], right = new double[n];
            for (var i = 0; i < n; i++)
                normal[(i * n) + i] = Math.Pow(Spread(rows[i / Width], i % Width), -2);
            foreach (var (terms, target) in equations)
            {
                var miss = round == 0 ? 0 : target - terms.Sum(term => term.Value * solution[term.At]);
                var weight = 1 / double.Hypot(1, miss);
                foreach (var (i, a) in terms)
                {
                    right[i] += weight * a * target;
                    terms.ForEach(other => normal[(i * n) + other.At] += weight * a * other.Value);
                }
            }

            solution = DenseLu.TrySolve(normal, right) ? right : throw new InvalidOperationException("The regression is singular.");
        }

        return solution;
    }

    /// <summary>One at each end of the pair's range of temperature and one in the middle, scaled to a scatter of one.</summary>
    private static IEnumerable<(List<(int At, double Value)> Terms, double Target)> Equations(
        List<string> rows, GasPair pair, Func<GasPair, double, double> value)
    {
        foreach (var t in new[] { pair.MinTemperature, (pair.MinTemperature + pair.MaxTemperature) / 2, pair.MaxTemperature })
        {
            var (theta, scale) = (Trend.Theta(t).Value, pair.Sensitivity(t) / Scatter / Math.Sqrt(3));
            var terms = from entry in GasPairEstimate.Rows(pair.Gas, pair.Partner)
                        let row = rows.IndexOf(entry.Row)
                        where row >= 0
                        from term in GasPairEstimate.Terms(entry.Partner, theta).Index()
                        select ((row * Width) + term.Index, scale * term.Item);
            yield return ([.. terms], scale * value(pair, theta));
        }
    }

    /// <summary>How large a coefficient is expected to be. Hydrogen and helium attract so weakly that their k is large.</summary>
    private static double Spread(string row, int column)
    {
        var ofRow = row == "water" ? 0.3
            : row.Contains("lightest") ? 0.4
            : row.StartsWith("water", StringComparison.Ordinal) || row is "hydrogen" or "helium" ? 0.1
            : row.Contains("gas") ? 0.06
            : 0.03;
        return column < 8 ? ofRow : 2 * ofRow;
    }
}
