namespace ProcessSim.Engine;

/// <summary>The outcome of a solve. After a failure it holds only what was solved upstream of it.</summary>
public sealed class FlowsheetResult
{
    internal FlowsheetResult()
    {
    }

    internal FlowsheetResult(Solution solution)
    {
        var plan = solution.Plant.Plan;
        Solution = solution;
        Status = Codes.StatusOf(solution.Errors);
        (Errors, Warnings) = (solution.Errors, solution.Warnings);
        Components = plan.Scope.Components.All;
        (Recycles, Adjustments) = (solution.Recycles, solution.Adjustments);
        (MaterialImbalance, EnergyImbalance) = solution.Imbalance;
        ElementImbalance = solution.Imbalance.Elements;
        (Title, Input, Overrides) = (plan.Title, plan.Document.Source.Text, plan.Document.Assignments);
    }

    /// <summary>How the solve ended.</summary>
    public SolveStatus Status { get; internal init; }

    /// <summary>Why it did not solve.</summary>
    public IReadOnlyList<Diagnostic> Errors { get; internal init; } = [];

    /// <summary>What to know before trusting it.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; internal init; } = [];

    /// <summary>The components, in the order of every composition.</summary>
    public IReadOnlyList<Component> Components { get; internal init; } = [];

    /// <summary>The feeds, then the outlets in the order of solving.</summary>
    public IReadOnlyList<StreamResult> Streams { get => field ??= Solution?.ListStreams() ?? []; internal init; }

    /// <summary>The units in the order of solving.</summary>
    public IReadOnlyList<UnitResult> Units { get => field ??= Solution?.ListUnits() ?? []; internal init; }

    /// <summary>What the units are built of, after any heat links. Empty unless it is solved, with tables or with costs.</summary>
    public IReadOnlyList<EquipmentResult> Equipment => Inventory.Items;

    /// <summary>The utilities that <see cref="Equipment"/> takes.</summary>
    public IReadOnlyList<UtilityResult> Utilities => Inventory.Utilities();

    /// <summary>The heat that <c>heat_links</c> pass between units.</summary>
    public IReadOnlyList<HeatLinkResult> HeatLinks => Inventory.Links;

    /// <summary>The recycles that were attempted.</summary>
    public IReadOnlyList<RecycleResult> Recycles { get; internal init; } = [];

    /// <summary>The values that <c>adjust</c> found.</summary>
    public IReadOnlyList<AdjustmentResult> Adjustments { get; internal init; } = [];

    /// <summary>The worst relative imbalance of a component, over each unit and the whole flowsheet; null unless solved.</summary>
    public double? MaterialImbalance { get; internal init; }

    /// <summary>The same for energy; null also if there are no enthalpies.</summary>
    public double? EnergyImbalance { get; internal init; }

    /// <summary>The same for the chemical elements; null also if nothing with a formula reacts.</summary>
    public double? ElementImbalance { get; internal init; }

    /// <summary>The flowsheet's name, or else its file's.</summary>
    public string Title { get; internal init; } = "";

    /// <summary>The flowsheet's text.</summary>
    public string Input { get; internal init; } = "";

    /// <summary>The values set over the text, as ADDRESS=VALUE.</summary>
    public IReadOnlyList<string> Overrides { get; internal init; } = [];

    /// <summary>The property packages and data behind the numbers, a sentence each.</summary>
    public IReadOnlyList<string> Sources { get => field ??= Solution?.Plant.Sources() ?? []; internal init; }

    /// <summary>What it was made with and from.</summary>
    public Provenance Provenance { get => field ??= new(Solution?.Plant.Plan.Document, Solution?.Plant); internal init; }

    /// <summary>How the flowsheet wants to be shown.</summary>
    public ReportOptions Report => Solution?.Plant.Plan.Report ?? ReportOptions.Default;

    /// <summary>The parts that belong to no one unit, such as costs.</summary>
    public IReadOnlyList<ResultSection> Sections { get; internal init; } = [];

    /// <summary>Holds the values, from which the lists are made only if they are asked for. Null if nothing was solved.</summary>
    internal Solution? Solution { get; }

    private EquipmentList Inventory => field ??= (Status == SolveStatus.Solved ? Solution?.Equipment() : null) ?? EquipmentList.Empty;

    /// <summary>A result with errors and no values, so that input that was refused can be reported like any other.</summary>
    public static FlowsheetResult Failure(IReadOnlyList<Diagnostic> errors) => errors.Count > 0
        ? new() { Status = Codes.StatusOf(errors), Errors = errors }
        : throw new ArgumentException("A failure needs an error.", nameof(errors));

    /// <summary>The value at an address, with what it measures.</summary>
    /// <exception cref="InvalidOperationException">The flowsheet is not solved.</exception>
    /// <exception cref="ArgumentException">There is no such address.</exception>
    public ResultValue Read(string address)
    {
        var output = Find(address, TableCells.Output);
        return new ResultValue([address], Evaluate(output), output.Dimension, "");
    }

    /// <summary>The value at an address such as <c>column.pinch</c>, in one of the forms of <see cref="ResultValue.Value"/>.</summary>
    /// <exception cref="InvalidOperationException">The flowsheet is not solved.</exception>
    /// <exception cref="ArgumentException">There is no such address.</exception>
    public object? Value(string address) => Evaluate(Find(address, TableCells.Output));

    /// <summary>The number at an address such as <c>drum.liquid.composition.benzene</c>, in SI.</summary>
    /// <exception cref="InvalidOperationException">The flowsheet is not solved, or the value is unknown or no number.</exception>
    /// <exception cref="ArgumentException">There is no such address.</exception>
    public double Number(string address) => Value(address) switch
    {
        double number => number,
        int count => count,
        _ => throw new InvalidOperationException($"'{address}' is unknown to the model, or is not one number."),
    };

    /// <summary>A stream by its name, or an outlet as UNIT.OUTLET.</summary>
    /// <exception cref="InvalidOperationException">The flowsheet is not solved.</exception>
    /// <exception cref="ArgumentException">There is no such stream.</exception>
    public MaterialStream Stream(string name)
    {
        var index = Find(name, (solution, text) => solution.Plant.Plan.Names.Stream(text));
        return Solution!.Streams[index];
    }

    private object? Evaluate(OutputAddress output)
    {
        try
        {
            return output.Read(Solution!);
        }
        catch (SimulationException error)
        {
            throw new InvalidOperationException($"'{output.Address}' has no value: {error.Message}.", error);
        }
    }

    private T Find<T>(string address, Func<Solution, string, T> resolve)
    {
        if (Status != SolveStatus.Solved || Solution is null)
            throw new InvalidOperationException($"The flowsheet is not solved: {string.Join(Environment.NewLine, Errors)}");
        try
        {
            return resolve(Solution, address);
        }
        catch (SimulationException error)
        {
            throw new ArgumentException($"{error.Message}. {error.Hint}", nameof(address), error);
        }
    }
}
