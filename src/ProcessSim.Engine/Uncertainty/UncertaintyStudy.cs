using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>A result's range, which holds nine cases in ten, and its causes by their shares of its variance.</summary>
internal sealed record ErrorBar(
    OutputAddress Output, double? Value, double? Low, double? High, IReadOnlyList<(ErrorSource Source, double Share)> Causes);

/// <summary>
/// Carries errors through a flowsheet by solving it again, with its loops and adjustments. The ranges come from a Latin hypercube over
/// all draws at once, so they need no response to be linear. The causes come from moving one draw at a time to the ends of its range.
/// </summary>
internal sealed class UncertaintyStudy
{
    /// <summary>Any fixed number: the same file must give the same ranges.</summary>
    private const int Seed = 90;

    /// <summary>With more draws than this, each is moved one way only.</summary>
    private const int MostMovedBothWays = 60;

    private readonly UncertaintyPlan plan;
    private readonly Doubts doubts;
    private readonly Case[] random, single;

    /// <param name="solution">The flowsheet's solution with no errors.</param>
    /// <param name="options">Takes the progress.</param>
    /// <param name="cancellation">Stops it.</param>
    /// <exception cref="OperationCanceledException">It was stopped.</exception>
    public UncertaintyStudy(Solution solution, SolveOptions options, CancellationToken cancellation)
    {
        plan = solution.Plant.Uncertainty!;
        doubts = new Doubts(solution.Plant, plan.Inputs);
        var (count, sampler) = (doubts.Count == 0 ? 0 : plan.Cases, new Sampler(plan.Cases, SampleMethod.LatinHypercube, Seed));
        var cases = new Case[count + (Ways * doubts.Count)];
        var (done, quiet) = (0, SolveOptions.ValuesOnly with { Deadline = options.Deadline });
        var threads = new ParallelOptions { CancellationToken = cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount };
        Parallel.For(0, cases.Length, threads, i =>
        {
            cases[i] = Solve(i < count ? Together(sampler, i) : Alone(i - count), quiet, cancellation);
            lock (cases)
                options.Progress?.Invoke($"error bars: {cases.Length:N0} solves", (double)++done / cases.Length);
        });
        (random, single) = (cases[..count], cases[count..]);
        Bars = [.. plan.Report.Select((output, k) => Bar(output, k, output.Number(solution)))];
    }

    public IReadOnlyList<ErrorBar> Bars { get; }

    public int Cases => random.Length;

    /// <summary>The first error of each random case that failed.</summary>
    public List<Diagnostic> Failures => [.. random.Select(each => each.Error).OfType<Diagnostic>()];

    public List<string> Unknown => doubts.Unknown;

    private int Ways => doubts.Count > MostMovedBothWays ? 1 : 2;

    /// <summary>Between the sorted values, each of which stands in the middle of its share.</summary>
    private static double Quantile(double[] sorted, double share)
    {
        var place = Math.Clamp((share * sorted.Length) - 0.5, 0, sorted.Length - 1);
        return double.Lerp(sorted[(int)place], sorted[(int)Math.Ceiling(place)], place - (int)place);
    }

    private double[] Together(Sampler sampler, int index) =>
        [.. Enumerable.Range(0, doubts.Count).Select(axis => Normal.Quantile(sampler.Draw(index, axis)))];

    private double[] Alone(int index)
    {
        var draws = new double[doubts.Count];
        draws[index / Ways] = index % Ways == 0 ? Normal.NineInTen : -Normal.NineInTen;
        return draws;
    }

    private Case Solve(double[] draws, SolveOptions options, CancellationToken cancellation)
    {
        try
        {
            var solution = Simulation.Solve(doubts.Apply(draws), options, cancellation);
            return solution.IsSolved ? new([.. plan.Report.Select(output => output.Number(solution))], null) : new([], solution.Errors[0]);
        }
        catch (InvalidFlowsheetException invalid)
        {
            return new([], invalid.Errors[0]);
        }
        catch (SimulationException valueless)
        {
            return new([], Diagnostic.Of(valueless));
        }
    }

    private ErrorBar Bar(OutputAddress output, int k, double? value)
    {
        double[] sorted = [.. random.Select(each => each[k]).OfType<double>().Order()];
        if (value is not { } nominal || (sorted.Length == 0 && random.Length > 0))
            return new(output, value, null, null, []);
        var low = sorted.Length == 0 ? nominal : Math.Min(nominal, Quantile(sorted, 0.05));
        var high = sorted.Length == 0 ? nominal : Math.Max(nominal, Quantile(sorted, 0.95));

        // A range as narrow as the solver's own tolerance has no causes.
        return new(output, value, low, high, high - low > 1e-7 * Math.Abs(nominal) ? Causes(k, nominal, (high - low) / 2) : []);
    }

    /// <summary>A draw that by itself makes the design fail counts as moving the result by no less than its whole half range.</summary>
    private List<(ErrorSource Source, double Share)> Causes(int k, double nominal, double halfRange)
    {
        double Square(Case moved) => Math.Pow(moved[k] - nominal ?? halfRange, 2);
        List<(ErrorSource Source, double Share)> causes = [];
        var at = 0;
        foreach (var source in doubts.Sources)
        {
            causes.Add((source, single.Skip(at).Take(Ways * source.Draws).Sum(Square)));
            at += Ways * source.Draws;
        }

        var total = causes.Sum(cause => cause.Share);
        return [.. causes.Where(cause => cause.Share > 1e-5 * total).Select(c => (c.Source, c.Share / total))
            .OrderByDescending(c => c.Item2)];
    }

    private sealed record Case(double?[] Values, Diagnostic? Error)
    {
        public double? this[int k] => Error is null ? Values[k] : null;
    }
}
