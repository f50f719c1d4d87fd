namespace ProcessSim.Engine;

/// <summary>
/// Goes downhill from one trial, with no derivatives. Each round tries a stencil and the best point of its quadratics, and moves to
/// the best of them all. The stencil shrinks when none is better, so points that fail and costs with steps only slow it down.
/// </summary>
/// <param name="trials">Solves the flowsheet.</param>
/// <param name="goal">Ranks the trials.</param>
/// <param name="budget">How many trials it may ask for.</param>
internal sealed class LocalSearch(Trials trials, Goal goal, int budget)
{
    /// <summary>Widths of stencils, as shares of each range.</summary>
    public const double Widest = 0.2, Coarse = 0.02, Finest = 3e-5;

    /// <summary>How many steps from its center a stencil's quadratics are trusted.</summary>
    private const double Radius = 2.5;

    /// <summary>A step aims this far inside a constraint, so that the point that it finds is feasible in spite of rounding.</summary>
    private const double Margin = 1e-8;

    private const int Corrections = 3;

    private readonly Variable[] variables = trials.Problem.Variables;

    /// <summary>How many trials it has asked for, whether or not they were new.</summary>
    public int Spent { get; private set; }

    public bool HasBudget => Spent < budget;

    /// <summary>The best trial that stencils from one width down to another find.</summary>
    public Trial Descend(Trial best, double width, double finest)
    {
        while (width >= finest && HasBudget)
        {
            var steps = Steps(width);

            // Beside a fine step of the others, a whole number's is a leap, which is left to the search of the neighbours.
            var stencil = new Stencil(best, steps, i => !variables[i].IsWhole || width >= Coarse, goal, Solve);
            var found = stencil.Trials.Concat(ModelTrials(stencil, best)).Min(goal)!;
            var moved = goal.Improves(found, best) ? stencil.OffsetsOf(found.Point).Max(Math.Abs) : 0;
            best = moved > 0 ? found : best;
            if (moved == 0 && Steps(width / 3).SequenceEqual(steps))
                break;

            width = moved > 0.9 * Radius ? Math.Min(2 * width, Widest) : moved < 0.1 ? width / 4 : moved < 0.7 ? width / 2 : width;
        }

        return best;
    }

    /// <summary>
    /// The best trial among those with one or two whole numbers changed by one. A stage less may pay only with more reflux, so under
    /// constraints the other variables make up for each change.
    /// </summary>
    public Trial TryNeighbours(Trial best)
    {
        var whole = Enumerable.Range(0, variables.Length).Where(i => variables[i].IsWhole).ToList();
        var singles = whole.SelectMany(i => new[] { (Variable: i, Change: -1), (Variable: i, Change: 1) }).ToList();
        var pairs = singles.SelectMany(one => singles.TakeWhile(other => other.Variable < one.Variable), (a, b) => new[] { a, b });
        double[] Offsets((int Variable, int Change)[] moves) =>
            [.. variables.Select((_, i) => (double)moves.Where(move => move.Variable == i).Sum(move => move.Change))];

        var neighbours = singles.Select(single => new[] { single }).Concat(pairs).Select(Offsets).ToList();
        double[] steps = [.. variables.Select(variable => variable.IsWhole ? variable.One : Coarse)];
        var found = Solve([.. neighbours.Select(offsets => best.Point.Select((share, i) => share + (offsets[i] * steps[i])).ToArray())]);
        if (goal.Constraints.Length > 0 && whole.Count > 0 && whole.Count < variables.Length)
        {
            var stencil = new Stencil(best, steps, _ => true, goal, Solve);
            found = [.. found, .. found.Where(trial => trial.IsSolved).Distinct().SelectMany(trial => Correct(stencil, trial, 4 * Radius))];
        }

        return found.Where(trial => goal.Improves(trial, best)).Min(goal) ?? best;
    }

    private double[] Steps(double width) =>
        [.. variables.Select(variable => variable.IsWhole ? Math.Max(1, Math.Round(width / variable.One)) * variable.One : width)];

    private Trial[] Solve(IReadOnlyList<double[]> points)
    {
        Spent += points.Count;
        return trials.AtEach(points);
    }

    /// <summary>The model's best point with whole numbers rounded, corrected if it breaks a constraint, halved if it is worse.</summary>
    private List<Trial> ModelTrials(Stencil stencil, Trial best)
    {
        double[] shifts = [.. stencil.Models.Select(_ => Margin)];
        var offsets = Step(stencil, shifts, Radius, null);
        if (Array.Exists(variables, variable => variable.IsWhole))
        {
            double[] rounded = [.. variables.Zip(stencil.PointAt(offsets), (variable, share) => variable.Snap(share))];
            offsets = Step(stencil, shifts, Radius, stencil.OffsetsOf(rounded));
        }

        List<Trial> found = [.. Solve([stencil.PointAt(offsets)])];
        if (found[0].IsSolved && goal.Violation(found[0]) > 0)
            found.AddRange(Correct(stencil, found[0], Radius));
        if (!found.Exists(trial => goal.Improves(trial, best)) && offsets.Max(Math.Abs) > 0.5)
            found.AddRange(Solve([stencil.PointAt(Array.ConvertAll(offsets, offset => offset / 2))]));
        return found;
    }

    /// <summary>Steps again with the same whole numbers, each constraint's model moved by what it was wrong at the last trial.</summary>
    private List<Trial> Correct(Stencil stencil, Trial trial, double radius)
    {
        List<Trial> found = [];
        var shifts = new double[stencil.Models.Length];
        while (found.Count < Corrections && trial.IsSolved && (found.Count == 0 || goal.Violation(trial) > 0))
        {
            var (offsets, actual) = (stencil.OffsetsOf(trial.Point), goal.Functions(trial));
            for (var k = 1; k < shifts.Length; k++)
                shifts[k] = actual[k] - stencil.Models[k].At(offsets) + (0.1 * found.Count * Math.Max(actual[k], 0)) + Margin;
            found.Add(trial = Solve([stencil.PointAt(Step(stencil, shifts, radius, offsets))])[0]);
        }

        return found;
    }

    /// <param name="stencil">The models.</param>
    /// <param name="shifts">What to add to each.</param>
    /// <param name="radius">The longest step.</param>
    /// <param name="wholeAs">Offsets whose whole numbers are kept; null to let those take any value.</param>
    private double[] Step(Stencil stencil, double[] shifts, double radius, double[]? wholeAs)
    {
        double Limit(double limit, int i) => variables[i].IsWhole && wholeAs is not null ? wholeAs[i] : Math.Clamp(limit, -radius, radius);
        return ModelStep.Find(stencil.Models, shifts, [.. stencil.Low.Select(Limit)], [.. stencil.High.Select(Limit)]);
    }
}
