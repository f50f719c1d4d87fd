namespace ProcessSim.Engine;

/// <summary>Converges one set of interlocking loops. It remembers its answer, to start from if it is asked again.</summary>
internal sealed class Recycle(Solver solver, Block block)
{
    /// <summary>A unit that still fails this close to a steady state will fail there too.</summary>
    private const double SettledOnEstimates = 1e-6;

    private readonly Loop loop = new(solver, block);
    private TearValues? answer;
    private List<double> residuals = [];

    private Plan Plan => solver.Plant.Plan;

    /// <summary>A search takes differences between solves, so it needs them closer.</summary>
    private double Tolerance => solver.IsSearching ? Math.Max(Plan.Recycles.Tolerance / 100, 1e-13) : Plan.Recycles.Tolerance;

    private string[] TearNames =>
        [.. block.Tears.Select(tear => Plan.Streams[tear].Name), .. block.TornSettings.Select(cell => cell.Address)];

    public RecycleResult Converge()
    {
        residuals = [];
        var failure = Search();
        if (failure is null && !solver.IsSearching && new TrappedComponents(solver, block, loop).Probe(answer!))
        {
            // The probe took the place of the pass that is reported.
            residuals.RemoveAt(residuals.Count - 1);
            failure = Search();
        }

        if (failure is not null)
        {
            answer = null;
            solver.Fail(failure.Errors);
            solver.Solution.LastPasses = [.. solver.Solution.LastPasses, .. failure.LastPass is { } last ? new[] { last } : []];
            loop.Abandon();
        }

        return new RecycleResult([.. block.Units.Select(unit => solver.Plant.Units[unit].Name)], TearNames, failure is null, residuals);
    }

    /// <summary>Tries one start after another. Null once one converges.</summary>
    private Failure? Search()
    {
        if (answer is not null && Iterate(new LoopStart(answer)) is null)
            return null;

        List<Diagnostic> errors = [];
        var starts = new LoopStarts(solver, block, errors.AddRange);
        if (errors.Count > 0)
            return new Failure(errors, null, null);

        loop.Charge = starts.Charge;
        Failure? telling = null;
        foreach (var start in starts.All(loop))
        {
            foreach (var unit in block.Units)
                solver.Run(unit).Memory = null;
            if (Iterate(start) is not { } failure)
                return null;

            // One that ended with every unit solving says more than one that ended on estimates.
            if (telling is null || (telling.StuckAt is not null && failure is { StuckAt: null, LastPass: not null }))
                telling = failure;
            starts.StuckAt ??= failure.StuckAt;
            if (failure.IsFinal)
                break;
        }

        return telling;
    }

    /// <summary>Null if the loop has converged.</summary>
    private Failure? Iterate(LoopStart start)
    {
        var (accelerator, progress) = (new Accelerator(loop), new LoopProgress(Tolerance, start.Patience));
        var (guess, isTrial) = (start.Tears, !ReferenceEquals(start.Tears, answer));
        Pass? previous = null, pass = null;
        for (var count = 1; count <= Plan.Recycles.MaxPasses; count++)
        {
            pass = loop.Go(guess, isTrial);
            if (pass is not { IsSound: true })
            {
                var isVerdict = !isTrial && progress.IsSettled;
                if (pass is not null && progress.GivesUp(wasFinal: !isTrial))
                    return Stuck(pass, isVerdict);
                if (previous is not null && !ReferenceEquals(guess, previous.Result) && progress.Retreat() is { } share)
                {
                    residuals.Add(residuals[^1]);
                    guess = share == 0 ? previous.Result : Between(previous.Result, guess, share);
                    continue;
                }

                if (pass is null)
                    return Stuck(null, isVerdict);
            }

            var mismatch = new Mismatch(previous = pass);
            Log(mismatch);

            // The first pass, from empty tears, and passes on estimates say little about the loop as it will be.
            if (count == 2 || progress.WasSound != pass.IsSound)
                accelerator.Restart();
            progress.Record(mismatch, pass.IsSound);
            if (mismatch.IsEndless)
                break;
            if (!pass.IsSound && (progress.IsClosed || mismatch.Size < SettledOnEstimates))
                return Stuck(pass, isVerdict: false);
            if (progress.IsClosed && !isTrial)
            {
                answer = guess;
                return null;
            }

            isTrial = !progress.MayCloseNext;
            if (!progress.IsClosed && count < Plan.Recycles.MaxPasses)
                guess = accelerator.Next(pass, mismatch.Size);
        }

        var error = RecycleErrors.NotConverged(solver.Plant, block, progress.Latest, residuals.Count);
        var last = pass is null ? null : loop.Describe(pass);
        return new Failure([error], last, null) { IsFinal = progress.Latest?.IsEndless == true };
    }

    private Failure Stuck(Pass? pass, bool isVerdict) =>
        new(RecycleErrors.InLoop(loop.Errors, isVerdict), pass is null ? null : loop.Describe(pass), isVerdict ? null : pass?.Result);

    private TearValues Between(TearValues near, TearValues far, double share) =>
        loop.Tears.Unpack([.. loop.Tears.Pack(near).Zip(loop.Tears.Pack(far), (from, to) => double.Lerp(from, to, share))], near);

    private void Log(Mismatch mismatch)
    {
        residuals.Add(mismatch.Size);
        var tear = block.Tears is [var first, ..] ? Plan.Streams[first].Name : block.TornSettings[0].Address;
        Plan.Scope.Logger.RecyclePass(tear, residuals.Count, mismatch.Size);
    }

    /// <param name="Errors">Why it failed.</param>
    /// <param name="LastPass">Null if no pass could be finished.</param>
    /// <param name="StuckAt">The tears, if it failed because a unit kept failing.</param>
    private sealed record Failure(IReadOnlyList<Diagnostic> Errors, LastPass? LastPass, TearValues? StuckAt)
    {
        /// <summary>True where another start would end the same way.</summary>
        public bool IsFinal { get; init; }
    }
}
