namespace ProcessSim.Methods;

/// <summary>Chooses the feed stages of a column whose number of stages is given.</summary>
internal static class FeedPlacement
{
    /// <summary>The most placements to try, beside the best.</summary>
    private const int MostTrials = 60;

    /// <summary>
    /// The best stages, and the column with its feeds there. If that one cannot meet the specifications, as when it separates more
    /// than was asked, the feeds are tried on other stages, and the column with the least reflux is taken.
    /// </summary>
    public static (BinaryProblem Placed, RatedColumn? Column) Best(BinaryProblem problem, int stages)
    {
        var best = OfFittingDesign(problem, stages);
        var first = Rate(best);
        if (first.Column is { IsSolved: true } || IsHopeless(problem, stages, first.Column))
            return first;
        var solved = Others(problem.Setup, best, stages).Select(Rate).Where(trial => trial.Column is { IsSolved: true });
        return problem.Reflux is null
            ? solved.OrderBy(trial => trial.Column!.Balance.Reflux).FirstOrDefault(first)
            : solved.FirstOrDefault(first);

        (BinaryProblem Placed, RatedColumn? Column) Rate(int[] feedStages)
        {
            var placed = problem with { Setup = problem.Setup.WithFeedsOn(feedStages) };
            return (placed, BinaryRating.Rate(placed, stages));
        }
    }

    /// <summary>Whether <see cref="Best"/> tries every placement, so that its failure is a proof.</summary>
    public static bool IsExhaustive(BinarySetup setup, int stages) => Math.Pow(stages, setup.FeedCount) <= MostTrials;

    /// <summary>At total reflux it does not matter where a lone feed enters.</summary>
    private static bool IsHopeless(BinaryProblem problem, int stages, RatedColumn? nearest) =>
        problem is { Specifications.Length: 2, Setup: { FeedCount: 1, Steam: null } }
        && (nearest is null || !(Staircase.MinimumStages(nearest.Balance.Products) <= stages));

    /// <summary>The feed stages of the design that needs just this many stages.</summary>
    private static int[] OfFittingDesign(BinaryProblem problem, int stages)
    {
        Staircase? fitting = null;
        new RatingFamily(problem).Search(balance =>
        {
            var staircase = Staircase.StepOff(balance, down: true, stages + 1);
            fitting = staircase.Fractional <= stages ? staircase : fitting;
            return stages - staircase.Fractional ?? -1;
        });

        var setup = problem.Setup;
        return [.. Enumerable.Range(0, setup.FeedCount).Select(StageOf)];

        int StageOf(int feed)
        {
            var stage = fitting?.StageOf(feed) ?? (setup.Condenser == CondenserKind.None ? 1 : (stages + 1) / 2);
            return setup.Reboiler == ReboilerKind.None && (fitting is null || stage == fitting.Stages.Count) ? stages : stage;
        }
    }

    /// <summary>Placements on a grid of stages that includes both ends, the nearest to the best first.</summary>
    private static IEnumerable<int[]> Others(BinarySetup setup, int[] best, int stages)
    {
        var points = Math.Min(stages, (int)(Math.Pow(MostTrials, 1.0 / best.Length) + 1e-9));
        int[] grid = [.. Enumerable.Range(0, points).Select(i => 1 + (int)Math.Round(i * (stages - 1.0) / Math.Max(1, points - 1)))];
        IEnumerable<int[]> placements = [[]];
        foreach (var _ in best)
            placements = placements.SelectMany(placed => grid.Select(stage => (int[])[.. placed, stage]));
        return placements
            .Where(placed => !placed.SequenceEqual(best))
            .Where(placed => setup.Condenser != CondenserKind.None || placed.Min() == 1)
            .Where(placed => setup.Reboiler != ReboilerKind.None || placed.Max() == stages)
            .OrderBy(placed => placed.Zip(best, (a, b) => Math.Abs(a - b)).Sum());
    }
}
