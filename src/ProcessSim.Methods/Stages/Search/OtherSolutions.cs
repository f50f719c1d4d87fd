namespace ProcessSim.Methods.Stages;

/// <summary>
/// Looks along a column's line of operation for other answers to its specifications. A middle component has each purity on both
/// sides of its peak, reflux dilutes a solvent, and a pinched column hardly answers to its distillate flow at all.
/// </summary>
internal sealed class OtherSolutions(ColumnDriver driver, Specification[] specifications)
{
    /// <summary>The search is a courtesy, and gets no more work than this.</summary>
    private const int MostIterations = 400;

    /// <summary>Solutions whose reflux ratios and distillate flows differ by less than this share are one.</summary>
    private const double Same = 1e-3;

    /// <summary>Steps in the logarithm of the reflux ratio: all the way down, and a little way up.</summary>
    private static readonly double[] RefluxSteps = [-9, -6, -4, -2.8, -1.8, -1, -0.4, -0.002, 0.002, 0.4, 1.1, 2];

    /// <summary>Steps in ln(D/B).</summary>
    private static readonly double[] CutSteps = [-9, -5, -3, -1.8, -1, -0.5, -0.15, -0.002, 0.002, 0.15, 0.5, 1, 1.8, 3, 5, 9];

    private readonly ColumnLayout layout = driver.Layout;

    /// <summary>The solution with the least reflux, with a warning if there are others.</summary>
    /// <param name="found">One solution.</param>
    /// <param name="mayChange">False keeps that one.</param>
    /// <param name="findings">Takes the warning.</param>
    public ColumnProfile Choose(ColumnProfile found, bool mayChange, Findings? findings)
    {
        if (Array.TrueForAll(specifications, one => one.SetsFlows) || IsKnownUnique(found))
            return found;
        driver.Effort.Allow(MostIterations);
        List<ColumnProfile> all = [found, .. Line(found).OtherRoots(found).Where(other => !IsSame(other, found))];
        var least = all.MinBy(Ratio)!;
        var chosen = mayChange && Ratio(least) < (1 - Same) * Ratio(found) ? least : found;
        if (all.Where(other => !IsSame(other, chosen)).MinBy(Ratio) is { } next)
            findings?.Warn(WarningCode.MultipleSolutions, Warning(chosen, next));
        return chosen;
    }

    /// <summary>An ordinary column answers steadily, except where it is pinched, and the cut moves a middle component.</summary>
    private bool IsKnownUnique(ColumnProfile found)
    {
        if (!layout.SideDraws.IsEmpty || !Monotony.IsOrdinary(layout, driver.Mixture, specifications))
            return false;
        if (layout.Model.Kind == ModelKind.Nonideal && AzeotropeLimit.IsNear(driver.StateOf(found), driver.Mixture))
            return false;
        return specifications switch
        {
            [RatioSpecification ratio, SplitSpecification { IsRecovery: false } purity] => !IsPinched(found, ratio, purity),
            [FlowSpecification, var other] => other is SplitSpecification split && IsAtAnEnd(split),
            [var other, FlowSpecification] => other is SplitSpecification split && IsAtAnEnd(split),
            [SplitSpecification first, SplitSpecification second] => AreKeys(first, second),
            [SplitSpecification or TemperatureSpecification, TemperatureSpecification] => false,
            _ => true,
        };
    }

    /// <summary>Whether two specifications fix the split between neighbours in volatility, or of an outermost component.</summary>
    private bool AreKeys(SplitSpecification first, SplitSpecification second)
    {
        if (first.Component == second.Component)
            return IsAtAnEnd(first);
        var (one, other) = (driver.Mixture.LnK[first.Component], driver.Mixture.LnK[second.Component]);
        var areNeighbours = !Array.Exists(driver.Mixture.LnK, lnK => (lnK - one) * (lnK - other) < 0);
        return areNeighbours && (first.IsRecovery || second.IsRecovery || first.Given.Product != second.Given.Product);
    }

    private bool IsAtAnEnd(SplitSpecification split)
    {
        var lnK = driver.Mixture.LnK;
        return lnK[split.Component] == lnK.Max() || lnK[split.Component] == lnK.Min();
    }

    /// <summary>A pinch at the feed and the ratio at one end fix the product at that end, whatever its flow.</summary>
    private bool IsPinched(ColumnProfile found, RatioSpecification ratio, SplitSpecification purity)
    {
        const double Step = 0.002, LeastSlope = 0.1;
        if (ratio.IsTop != (purity.Given.Product == ColumnProduct.Distillate))
            return false;
        var flow = Stops.Around(driver, OperatingPoint.Of(found).Distillate, [Step])[0];
        var moved = driver.Correct(found, [ratio, flow]);
        return moved is null || Math.Abs(purity.Residual(driver.StateOf(moved))) < LeastSlope * Step;
    }

    /// <summary>A ratio or a duty is held while the distillate flow moves. Anything else is held while the reflux moves.</summary>
    private Sweep Line(ColumnProfile found)
    {
        var watched = specifications.Where(one => !one.SetsFlows).OrderBy(one => IsHardToHold(one, found)).Last();
        var held = specifications.FirstOrDefault(one => !ReferenceEquals(one, watched));
        if (held is { SetsFlows: true } and not FlowSpecification)
            return new(driver, held, Stops.Around(driver, OperatingPoint.Of(found).Distillate, CutSteps), watched);
        var ratio = Stops.Ratio(layout)[0];
        var level = Math.Log(Ratio(found));
        return new(driver, held, Array.ConvertAll(RefluxSteps, step => ratio.At(level + step)), watched);
    }

    /// <summary>A purity cannot be held past its peak, nor where it is that of an azeotrope.</summary>
    private bool IsHardToHold(Specification specification, ColumnProfile found)
    {
        if (specification is not SplitSpecification { IsRecovery: false } purity)
            return false;
        var end = purity.Given.Product == ColumnProduct.Distillate ? 0 : layout.Last;
        return Monotony.HasPeak(layout, driver.Mixture, [purity])
            || AzeotropeLimit.BoilsUnchanged(driver.StateOf(found), driver.Mixture, end);
    }

    /// <summary>The reflux ratio, or with no condenser the boil-up ratio.</summary>
    private double Ratio(ColumnProfile profile) => layout.HasCondenser
        ? OperatingPoint.Of(profile).Reflux
        : profile.Total(layout.Last, Phase.Vapor) / profile.Total(layout.Last, Phase.Liquid);

    private bool IsSame(ColumnProfile first, ColumnProfile second) =>
        Math.Abs(Math.Log(Ratio(first) / Ratio(second))) < Same
        && Math.Abs(Math.Log(OperatingPoint.Of(first).Distillate / OperatingPoint.Of(second).Distillate)) < Same;

    private string Warning(ColumnProfile chosen, ColumnProfile other)
    {
        string Describe(ColumnProfile one) =>
            $"a {(layout.HasCondenser ? "reflux" : "boil-up")} ratio of {Dimension.None.Format(Ratio(one))} "
            + $"with {Dimension.MolarFlow.Format(OperatingPoint.Of(one).Distillate)} of distillate";
        return $"the specifications are met by {Describe(chosen)}, which is reported, and also by {Describe(other)}; "
            + "to choose, give a flow or a key's recovery in place of one";
    }
}
