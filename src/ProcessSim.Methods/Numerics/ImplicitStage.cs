namespace ProcessSim.Methods;

/// <summary>
/// Solves s (q(u) - known) = f(u), the equation of an implicit step, by Newton's method with a Jacobian that is kept.
/// </summary>
internal sealed class ImplicitStage(IStiffSystem system, int length)
{
    private const int MostIterations = 7;
    private const double ShareOfTolerance = 0.01, SlowContraction = 0.05;

    private readonly double[] rates = new double[length], change = new double[length];
    private double s = double.NaN, contraction = 1;

    /// <summary>Whether Newton's method has been slow since the Jacobian was made.</summary>
    public bool IsStale { get; private set; } = true;

    /// <summary>q at the last solution.</summary>
    public double[] Stored { get; } = new double[length];

    public void Linearize(double time, double[] u)
    {
        system.Linearize(time, u);
        (IsStale, s) = (false, double.NaN);
    }

    /// <summary>Sets s for the solves that follow. False if their matrix is singular.</summary>
    public bool Prepare(double rate)
    {
        contraction = 1;
        if (rate != s)
            s = system.Factor(rate) ? rate : double.NaN;
        return rate == s;
    }

    /// <summary>Turns an error in q into the error in u that outlasts the step.</summary>
    public void Filter(double[] error)
    {
        for (var k = 0; k < error.Length; k++)
            error[k] *= s;
        system.Solve(error);
    }

    /// <param name="time">In s.</param>
    /// <param name="known">What the earlier stages contribute to q.</param>
    /// <param name="u">An estimate, and then the solution.</param>
    /// <param name="weights">One over the error allowed in each unknown.</param>
    /// <returns>False if it does not converge.</returns>
    public bool Solve(double time, double[] known, double[] u, double[] weights)
    {
        var before = double.NaN;
        for (var iteration = 0; iteration < MostIterations && system.Evaluate(time, u, Stored, rates); iteration++)
        {
            for (var k = 0; k < u.Length; k++)
                change[k] = rates[k] - (s * (Stored[k] - known[k]));
            system.Solve(change);
            double size = 0;
            for (var k = 0; k < u.Length; k++)
                (u[k], size) = (u[k] + change[k], Math.Max(size, Math.Abs(change[k]) * weights[k]));

            if (iteration > 0)
                contraction = Math.Max(size / before, 0.01);
            if (size * Math.Min(2 * contraction, 1) <= ShareOfTolerance)
            {
                system.AddStored(change, Stored);
                return true;
            }

            IsStale |= iteration > 0 && contraction > SlowContraction;

            // The first correction may move only the unknowns that can jump, so the second is allowed to be the larger.
            if (!double.IsFinite(size) || (iteration > 1 && contraction > 0.9))
                break;
            before = size;
        }

        IsStale = true;
        return false;
    }
}
