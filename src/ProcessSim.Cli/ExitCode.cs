namespace ProcessSim.Cli;

internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>The input is valid but not solved, or an expectation failed.</summary>
    public const int Failure = 1;

    /// <summary>The input or the usage is wrong.</summary>
    public const int Invalid = 2;

    /// <summary>What shells report for Ctrl+C.</summary>
    public const int Interrupted = 130;

    public static int Of(SolveStatus status) => status switch
    {
        SolveStatus.Solved => Success,
        SolveStatus.Failed => Failure,
        _ => Invalid,
    };
}
