namespace ProcessSim.Engine;

/// <summary>What a search found.</summary>
/// <param name="Best">The best trial, which may have failed or break a constraint.</param>
/// <param name="Goal">How it was ranked.</param>
/// <param name="IsConverged">False if the search ran out of solves.</param>
/// <param name="Profiles">By variable: trials along its whole range, with the others as at the best.</param>
internal sealed record Optimum(Trial Best, Goal Goal, bool IsConverged, Trial[][] Profiles);

/// <summary>
/// Scans the whole range, which finds the way across regions that are flat or fail; searches coarsely from several of its best points
/// at once; and refines the best that they find, until no neighbour and no point along any one variable is better.
/// </summary>
internal sealed class Optimizer(Trials trials)
{
    private const int ScanPerVariable = 12, MostScans = 16, ProfilePoints = 20;

    /// <summary>Starts that differ by less than this share of every range would end at one optimum.</summary>
    private const double Apart = 0.2;

    private readonly Problem problem = trials.Problem;
    private readonly int budget = trials.Problem.Settings.MaxSolves;

    public Optimum Search()
    {
        trials.Stage = ("scanning", 0);
        var scan = Scan();
        var goal = GoalFor(scan);
        var starts = Starts(scan, goal);
        if (starts.Count == 0)
            return new Optimum(scan[0], goal, IsConverged: true, []);

        trials.Stage = ($"searching from {starts.Count} start{(starts.Count == 1 ? "" : "s")}", 0.1);
        var share = (budget - trials.Count) * 2 / 3 / starts.Count;
        Trial Descend(Trial start) => new LocalSearch(trials, goal, share).Descend(start, LocalSearch.Widest, LocalSearch.Coarse);
        var ends = trials.InParallel(starts, Descend);

        trials.Stage = ("refining", 0.6);
        return Refine(ends.Min(goal)!, goal);
    }

    /// <summary>The flowsheet's own values first. It goes on for as long as hardly anything solves.</summary>
    private List<Trial> Scan()
    {
        var count = problem.Variables.Length;
        var size = Math.Min(4 + (ScanPerVariable * count), budget / 3);
        List<Trial> scan = [trials.At(problem.Start)];
        foreach (var points in RangeScan.Inside(count).Chunk(size).Take(MostScans))
        {
            scan.AddRange(trials.AtEach(points));
            if (scan.Distinct().Count(trial => trial.IsSolved) > count || trials.Count + size > budget / 2)
                break;
        }

        // What solves may lie in a corner.
        return scan.Exists(trial => trial.IsSolved) ? scan : [.. scan, .. trials.AtEach([.. RangeScan.Corners(count)])];
    }

    private Goal GoalFor(List<Trial> scan)
    {
        var solved = scan.FindAll(trial => trial.IsSolved);
        double Typical(Func<Trial, double> read)
        {
            var sizes = solved.Select(trial => Math.Abs(read(trial))).Where(size => size > 0).Order().ToList();
            return sizes.ElementAtOrDefault(sizes.Count / 2);
        }

        Constraint Scaled(Constraint constraint, int k) => constraint with
        {
            Scale = new[] { Typical(trial => trial.Bounds[k]), Typical(trial => trial.Values[k]), 1 }.First(size => size > 0),
        };

        return new Goal(problem.Maximizes, [.. problem.Constraints.Select(Scaled)]);
    }

    private List<Trial> Starts(List<Trial> scan, Goal goal)
    {
        static bool AreApart(Trial one, Trial other) => one.Point.Zip(other.Point, (a, b) => Math.Abs(a - b)).Max() > Apart;

        List<Trial> starts = [];
        foreach (var trial in scan.Where(trial => trial.IsSolved).Order(goal))
        {
            if (starts.Count < problem.Settings.Starts && starts.TrueForAll(start => AreApart(start, trial)))
                starts.Add(trial);
        }

        return starts;
    }

    private Optimum Refine(Trial best, Goal goal)
    {
        var search = new LocalSearch(trials, goal, budget - trials.Count);
        while (search.HasBudget && trials.Count < budget)
        {
            best = search.Descend(best, LocalSearch.Coarse, LocalSearch.Finest);
            var before = best;
            while (search.HasBudget && search.TryNeighbours(best) is var neighbour && !ReferenceEquals(neighbour, best))
                best = neighbour;
            if (!ReferenceEquals(best, before) || !search.HasBudget)
                continue;

            var profiles = Profiles(best);
            var found = profiles.SelectMany(profile => profile).Min(goal)!;
            if (!goal.Improves(found, best))
                return new Optimum(best, goal, IsConverged: true, profiles);
            best = found;
        }

        return new Optimum(best, goal, IsConverged: false, []);
    }

    /// <summary>Even steps over each range, and closer ones round the best, where the next tooth of a stepped cost may be lower.</summary>
    private Trial[][] Profiles(Trial best) =>
    [
        .. best.Point.Select((own, i) =>
        {
            var even = Enumerable.Range(0, ProfilePoints + 1).Select(k => (double)k / ProfilePoints);
            var close = Enumerable.Range(-ProfilePoints / 2, ProfilePoints + 1).Select(k => own + (k * 0.1 / ProfilePoints));
            var points = even.Concat(close).Order().Select(share => (double[])[.. best.Point[..i], share, .. best.Point[(i + 1)..]]);
            return trials.AtEach([.. points]).Distinct().ToArray();
        }),
    ];
}
