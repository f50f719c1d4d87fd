using ProcessSim.Methods;

namespace ProcessSim.Properties;

/// <summary>The matrices of a + b / T, by rows. A pair that is not set, and the diagonal, are zero.</summary>
internal sealed class Interactions(int count)
{
    public double[] A { get; } = new double[count * count];

    public double[] B { get; } = new double[count * count];

    /// <summary>An exponential that stays finite at the absurd temperatures that a search may try.</summary>
    public static double Exp(double power) => power == 0 ? 1 : Math.Exp(power > 100 ? 100 : power < -100 ? -100 : power);

    public void Set(BinaryPair pair, double aij, double bij, double aji, double bji)
    {
        int ij = (pair.First.Index * count) + pair.Second.Index, ji = (pair.Second.Index * count) + pair.First.Index;
        (A[ij], B[ij], A[ji], B[ji]) = (aij, bij, aji, bji);
    }
}
