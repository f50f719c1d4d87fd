using ProcessSim.Methods;

namespace ProcessSim.Units;

/// <summary>A reaction that makes one mole of a scarce component from more plentiful ones.</summary>
/// <param name="Formed">That component, which no other reaction of its set names.</param>
/// <param name="Coefficients">Of every component.</param>
/// <param name="LnK">For fugacities in bar.</param>
internal sealed record Formation(int Formed, double[] Coefficients, double LnK)
{
    /// <summary>The logit of an extent's share of its range goes no further, so that amounts stay above zero.</summary>
    private const double LargestLogit = 300;

    /// <summary>
    /// The same reactions in the optimised basis of Villars, Cruise and Smith. Each trace is then an unknown of its own, and never
    /// a small difference of large amounts.
    /// </summary>
    public static Formation[] Of(double[][] reactions, double[] amounts)
    {
        var rows = Array.ConvertAll(reactions, row => row.AsSpan().ToArray());
        var pivots = RowEchelon.Reduce(rows, [.. Enumerable.Range(0, amounts.Length).OrderBy(i => amounts[i])]);
        return [.. pivots.Select((formed, k) => new Formation(formed, rows[k][..^1], rows[k][^1]))];
    }

    /// <summary>ΔG/RT = Σ ν ln f - ln K, with ln f = ln z + its ratio. It is zero at equilibrium.</summary>
    public double Affinity(ReadOnlySpan<double> amounts, ReadOnlySpan<double> lnRatios)
    {
        double total = 0, sum = -LnK;
        foreach (var amount in amounts)
            total += amount;
        for (var i = 0; i < amounts.Length; i++)
            sum += Coefficients[i] == 0 ? 0 : Coefficients[i] * (Math.Log(amounts[i] / total) + lnRatios[i]);
        return sum;
    }

    /// <summary>How far it can go forward (1) or back (-1) before a component runs out.</summary>
    public double Reach(ReadOnlySpan<double> amounts, int direction)
    {
        var reach = double.PositiveInfinity;
        for (var i = 0; i < amounts.Length; i++)
            reach = direction * Coefficients[i] < 0 ? Math.Min(reach, amounts[i] / Math.Abs(Coefficients[i])) : reach;
        return reach;
    }

    /// <summary>Brings this reaction alone to equilibrium, with the ratios held as in an ideal mixture.</summary>
    public void Equilibrate(double[] amounts, double[] lnRatios, double least)
    {
        var direction = Affinity(amounts, lnRatios) < 0 ? 1 : -1;
        var (start, reach) = (amounts.AsSpan().ToArray(), Reach(amounts, direction));

        // The logit keeps the digits of both a small extent and a small remainder.
        double Imbalance(double logit)
        {
            var (done, left) = (reach / (1 + Math.Exp(-logit)), reach / (1 + Math.Exp(logit)));
            for (var i = 0; i < amounts.Length; i++)
            {
                var made = direction * Coefficients[i];
                if (made != 0)
                    amounts[i] = Math.Max(made > 0 ? start[i] + (made * done) : -made * ((start[i] / -made) - reach + left), least);
            }

            return direction * Affinity(amounts, lnRatios);
        }

        Imbalance(Roots.FindRising(Imbalance, 0, -LargestLogit, LargestLogit, step: 4, tolerance: 1e-3));
    }
}
