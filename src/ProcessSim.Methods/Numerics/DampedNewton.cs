namespace ProcessSim.Methods;

/// <summary>Newton's method, with each step halved until it lowers the residuals.</summary>
public static class DampedNewton
{
    /// <summary>Armijo's rule: a step must gain this share of what the linearisation promises.</summary>
    private const double SufficientDecrease = 1e-4;

    private const int UsualHalvings = 10;

    /// <summary>Solves as many equations as unknowns, with slopes by finite differences.</summary>
    /// <param name="equations">After a success, their last call was at the solution.</param>
    /// <param name="x">The start; then the solution, or the best point that was found.</param>
    /// <param name="options">The limits, or null for the usual ones.</param>
    public static bool TrySolve(Residuals equations, Span<double> x, NewtonOptions? options = null)
    {
        options ??= NewtonOptions.Default;
        var system = new DenseSystem(equations, x.Length, x, options);
        var isSolved = double.IsFinite(system.Norm) && TryConverge(system, options.MaxIterations);
        (isSolved ? system.X : system.Origin).CopyTo(x);
        return isSolved;
    }

    /// <summary>Solves equations that find their own steps, from their present point. It allocates nothing.</summary>
    /// <param name="system">It is left at the solution, or at the last point that was tried.</param>
    /// <param name="maxIterations">The most steps to take.</param>
    /// <param name="maxHalvings">How often a step may be halved.</param>
    /// <param name="setback">The factor by which a step may raise the residuals, as it must where a front has to move.</param>
    public static bool TryConverge(INewtonSystem system, int maxIterations, int maxHalvings = UsualHalvings, double setback = 1)
    {
        for (var iteration = 0; !system.HasConverged; iteration++)
        {
            if (iteration == maxIterations || !TryAdvance(system, maxHalvings, setback))
                return false;
        }

        return true;
    }

    private static bool TryAdvance(INewtonSystem system, int maxHalvings, double setback)
    {
        var allowed = setback * system.Norm;
        var share = system.FindStep();
        for (var halvings = 0; halvings <= maxHalvings && share > 0; halvings++, share /= 2)
        {
            if (system.TryStep(share) && (system.Norm < (1 - (SufficientDecrease * share)) * allowed || system.HasConverged))
                return true;
        }

        return false;
    }
}
