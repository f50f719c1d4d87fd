namespace ProcessSim.Engine;

/// <summary>
/// The least of a quadratic cost under quadratic constraints, inside a box: the method of multipliers, with one variable moved at a
/// time. It needs no convexity, and where the constraints cannot be met it ends as near to them as the box allows.
/// </summary>
internal sealed class ModelStep
{
    private const int Rounds = 25, Sweeps = 60;
    private const double Penalty = 4, Precision = 1e-7;

    private readonly Quadratic[] models;
    private readonly double[] low, high, offsets, scales, values, multipliers;

    private ModelStep(Quadratic[] models, double[] shifts, double[] low, double[] high)
    {
        (this.models, this.low, this.high) = (models, low, high);
        offsets = [.. low.Zip(high, (least, most) => Math.Clamp(0, least, most))];
        scales = Array.ConvertAll(models, Steepness);
        values = [.. models.Select((model, k) => (model.At(offsets) + shifts[k]) / scales[k])];
        multipliers = new double[models.Length];
    }

    /// <param name="models">The cost, then constraints that must not be above zero.</param>
    /// <param name="shifts">What to add to each.</param>
    /// <param name="low">The least offset of each variable.</param>
    /// <param name="high">The greatest.</param>
    public static double[] Find(Quadratic[] models, double[] shifts, double[] low, double[] high) =>
        new ModelStep(models, shifts, low, high).Solve();

    /// <summary>How much a function changes in a step of the variables that are free.</summary>
    private double Steepness(Quadratic model)
    {
        var free = Enumerable.Range(0, low.Length).Where(i => low[i] < high[i]);
        var steepness = free.Sum(i => Math.Abs(model.SlopeAt(offsets, i)) + (Math.Abs(model.Curvature[i][i]) / 2));
        return steepness > 0 ? steepness : double.PositiveInfinity;
    }

    private double[] Solve()
    {
        for (var round = 0; round < Rounds; round++)
        {
            var sweeps = 0;
            while (Sweep() > Precision && ++sweeps < Sweeps)
                continue;

            var change = sweeps < Sweeps ? 0.0 : 1;
            for (var k = 1; k < models.Length; k++)
            {
                change = Math.Max(change, Math.Abs(Pull(k) - multipliers[k]));
                multipliers[k] = Pull(k);
            }

            if (change < Precision)
                break;
        }

        return offsets;
    }

    /// <summary>The force with which a constraint pushes back.</summary>
    private double Pull(int constraint) => Math.Max(0, multipliers[constraint] + (Penalty * values[constraint]));

    private double Sweep()
    {
        double largest = 0;
        for (var i = 0; i < offsets.Length; i++)
            largest = Math.Max(largest, low[i] < high[i] ? Math.Abs(Move(i)) : 0);
        return largest;
    }

    /// <summary>Newton's step along one variable, shortened for every constraint that is near enough to be met on the way.</summary>
    private double Move(int i)
    {
        var (slope, curvature) = (models[0].SlopeAt(offsets, i) / scales[0], Math.Max(models[0].Curvature[i][i] / scales[0], 0));
        for (var k = 1; k < models.Length; k++)
        {
            var steepness = models[k].SlopeAt(offsets, i) / scales[k];
            var isNear = multipliers[k] + (Penalty * (values[k] + Math.Abs(steepness))) > 0;
            slope += Pull(k) * steepness;
            curvature += (isNear ? Penalty * steepness * steepness : 0) + (Pull(k) * Math.Max(models[k].Curvature[i][i] / scales[k], 0));
        }

        var wanted = slope == 0 ? 0 : Math.Clamp(-slope / curvature, -1, 1);
        var move = Math.Clamp(offsets[i] + wanted, low[i], high[i]) - offsets[i];
        for (var k = 1; k < models.Length; k++)
            values[k] += move * (models[k].SlopeAt(offsets, i) + (models[k].Curvature[i][i] * move / 2)) / scales[k];
        offsets[i] += move;
        return move;
    }
}
