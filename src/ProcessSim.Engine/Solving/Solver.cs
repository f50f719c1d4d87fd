namespace ProcessSim.Engine;

/// <summary>
/// One solve of a flowsheet, on one thread. Under <c>adjust</c> it goes through the flowsheet many times, and its loops and
/// units then start from where they last ended.
/// </summary>
internal sealed class Solver(Flowsheet flowsheet, SolveOptions options, CancellationToken cancellation)
{
    private Dictionary<Block, Recycle>? recycles;
    private List<Diagnostic>? errors;
    private List<RecycleResult>? recycleResults;

    public Flowsheet Flowsheet { get; private set; } = flowsheet;

    public SolveOptions Options { get; } = options;

    public CancellationToken Cancellation { get; } = cancellation;

    /// <summary>By stream index; null where not solved.</summary>
    public MaterialStream[] Streams { get; } = new MaterialStream[flowsheet.Plan.Streams.Length];

    /// <summary>By stream index: what the unit after a tear takes in place of the stream.</summary>
    public MaterialStream?[]? Guesses { get; set; }

    /// <summary>By unit index; null where never reached.</summary>
    public UnitRun?[] Runs { get; } = new UnitRun?[flowsheet.Units.Length];

    /// <summary>True while <c>adjust</c> is searching: values count, but tables, charts and warnings do not.</summary>
    public bool IsSearching { get; set; }

    /// <summary>How many units hold charts.</summary>
    public int ChartedUnits { get; set; }

    public IReadOnlyList<AdjustmentResult> Adjustments { get; set; } = [];

    public IReadOnlyList<Diagnostic> Errors => errors ?? (IReadOnlyList<Diagnostic>)[];

    /// <summary>Solves every unit that does not depend on one that fails.</summary>
    public void Solve(Flowsheet variant)
    {
        Reset(variant);
        for (var i = 0; i < Flowsheet.Feeds.Length; i++)
            Streams[i] = Flash(Flowsheet.Feeds[i])!;
        foreach (var block in Flowsheet.Plan.Blocks)
        {
            if (!HasInlets(block))
                continue;
            if (block.Tears.Length > 0)
                Converge(block);
            else if (Run(block.Units[0]) is var run && !run.Solve(isTrial: false))
                Fail(run.Errors);
        }
    }

    /// <summary>Forgets every value and error, but not where loops and units would start from.</summary>
    public void Reset(Flowsheet variant)
    {
        (Flowsheet, errors, recycleResults) = (variant, null, null);
        Array.Clear(Streams);
        foreach (var run in Runs)
            run?.Discard();
    }

    public UnitRun Run(int unit) => Runs[unit] ??= new UnitRun(this, unit);

    public void Fail(params IReadOnlyList<Diagnostic> causes) => (errors ??= []).AddRange(causes);

    /// <summary>The stream of a feed or a guess, or null after an error.</summary>
    public MaterialStream? Flash(Feed feed)
    {
        try
        {
            Options.Deadline?.Current = feed.Site;
            var stream = feed.Solve(Flowsheet.Packages[0].Flash);
            return UnitChecks.Flaw(stream, Flowsheet.Packages[0].Flash.Model, withEnthalpy: true) is { } flaw
                ? throw new SimulationException(
                    ErrorCode.UnitFault, $"{Flowsheet.Packages[0].Type.Name} gives {Wording.Quote(feed.Site.Name)} {flaw}",
                    "Check that its temperature and pressure are within the model's reach.")
                : stream;
        }
        catch (Exception error) when (PluginFaults.IsFault(error, Cancellation))
        {
            var findings = new SiteFindings(feed.Site, Flowsheet.Plan.Scope);
            findings.Report(error, Flowsheet.Packages[0].Type.Name);
            Fail(findings.Errors);
            return null;
        }
    }

    public FlowsheetResult ToResult()
    {
        var (plan, warnings) = (Flowsheet.Plan, Review.Warnings(this));
        var (material, energy) = errors is null ? Review.Imbalances(this) : default;
        return new FlowsheetResult
        {
            Solver = this,
            Status = errors is null ? SolveStatus.Solved : Codes.StatusOf(errors),
            Errors = Errors,
            Warnings = warnings,
            Components = plan.Scope.Components.All,
            Recycles = recycleResults ?? (IReadOnlyList<RecycleResult>)[],
            Adjustments = Adjustments,
            MaterialImbalance = material,
            EnergyImbalance = energy,
            Title = plan.Title,
            Input = plan.Document.Source.Text,
            Overrides = plan.Document.Assignments,
        };
    }

    public List<StreamResult> ListStreams()
    {
        List<StreamResult> list = [];
        string? NameOf(int unit) => unit == Link.Outside ? null : Flowsheet.Units[unit].Name;
        void Add(int first, int count)
        {
            foreach (var link in Flowsheet.Plan.Streams.AsSpan(first, count))
                list.Add(new StreamResult(link.Name, NameOf(link.From), NameOf(link.To), Streams[first++]));
        }

        Add(0, Flowsheet.Feeds.Length);
        foreach (var run in InOrder())
            Add(run.Unit.FirstOutlet, run.Unit.OutletNames.Length);
        return list;
    }

    public List<UnitResult> ListUnits() => [.. InOrder().Select(run => run.ToResult())];

    private IEnumerable<UnitRun> InOrder()
    {
        foreach (var block in Flowsheet.Plan.Blocks)
        {
            foreach (var unit in block.Units)
                yield return Run(unit);
        }
    }

    private bool HasInlets(Block block)
    {
        foreach (var stream in block.Inlets)
        {
            if (Streams[stream] is null)
                return false;
        }

        return true;
    }

    private void Converge(Block block)
    {
        if (!(recycles ??= []).TryGetValue(block, out var recycle))
            recycles[block] = recycle = new Recycle(this, block);
        (recycleResults ??= []).Add(recycle.Converge());
    }
}
