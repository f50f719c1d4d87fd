namespace ProcessSim.Methods;

/// <summary>
/// Divides a liquid in two if that lowers its Gibbs energy, with no regard to any vapor. It starts from its own last answer and
/// allocates nothing, so that a stage can ask again and again. For one thread.
/// </summary>
/// <param name="flash">With one that allows no second liquid, nothing ever splits.</param>
internal sealed class LiquidSplit(Flash flash)
{
    private readonly MultiphaseFlash? multiphase = flash as MultiphaseFlash;
    private readonly double[] first = new double[flash.Model.Components.Count], second = new double[flash.Model.Components.Count];
    private bool isSplit;

    /// <summary>The mole fractions of one liquid, after <see cref="Find"/> was true. The two are in no order.</summary>
    public ReadOnlySpan<double> First => first;

    public ReadOnlySpan<double> Second => second;

    /// <summary>Moles per mole of the whole liquid.</summary>
    public double FirstFraction { get; private set; }

    public double SecondFraction { get; private set; }

    /// <summary>False if no mixture of the components of z can form two liquids at this temperature. It takes nanoseconds.</summary>
    public static bool IsPossible(Flash flash, double t, ReadOnlySpan<double> z) =>
        flash is MultiphaseFlash multiphase && multiphase.Miscibility.HasRepellingPair(t, z);

    /// <summary>Whether the liquid x splits. It never throws: a split that is not found counts as none.</summary>
    public bool Find(double t, double p, ReadOnlySpan<double> x)
    {
        if (multiphase is null || !multiphase.Miscibility.MaySplit(t, x))
            return isSplit = false;
        using var set = PhaseSet.Rent(multiphase.Model, x, t, p);
        if (isSplit)
        {
            set.Add(Phase.Liquid, FirstFraction, first);
            set.Add(Phase.Liquid, SecondFraction, second);
        }

        if (!(isSplit = multiphase.Equilibrium.TrySplitLiquid(set)))
            return false;
        set[0].X.CopyTo(first, 0);
        set[1].X.CopyTo(second, 0);
        (FirstFraction, SecondFraction) = (set[0].Fraction, set[1].Fraction);
        return true;
    }
}
