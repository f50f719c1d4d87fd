namespace ProcessSim.Methods;

/// <summary>The standard deviation of a pair's ln γ∞ from the truth.</summary>
internal static class PairDoubt
{
    public static double OfFit(double[] spreads, double misfit) => Math.Min(2, Math.Sqrt((0.05 * 0.05) + spreads.Average(s => s * s) + Math.Pow(0.03 * misfit, 2)));
}
