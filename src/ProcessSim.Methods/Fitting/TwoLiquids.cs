namespace ProcessSim.Methods;

/// <summary>
/// Two measured liquids in equilibrium, of two components or more. The residuals are the misses of the model's own tie line through
/// their middle. These say nothing while the model does not split, so the differences of activity between the ends count too, and
/// so does any gain in mixing them.
/// </summary>
internal sealed class TwoLiquids : Observation
{
    /// <summary>A fraction that was reported as zero is taken as this, with all its doubt.</summary>
    private const double Undetected = 1e-4;

    /// <summary>Of good measurements: in a binary's ln x, in a ternary's x, and in the smallest x that is reported of a ternary.</summary>
    private const double SolubilityScatter = 0.04, FractionScatter = 0.005, Resolution = 0.003;

    /// <summary>The differences of ln activity only guide the fit toward a split, so they count for little.</summary>
    private const double ActivityScatter = 0.15, GainScatter = 0.01;

    /// <summary>
    /// How far over the tangent plane a third liquid must stay, in RT, and the shortfall that costs as much as one point.
    /// </summary>
    private const double LeastHeight = 0.002, HeightScatter = 0.001;

    private readonly int n;
    private readonly double idealGain;
    private readonly double[] measured, middle, guess;
    private readonly (bool First, bool Second) isMeasured;
    private readonly TieLineSystem system;
    private double[]? third;

    /// <param name="t">In K.</param>
    /// <param name="first">One liquid's mole fractions.</param>
    /// <param name="second">The other's.</param>
    /// <param name="isMeasured">False for an end that is only a guess, as where one solubility of a binary was measured.</param>
    public TwoLiquids(double t, ReadOnlySpan<double> first, ReadOnlySpan<double> second, (bool First, bool Second) isMeasured)
        : base(t)
    {
        (n, this.isMeasured) = (first.Length, isMeasured);
        measured = [.. Detectable(first), .. Detectable(second)];
        middle = [.. Enumerable.Range(0, n).Select(i => (measured[i] + measured[n + i]) / 2)];
        guess = [.. measured];
        idealGain = (measured.Sum(x => x * Math.Log(x)) / 2) - middle.Sum(x => x * Math.Log(x));
        system = new TieLineSystem(t, middle);
    }

    public ReadOnlySpan<double> First => measured.AsSpan(0, n);

    public ReadOnlySpan<double> Second => measured.AsSpan(n);

    public override int Count => n + (n == 2 ? 2 : 2 * n) + 2;

    public override void Prepare(ILiquidActivity liquid)
    {
        measured.CopyTo(guess, 0);
        if (system.TrySolve(liquid, guess))
            system.Ends.CopyTo(guess);
        third = ThirdLiquid.Likeliest(liquid, Temperature, guess);
    }

    public override void Residuals(ILiquidActivity liquid, Span<double> residuals)
    {
        Span<double> inFirst = stackalloc double[n], inSecond = stackalloc double[n], ends = stackalloc double[2 * n];
        liquid.LnActivity(Temperature, First, inFirst);
        liquid.LnActivity(Temperature, Second, inSecond);
        for (var i = 0; i < n; i++)
        {
            var scatter = Math.Sqrt((ActivityScatter * ActivityScatter) + LnVariance(i) + LnVariance(n + i));
            residuals[i] = (Math.Log(measured[i] / measured[n + i]) + inFirst[i] - inSecond[i]) / scatter;
        }

        residuals[Count - 1] = Math.Max(0, GainOfMixing(liquid, inFirst, inSecond)) / GainScatter;
        var splits = Calculate(liquid, ends);
        var height = splits && third is not null ? ThirdLiquid.Height(liquid, Temperature, ends, third) : LeastHeight;
        residuals[Count - 2] = Math.Max(0, LeastHeight - height) / HeightScatter;
        if (n == 2)
        {
            residuals[n] = isMeasured.First ? SolubilityMiss(ends, 0) / SolubilityScatter : 0;
            residuals[n + 1] = isMeasured.Second ? SolubilityMiss(ends, n) / SolubilityScatter : 0;
        }

        // A ternary's fractions sum to one, so six residuals hold what four would.
        for (var i = 0; n > 2 && i < 2 * n; i++)
            residuals[n + i] = (ends[i] - measured[i]) / FractionScatter;
    }

    /// <summary>For a binary, the mean miss of the solubilities as a fraction of them; else the mean miss of the mole fractions.</summary>
    public override double Deviation(ILiquidActivity liquid)
    {
        var ends = new double[2 * n];
        Calculate(liquid, ends);
        if (n > 2)
            return ends.Zip(measured, (calculated, given) => Math.Abs(calculated - given)).Average();
        var (first, second) = (Math.Abs(SolubilityMiss(ends, 0)), Math.Abs(SolubilityMiss(ends, n)));
        return !isMeasured.First ? second : !isMeasured.Second ? first : (first + second) / 2;
    }

    /// <summary>Fills in both ends, and returns whether the model splits. If not, both are the middle.</summary>
    public bool Calculate(ILiquidActivity liquid, Span<double> ends)
    {
        var splits = system.TrySolve(liquid, guess);
        (splits ? system.Ends[..n] : middle).CopyTo(ends);
        (splits ? system.Ends[n..] : middle).CopyTo(ends[n..]);
        return splits;
    }

    private static double[] Detectable(ReadOnlySpan<double> x)
    {
        double[] positive = [.. x.ToArray().Select(fraction => fraction > 0 ? fraction : Undetected)];
        var sum = positive.Sum();
        return Array.ConvertAll(positive, fraction => fraction / sum);
    }

    /// <summary>
    /// By how much the Gibbs energy would fall if both ends were mixed, as a share of its fall in an ideal solution. Liquids that stay
    /// apart have none to gain, so this draws a model that does not split toward one that does.
    /// </summary>
    private double GainOfMixing(ILiquidActivity liquid, ReadOnlySpan<double> inFirst, ReadOnlySpan<double> inSecond)
    {
        Span<double> inMiddle = stackalloc double[n];
        liquid.LnActivity(Temperature, middle, inMiddle);
        var excess = ((Vectors.Dot(First, inFirst) + Vectors.Dot(Second, inSecond)) / 2) - Vectors.Dot(middle, inMiddle);
        return 1 + (excess / idealGain);
    }

    /// <summary>ln(calculated / measured) of the component that an end of a binary is the poorer in.</summary>
    private double SolubilityMiss(ReadOnlySpan<double> ends, int start)
    {
        var minor = start + (measured[start] < measured[n - start] ? 0 : 1);
        return Math.Log(ends[minor] / measured[minor]);
    }

    /// <summary>The variance of a measured ln x. A binary's solubilities are measured as traces; a ternary's, to a few decimals.</summary>
    private double LnVariance(int i)
    {
        var relative = !(i < n ? isMeasured.First : isMeasured.Second) ? 3 * (1 - measured[i]) : n == 2 ? 0 : Resolution / measured[i];
        return relative * relative;
    }
}
