namespace ProcessSim.Methods;

/// <summary>Finds the split of the keys whose Fenske distribution meets two specifications of the products.</summary>
internal sealed class SplitSearch(ProductIteration column, double[] lnAlpha)
{
    /// <summary>The range of ln(d/b) that is searched: impurities down to 1e-26.</summary>
    private const double Reach = 60;

    private static readonly NewtonOptions Options = new() { Tolerance = 1e-12, MaxIterations = 60, MaxStep = 3 };

    /// <summary>Other answers are only starts, which their own volatilities will move.</summary>
    private static readonly NewtonOptions Rough = Options with { Tolerance = 1e-5, MaxIterations = 15 };

    /// <summary>Sharp and loose splits, with much and with little distillate.</summary>
    private static readonly KeySplit[] OtherStarts = [new(9, -9), new(8, 1), new(-1, -8), new(3, 2), new(-2, -3), new(0.3, -0.3)];

    private readonly ShortcutProblem problem = column.Problem;
    private readonly IReadOnlyList<Component> components = column.Flash.Model.Components;
    private readonly int lightKey = column.LightKey.Index;
    private readonly double[] feed = column.Problem.Feed.ComponentFlows();
    private readonly double[] top = new double[lnAlpha.Length], bottom = new double[lnAlpha.Length];

    /// <summary>The split that a recovery of each key states outright, or null for other specifications.</summary>
    public static KeySplit? Stated(in ShortcutProblem problem, Component light, Component heavy)
    {
        var (ofLight, ofHeavy) = light.Equals(problem.First.Component)
            ? (problem.First, problem.Second)
            : (problem.Second, problem.First);
        if (!IsRecoveryOf(ofLight, light) || !IsRecoveryOf(ofHeavy, heavy))
            return null;
        var split = new KeySplit(LnRatio(ofLight), LnRatio(ofHeavy));
        return split.Light > split.Heavy + 1e-9 ? split : throw new SimulationException(
            ErrorCode.Infeasible,
            $"the distillate is to take {Dimension.None.Format(100 * KeySplit.Recovery(split.Light))} % of the light key "
            + $"{light} and {Dimension.None.Format(100 * KeySplit.Recovery(split.Heavy))} % of the heavy key {heavy}",
            "A column sends a larger share of the light key overhead than of the heavy key.",
            ofLight.Setting);

        static bool IsRecoveryOf(ProductSpecification given, Component key) =>
            given.Measure == ProductMeasure.Recovery && key.Equals(given.Component);

        static double LnRatio(ProductSpecification recovery) =>
            recovery.Product == ColumnProduct.Distillate ? Logit(recovery.Value) : -Logit(recovery.Value);
    }

    /// <summary>Why the last split that was found is only the nearest to the specifications; null if it meets them.</summary>
    public SimulationException? Failure { get; private set; }

    public KeySplit Find(KeySplit start)
    {
        Failure = null;
        if (Newton(start) is { } split)
            return split;

        // Either the start was poor or there is no answer. The splits that meet one specification tell which.
        (ProductSpecification Met, ProductSpecification Missed)[] orders =
            [(problem.Second, problem.First), (problem.First, problem.Second)];
        var curves = orders.Select(order => (order.Met, order.Missed, Splits: SplitsThatMeet(order.Met))).ToArray();
        foreach (var (met, missed, splits) in curves)
        {
            if (splits.Count == 0)
                throw Unreachable(met);
            if (Newton(splits.MinBy(candidate => Math.Abs(Miss(missed, candidate)))) is { } found)
                return found;
        }

        var blamed = curves[problem.First.Measure is ProductMeasure.MoleFraction or ProductMeasure.MassFraction ? 0 : 1];
        Failure = Conflict(blamed.Met, blamed.Missed, blamed.Splits);
        return blamed.Splits.MinBy(candidate => Math.Abs(Miss(blamed.Missed, candidate)));
    }

    /// <summary>The splits beside a known one that Newton's method reaches from a few starts.</summary>
    public List<KeySplit> FindOthers(KeySplit known)
    {
        List<KeySplit> others = [];
        foreach (var start in OtherStarts)
        {
            if (Newton(start, Rough) is { } split && !split.IsNear(known) && !others.Exists(split.IsNear) && IsWithinReach(split))
                others.Add(split);
        }

        return others;

        // Far beyond the last impurity every split gives the same products.
        static bool IsWithinReach(KeySplit split) => Math.Max(Math.Abs(split.Light), Math.Abs(split.Heavy)) < Reach / 3;
    }

    private static double Logit(double fraction) => Math.Log(fraction / (1 - fraction));

