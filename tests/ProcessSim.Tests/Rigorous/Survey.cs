namespace ProcessSim.Tests.Rigorous;

/// <summary>One solve of the survey.</summary>
/// <param name="Seed">Makes the column.</param>
/// <param name="IsRestated">Whether its specifications were taken from the results of its first solve.</param>
/// <param name="Column">What was asked.</param>
/// <param name="Result">What came out.</param>
/// <param name="Audit">The worst equation, or null if the column was not solved.</param>
internal sealed record SurveyRun(
    int Seed, bool IsRestated, SurveyColumn Column, FlowsheetResult Result, (double Error, string Where)? Audit)
{
    /// <summary>On every equation, relative to the flow of its own component.</summary>
    public const double Tolerance = 1e-7;

    public bool IsConverged => Audit?.Error < Tolerance;

    public override string ToString() => $"seed {Seed}{(IsRestated ? " restated" : "")}: "
        + (Audit is var (error, where) ? $"{where} is off by {error:g2}" : string.Join(' ', Result.Errors));
}

/// <summary>Solves random columns through the engine, and every second one again from other specifications that it met.</summary>
internal static class Survey
{
    public static IEnumerable<SurveyRun> Run(int firstSeed, int count)
    {
        foreach (var seed in Enumerable.Range(firstSeed, count))
        {
            var generator = new ColumnGenerator(seed);
            var first = Solve(seed, generator.Next(), isRestated: false);
            yield return first;
            if (seed % 2 == 0 && first.IsConverged && first.Column.Specifications.Length > 0)
                yield return Solve(seed, generator.Restate(first.Column, new(first.Column, first.Result)), isRestated: true);
        }
    }

    public static SurveyRun Solve(int seed, SurveyColumn column, bool isRestated)
    {
        var result = Sim.Run(column.Yaml());
        return new(
            seed,
            isRestated,
            column,
            result,
            result.Status == SolveStatus.Solved ? new ColumnAudit(column, result).Worst() : null);
    }
}
