using Microsoft.Extensions.Logging;

namespace ProcessSim.Engine;

/// <summary>What a host gives the engine.</summary>
internal sealed record EngineServices(PluginCatalog Plugins, ILogger Logger);

/// <summary>What stays the same when a flowsheet's numbers are varied: its streams, and the order of solving.</summary>
/// <param name="Services">What it was compiled with.</param>
/// <param name="Document">What it was compiled from.</param>
/// <param name="Title">Its name, or else its file's.</param>
/// <param name="Scope">Its components.</param>
/// <param name="Names">Finds feeds, units and streams by name.</param>
/// <param name="Streams">The feeds, then each unit's outlets.</param>
/// <param name="Blocks">The units in the order of solving.</param>
/// <param name="Recycles">How loops are converged.</param>
internal sealed record Plan(
    EngineServices Services, FlowsheetDocument Document, string Title, Scope Scope, Names Names, Link[] Streams,
    Block[] Blocks, RecyclePlan Recycles)
{
    public IReadOnlyList<Adjustment> Adjustments { get; init; } = [];

    public FormulaPlan Formulas { get; } = new();

    public ReportOptions Report { get; init; } = ReportOptions.Default;
}

/// <summary>A stream, by the indexes of the units at its ends.</summary>
internal sealed record Link(string Name, int From, int To = Link.Outside)
{
    /// <summary>Where a feed comes from, and where a product goes.</summary>
    public const int Outside = -1;

    /// <summary>The name that the <c>streams</c> section gives an outlet.</summary>
    public string? Label { get; init; }
}

/// <summary>One step, or steps that depend on each other through loops.</summary>
/// <param name="Steps">In the order of a pass: a unit's index, or for a feed with formulas its index after all the units.</param>
/// <param name="Units">The steps that are units.</param>
/// <param name="Inlets">The streams that enter it from elsewhere.</param>
internal sealed record Block(int[] Steps, int[] Units, int[] Inlets)
{
    /// <summary>The streams that a pass starts from.</summary>
    public int[] Tears { get; init; } = [];

    /// <summary>The settings that a pass starts from, because their formulas read what comes later in it.</summary>
    public Cell[] TornSettings { get; init; } = [];

    /// <summary>What its formulas read from elsewhere.</summary>
    public Source[] Needs { get; init; } = [];

    /// <summary>Its units whose results its own formulas read.</summary>
    public int[] Consulted { get; init; } = [];

    public bool IsLoop => Tears.Length + TornSettings.Length > 0;
}

/// <summary>The <c>recycles</c> section, with its guesses by stream index.</summary>
internal sealed record RecyclePlan(double Tolerance, int MaxPasses, IReadOnlyDictionary<int, Feed> Guesses)
{
    /// <summary>Where settings that close a loop start from.</summary>
    public Dictionary<Cell, double> Settings { get; } = [];
}
