namespace ProcessSim.Engine;

/// <summary>A checked flowsheet. It is immutable: it can be solved and varied on many threads at once.</summary>
public sealed class Flowsheet
{
    /// <summary>The numbers that a host has changed, which must be set again after a change to the text.</summary>
    private readonly KeyValuePair<string, double>[] numbers;

    internal Flowsheet(Plant plant, params KeyValuePair<string, double>[] numbers) => (Plant, this.numbers) = (plant, numbers);

    /// <summary>Its name, or else its file's.</summary>
    public string Title => Plant.Plan.Title;

    /// <summary>What it was made with and from.</summary>
    public Provenance Provenance => new(Plant.Plan.Document, Plant);

    /// <summary>The warnings about the input, which every result repeats.</summary>
    public IReadOnlyList<Diagnostic> Warnings => Plant.Warnings;

    /// <summary>The main property package, then those of single units.</summary>
    public IReadOnlyList<(string Type, Flash Flash)> Packages => [.. Plant.Packages.Select(package => (package.Type.Name, package.Flash))];

    internal Plant Plant { get; }

    /// <summary>Solves it. A failure is a result too: look at <see cref="FlowsheetResult.Status"/>.</summary>
    /// <param name="options">Whether to make tables and charts. By default tables only.</param>
    /// <param name="cancellation">Stops the solve.</param>
    /// <exception cref="OperationCanceledException">It was stopped.</exception>
    public FlowsheetResult Solve(SolveOptions? options = null, CancellationToken cancellation = default) =>
        Run.Solve(Plant, options ?? SolveOptions.Default, cancellation);

    /// <summary>The number that a setting holds, in SI; null if it is not given.</summary>
    /// <exception cref="InvalidFlowsheetException">The address names no numeric setting.</exception>
    public double? Setting(string address) => Input(address).Target.Current;

    /// <summary>A unit in which to write a setting's number as text; null if the address names no number.</summary>
    public UnitOfMeasure? UnitOf(string address)
    {
        try
        {
            // Only barrels say that a volume is at the standard state.
            var dimension = Plant.Input(address).Number.Dimension;
            return dimension.UnitIn(dimension == Dimension.StandardLiquidFlow ? UnitSystem.US : UnitSystem.SI);
        }
        catch (SimulationException)
        {
            return null;
        }
    }

    /// <summary>A copy with one number changed. Nothing is read again, so this is the quick way to vary a flowsheet.</summary>
    /// <param name="address">A setting, such as <c>drum.temperature</c>.</param>
    /// <param name="value">In SI. A flow is by mass if the flowsheet gives it so.</param>
    /// <exception cref="InvalidFlowsheetException">The address or the value is wrong.</exception>
    public Flowsheet With(string address, double value) => WithNumbers([new(address, value)]);

    /// <summary>A copy with several numbers changed, in SI. They are checked together.</summary>
    /// <exception cref="InvalidFlowsheetException">An address or a value is wrong.</exception>
    public Flowsheet With(IReadOnlyDictionary<string, double> values) => WithNumbers([.. values]);

    /// <summary>A copy with any setting changed, written as for <c>--set</c>: <c>drum.temperature=105 degC</c>.</summary>
    /// <exception cref="InvalidFlowsheetException">The address or the value is wrong.</exception>
    public Flowsheet With(string assignment) => With([assignment]);

    /// <summary>A copy with several settings changed. They are checked together, so one specification can replace another.</summary>
    /// <exception cref="InvalidFlowsheetException">An address or a value is wrong.</exception>
    public Flowsheet With(params IReadOnlyList<string> assignments) =>
        new Flowsheet(Plant.Recompile(assignments)).WithNumbers(NumbersOutside([.. assignments.Select(text => text.Split('=')[0].Trim())]));

    /// <summary>Checks the sections that loading leaves unread, such as <c>expect</c> and <c>sweep</c>, and solves nothing.</summary>
    public (IReadOnlyList<Diagnostic> Errors, IReadOnlyList<Diagnostic> Warnings) Validate()
    {
        var document = Plant.Plan.Document;
        List<Diagnostic> errors = [.. new Expectations(document, Plant).Errors], warnings = [.. Warnings];
        void Check(Action read)
        {
            try
            {
                read();
            }
            catch (InvalidFlowsheetException invalid)
            {
                errors.AddRange(invalid.Errors);
            }
        }

        Check(() => OptimizeReader.Read(Plant));
        if (document.Root["sweep"] is { IsEmpty: false })
            Check(() => warnings.AddRange(ReadSweep().Warnings));
        return (errors, warnings);
    }

    /// <summary>Solves it, and compares the result with its <c>expect</c> section.</summary>
    /// <exception cref="OperationCanceledException">It was stopped.</exception>
    public TestOutcome Test(CancellationToken cancellation = default) => TestRunner.Test(Plant, cancellation);

    /// <summary>The cases of its <c>sweep</c> section.</summary>
    /// <param name="units">For reported values that name no unit.</param>
    /// <exception cref="InvalidFlowsheetException">The section is missing or wrong.</exception>
    public Sweep ReadSweep(UnitSystem units = UnitSystem.Metric)
    {
        // A sweep's variants and its fingerprint come from the text, so the changed numbers are written into that.
        string Written(KeyValuePair<string, double> number)
        {
            var unit = UnitOf(number.Key)!.Value;
            return FormattableString.Invariant($"{number.Key}={unit.FromSI(number.Value):R} {unit.Symbol}");
        }

        var plant = numbers.Length == 0 ? Plant : Plant.Recompile(Array.ConvertAll(numbers, Written));
        return SweepCase.RefuseClash(SweepReader.Read(plant, units));
    }

    private Flowsheet WithNumbers(KeyValuePair<string, double>[] changes)
    {
        var addresses = Array.ConvertAll(changes, change => change.Key);
        var changed = Plant.With(Array.ConvertAll(addresses, Input), Array.ConvertAll(changes, change => change.Value));
        return new Flowsheet(changed, [.. NumbersOutside(addresses), .. changes]);
    }

    private InputAddress Input(string address)
    {
        try
        {
            return Plant.Input(address);
        }
        catch (SimulationException error)
        {
            throw new InvalidFlowsheetException([error.ToDiagnostic(address, null)]);
        }
    }

    private KeyValuePair<string, double>[] NumbersOutside(string[] addresses) => Array.FindAll(numbers, number =>
        !Array.Exists(addresses, address => $"{number.Key}.".StartsWith($"{address}.", StringComparison.OrdinalIgnoreCase)));
}
