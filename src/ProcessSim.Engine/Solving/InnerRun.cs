namespace ProcessSim.Engine;

/// <summary>
/// One solve of a unit inside another. It is checked like any unit, and keeps what it declares until the outer one is done, because
/// that may solve it again. It is never a trial, since the outer unit's outlets may depend on its results.
/// </summary>
internal sealed class InnerRun(RunContext outer, Unit unit, MaterialStream[] feeds) : RunContext
{
    private readonly MaterialStream[] outlets = new MaterialStream[unit.OutletNames.Length];
    private readonly List<Action> declarations = [];
    private MaterialStream? mixed;

    /// <summary>Whether it is solved and the outer unit has yet to take over what it declared.</summary>
    public bool IsPending { get; set; }

    public override Unit Unit => unit;

    public override Plan Plan => outer.Plan;

    public override int Depth => outer.Depth + 1;

    public override string Name => $"{outer.Name}.{unit.Name}";

    public override Flash Flash => outer.Flash;

    public override IReadOnlyList<MaterialStream> Feeds => feeds;

    public override MaterialStream Feed => mixed ??= feeds.Length == 1 ? feeds[0] : Flash.Mix(feeds);

    public override Span<MaterialStream> Outlets => outlets;

    public override Findings Findings => field ??= new InnerFindings(this);

    public override CancellationToken Cancellation => outer.Cancellation;

    public override object? Memory { get; set; }

    public override bool IsTrial => false;

    public override bool WantsTables => outer.WantsTables;

    public override bool WantsCharts => outer.WantsCharts;

    public override bool WantsEquipment => outer.WantsEquipment;

    public override IReadOnlyList<MaterialStream> FeedsAt(int inlet) => feeds[unit.InletRanges[inlet]];

    public override void AddTable(Table table) => declarations.Add(() => outer.AddTable(table with { Name = Within(table.Name) }));

    public override void AddChart(Chart chart) =>
        declarations.Add(() => outer.AddChart(chart with { Name = Within(chart.Name), Title = $"{unit.Name}: {chart.Title}" }));

    public override void AddEquipment(EquipmentItem item) =>
        declarations.Add(() => outer.AddEquipment(item with { Name = Within(item.Name) }));

    /// <exception cref="SimulationException">It has no answer, or breaks a check.</exception>
    public InnerUnit Solve()
    {
        unit.Model.Validate(Properties, feeds.Length, Findings);
        object? results = null;
        if (feeds.Length > 0 && Array.TrueForAll(feeds, feed => feed.Flow == 0))
            Outlets.Fill(feeds[0]);
        else
            results = RunPlugin();
        UnitChecks.Streams(this);
        UnitChecks.Balances(this);
        IsPending = true;
        return new Solved(unit, outlets, results, Plan.Scope.Components);
    }

    public void HandOver()
    {
        if (!IsPending)
            return;
        IsPending = false;
        outer.Ledger.Add(Ledger);
        declarations.ForEach(declare => declare());
    }

    private string Within(string name) => $"{unit.Name}_{name}";

    private void Tell(Action<Findings, string> report, string message) =>
        declarations.Add(() => report(outer.Findings, $"in {Wording.Quote(unit.Name)}, {message}"));

    /// <summary>An error is thrown at once, so that the outer unit can catch it and try something else.</summary>
    private sealed class InnerFindings(InnerRun run) : Findings
    {
        public override void Error(ErrorCode code, string message, string? hint = null, string? setting = null) =>
            throw new SimulationException(code, message, hint, setting);

        public override void Warn(WarningCode code, string message) => run.Tell((findings, text) => findings.Warn(code, text), message);

        public override void Note(WarningCode code, string message) => run.Tell((findings, text) => findings.Note(code, text), message);

        public override void Missing(Component component, string property, string keys) =>
            throw run.Plan.Scope.Components.Lacks(component, property, keys).ToException();
    }

    private sealed class Solved(Unit unit, MaterialStream[] outlets, object? results, IComponentNames components) : InnerUnit
    {
        public override MaterialStream Outlet(string name) =>
            Array.FindIndex(unit.OutletNames, outlet => outlet.Equals(name, StringComparison.OrdinalIgnoreCase)) is >= 0 and var index
                ? outlets[index]
                : throw Lacks("outlet", name, unit.OutletNames);

        public override object? Value(string key) => ResultKeys.Resolve(unit.Type.Results, key.Split('.'), components) is var (_, read)
            ? results is null ? null : read(results)
            : throw Lacks("result", key, [.. ResultKeys.Of(unit.Type.Results)]);

        private SimulationException Lacks(string kind, string name, string[] known) => new(ErrorCode.UnitFault,
            $"the {unit.Type.Name} {Wording.Quote(unit.Name)} has no {kind} {Wording.Quote(name)}",
            $"{Wording.Choices(name, known, $"{kind}s")} {PluginFaults.TellTheAuthor}");
    }
}
