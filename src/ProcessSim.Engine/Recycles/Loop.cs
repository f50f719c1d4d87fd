namespace ProcessSim.Engine;

/// <summary>One pass through a loop.</summary>
/// <param name="Guess">The tears that it began with.</param>
/// <param name="Result">The tears that it gave back.</param>
/// <param name="Errors">Those of the first unit or formula that failed, and was stood in for.</param>
/// <param name="Throughput">What enters the loop of each component, against which its balance is judged.</param>
/// <param name="Scales">The same for each torn setting.</param>
internal sealed record Pass(TearValues Guess, TearValues Result, IReadOnlyList<Diagnostic> Errors, double[] Throughput, double[] Scales)
{
    public bool IsSound => Errors.Count == 0;
}

/// <summary>Goes once through a set of interlocking loops.</summary>
internal sealed class Loop(Solver solver, Block block)
{
    /// <summary>The streams that enter, with those of the feeds that are themselves steps of the loop.</summary>
    private readonly int[] inlets =
        [.. block.Inlets, .. block.Steps.Except(block.Units).Select(step => step - solver.Plant.Units.Length)];

    private readonly SettingScales scales = new(block.TornSettings.Length);

    /// <summary>The most of each component that has entered on one pass, where a formula may shut a feed for a while.</summary>
    private double[]? mostEntering;

    public Tears Tears { get; } = new(solver, block);

    /// <summary>Those of the first step that failed on the latest pass.</summary>
    public IReadOnlyList<Diagnostic> Errors { get; private set; } = [];

    /// <summary>The flow that the user's guesses put in the loop.</summary>
    public double Charge { get; set; }

    private Plan Plan => solver.Plant.Plan;

    /// <summary>Solves each step once. A unit that fails gives an estimate instead. Null if not even that is possible.</summary>
    /// <param name="guess">The tears to begin with.</param>
    /// <param name="isTrial">Whether only the outlets count.</param>
    public Pass? Go(TearValues guess, bool isTrial)
    {
        Errors = [];
        solver.Guesses ??= new MaterialStream?[solver.Streams.Length];
        for (var i = 0; i < block.Tears.Length; i++)
            solver.Guesses[block.Tears[i]] = guess.Streams[i];

        foreach (var step in block.Steps)
        {
            var isFilled = Plan.Formulas.ByStep.Count == 0 || Fill(step, guess);
            var feed = step - solver.Plant.Units.Length;
            if (!(feed < 0 ? Solve(step, isTrial) : isFilled && Flash(feed)))
                return null;
        }

        var result = new TearValues(Array.ConvertAll(block.Tears, tear => solver.Streams[tear]), EvaluateTorn(guess));
        return new Pass(guess, result, Errors, Throughput(), scales.After(guess.Settings, result.Settings));
    }

    /// <summary>What the latest pass left, before it is taken back.</summary>
    public LastPass Describe(Pass pass)
    {
        var (units, inside) = (solver.Plant.Units, block.Units.ToHashSet());
        List<int> outlets = [.. block.Units.SelectMany(unit => units[unit].Outlets)];
        var entering = Flows(inlets);
        foreach (var gains in block.Units.Select(unit => solver.Run(unit).Ledger.Material).OfType<double[]>())
            entering = [.. entering.Zip(gains, (flow, gain) => flow + gain)];

        return new LastPass(
            outlets.ConvertAll(stream => (Plan.Streams[stream].Name, solver.Streams[stream])),
            entering, Flows([.. outlets.Where(stream => !inside.Contains(Plan.Streams[stream].To))]),
            [.. block.TornSettings.Zip(pass.Guess.Settings, pass.Result.Settings)]);
    }

    /// <summary>Takes back the values of every step, because they are not part of a solution.</summary>
    public void Abandon()
    {
        foreach (var feed in inlets.Except(block.Inlets))
            solver.Streams[feed] = null!;
        foreach (var run in block.Units.Select(solver.Run))
        {
            if (run.Errors.Count > 0)
                run.Withdraw();
            else
                run.Discard();
        }
    }

    private void Fail(IReadOnlyList<Diagnostic> errors) => Errors = Errors.Count > 0 ? Errors : errors;

    /// <summary>False if the step's settings could not be set at all.</summary>
    private bool Fill(int step, TearValues guess)
    {
        if (!Plan.Formulas.ByStep.TryGetValue(step, out var cells))
            return true;

        var before = solver.Plant;
        Fail(solver.Fill(cells, cell => Array.IndexOf(block.TornSettings, cell) is >= 0 and var torn ? guess.Settings[torn] : null));
        return !ReferenceEquals(before, solver.Plant);
    }

    private bool Flash(int feed)
    {
        solver.Streams[feed] = solver.Flash(solver.Plant.Feeds[feed], Fail)!;
        return solver.Streams[feed] is not null;
    }

    private bool Solve(int unit, bool isTrial)
    {
        // A unit whose results a formula reads must give them on every pass, though they are not reported.
        var (run, wasSearching) = (solver.Run(unit), solver.IsSearching);
        var isConsulted = isTrial && block.Consulted.Contains(unit);
        solver.IsSearching |= isConsulted;
        var isSolved = run.Solve(isTrial && !isConsulted);
        solver.IsSearching = wasSearching;
        if (!isSolved)
            Fail([.. run.Errors]);
        return isSolved || run.Estimate();
    }

    /// <summary>A setting whose formula has no value keeps the one that it had.</summary>
    private double[] EvaluateTorn(TearValues guess)
    {
        if (block.TornSettings.Length == 0)
            return [];

        List<Diagnostic> errors = [];
        double[] values = [.. block.TornSettings.Select((cell, i) => solver.Evaluate(cell, errors) ?? guess.Settings[i])];
        Fail(errors);
        return values;
    }

    private double[] Flows(int[] streams)
    {
        var flows = new double[Plan.Scope.Components.All.Count];
        foreach (var stream in streams)
        {
            for (var i = 0; i < flows.Length; i++)
                flows[i] += solver.Streams[stream].Flow * solver.Streams[stream].Composition[i];
        }

        return flows;
    }

    /// <summary>What enters the loop of each component, or else what the guesses put in it: a closed cycle has no feed.</summary>
    private double[] Throughput()
    {
        var flows = Flows(inlets);
        foreach (var unit in block.Units)
        {
            var gains = solver.Run(unit).Ledger.Material;
            for (var i = 0; i < gains?.Length; i++)
                flows[i] += Math.Max(gains[i], 0);
        }

        if (inlets.Length > block.Inlets.Length)
        {
            mostEntering = [.. flows.Zip(mostEntering ?? flows, Math.Max)];
            flows = [.. flows.Zip(mostEntering, (flow, most) => Math.Max(flow, 1e-4 * most))];
        }

        // The floor keeps reciprocals finite. It follows the loop's scale, or a loop fed less than it would always look closed.
        var total = flows.Sum();
        var floor = total > 0 ? Math.Max(1e-100 * total, 1e-300) : 1e-100;
        var absent = Math.Max(Charge > 0 ? Charge : 1e-9 * total, floor);
        return Array.ConvertAll(flows, flow => flow > 0 ? Math.Max(flow, floor) : absent);
    }
}