    private KeySplit? Newton(KeySplit start, NewtonOptions? options = null)
    {
        Span<double> split = [start.Light, start.Heavy];
        var isSolved = DampedNewton.TrySolve(Misses, split, options ?? Options);
        return isSolved && split[0] > split[1] + 1e-9 ? new(split[0], split[1]) : null;
    }

    /// <summary>Splits from barely any separation to a very sharp one, each placed so that it meets the specification.</summary>
    private List<KeySplit> SplitsThatMeet(ProductSpecification specification)
    {
        var splits = new List<KeySplit>();
        for (var gap = 1e-4; gap < 2 * Reach; gap *= gap < 0.1 ? 4 : 1.4)
        {
            double MissAt(double middle) => Miss(specification, new(middle + (gap / 2), middle - (gap / 2)));

            var before = MissAt(-Reach);
            for (var middle = 1 - Reach; middle <= Reach; middle++)
            {
                var after = MissAt(middle);
                if (before < 0 != after < 0 && double.IsFinite(before + after))
                {
                    var root = Roots.Find(MissAt, middle - 1, middle, 1e-10);
                    splits.Add(new(root + (gap / 2), root - (gap / 2)));
                }

                before = after;
            }
        }

        return splits;
    }

    private void Misses(ReadOnlySpan<double> split, Span<double> misses)
    {
        Fenske.Distribute(new(split[0], split[1]), lightKey, lnAlpha, feed, top, bottom);
        (misses[0], misses[1]) = (Miss(problem.First), Miss(problem.Second));
    }

    private double Miss(ProductSpecification specification, KeySplit split)
    {
        Fenske.Distribute(split, lightKey, lnAlpha, feed, top, bottom);
        return Miss(specification);
    }

    /// <summary>
    /// Every specification fixes a part of some whole. The miss is in ln(part/rest), which is nearly linear in the split and
    /// keeps its digits at any purity.
    /// </summary>
    private double Miss(ProductSpecification specification)
    {
        var (product, other) = specification.Product == ColumnProduct.Distillate ? (top, bottom) : (bottom, top);
        var byMass = specification.Measure is ProductMeasure.MassFraction or ProductMeasure.MassFlow;
        if (specification.Component is not { Index: var named })
        {
            var (part, remainder) = (Total(product, byMass), Total(other, byMass));
            return Math.Log(part / remainder) - Logit(specification.Value / (part + remainder));
        }

        var ratio = specification.Measure == ProductMeasure.Recovery
            ? product[named] / other[named]
            : product[named] * Basis(named, byMass) / Total(product, byMass, except: named);
        return Math.Log(ratio) - Logit(specification.Value);
    }

    private double Total(double[] flows, bool byMass, int except = -1)
    {
        double sum = 0;
        for (var i = 0; i < flows.Length; i++)
            sum += i == except ? 0 : flows[i] * Basis(i, byMass);
        return sum;
    }

    private double Basis(int i, bool byMass) => byMass ? components[i].MolarMass.GetValueOrDefault() : 1;

    private SimulationException Unreachable(ProductSpecification specification)
    {
        var inFeed = specification with { Value = specification.Actual(components, feed, feed) };
        var hint = specification.Component is not { } named ? $"The whole feed would make {inFeed}."
            : feed[named.Index] == 0 ? $"The feed holds no {named}."
            : named.OnlyPhase is not null ? $"All the {named} leaves at one end, because it stays in one phase."
            : $"With no separation it would be {Dimension.None.Format(inFeed.Value)}. "
                + $"What is lighter than {named} goes overhead with it, and what is heavier stays in the bottoms with it.";
        return ShortcutErrors.NoSplit(column, lnAlpha, $"{specification}", hint, specification.Setting);
    }

    private SimulationException Conflict(ProductSpecification met, ProductSpecification missed, List<KeySplit> splits)
    {
        var values = splits.ConvertAll(split =>
        {
            Fenske.Distribute(split, lightKey, lnAlpha, feed, top, bottom);
            return missed.Actual(components, missed.Product == ColumnProduct.Distillate ? top : bottom, feed);
        });
        var dimension = missed.Component is not null ? Dimension.None
            : missed.Measure == ProductMeasure.MassFlow ? Dimension.MassFlow : Dimension.MolarFlow;
        var (lowest, highest) = (values.Min() < 1e-12 ? 0 : values.Min(), values.Max());
        var hint = $"With the second, the first can lie between about {dimension.Format(lowest)} and {dimension.Format(highest)}.";
        return ShortcutErrors.NoSplit(column, lnAlpha, $"both {missed} and {met}", hint, missed.Setting);
    }
}
