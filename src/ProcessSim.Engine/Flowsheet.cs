namespace ProcessSim.Engine;

/// <summary>A checked flowsheet. It is immutable: it can be solved and varied on many threads at once.</summary>
public sealed class Flowsheet
{
    /// <summary>The numbers that a host has changed, which must be set again after a change to the text.</summary>
    private KeyValuePair<string, double>[] changes = [];

    internal Flowsheet(Plan plan, Package[] packages, Feed[] feeds, Unit[] units) =>
        (Plan, Packages, Feeds, Units) = (plan, packages, feeds, units);

    internal Plan Plan { get; }

    /// <summary>The main package, then those of single units.</summary>
    internal Package[] Packages { get; }

    internal Feed[] Feeds { get; }

    internal Unit[] Units { get; }

    /// <summary>The warnings about the input, which every result repeats.</summary>
    internal IReadOnlyList<Diagnostic> Warnings =>
        [.. Packages.SelectMany(p => p.Warnings).Concat(Feeds.SelectMany(f => f.Warnings)).Concat(Units.SelectMany(u => u.Warnings))];

    /// <summary>Solves it. A failure is a result too: look at <see cref="FlowsheetResult.Status"/>.</summary>
    /// <param name="options">Whether to make tables and charts. By default tables only.</param>
    /// <param name="cancellation">Stops the solve.</param>
    /// <exception cref="OperationCanceledException">It was stopped.</exception>
    public FlowsheetResult Solve(SolveOptions? options = null, CancellationToken cancellation = default)
    {
        var solver = new Solver(this, options ?? SolveOptions.Default, cancellation);
        if (Plan.Adjustments.Count > 0)
            return new Adjuster(solver).Solve();
        solver.Solve(this);
        return solver.ToResult();
    }

    /// <summary>A copy with one number changed. Nothing is read again, so this is the quick way to vary a flowsheet.</summary>
    /// <param name="address">A setting, such as <c>drum.temperature</c>.</param>
    /// <param name="value">In SI. A flow is by mass if the flowsheet gives it so.</param>
    /// <exception cref="InvalidFlowsheetException">The address or the value is wrong.</exception>
    public Flowsheet With(string address, double value)
    {
        try
        {
            var changed = With([InputAddress.Resolve(this, address)], [value]);
            changed.changes = [.. ChangesOutside(address), new(address, value)];
            return changed;
        }
        catch (SimulationException error)
        {
            throw new InvalidFlowsheetException([error.ToDiagnostic(address, null)]);
        }
    }

    /// <summary>A copy with any setting changed, written as for <c>--set</c>: <c>drum.temperature=105 degC</c>.</summary>
    /// <exception cref="InvalidFlowsheetException">The address or the value is wrong.</exception>
    public Flowsheet With(string assignment)
    {
        var changed = Plan.Simulator.Compile(Plan.Document.With([assignment]));
        return ChangesOutside(assignment.Split('=')[0].Trim()).Aggregate(changed, (flowsheet, old) => flowsheet.With(old.Key, old.Value));
    }

    /// <summary>A copy with several numbers changed, in SI.</summary>
    /// <exception cref="InvalidFlowsheetException">A value is wrong.</exception>
    internal Flowsheet With(ReadOnlySpan<InputAddress> inputs, ReadOnlySpan<double> values) => Variation.Apply(this, inputs, values);

    /// <summary>The property packages and data behind the numbers, a sentence each.</summary>
    internal IReadOnlyList<string> Sources()
    {
        var components = Plan.Scope.Components;
        return
        [
            .. Packages.SelectMany(
                package => package.Flash.Model.Sources.Prepend($"{package.Type.Name}: {package.Type.Attribute.Description}")).Distinct(),
            .. components.Library.Files.Select(file => $"Pure components: the databank {file}."),
            .. components.All.Any(component => component.DatabankName is not null) ? [BuiltInDatabank.Credit] : Array.Empty<string>(),
        ];
    }

    private IEnumerable<KeyValuePair<string, double>> ChangesOutside(string address) =>
        changes.Where(change => !$"{change.Key}.".StartsWith($"{address}.", StringComparison.OrdinalIgnoreCase));
}
