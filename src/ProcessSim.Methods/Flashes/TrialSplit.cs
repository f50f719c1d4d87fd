namespace ProcessSim.Methods;

/// <summary>How much a model is asked about a phase. Each includes the one before.</summary>
internal enum ModelQuery
{
    Fugacities,
    Derivatives,
    Enthalpies,
}

/// <summary>
/// A liquid and a vapor on their way to equilibrium, as ln K and all that follows from it. Each thread keeps one between
/// flashes, so that a flash allocates nothing but its result.
/// </summary>
internal sealed class TrialSplit : IDisposable
{
    [ThreadStatic]
    private static TrialSplit? spare;

    private TrialSplit(int n, PropertyModel model, Volatility volatility)
    {
        (Model, Volatility) = (model, volatility);
        (Z, X, Y, K, LnK) = (new double[n], new double[n], new double[n], new double[n], new double[n]);
        (LnPhiLiquid, LnPhiVapor, Residual, Step) = (new double[n], new double[n], new double[n], new double[n]);
        Newton = new SplitNewton(this);
    }

    public PropertyModel Model { get; private set; }

    public Volatility Volatility { get; private set; }

    public SplitNewton Newton { get; }

    public double[] Z { get; }

    public double[] X { get; }

    public double[] Y { get; }

    public double[] K { get; }

    public double[] LnK { get; }

    public double[] LnPhiLiquid { get; }

    public double[] LnPhiVapor { get; }

    /// <summary>ln K + ln φ(vapor) - ln φ(liquid), which is zero at equilibrium.</summary>
    public double[] Residual { get; }

    /// <summary>The change in ln K that is under way.</summary>
    public double[] Step { get; }

    public double T { get; set; }

    public double P { get; set; }

    public (double Vapor, double Liquid) Fractions { get; set; }

    /// <summary>Σy / Σx before scaling. Above one a liquid would boil; below one a vapor would condense.</summary>
    public double Ratio { get; private set; }

    /// <summary>The largest |ln K| of the components that are present.</summary>
    public double Contrast { get; private set; }

    public double SmallerFraction => Math.Min(Fractions.Vapor, Fractions.Liquid);

    public bool HasTwoPhases => SmallerFraction > 0;

    public bool IsSaturated => HasTwoPhases || Math.Abs(Ratio - 1) < KValueFlash.SaturationTolerance;

    public static TrialSplit Rent(PropertyModel model, Volatility volatility, ReadOnlySpan<double> z)
    {
        var trial = spare?.Z.Length == z.Length ? spare : new TrialSplit(z.Length, model, volatility);
        spare = null;
        (trial.Model, trial.Volatility, trial.Fractions) = (model, volatility, (0.5, 0.5));
        z.CopyTo(trial.Z);
        return trial;
    }

    public void Dispose() => spare = this;

    /// <summary>Whether a component's ln K is an unknown: it is present and may be in both phases.</summary>
    public bool IsFree(int i) => Z[i] > 0 && Volatility.Distributes(i);

    /// <summary>Takes ln K from a state wherever it shows one.</summary>
    public void Adopt(EquilibriumState state)
    {
        ReadOnlySpan<double> x = state.X, y = state.Y;
        for (var i = 0; i < LnK.Length; i++)
            LnK[i] = x[i] > 0 && y[i] > 0 ? Math.Log(y[i] / x[i]) : LnK[i];
    }

    public void Advance(ReadOnlySpan<double> change, double length)
    {
        for (var i = 0; i < LnK.Length; i++)
            LnK[i] += length * change[i];
    }

    /// <summary>Brings the compositions into line with ln K, and the phase fractions too if they are free.</summary>
    public void Divide(bool findsFractions)
    {
        double contrast = 0;
        for (var i = 0; i < LnK.Length; i++)
        {
            var size = Math.Abs(LnK[i] = Volatility.Limit(i, LnK[i]));
            contrast = size > contrast && Z[i] > 0 ? size : contrast;
            K[i] = Math.Exp(LnK[i]);
        }

        Contrast = contrast;
        if (findsFractions)
            Fractions = RachfordRice.Solve(Z, K, Fractions.Vapor);
        Ratio = RachfordRice.Divide(Z, K, Fractions.Vapor, Fractions.Liquid, X, Y);
    }

    /// <summary>Shares each component out as vapor to liquid = K × V/L, and scales K to the phases that this makes.</summary>
    public void Apportion(double lnVaporToLiquid)
    {
        double vapor = 0, liquid = 0;
        for (var i = 0; i < LnK.Length; i++)
        {
            var ratio = Math.Exp(Volatility.Limit(i, LnK[i] += lnVaporToLiquid));
            vapor += Z[i] * ratio / (1 + ratio);
            liquid += Z[i] / (1 + ratio);
        }

        var lnScale = Math.Log(vapor / liquid);
        for (var i = 0; i < LnK.Length; i++)
            LnK[i] -= lnScale;
        Fractions = vapor < liquid ? (vapor, 1 - vapor) : (1 - liquid, liquid);
        Divide(findsFractions: false);
    }

    /// <summary>Asks the model about the phases, but for one that is the feed and known; returns the largest residual.</summary>
    public double Evaluate(ModelQuery wanted, bool knowsFeed = false)
    {
        if (wanted != ModelQuery.Fugacities)
        {
            Newton.Differentiate(withEnthalpies: wanted == ModelQuery.Enthalpies);
        }
        else
        {
            if (!knowsFeed || Fractions.Vapor > 0)
                Model.LnFugacity(Phase.Liquid, T, P, X, LnPhiLiquid);
            if (!knowsFeed || Fractions.Liquid > 0)
                Model.LnFugacity(Phase.Vapor, T, P, Y, LnPhiVapor);
        }

        for (var i = 0; i < LnK.Length; i++)
            Residual[i] = IsFree(i) ? LnK[i] - Volatility.Limit(i, LnPhiLiquid[i] - LnPhiVapor[i]) : 0;
        return Vectors.MaxNorm(Residual);
    }

    public void SwapPhases(bool findsFractions)
    {
        Advance(LnK, -2);
        Fractions = (Fractions.Liquid, Fractions.Vapor);
        Divide(findsFractions);
    }

    public EquilibriumState ToState() => Volatility.State(T, P, Fractions, Z, X, Y, IsSaturated);
}
