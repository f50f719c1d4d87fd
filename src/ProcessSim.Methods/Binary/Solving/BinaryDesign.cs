namespace ProcessSim.Methods;

/// <summary>Finds the stages that a separation needs.</summary>
internal static class BinaryDesign
{
    /// <summary>A ratio this near to its minimum is at the minimum.</summary>
    private const double Margin = 1e-9;

    /// <summary>Finds the products alone, which is all that a pass of a recycle needs.</summary>
    public static ColumnBalance FindProducts(BinaryProblem problem, BinarySolution solution)
    {
        var conditions = problem.Conditions();
        var reflux = problem.RefluxFactor is not { } factor ? problem.Reflux
            : new RefluxSetting(ProductsDependOnReflux(problem) ? ConsistentReflux(problem, conditions, factor) : 1);
        var balance = OverallBalance.Solve(problem.Setup, conditions, reflux, problem.Boilup);
        solution.Products = BinaryErrors.RequirePossible(problem, balance?.Products);
        return balance!;
    }

    public static void Solve(BinaryProblem problem, BinarySolution solution, Findings findings)
    {
        var balance = FindProducts(problem, solution);
        solution.Balance = problem.RefluxFactor is null ? balance : null;
        var minimum = solution.Minimum = MinimumReflux.Of(balance.Products, findings);
        if (problem.RefluxFactor is { } factor && !ProductsDependOnReflux(problem))
            balance = balance.Products.AtReflux(factor * minimum.Balance.Reflux);
        if (problem.RefluxFactor is not null && minimum.Kind == PinchKind.None)
        {
            findings.Warn(
                WarningCode.OutOfRange, "these products need no reflux, so any reflux_factor gives a reflux ratio of zero");
        }

        solution.Balance = balance;
        var staircase = solution.Staircase = Exceeds(balance, minimum) ? Staircase.Design(balance)
            : FeedOrder.TryOthers(balance) ?? throw BinaryErrors.BelowMinimum(problem, balance, minimum);
        if (!Exceeds(balance, minimum))
            solution.Minimum = null;
        if (staircase.Fractional is not null)
            BinaryErrors.RequireDrawsOnStages(balance.Products, staircase);
        if (staircase.Fractional is null || problem.Setup.LastFixedStage > staircase.Stages.Count)
            throw BinaryErrors.StepsFail(balance, staircase);
        if (staircase.FindDryStage() is { } dry)
            throw BinaryErrors.RunsDry(dry.Stage, dry.Phase, isProof: problem.Setup.IsPlaced);
        if (!staircase.IsBalanced())
            throw BinaryErrors.StepsFail(balance, staircase);
    }

    private static bool ProductsDependOnReflux(BinaryProblem problem) =>
        problem.Setup.Steam is not null || problem.Specifications.Length < 2;

    private static bool Exceeds(ColumnBalance balance, MinimumReflux minimum)
    {
        if (minimum.Kind == PinchKind.None)
            return balance.Reflux >= 0;
        var (ratio, least) = balance.Setup is { Condenser: CondenserKind.None, Steam: null }
            ? (balance.Boilup, minimum.Balance.Boilup)
            : (balance.Reflux, minimum.Balance.Reflux);
        return ratio > least + (Margin * Math.Abs(least));
    }

    /// <summary>The R that is the factor times the minimum reflux of the products that R itself gives.</summary>
    private static double ConsistentReflux(BinaryProblem problem, ProductCondition[] conditions, double factor)
    {
        SimulationException? obstacle = null;
        var anyHasMinimum = false;

        // A rectifier with no reflux has no bottoms either, which fits any factor and is no answer.
        var found = Roots.Secant(reflux => Next(reflux) - reflux, 1, slope: -1, 1e-10);
        if (found > 1e-6 || (found is not null && problem.Setup.Reboiler != ReboilerKind.None))
            return Math.Max(0, found.Value);
        var (before, excessBefore) = (double.NaN, double.NaN);
        for (var reflux = 1e-3; reflux < 1e5; reflux *= 1.3)
        {
            var excess = reflux - Next(reflux);
            if (excess * excessBefore <= 0)
                return Roots.Find(at => at - Next(at), before, excessBefore, reflux, excess, 1e-10);
            (before, excessBefore) = (reflux, excess);
        }

        if (!anyHasMinimum && obstacle is null)
            BinaryErrors.RequirePossible(problem, OverallBalance.Solve(problem.Setup, conditions, 1, problem.Boilup)?.Products);
        throw (anyHasMinimum ? null : obstacle) ?? BinaryErrors.NotFound(
            "the products change with the reflux, and no reflux ratio was found that is this multiple of their minimum",
            "Give reflux_ratio instead, or ask less of the products.",
            "reflux_factor");

        double Next(double reflux)
        {
            var products = OverallBalance.Solve(problem.Setup, conditions, Math.Max(0, reflux), problem.Boilup)?.Products;
            if (products is not { ArePositive: true } || products.Top.Y.Minus(products.Bottom.X) <= 0)
                return double.NaN;
            try
            {
                var least = MinimumReflux.Of(products).Balance.Reflux;
                anyHasMinimum = true;
                return factor * least;
            }
            catch (SimulationException beyondAzeotrope) when (beyondAzeotrope.Code == ErrorCode.Infeasible)
            {
                obstacle = beyondAzeotrope;
                return double.NaN;
            }
        }
    }
}
