using static ProcessSim.Methods.BinaryErrors;

namespace ProcessSim.Methods;

/// <summary>Why a column of a given size cannot meet its specifications, and what it can do instead.</summary>
internal static class RatingErrors
{
    private static readonly double[] DistillateShares = [1e-4, 0.01, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.99, 0.9999];

    public static SimulationException Explain(BinaryProblem problem, int stages, RatedColumn? nearest)
    {
        if (nearest is null)
            RequirePossible(problem, new RatingFamily(problem).Sharpest());
        if (problem.Specifications.Length == 2 && nearest is { Meets: false, Balance.Reflux: > 100 }
            && RatedColumn.Surplus(nearest.Balance, stages) < 0)
            return TooFewStages(nearest.Balance.Products, stages);
        if (nearest is not null && problem.Specifications.Length == 2
            && (nearest.Balance.Reflux < 1e-9 || nearest.Balance.Boilup < 1e-9))
        {
            return Infeasible(
                $"{stages} stages separate more sharply than this, even with no "
                + $"{(nearest.Balance.Boilup < 1e-9 ? "boil-up" : "reflux")}",
                "Take fewer stages, or ask for purer products.",
                "stages");
        }

        if (problem.Specifications is [{ Component: not null } specification]
            && Reach(problem, stages, specification) is var (least, most)
            && !(specification.Value > least && specification.Value < most))
        {
            return Infeasible(
                $"{stages} stages cannot give {Given(problem)}",
                $"As the distillate flow varies, they give from about {Precise(least)} to {Precise(most)}.",
                specification.Setting);
        }

        return nearest is not null && NegativeFlow(problem, nearest) is { } error ? error : new(
            ErrorCode.NotConverged,
            $"no column of {stages} stages was found that gives {Given(problem)}",
            "Try other specifications to see what it can do, or use RigorousColumn.");
    }

    private static SimulationException TooFewStages(BinaryProducts products, int stages) => Infeasible(
        $"{stages} stages cannot make these products, even at total reflux",
        Staircase.MinimumStages(products) is { } least
            ? $"They need more than {Show(least)} equilibrium stages."
            : "Ask for less pure products.",
        "stages");

    private static SimulationException? NegativeFlow(BinaryProblem problem, RatedColumn column)
    {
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

        return column.Staircase.FindDryStage() is { } dry ? RunsDry(dry.Stage, dry.Phase) : null;
    }

    /// <summary>The range of a specified quantity over all distillate flows, with the other specification held.</summary>
    private static (double Least, double Most)? Reach(BinaryProblem problem, int stages, ProductSpecification specification)
    {
        var (setup, curve) = (problem.Setup, problem.Setup.Curve);
        var values = new List<double>();
        foreach (var share in DistillateShares)
        {
            var flow = share * setup.Inflow.Material.Total;
            var trial = problem with { Specifications = [new(ColumnProduct.Distillate, ProductMeasure.MolarFlow, null, flow)] };
            if (BinaryRating.Rate(trial, stages) is not { IsSolved: true, Balance.Products: var products })
                continue;
            var product = specification.Product == ColumnProduct.Distillate ? products.Distillate : products.Bottoms;
            values.Add(specification.Actual(curve.Flash.Model.Components, curve.Spread(product), curve.Spread(setup.Feed)));
        }

        return values.Count == 0 ? null : (values.Min(), values.Max());
    }

    private static string Precise(double fraction) => new Pair(fraction, 1 - fraction).ToString();
}
