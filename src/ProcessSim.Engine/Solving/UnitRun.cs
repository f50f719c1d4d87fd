namespace ProcessSim.Engine;

/// <summary>One unit within one solve: what its plugin sees, and what it left on its latest pass.</summary>
internal sealed class UnitRun(Solver solver, int index) : RunContext
{
    private readonly MaterialStream[] feeds = new MaterialStream[solver.Plant.Units[index].Inlets.Length];
    private readonly SiteFindings findings = new(solver.Plant.Units[index].Site, solver.Plant.Plan.Scope);
    private MaterialStream? mixed;
    private bool isTrial;

    public override Unit Unit => solver.Plant.Units[index];

    public override Plan Plan => solver.Plant.Plan;

    public bool IsSolved => Outcome.IsSolved;

    /// <summary>The relative imbalances of its latest pass.</summary>
    public Imbalance Imbalance { get; private set; }

    public IReadOnlyList<Diagnostic> Errors => findings.Errors;

    public IReadOnlyList<Diagnostic> Warnings => findings.Warnings;

    public override string Name => Unit.Name;

    public override Flash Flash => solver.Plant.Packages[Unit.Package].Flash;

    public override IReadOnlyList<MaterialStream> Feeds => feeds;

    public override MaterialStream Feed => mixed ??= feeds.Length == 1 ? feeds[0] : Flash.Mix(feeds);

    public override Span<MaterialStream> Outlets => solver.Streams.AsSpan(Unit.FirstOutlet, Unit.OutletNames.Length);

    public override Findings Findings => findings;

    public override CancellationToken Cancellation => solver.Cancellation;

    public override object? Memory { get; set; }

    public override bool IsTrial => isTrial;

    public override bool WantsTables => solver.Options.Tables && IsReported;

    public override bool WantsCharts =>
        solver.Options.Charts && IsReported && (Outcome.Charts is not null || solver.ChartedUnits < solver.Options.MostChartedUnits);

    public override bool WantsEquipment => !isTrial && (WantsTables || solver.Plant.NeedsEquipment);

    private ref UnitOutcome Outcome => ref solver.Solution.Units[index];

    private bool IsReported => !isTrial && !solver.IsSearching;

    public override IReadOnlyList<MaterialStream> FeedsAt(int inlet) => feeds[Unit.InletRanges[inlet]];

    public override void AddTable(Table table) => (Outcome.Tables ??= []).Add(UnitChecks.Sound(table, Outcome.Tables, Unit));

    public override void AddEquipment(EquipmentItem item) =>
        (Outcome.Equipment ??= []).Add(UnitChecks.Sound(item, Outcome.Equipment, Unit));

    public override void AddChart(Chart chart)
    {
        ArgumentNullException.ThrowIfNull(chart);
        solver.ChartedUnits += Outcome.Charts is null ? 1 : 0;
        (Outcome.Charts ??= []).Add(chart);
    }

    /// <summary>Runs the plugin and checks what it returns. After a failure the outlets are unset.</summary>
    public bool Solve(bool isTrial)
    {
        Cancellation.ThrowIfCancellationRequested();
        solver.Options.Deadline?.Current = Unit.Site;
        solver.Plant.Plan.Scope.Logger.SolvingUnit(Name);
        Discard();
        this.isTrial = isTrial;
        try
        {
            if (TakeFeeds())
                Outcome.Results = RunPlugin();
            else
                PassNothing();
            if (!findings.HasErrors)
                Review();
        }
        catch (Exception error) when (PluginFaults.IsFault(error, Cancellation))
        {
            findings.Report(error, Unit.Type.Name);
        }

        if (findings.HasErrors)
            Withdraw();
        return Outcome.IsSolved = !findings.HasErrors;
    }

    /// <summary>After a failure inside a loop: sets rough outlets, so that the loop can go on. The errors stay.</summary>
    /// <returns>False if not even that is possible.</returns>
    public bool Estimate()
    {
        isTrial = true;
        Ledger.Clear();
        try
        {
            if (Array.Exists(feeds, feed => feed is null))
                return false;
            if (!Unit.Model.TryEstimate(this))
                Outlets.Fill(Feed with { Flow = Feed.Flow / Outlets.Length });
            UnitChecks.Streams(this);
            return true;
        }
        catch (Exception error) when (PluginFaults.IsFault(error, Cancellation))
        {
            // The error that led here is the one to report.
            solver.Plant.Plan.Scope.Logger.PluginThrew(Unit.Type.Name, error);
            return false;
        }
    }

    /// <summary>Takes back its values, because they are not part of a solution. Its errors and charts stay, to show why.</summary>
    public void Withdraw()
    {
        Outcome = new UnitOutcome { Charts = Outcome.Charts };
        Outlets.Clear();
    }

    /// <summary>Forgets all but its <see cref="Memory"/>.</summary>
    public void Discard()
    {
        Withdraw();
        solver.ChartedUnits -= Outcome.Charts is null ? 0 : 1;
        (mixed, Outcome.Charts) = (null, null);
        Array.Clear(feeds);
        findings.Clear();
        Ledger.Clear();
    }

    /// <summary>Fetches the inlet streams, in its own property model, and says whether any flows.</summary>
    private bool TakeFeeds()
    {
        var (inlets, flash, flows) = (Unit.Inlets, Flash, Unit.Inlets.Length == 0);
        for (var i = 0; i < feeds.Length; i++)
        {
            var stream = solver.Guesses?[inlets[i]] ?? solver.Streams[inlets[i]];
            feeds[i] = stream.State.Model == flash.Model ? stream : Rebasing.Into(flash, stream, findings, Ledger);
            flows |= stream.Flow > 0;
        }

        return flows;
    }

    private void PassNothing()
    {
        Outlets.Fill(feeds[0]);
        if (WantsEquipment)
            AddEquipment(new UnsizedItem("equipment", "nothing flows into it"));
        findings.Warn(WarningCode.NoFlow, $"nothing flows into {Wording.Quote(Name)}, so its outlets are empty");
    }

    private void Review()
    {
        UnitChecks.Streams(this);
        Imbalance = UnitChecks.Balances(this);
        if (!isTrial && Outcome.Results is { } results && Unit.Type.Results.FindNonFinite(results) is { } key)
            throw UnitChecks.Fault(Unit, $"gave a {key} that is not a finite number");
        if (!IsReported)
            return;
        EquilibriumState? seen = feeds.Length == 1 && Ledger.Rebasing == 0 ? feeds[0].State : null;
        foreach (var outlet in Outlets)
        {
            if (outlet.Flow > 0 && outlet.State != seen)
                Properties.Inspect(seen = outlet.State, findings);
        }
    }
}
