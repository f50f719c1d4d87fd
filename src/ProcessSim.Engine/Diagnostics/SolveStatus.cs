namespace ProcessSim.Engine;

/// <summary>How a solve ended.</summary>
public enum SolveStatus
{
    /// <summary>Every unit, recycle and adjustment is solved.</summary>
    Solved,
    /// <summary>The input is valid, but no answer exists or none was found.</summary>
    Failed,
    /// <summary>The input is wrong.</summary>
    Invalid,
}
