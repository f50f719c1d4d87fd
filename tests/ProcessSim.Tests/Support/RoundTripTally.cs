namespace ProcessSim.Tests;

/// <summary>Counts how a column answers requests that are known to be possible.</summary>
internal sealed class RoundTripTally
{
    private readonly List<string> falseVerdicts = [], misses = [];
    private int requests;

    /// <param name="yaml">The request.</param>
    /// <param name="isAsGood">Whether a solved result takes no more than the column that is known to do it.</param>
    public void Ask(string yaml, Func<FlowsheetResult, bool> isAsGood)
    {
        var result = Sim.Run(yaml);
        requests++;
        if (result.Status == SolveStatus.Solved && isAsGood(result))
            return;
        var isFalse = result.Errors.Any(error => error.Code != "not-converged");
        (isFalse ? falseVerdicts : misses).Add($"{string.Join('\n', result.Errors.Select(error => error.Message))}\n{yaml}");
    }

    /// <summary>Asserts that no verdict was false and that 99.5 % were answered as well as the known column.</summary>
    public void Check()
    {
        var summary = $"{requests} requests, {falseVerdicts.Count} called impossible, {misses.Count} not answered as well";
        Assert.True(
            falseVerdicts.Count == 0 && misses.Count <= 0.005 * requests,
            $"{summary}:\n{string.Join("\n\n", falseVerdicts.Concat(misses).Take(3))}");
    }
}
