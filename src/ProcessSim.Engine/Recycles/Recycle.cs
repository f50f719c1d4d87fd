namespace ProcessSim.Engine;

/// <summary>Converges one set of interlocking loops. It remembers its answer, to start from if it is asked again.</summary>
internal sealed class Recycle(Solver solver, Block block)
{
    private readonly Tears tears = new(solver.Plant.Plan.Scope.Components.All.Count);
    private MaterialStream[]? answer;
    private List<double> residuals = [];

    private Plan Plan => solver.Plant.Plan;

    /// <summary>A search takes differences between solves, so it needs them closer.</summary>
    private double Tolerance => solver.IsSearching ? Math.Max(Plan.Recycles.Tolerance / 100, 1e-13) : Plan.Recycles.Tolerance;

    public RecycleResult Converge()
    {
        residuals = [];
        solver.Guesses ??= new MaterialStream?[solver.Streams.Length];
        var errors = answer is null ? null : Iterate(answer);
        if (errors is not [])
        {
            foreach (var unit in block.Units)
                solver.Run(unit).Memory = null;
            errors = Start() is { } start ? Iterate(start) : [];
        }

        var isConverged = errors is [] && solver.Run(block.Units[0]).IsSolved;
        if (!isConverged)
            Abandon(errors);
        return new RecycleResult([.. block.Units.Select(unit => solver.Plant.Units[unit].Name)],
            [.. block.Tears.Select(tear => Plan.Streams[tear].Name)], isConverged, residuals);
    }

    /// <summary>The user's guesses, and otherwise empty streams, as when a plant starts up. Null if a guess has an error.</summary>
    private MaterialStream[]? Start()
    {
        var empty = solver.Streams[block.Inlets.FirstOrDefault()] is { } inlet ? inlet with { Flow = 0 } : null;
        var start =
            Array.ConvertAll(block.Tears, tear => Plan.Recycles.Guesses.TryGetValue(tear, out var guess) ? solver.Flash(guess) : empty);
        return start.Contains(null) ? null : [.. start.OfType<MaterialStream>()];
    }

    /// <summary>Returns the errors, or none if the loop has converged.</summary>
    private Diagnostic[] Iterate(MaterialStream[] start)
    {
        var (anderson, progress) = (new Anderson(tears), new LoopProgress(Tolerance));
        var (guesses, results, isTrial) = (start, start, start != answer);
        for (var pass = 1; pass <= Plan.Recycles.MaxPasses; pass++)
        {
            if (!Pass(guesses, isTrial, out var failed) || (failed is not null && progress.GivesUp(wasFinal: !isTrial)))
                return RecycleErrors.InLoop(failed!);
            if (failed is not null && !guesses.SequenceEqual(results) && progress.Retreat() is { } share)
            {
                residuals.Add(residuals[^1]);
                guesses = share == 0 ? results : Between(results, guesses, share);
                continue;
            }

            results = Array.ConvertAll(block.Tears, tear => solver.Streams[tear]);
            var throughput = Throughput(start);
            var mismatch = new Mismatch(guesses, results, throughput);
            Plan.Scope.Logger.RecyclePass(Plan.Streams[block.Tears[0]].Name, residuals.Count + 1, mismatch.Size);
            residuals.Add(mismatch.Size);

            // The first pass, from empty tears, and passes on estimates say little about the loop as it will be.
            if (pass == 2 || progress.WasSound != (failed is null))
                anderson.Restart();
            progress.Record(mismatch, isSound: failed is null);
            if (mismatch.IsEndless)
                break;
            if (progress.IsClosed && (failed is not null || !isTrial))
            {
                answer = guesses;
                return failed is null ? [] : RecycleErrors.InLoop(failed);
            }

            isTrial = !progress.MayCloseNext;
            if (progress.IsClosed)
                continue;
            var next = anderson.Next(tears.Pack(guesses), tears.Pack(results), tears.Weights(results, guesses, throughput));
            guesses = Unpack(next, results);
        }

        return [RecycleErrors.NotConverged(solver, block, progress.Latest, residuals.Count)];
    }

    private MaterialStream[] Between(MaterialStream[] near, MaterialStream[] far, double share) =>
        Unpack([.. tears.Pack(near).Zip(tears.Pack(far), (from, to) => from + (share * (to - from)))], near);

    /// <summary>Solves each unit once. One that fails gives an estimate instead.</summary>
    /// <param name="guesses">The tears to begin with.</param>
    /// <param name="isTrial">Whether only the outlets count.</param>
    /// <param name="failed">The first unit that failed.</param>
    /// <returns>False if the pass could not be finished.</returns>
    private bool Pass(MaterialStream[] guesses, bool isTrial, out UnitRun? failed)
    {
        failed = null;
        for (var i = 0; i < guesses.Length; i++)
            solver.Guesses![block.Tears[i]] = guesses[i];
        foreach (var unit in block.Units)
        {
            var run = solver.Run(unit);
            if (run.Solve(isTrial))
                continue;
            failed ??= run;
            if (!run.Estimate())
                return false;
        }

        return true;
    }

    /// <summary>What enters the loop of each component, or else what the guesses put in it: a closed cycle has no feed.</summary>
    private double[] Throughput(MaterialStream[] start)
    {
        var flows = new double[Plan.Scope.Components.All.Count];
        var guessed = Plan.Recycles.Guesses.Count == 0 ? 0 : start.Sum(guess => guess.Flow);
        foreach (var inlet in block.Inlets)
        {
            for (var i = 0; i < flows.Length; i++)
                flows[i] += solver.Streams[inlet].Flow * solver.Streams[inlet].Composition[i];
        }

        foreach (var unit in block.Units)
        {
            var gains = solver.Run(unit).Ledger.Material;
            for (var i = 0; i < gains?.Length; i++)
                flows[i] += Math.Max(gains[i], 0);
        }

        // The floor keeps reciprocals finite. It follows the loop's scale, or a loop fed less than it would always look closed.
        var total = flows.Sum();
        var floor = total > 0 ? Math.Max(1e-100 * total, 1e-300) : 1e-100;
        var absent = Math.Max(guessed > 0 ? guessed : 1e-9 * total, floor);
        return Array.ConvertAll(flows, flow => flow > 0 ? Math.Max(flow, floor) : absent);
    }

    private MaterialStream[] Unpack(double[] vector, MaterialStream[] results)
    {
        var streams = new MaterialStream[results.Length];
        for (var i = 0; i < streams.Length; i++)
        {
            var run = solver.Run(Plan.Streams[block.Tears[i]].From);
            try
            {
                streams[i] = tears.Unpack(vector, i, results[i], run.Flash);
                streams[i] = UnitChecks.Flaw(streams[i], run.Properties, withEnthalpy: true) is null ? streams[i] : results[i];
            }
            catch (Exception error) when (PluginFaults.IsFault(error, solver.Cancellation))
            {
                // An accelerated guess may have no state. What the loop returned has one.
                Plan.Scope.Logger.PluginThrew(run.Name, error);
                streams[i] = results[i];
            }
        }

        return streams;
    }

    private void Abandon(Diagnostic[] errors)
    {
        answer = null;
        solver.Fail(errors);
        foreach (var unit in block.Units)
        {
            if (solver.Run(unit).Errors.Count > 0)
                solver.Run(unit).Withdraw();
            else
                solver.Run(unit).Discard();
        }
    }
}
