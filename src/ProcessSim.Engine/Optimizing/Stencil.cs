using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>
/// The trials a step to each side of a point, along each variable and each pair, and the quadratic that they give for the cost and
/// for each constraint. Offsets are counted in steps. A wide stencil sees the trend of a cost through the small steps that whole
/// trays make in it, as in Kelley's implicit filtering.
/// </summary>
internal sealed class Stencil
{
    /// <summary>With more variables, the pairs would take more solves than they save.</summary>
    private const int MostPaired = 10;

    private readonly Trial center;
    private readonly double[] steps;
    private readonly Goal goal;

    /// <summary>By variable: the better side's trial, if either solved.</summary>
    private readonly Trial?[] downhill;

    public Stencil(Trial center, double[] steps, Predicate<int> isFree, Goal goal, Func<IReadOnlyList<double[]>, Trial[]> solve)
    {
        (this.center, this.steps, this.goal, downhill) = (center, steps, goal, new Trial?[steps.Length]);
        Models = [.. goal.Functions(center).Select(value => new Quadratic(value, steps.Length))];
        Low = [.. steps.Select((step, i) => isFree(i) ? -center.Point[i] / step : 0)];
        High = [.. steps.Select((step, i) => isFree(i) ? (1 - center.Point[i]) / step : 0)];

        var axes = Enumerable.Range(0, steps.Length).ToList().FindAll(isFree);
        var sides = solve([.. axes.SelectMany(i => Sides(i).Select(offset => Moved((i, offset))))]);
        foreach (var (i, both) in axes.Zip(sides.Chunk(2)))
            FitAxis(i, both);

        var paired = axes.Count > MostPaired ? [] : axes.FindAll(i => downhill[i] is not null);
        var pairs = paired.SelectMany(i => paired.TakeWhile(j => j < i), (i, j) => (I: i, J: j)).ToList();
        var corners = solve(pairs.ConvertAll(pair => Moved(Downhill(pair.I), Downhill(pair.J))));
        foreach (var (pair, corner) in pairs.Zip(corners).Where(each => each.Second.IsSolved))
            FitPair(pair.I, pair.J, corner);
        Trials = [.. sides, .. corners];
    }

    public Trial[] Trials { get; }

    /// <summary>In the order of <see cref="Goal.Functions"/>.</summary>
    public Quadratic[] Models { get; }

    /// <summary>The least offset of each variable: its bound, or half way to a trial that failed.</summary>
    public double[] Low { get; }

    public double[] High { get; }

    public double[] PointAt(double[] offsets) => [.. center.Point.Select((share, i) => share + (offsets[i] * steps[i]))];

    public double[] OffsetsOf(double[] point) => [.. point.Select((share, i) => (share - center.Point[i]) / steps[i])];

    private double Offset(Trial trial, int variable) => (trial.Point[variable] - center.Point[variable]) / steps[variable];

    private (int, double) Downhill(int variable) => (variable, Offset(downhill[variable]!, variable));

    /// <summary>At a bound, both lie on the other side.</summary>
    private double[] Sides(int i) => Low[i] > -0.1 ? [1, 2] : High[i] < 0.1 ? [-1, -2] : [-1, 1];

    private double[] Moved(params (int Variable, double Offset)[] moves)
    {
        var point = center.Point.ToArray();
        foreach (var (i, offset) in moves)
            point[i] += offset * steps[i];
        return point;
    }

    private void FitAxis(int i, Trial[] sides)
    {
        foreach (var offset in sides.Where(side => !side.IsSolved).Select(side => Offset(side, i)))
            (Low[i], High[i]) = offset < 0 ? (Math.Max(Low[i], offset / 2), High[i]) : (Low[i], Math.Min(High[i], offset / 2));

        var solved = sides.Where(side => side.IsSolved && Offset(side, i) != 0).Distinct().Order(goal).ToList();
        if (solved.Count == 0)
        {
            (Low[i], High[i]) = (0, 0);
            return;
        }

        downhill[i] = solved[0];
        var (a, b) = (Offset(solved[0], i), Offset(solved[^1], i));
        var (atA, atB) = (goal.Functions(solved[0]), goal.Functions(solved[^1]));
        foreach (var (k, model) in Models.Index())
        {
            var (chordA, chordB) = ((atA[k] - model.Value) / a, (atB[k] - model.Value) / b);
            model.Curvature[i][i] = a == b ? 0 : 2 * (chordA - chordB) / (a - b);
            model.Slope[i] = chordA - (model.Curvature[i][i] * a / 2);
        }
    }

    private void FitPair(int i, int j, Trial corner)
    {
        var (both, first, second) = (goal.Functions(corner), goal.Functions(downhill[i]!), goal.Functions(downhill[j]!));
        var area = Offset(corner, i) * Offset(corner, j);
        foreach (var (k, model) in Models.Index())
            model.Curvature[i][j] = model.Curvature[j][i] = (both[k] - first[k] - second[k] + model.Value) / area;
    }
}

/// <summary>f(d) = value + slope·d + ½ d·curvature·d.</summary>
internal sealed class Quadratic(double value, int variables)
{
    public double Value => value;

    public double[] Slope { get; } = new double[variables];

    public double[][] Curvature { get; } = [.. Enumerable.Range(0, variables).Select(_ => new double[variables])];

    public double At(double[] offsets)
    {
        var sum = value;
        for (var i = 0; i < offsets.Length; i++)
            sum += offsets[i] * (Slope[i] + SlopeAt(offsets, i)) / 2;
        return sum;
    }

    public double SlopeAt(double[] offsets, int variable) => Slope[variable] + Vectors.Dot(Curvature[variable], offsets);
}
