namespace ProcessSim.Methods;

/// <summary>Equations that find their own Newton step, as those with a sparse matrix do. They keep the present point.</summary>
public interface INewtonSystem
{
    /// <summary>Whether the present point solves them.</summary>
    bool HasConverged { get; }

    /// <summary>The size of the residuals at the present point.</summary>
    double Norm { get; }

    /// <summary>Finds the step from the present point, and returns the share of it that can be trusted: 0 to give up.</summary>
    double FindStep();

    /// <summary>Moves to a share of the last step, from where that was found. False if the equations have no value there.</summary>
    bool TryStep(double share);
}
