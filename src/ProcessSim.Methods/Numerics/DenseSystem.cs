namespace ProcessSim.Methods;

/// <summary>A few equations that are known by their residuals alone, with slopes by forward differences and unknowns in bounds.</summary>
internal sealed class DenseSystem : INewtonSystem
{
    private const double Independence = 1e-9;

    private readonly Residuals equations;
    private readonly NewtonOptions options;
    private readonly double[] origin;
    private double[] step = [];

    public DenseSystem(Residuals equations, int count, ReadOnlySpan<double> start, NewtonOptions options)
    {
        (this.equations, this.options) = (equations, options);
        (X, origin, Values) = (start.ToArray(), start.ToArray(), new double[count]);
        equations(X, Values);
    }

    public double[] X { get; }

    /// <summary>The residuals at <see cref="X"/>.</summary>
    public double[] Values { get; }

    public bool HasConverged => Vectors.MaxNorm(Values) <= options.Tolerance;

    public double Norm => Vectors.Norm(Values);

    /// <summary>Where the last step began, which is the best point if that step was refused.</summary>
    public ReadOnlySpan<double> Origin => origin;

    /// <summary>An unknown that would leave its bound stays on it, and the rest make up for it.</summary>
    public double FindStep()
    {
        var slopes = Linearize();
        for (var blocked = 0; blocked >= 0;)
        {
            var columns = Array.ConvertAll(slopes, column => column.AsSpan().ToArray());
            step = LeastSquares.Solve(columns, Array.ConvertAll(Values, value => -value), Independence);
            blocked = step.Length - 1;
            while (blocked >= 0 && !options.Blocks(blocked, X[blocked], step[blocked]))
                blocked--;
            if (blocked >= 0)
                Array.Clear(slopes[blocked]);
        }

        var length = Vectors.MaxNorm(step);
        return length > 0 ? Math.Min(1, options.MaxStep / length) : 0;
    }

    public bool TryStep(double share) => TryStep(step, share);

    public bool TryStep(ReadOnlySpan<double> direction, double share)
    {
        for (var j = 0; j < X.Length; j++)
            X[j] = options.Clamp(j, origin[j] + (share * direction[j]));
        equations(X, Values);
        return double.IsFinite(Norm);
    }

    /// <summary>Makes the present point the origin, and returns the Jacobian there by columns.</summary>
    public double[][] Linearize()
    {
        X.CopyTo(origin, 0);
        var columns = new double[X.Length][];
        for (var j = 0; j < X.Length; j++)
        {
            columns[j] = new double[Values.Length];
            if (!TryProbe(j, options.Probe, columns[j]) && !TryProbe(j, -options.Probe, columns[j]))
                Array.Clear(columns[j]);
        }

        return columns;
    }

    private bool TryProbe(int unknown, double probe, double[] slopes)
    {
        var change = options.Clamp(unknown, origin[unknown] + probe) - origin[unknown];
        if (Math.Abs(change) < Math.Abs(probe) / 2)
            return false;
        X[unknown] += change;
        equations(X, slopes);
        X[unknown] = origin[unknown];
        for (var i = 0; i < slopes.Length; i++)
            slopes[i] = (slopes[i] - Values[i]) / change;
        return double.IsFinite(Vectors.MaxNorm(slopes));
    }
}
