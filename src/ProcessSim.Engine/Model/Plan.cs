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

/// <summary>One unit, or units that depend on each other through loops.</summary>
/// <param name="Units">In the order of a pass.</param>
/// <param name="Tears">The streams that a pass starts from; none for a lone unit.</param>
/// <param name="Inlets">The streams that enter it from elsewhere.</param>
internal sealed record Block(int[] Units, int[] Tears, int[] Inlets);

/// <summary>The <c>recycles</c> section, with its guesses by stream index.</summary>
internal sealed record RecyclePlan(double Tolerance, int MaxPasses, IReadOnlyDictionary<int, Feed> Guesses);
