namespace ProcessSim.Engine;

/// <summary>The values of one solve. A solver fills them in; addresses, studies and results read them.</summary>
internal sealed class Solution(Plant plant)
{
    /// <summary>With the numbers that were solved for, which <c>adjust</c> may have changed.</summary>
    public Plant Plant { get; set; } = plant;

    /// <summary>By stream index; null where not solved.</summary>
    public MaterialStream[] Streams { get; } = new MaterialStream[plant.Plan.Streams.Length];

    /// <summary>By unit index.</summary>
    public UnitOutcome[] Units { get; } = new UnitOutcome[plant.Units.Length];

    public IReadOnlyList<Diagnostic> Errors { get; set; } = [];

    public IReadOnlyList<Diagnostic> Warnings { get; set; } = [];

    public IReadOnlyList<RecycleResult> Recycles { get; set; } = [];

    public IReadOnlyList<AdjustmentResult> Adjustments { get; set; } = [];

    /// <summary>Where each loop that failed had got to. These are no results.</summary>
    public IReadOnlyList<LastPass> LastPasses { get; set; } = [];

    /// <summary>The worst over each unit and the whole flowsheet; unknown unless it is solved.</summary>
    public Imbalance Imbalance { get; set; }

    /// <summary>Set when the solve is finished, if the flowsheet has costs or heat links.</summary>
    public EquipmentList? FinalEquipment { get; set; }

    public bool IsSolved => Errors.Count == 0;

    public bool Has(Source source) => source.Kind == PartKind.Feed ? Streams[source.Index] is not null : Units[source.Index].IsSolved;
}

/// <summary>What a unit left beside its outlets.</summary>
/// <param name="IsSolved">False if it failed or was never reached.</param>
/// <param name="Results">The plugin's results object; null if it has none or nothing flows.</param>
/// <param name="Tables">Null if it made none.</param>
/// <param name="Charts">Null if it made none. Those of a unit that failed show why.</param>
internal record struct UnitOutcome(bool IsSolved, object? Results, List<Table>? Tables, List<Chart>? Charts)
{
    /// <summary>Null if it declared none, or was not asked to.</summary>
    public List<EquipmentItem>? Equipment { get; set; }
}
