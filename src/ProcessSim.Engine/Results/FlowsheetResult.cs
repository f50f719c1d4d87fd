namespace ProcessSim.Engine;

/// <summary>The outcome of a solve. After a failure it holds only what was solved upstream of it.</summary>
public sealed class FlowsheetResult
{
    /// <summary>How the solve ended.</summary>
    public SolveStatus Status { get; internal init; }

    /// <summary>Why it did not solve.</summary>
    public IReadOnlyList<Diagnostic> Errors { get; internal init; } = [];

    /// <summary>What to know before trusting it.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; internal init; } = [];

    /// <summary>The components, in the order of every composition.</summary>
    public IReadOnlyList<Component> Components { get; internal init; } = [];

    /// <summary>The feeds, then the outlets in the order of solving.</summary>
    public IReadOnlyList<StreamResult> Streams { get; internal init; } = [];

    /// <summary>The units in the order of solving.</summary>
    public IReadOnlyList<UnitResult> Units { get; internal init; } = [];

    /// <summary>The recycles that were attempted.</summary>
    public IReadOnlyList<RecycleResult> Recycles { get; internal init; } = [];

    /// <summary>The values that <c>adjust</c> found.</summary>
    public IReadOnlyList<AdjustmentResult> Adjustments { get; internal init; } = [];

    /// <summary>The worst relative imbalance of a component, over each unit and the whole flowsheet; null unless solved.</summary>
    public double? MaterialImbalance { get; internal init; }

    /// <summary>The same for energy; null also if there are no enthalpies.</summary>
    public double? EnergyImbalance { get; internal init; }

    /// <summary>The flowsheet's name, or else its file's.</summary>
    internal string Title { get; init; } = "";

    /// <summary>The flowsheet's text.</summary>
    internal string Input { get; init; } = "";

    /// <summary>The values set over the text, as ADDRESS=VALUE.</summary>
    internal IReadOnlyList<string> Overrides { get; init; } = [];

    /// <summary>The property packages and data behind the numbers, a sentence each.</summary>
    internal IReadOnlyList<string> Sources { get; init; } = [];
}
