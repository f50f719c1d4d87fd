using Microsoft.Extensions.DependencyInjection;

namespace ProcessSim.Benchmarks;

/// <summary>The engine that every benchmark uses.</summary>
internal static class Bench
{
    public static Simulator Simulator { get; } = new ServiceCollection().AddProcessSim().BuildServiceProvider()
        .GetRequiredService<Simulator>();

    /// <summary>The text of an acceptance case, such as "plant/cavett".</summary>
    public static string Case(string name) => File.ReadAllText(Path.Join(AppContext.BaseDirectory, "cases", $"{name}.yaml"));

    /// <summary>Solves without tables or charts. A failure would be timed as if it were a solve, so it throws.</summary>
    public static FlowsheetResult Solved(Flowsheet flowsheet)
    {
        var result = flowsheet.Solve(SolveOptions.ValuesOnly);
        return result.Status == SolveStatus.Solved ? result : throw new InvalidOperationException(result.Errors[0].ToString());
    }
}
