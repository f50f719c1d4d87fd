namespace ProcessSim.Methods;

/// <summary>
/// The columns that meet a rating's two specifications, lined up by one parameter from those that need the most stages to
/// those that need the fewest. It is ln R if both products are fixed, and otherwise the log of an impurity's flow, so that
/// products of any purity are resolved.
/// </summary>
internal sealed class RatingFamily(BinaryProblem problem)
{
    /// <summary>The ln R at which to check two products: high enough for the flow of any open steam to be positive.</summary>
    private const double AmpleReflux = 7;

    private readonly ProductCondition[] conditions = problem.Conditions();
    private readonly BinarySetup setup = problem.Setup;

    private bool VariesReflux => conditions.Length == 2;

    /// <summary>
    /// What a search sees where a flow would be negative. That takes too little reflux, or else too large an impurity.
    /// </summary>
    public double PastTheEnd => VariesReflux ? -1e3 : 1e3;

    private double Start => VariesReflux ? 1 : Math.Log(0.02 * Math.Min(setup.Feed.Light, setup.Feed.Heavy));

    /// <summary>Parameters to scan for answers that a search from the usual start has missed.</summary>
    public IEnumerable<double> Grid(int points)
    {
        var (low, high) = (Start - 10, VariesReflux ? Start + 5 : Math.Log(2 * setup.Feed.Total));

        // Closer at the top, where the impurity is no longer small and the possible range may be narrow.
        return Enumerable.Range(0, points + 1).Select(i => double.Lerp(high, low, Math.Pow(1 - ((double)i / points), 2)));
    }

    /// <summary>The member at which a measure of surplus stages is zero, or the nearest one with possible products.</summary>
    public ColumnBalance? Search(Func<ColumnBalance, double> surplus)
    {
        ColumnBalance? last = null;
        var (low, high) = VariesReflux ? (-30, 25) : (Start - 600, Math.Log(1e3 * setup.Feed.Total));
        var root = Roots.FindRising(at => At(at) is { } balance ? surplus(last = balance) : PastTheEnd, Start, low, high);
        return At(root) ?? last;
    }

    /// <summary>The member at a parameter, or null if its products are impossible.</summary>
    public ColumnBalance? At(double parameter) =>
        Unchecked(parameter) is { Products.ArePositive: true } balance && !(VariesReflux && balance.Products.Steam < 0)
            ? balance
            : null;

    /// <summary>The products of the sharpest member, possible or not.</summary>
    public BinaryProducts? Sharpest() => Unchecked(VariesReflux ? AmpleReflux : Start - 30)?.Products;

    private ColumnBalance? Unchecked(double parameter)
    {
        var value = Math.Exp(parameter);
        if (VariesReflux)
            return OverallBalance.Solve(setup, conditions, value, null);

        // Take the impurity that the specification leaves free. A fixed flow leaves both, and the smaller can go to zero.
        var (product, (light, heavy), _) = conditions is [var only] ? only : ProductCondition.DistillateFlow(0);
        var fixesFlow = light > 0 && heavy > 0;
        if (!fixesFlow && (heavy == 0 || (light != 0 && product == ColumnProduct.Bottoms)))
            return With(ProductCondition.HeavyInDistillate(value));
        var balance = With(ProductCondition.LightInBottoms(value));
        return !fixesFlow || balance?.Products.Distillate.Heavy >= value
            ? balance
            : With(ProductCondition.HeavyInDistillate(value));
    }

    private ColumnBalance? With(ProductCondition impurity) =>
        OverallBalance.Solve(setup, [.. conditions, impurity], problem.Reflux, problem.Boilup);
}
