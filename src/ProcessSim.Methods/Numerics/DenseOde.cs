namespace ProcessSim.Methods;

/// <summary>Fills in dy/dt. Any NaN says that it has no value there.</summary>
public delegate void Rates(double time, ReadOnlySpan<double> y, Span<double> rates);

/// <summary>dy/dt = f(t, y) for a few unknowns, with a dense Jacobian by forward differences.</summary>
internal sealed class DenseOde(Rates rates, double relativeError, double[] absoluteErrors) : IStiffSystem
{
    private const double RelativeStep = 1e-8;

    private readonly int size = absoluteErrors.Length;
    private readonly double[] jacobian = new double[absoluteErrors.Length * absoluteErrors.Length];
    private readonly double[] factors = new double[absoluteErrors.Length * absoluteErrors.Length];
    private readonly double[] central = new double[absoluteErrors.Length], moved = new double[absoluteErrors.Length];
    private readonly double[] linearizedAt = new double[absoluteErrors.Length];
    private readonly int[] pivots = new int[absoluteErrors.Length];

    /// <summary>A thousandth of the time in which the quickest unknown would change by its own size.</summary>
    public double FirstStep(ReadOnlySpan<double> y)
    {
        rates(0, y, central);
        var shortest = double.PositiveInfinity;
        for (var k = 0; k < size; k++)
            shortest = Math.Min(shortest, (Math.Abs(y[k]) + (absoluteErrors[k] / relativeError)) / Math.Abs(central[k]));
        return shortest / 1000;
    }

    public bool Evaluate(double time, double[] u, double[] stored, double[] rate)
    {
        u.CopyTo(stored, 0);
        rates(time, u, rate);
        return Array.TrueForAll(rate, double.IsFinite);
    }

    public void Linearize(double time, double[] u)
    {
        rates(time, u, central);
        u.CopyTo(linearizedAt, 0);
        for (var k = 0; k < size; k++)
        {
            var step = Math.Max(RelativeStep * Math.Abs(u[k]), Math.Sqrt(RelativeStep) * absoluteErrors[k]);
            if (!TryDifferentiate(time, u, k, step))
                TryDifferentiate(time, u, k, -step);
        }
    }

    public bool Factor(double s)
    {
        for (var k = 0; k < factors.Length; k++)
            factors[k] = -jacobian[k];
        for (var k = 0; k < size; k++)
            factors[(k * size) + k] += s;
        return DenseLu.TryFactor(factors, pivots);
    }

    public void Solve(double[] b) => DenseLu.Solve(factors, pivots, b);

    public void AddStored(double[] change, double[] stored)
    {
        for (var k = 0; k < size; k++)
            stored[k] += change[k];
    }

    public void Weigh(double[] u, double length, double[] weights)
    {
        for (var k = 0; k < size; k++)
            weights[k] = 1 / (absoluteErrors[k] + (relativeError * Math.Abs(u[k])));
    }

    public bool CanJump(int unknown) => false;

    public bool HasOutgrownJacobian(double[] u)
    {
        for (var k = 0; k < size; k++)
        {
            if (Math.Abs(u[k] - linearizedAt[k]) > (2 * Math.Min(Math.Abs(u[k]), Math.Abs(linearizedAt[k]))) + (absoluteErrors[k] / 10))
                return true;
        }

        return false;
    }

    private bool TryDifferentiate(double time, double[] u, int column, double step)
    {
        var value = u[column];
        u[column] += step;
        step = u[column] - value;
        rates(time, u, moved);
        u[column] = value;
        for (var row = 0; row < size; row++)
            jacobian[(row * size) + column] = (moved[row] - central[row]) / step;
        return Array.TrueForAll(moved, double.IsFinite);
    }
}
