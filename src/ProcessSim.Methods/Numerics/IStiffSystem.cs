namespace ProcessSim.Methods;

/// <summary>
/// Equations dq(u)/dt = f(u, t) that keep their own matrices C = ∂q/∂u and F = ∂f/∂u, as large sparse ones do. An equation that
/// stores nothing is algebraic.
/// </summary>
public interface IStiffSystem
{
    /// <summary>Fills in q and f. False if they have no value there, which shortens the step.</summary>
    bool Evaluate(double time, double[] u, double[] stored, double[] rate);

    /// <summary>Finds C and F. It must leave u as it was.</summary>
    void Linearize(double time, double[] u);

    /// <summary>Factors s C - F. False if that is singular.</summary>
    bool Factor(double s);

    /// <summary>Replaces b by the x of (s C - F) x = b.</summary>
    void Solve(double[] b);

    /// <summary>Adds C × a change in u to q.</summary>
    void AddStored(double[] change, double[] stored);

    /// <summary>Fills in one over the error allowed in each unknown, for a step of this length from u.</summary>
    void Weigh(double[] u, double length, double[] weights);

    /// <summary>Whether an unknown follows from the rates of others, so that it jumps with an input and has no error of its own.</summary>
    bool CanJump(int unknown);

    /// <summary>
    /// Whether u is so far from where the Jacobian was made that it must be made again. Slopes that are far too steep make every
    /// correction small, which Newton's method would take for convergence.
    /// </summary>
    bool HasOutgrownJacobian(double[] u) => false;
}
