namespace ProcessSim.Engine;

/// <summary>
/// The state of one solve, on one thread. Under <c>adjust</c> the flowsheet is gone through many times, and its units then
/// start from where they last ended.
/// </summary>
internal sealed class Solver(Plant plant, SolveOptions options, CancellationToken cancellation)
{
    /// <summary>The values so far.</summary>
    public Solution Solution { get; } = new(plant);

    public Plant Plant => Solution.Plant;

    public MaterialStream[] Streams => Solution.Streams;

    public IReadOnlyList<Diagnostic> Errors => Solution.Errors;

    public SolveOptions Options { get; } = options;

    public CancellationToken Cancellation { get; } = cancellation;

    /// <summary>By stream index: what the unit after a tear takes in place of the stream.</summary>
    public MaterialStream?[]? Guesses { get; set; }

    /// <summary>By unit index; null where never reached.</summary>
    public UnitRun?[] Runs { get; } = new UnitRun?[plant.Units.Length];

    /// <summary>True during a search: values count, but tables, charts and warnings do not.</summary>
    public bool IsSearching { get; set; }

    /// <summary>How many units hold charts.</summary>
    public int ChartedUnits { get; set; }

    /// <summary>Forgets every value and error, but not where units would start from.</summary>
    public void Reset(Plant variant)
    {
        Solution.Plant = variant;
        (Solution.Errors, Solution.Warnings, Solution.Recycles, Solution.LastPasses) = ([], [], [], []);
        Array.Clear(Streams);
        foreach (var run in Runs)
            run?.Discard();
    }

    public UnitRun Run(int unit) => Runs[unit] ??= new UnitRun(this, unit);

    public void Fail(params IReadOnlyList<Diagnostic> causes)
    {
        if (Solution.Errors is List<Diagnostic> errors)
            errors.AddRange(causes);
        else
            Solution.Errors = new List<Diagnostic>(causes);
    }

    /// <summary>The stream of a feed or a guess, or null after an error.</summary>
    /// <param name="feed">The feed.</param>
    /// <param name="fail">Takes the error, in place of the solve.</param>
    public MaterialStream? Flash(Feed feed, Action<IReadOnlyList<Diagnostic>>? fail = null)
    {
        var package = Plant.Packages[0];
        try
        {
            Options.Deadline?.Current = feed.Site;
            var stream = feed.Solve(package.Flash);
            if (UnitChecks.Flaw(stream, package.Flash.Model, withEnthalpy: true) is not { } flaw)
                return stream;

            throw new SimulationException(ErrorCode.UnitFault, $"{package.Type.Name} gives {Wording.Quote(feed.Site.Name)} {flaw}",
                "Check that its temperature and pressure are within the model's reach.");
        }
        catch (Exception error) when (PluginFaults.IsFault(error, Cancellation))
        {
            var findings = new SiteFindings(feed.Site, Plant.Plan.Scope);
            findings.Report(error, package.Type.Name);
            (fail ?? Fail)(findings.Errors);
            return null;
        }
    }

    /// <summary>Adds the warnings and the overall balances, and hands the values over.</summary>
    public Solution Finish()
    {
        var ofParts = Review.Warnings(this);
        Solution.Warnings = Solution.Warnings.Count == 0 ? ofParts : [.. ofParts, .. Solution.Warnings];
        if (Solution.IsSolved && Plant.NeedsEquipment)
            TakeInventory();
        if (Solution.IsSolved && Plant.Plan.Formulas.Values.Count > 0)
            CheckValues();
        if (Solution.IsSolved)
            Solution.Imbalance = Review.Imbalances(this);
        return Solution;
    }

    private void TakeInventory()
    {
        var diagnostics = new DiagnosticList();
        Solution.FinalEquipment = Inventory.Take(Solution, diagnostics);
        Solution.Warnings = [.. Solution.Warnings, .. Plant.Economics?.Warnings ?? [], .. diagnostics.Warnings];
        if (diagnostics.ErrorCount > 0)
            Fail(diagnostics.Errors);
    }

    /// <summary>A named value that cannot be evaluated fails the solve, whether or not anything reads it.</summary>
    private void CheckValues()
    {
        var (cells, errors) = (Plant.Plan.Formulas.Values, new List<Diagnostic>());
        var known = cells.Count > 8 ? new Dictionary<Cell, double>() : null;
        foreach (var (_, cell) in cells)
        {
            try
            {
                cell.Evaluate(Solution, known);
            }
            catch (SimulationException error)
            {
                errors.Add(cell.Explain(error));
            }
        }

        if (errors.Count > 0)
            Fail([.. errors.Distinct()]);
    }
}
