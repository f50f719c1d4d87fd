using static ProcessSim.Methods.BinaryErrors;

namespace ProcessSim.Methods;

/// <summary>Why a column of a given size cannot meet its specifications, and what it can do instead.</summary>
internal static class RatingErrors
{
    private const int EdgeHalvings = 14;

    private static readonly double[] DistillateShares = [1e-4, 0.01, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.99, 0.9999];

    /// <summary>
    /// Refuses two products that the material balance or an azeotrope rules out. It says nothing where they depend on the steam, or on
    /// what a draw takes from its stage.
    /// </summary>
    public static void RequireProducts(BinaryProblem problem, BinarySolution solution)
    {
        if (problem.Specifications is not [var first, var second] || problem.Setup.HasFloatingDraws)
            return;
        if (problem.Setup.Steam is not null && !(first.IsFraction && second.IsFraction))
            return;
        solution.Products = RequirePossible(problem, new RatingFamily(problem).Sharpest());
        solution.Minimum = MinimumReflux.Of(solution.Products);
    }

    /// <param name="problem">What was asked, with the feeds on the stages that were given or are best.</param>
    /// <param name="stages">The column's stages.</param>
    /// <param name="nearest">The nearest column that was found; null if no products were possible.</param>
    /// <param name="hasGivenFeedStages">Whether the user placed the feeds.</param>
    public static SimulationException Explain(BinaryProblem problem, int stages, RatedColumn? nearest, bool hasGivenFeedStages)
    {
        var setup = problem.Setup;
        if (nearest is null && !setup.HasFloatingDraws)
            RequirePossible(problem, new RatingFamily(problem).Sharpest());

        // A lone feed on its best stage bounds what the column can do from above, but not from below.
        var coversAllStages = hasGivenFeedStages || FeedPlacement.IsExhaustive(setup, stages);
        var coversSharpest = coversAllStages || setup.FeedCount == 1;
        var proof = problem.Specifications switch
        {
            [_, _] when nearest is { Meets: false, Balance.Reflux: > 100 } && RatedColumn.Surplus(nearest.Balance, stages) < 0 =>
                coversSharpest ? TooFewStages(nearest.Balance.Products, stages) : null,
            [_, _] when nearest is { Balance.Reflux: < 1e-9 } or { Balance.Boilup: < 1e-9 } =>
                coversAllStages ? TooManyStages(nearest.Balance, stages) : null,
            [{ Component: not null } specification] when coversSharpest => OutOfReach(problem, stages, specification),
            _ => null,
        };
        return proof ?? NegativeFlow(problem, nearest, coversAllStages) ?? NotFound(
            $"no column of {stages} stages was found that gives {Given(problem)}",
            "Try other specifications to see what it can do, or use RigorousColumn.");
    }

    private static SimulationException TooManyStages(ColumnBalance nearest, int stages) => Infeasible(
        $"{stages} stages separate more sharply than this, even with no {(nearest.Boilup < 1e-9 ? "boil-up" : "reflux")}",
        "Take fewer stages, or ask for purer products.",
        "stages");

    private static SimulationException? OutOfReach(BinaryProblem problem, int stages, ProductSpecification specification)
    {
        if (Reach(problem, stages, specification) is not var (least, most))
            return null;
        var (value, doubt) = (specification.Value, 1e-6 * Math.Min(specification.Value, 1 - specification.Value));
        return value > least - doubt && value < most + doubt ? null : Infeasible(
            $"{stages} stages cannot give {Given(problem)}",
            $"As the distillate flow varies, they give from about {Precise(least)} to {Precise(most)}.",
            specification.Setting);
    }

    private static SimulationException TooFewStages(BinaryProducts products, int stages) => Infeasible(
        $"{stages} stages cannot make these products, even at total reflux",
        Staircase.MinimumStages(products) is { } least
            ? $"They need more than {Show(least)} equilibrium stages."
            : "Ask for less pure products.",
        "stages");

    /// <summary>The flows count only if they follow from the specifications, and not from a trial that missed them.</summary>
    private static SimulationException? NegativeFlow(BinaryProblem problem, RatedColumn? column, bool coversAllStages)
    {
        if (column is null || !(column.Meets || problem.Specifications is [] or [{ Component: null }]))
            return null;
        if (!coversAllStages && problem.Specifications is [{ Component: not null }, ..])
            return null;
        if (column.Balance.Boilup < 0)
        {
            return Infeasible(
                $"{Given(problem)} would need a negative boil-up",
                "The feed brings more vapor than the top takes. Raise the reflux.");
        }

        if (column.Balance.Reflux < 0)
        {
            return Infeasible(
                $"{Given(problem)} would need a negative reflux",
                "Less vapor rises than the distillate takes. Raise the boil-up.");
        }

        return column.Staircase.FindDryStage() is { } dry ? RunsDry(dry.Stage, dry.Phase, coversAllStages) : null;
    }

    /// <summary>The range of a specified quantity over all distillate flows, with the other specification held.</summary>
    private static (double Least, double Most)? Reach(BinaryProblem problem, int stages, ProductSpecification specification)
    {
        var (setup, curve) = (problem.Setup, problem.Setup.Curve);
        var values = Array.ConvertAll(DistillateShares, ValueAt);
        return Array.TrueForAll(values, double.IsNaN) ? null : (Extreme(-1), Extreme(1));

        // Beside the best sample lies a peak, or the edge past which a flow is negative.
        double Extreme(int sign)
        {
            var best = Enumerable.Range(0, values.Length).Where(i => !double.IsNaN(values[i])).MaxBy(i => sign * values[i]);
            var (share, extreme) = (DistillateShares[best], values[best]);
            var step = Math.Min(0.1, 10 * Math.Min(share, 1 - share));
            for (var halvings = 0; halvings < EdgeHalvings; halvings++, step /= 2)
            {
                foreach (var trial in (double[])[share - step, share + step])
                {
                    if (trial is > 0 and < 1 && ValueAt(trial) is var value && sign * value > sign * extreme)
                        (share, extreme) = (trial, value);
                }
            }

            return extreme;
        }

        double ValueAt(double share)
        {
            var flow = share * setup.Inflow.Material.Total;
            var trial = problem with { Specifications = [new(ColumnProduct.Distillate, ProductMeasure.MolarFlow, null, flow)] };
            if (BinaryRating.Rate(trial, stages) is not { IsSolved: true, Balance.Products: var products })
                return double.NaN;
            var product = specification.Product == ColumnProduct.Distillate ? products.Distillate : products.Bottoms;
            return specification.Actual(curve.Flash.Model.Components, curve.Spread(product), curve.Spread(setup.Feed));
        }
    }

    private static string Precise(double fraction) => new Pair(fraction, 1 - fraction).ToString();
}
