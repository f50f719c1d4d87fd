using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;

namespace ProcessSim.Engine;

/// <summary>What the flowsheet gave at one point.</summary>
/// <param name="Point">The point.</param>
/// <param name="Objective">In SI; NaN if it failed.</param>
/// <param name="Values">Each constraint's result.</param>
/// <param name="Bounds">Each constraint's bound, which a formula may make differ from point to point.</param>
/// <param name="Error">Why it failed; null if it did not.</param>
internal sealed record Trial(double[] Point, double Objective, double[] Values, double[] Bounds, Diagnostic? Error = null)
{
    public bool IsSolved => Error is null;
}

/// <summary>
/// Solves the flowsheet at points, on all cores, each point once. No solve starts from another's answer, so the numbers do not
/// depend on which thread came first. Thread-safe.
/// </summary>
internal sealed class Trials(Problem problem, SolveOptions options, CancellationToken cancellation)
{
    private readonly ConcurrentDictionary<string, Lazy<Trial>> known = [];
    private readonly SolveOptions valuesOnly =
        SolveOptions.ValuesOnly with { Deadline = options.Deadline, IsImpatient = options.IsImpatient };
    private readonly Lock reporting = new();

    public Problem Problem => problem;

    public int Count => known.Count;

    /// <summary>In an order that the threads have no say in.</summary>
    public List<Trial> All => [.. known.OrderBy(pair => pair.Key, StringComparer.Ordinal).Select(pair => pair.Value.Value)];

    /// <summary>What the search is doing, for the display of progress.</summary>
    public (string Name, double Done) Stage { get; set; }

    public Trial At(IEnumerable<double> shares)
    {
        double[] point = [.. problem.Variables.Zip(shares, (variable, share) => variable.Snap(share))];
        var key = new string(MemoryMarshal.Cast<double, char>(point));
        return known.GetOrAdd(key, _ => new Lazy<Trial>(() => Solve(point))).Value;
    }

    public Trial[] AtEach(IReadOnlyList<double[]> points) => InParallel(points, At);

    /// <exception cref="OperationCanceledException">It was stopped.</exception>
    public TResult[] InParallel<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> work)
    {
        var results = new TResult[items.Count];
        var limits = new ParallelOptions { CancellationToken = cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount };
        try
        {
            Parallel.For(0, items.Count, limits, i => results[i] = work(items[i]));
        }
        catch (AggregateException error)
        {
            ExceptionDispatchInfo.Throw(error.Flatten().InnerExceptions[0]);
        }

        return results;
    }

    private Trial Solve(double[] point)
    {
        Trial Failed(Diagnostic error) => new(point, double.NaN, [], [], error);

        lock (reporting)
            options.Progress?.Invoke($"optimize: {Stage.Name}, {Count:N0} solves", Stage.Done);

        try
        {
            var solution = Simulation.Solve(problem.PlantAt(point), valuesOnly, cancellation);
            if (!solution.IsSolved)
                return Failed(solution.Errors[0]);

            double Read(OutputAddress output) => output.Number(solution) ?? throw new SimulationException(ErrorCode.MissingData,
                $"{Wording.Quote(output.Address)} is unknown, or is not one number", "Choose a result that this flowsheet has.");

            var values = Array.ConvertAll(problem.Constraints, constraint => Read(constraint.Output));
            var bounds = Array.ConvertAll(problem.Constraints, constraint => Read(constraint.Bound));
            return new Trial(point, Read(problem.Objective), values, bounds);
        }
        catch (InvalidFlowsheetException invalid)
        {
            return Failed(invalid.Errors[0]);
        }
        catch (Exception error) when (PluginFaults.IsFault(error, cancellation))
        {
            // A formula may have no value here, and a result may be worked out only when it is read, by a plugin's code.
            return Failed(PluginFaults.Explain(error, "a result").ToDiagnostic(problem.Site.Name, problem.Site.Key.Location));
        }
    }
}
