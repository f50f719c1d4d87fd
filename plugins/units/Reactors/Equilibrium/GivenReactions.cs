using ProcessSim.Methods;

namespace ProcessSim.Units;

/// <summary>The user's reactions, as far as the feed lets them start in either direction.</summary>
internal sealed class GivenReactions(IReadOnlyList<EquilibriumReaction> reactions, PropertyModel model, double[] feed) : IChemistry
{
    private const double Independence = 1e-5;

    private readonly List<EquilibriumReaction> active = Active(reactions, feed);

    /// <summary>A reaction that follows from others has no equilibrium of its own, so their data must be of one source.</summary>
    public static void Validate(IReadOnlyList<EquilibriumReaction> reactions, Findings findings)
    {
        if (reactions.All(each => each.LnK is null && !each.HasOwnHeat && each.Approach == reactions[0].Approach))
            return;
        for (var j = 1; j < reactions.Count; j++)
        {
            var remainder = reactions[j].Equation.Coefficients.ToArray();
            var weights = LeastSquares.Solve([.. reactions.Take(j).Select(Coefficients)], remainder, Independence);
            var parts = reactions.Where((_, k) => k == j || (k < j && Math.Abs(weights[k]) > Independence));
            if (Vectors.MaxNorm(remainder) < Independence
                && parts.Any(each => each.LnK is not null || each.HasOwnHeat || each.Approach != reactions[j].Approach))
            {
                findings.Error(ErrorCode.Specification,
                    "this reaction follows from those before it, so their own ln_k, heats or approaches would contradict each other",
                    "Leave it out: the others reach its equilibrium too.", $"reactions.{j + 1}.equation");
            }
        }
    }

    public double[][] Reactions(double t, double p)
    {
        if (active.Find(reaction => t + reaction.Approach <= 0) is { } cold)
        {
            throw new SimulationException(ErrorCode.Infeasible, $"the approach of {cold.Equation} leads below absolute zero",
                "Give a smaller one.", "reactions");
        }

        return [.. active.Select(each => (double[])[.. each.Equation.Coefficients, each.LnKAt(model, t, p, each.Approach)])];
    }

    /// <summary>A reaction that follows from earlier ones gets no extent.</summary>
    public Products Describe(double[] flows, EquilibriumState state)
    {
        double[][] columns = [.. reactions.Select(each => active.Contains(each) ? Coefficients(each) : new double[feed.Length])];
        var extents = LeastSquares.Solve(columns, [.. flows.Select((flow, i) => flow - feed[i])], Independence);
        return new Products(flows, extents, Reaction.Heat(reactions, extents, model), state);
    }

    private static double[] Coefficients(Reaction reaction) => reaction.Equation.Coefficients.ToArray();

    private static List<EquilibriumReaction> Active(IReadOnlyList<EquilibriumReaction> reactions, double[] feed)
    {
        var isThere = Array.ConvertAll(feed, flow => flow > 0);
        bool AreThere(IReadOnlyList<ReactionTerm> side) => side.All(term => isThere[term.Component.Index]);

        List<EquilibriumReaction> active = [];
        while (reactions.Except(active).FirstOrDefault(each => AreThere(each.Equation.Reactants) || AreThere(each.Equation.Products))
            is { } started)
        {
            active.Add(started);
            foreach (var component in started.Equation.Components)
                isThere[component.Index] = true;
        }

        return active;
    }
}
