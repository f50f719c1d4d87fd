namespace ProcessSim.Engine;

/// <summary>A constraint that holds the optimum back, and what a search found with it relaxed.</summary>
/// <param name="Relaxation">How far its bound was moved, in SI.</param>
/// <param name="Gain">By how much the objective then improved, in SI.</param>
internal sealed record Binding(double Relaxation, double Gain)
{
    private const double Active = 1e-4, Near = 0.03;

    /// <summary>
    /// By constraint; null for one that does not bind. A multiplier would say nothing about whole numbers or a stepped cost, so the
    /// search is run again, with the bound moved by a small step or else far enough to admit the nearest better trial.
    /// </summary>
    public static Binding?[] Find(Optimum optimum, Trials trials)
    {
        var (best, goal, problem) = (optimum.Best, optimum.Goal, trials.Problem);
        var reach = Array.ConvertAll(problem.Variables, variable => variable.IsWhole ? 1.01 * variable.One : Near);
        bool IsNear(Trial trial) => reach.Index().All(most => Math.Abs(trial.Point[most.Index] - best.Point[most.Index]) <= most.Item);

        var better = trials.All.FindAll(trial => trial.IsSolved && goal.Cost(trial) < goal.Cost(best) && IsNear(trial));
        Binding? Relax(int k)
        {
            double Overstep(Trial trial) => Math.Abs(trial.Values[k] - trial.Bounds[k]);
            bool BreaksOnlyThis(Trial trial) => goal.Violation(trial) > 0 && goal.Violation(trial) == goal.Excess(trial, k);

            var blocked = better.Where(BreaksOnlyThis).MinBy(Overstep);
            var isActive = goal.Excess(best, k) > -Active;
            if (blocked is null && !isActive)
                return null;

            var by = Math.Max(goal.Constraints[k].SmallStep(best.Bounds[k]), blocked is null ? 0 : Overstep(blocked));
            var relaxed = goal.Relax(k, by);
            var search = new LocalSearch(trials, relaxed, problem.Settings.MaxSolves / 20);
            var found = search.Descend(better.Append(best).Min(relaxed)!, LocalSearch.Coarse, 30 * LocalSearch.Finest);
            return relaxed.Improves(found, best) || isActive ? new Binding(by, Math.Max(goal.Cost(best) - goal.Cost(found), 0)) : null;
        }

        return trials.InParallel([.. Enumerable.Range(0, goal.Constraints.Length)], Relax);
    }
}
