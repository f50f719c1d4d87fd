namespace ProcessSim.Methods;

/// <summary>What a binary column reports, by either method.</summary>
public sealed class BinaryColumnResults
{
    internal BinaryColumnResults()
    {
    }

    /// <summary>Null with no condenser.</summary>
    [Result("The reflux ratio at which these products would need infinitely many stages.", Optional = true)]
    public double? MinReflux { get; internal init; }

    /// <summary>What sets the minimum.</summary>
    [Result("What sets the minimum reflux.", Optional = true)]
    public PinchKind? Pinch { get; internal init; }

    /// <summary>Null at total reflux.</summary>
    [Result("Reflux over distillate, L/D.", Optional = true)]
    public double? RefluxRatio { get; internal init; }

    /// <summary>In mol/s; null at total reflux.</summary>
    [Result("The reflux.", Dimension.MolarFlow, Optional = true)]
    public double? RefluxFlow { get; internal init; }

    /// <summary>Null unless the reflux is subcooled.</summary>
    [Result("L/D inside the column, after subcooled reflux has condensed some vapor.", Optional = true)]
    public double? InternalRefluxRatio { get; internal init; }

    /// <summary>Null with no reboiler.</summary>
    [Result("The boil-up ratio at minimum reflux.", Optional = true)]
    public double? MinBoilup { get; internal init; }

    /// <summary>Null at total reflux.</summary>
    [Result("Boil-up or open steam over bottoms, V/B.", Optional = true)]
    public double? BoilupRatio { get; internal init; }

    /// <summary>Fractional.</summary>
    [Result("The equilibrium stages that these products need at total reflux.")]
    public double? MinStages { get; internal init; }

    /// <summary>Whole stages.</summary>
    [Result("The stages, counting a partial condenser and a partial reboiler.")]
    public int Stages { get; internal init; }

    /// <summary>Before rounding up.</summary>
    [Result("The stages, counting only the part of the last step that is needed.")]
    public double StagesFractional { get; internal init; }

    /// <summary>Whole trays.</summary>
    [Result("The stages without condenser and reboiler.")]
    public int Trays { get; internal init; }

    /// <summary>One for each feed.</summary>
    [Result("The stage of each feed, from the top.")]
    public IReadOnlyList<int> FeedStage { get; internal init; } = [];

    /// <summary>By the draw's name.</summary>
    [Result("The stage of each side draw, from the top.")]
    public IReadOnlyDictionary<string, int>? DrawStage { get; internal init; }

    /// <summary>One for each feed.</summary>
    [Result("Each feed's thermal condition: 1 is saturated liquid, 0 saturated vapor.")]
    public IReadOnlyList<double> Q { get; internal init; } = [];

    /// <summary>Null unless asked for.</summary>
    [Result("Equilibrium trays over real trays.", Dimension.Fraction, Optional = true)]
    public double? OverallEfficiency { get; internal init; }

    /// <summary>Null without an overall efficiency.</summary>
    [Result("The fractional trays over the overall efficiency, rounded up.", Optional = true)]
    public int? RealTrays { get; internal init; }

    /// <summary>In W.</summary>
    [Result("The heat put into the condenser, which is negative.", Dimension.Power)]
    public double? CondenserDuty { get; internal init; }

    /// <summary>In W.</summary>
    [Result("The heat put into the reboiler.", Dimension.Power)]
    public double? ReboilerDuty { get; internal init; }

    /// <summary>In W.</summary>
    [Result("The heat that brings the feeds to the q that was given.", Dimension.Power, Optional = true)]
    public double? FeedDuty { get; internal init; }

    /// <summary>In W.</summary>
    [Result("What the method's own enthalpies leave open in the streams' heat balance.", Dimension.Power, Optional = true)]
    public double? UnbalancedDuty { get; internal init; }

    /// <summary>In mol/s.</summary>
    [Result("The open steam.", Dimension.MolarFlow, Optional = true)]
    public double? SteamFlow { get; internal init; }

    /// <summary>In m; null without internals.</summary>
    [Result("Of the widest section of the internals.", Dimension.Length, Optional = true)]
    public double? Diameter { get; internal init; }

    /// <summary>In m; null without internals.</summary>
    [Result("The internals, with room for vapor above and liquid below.", Dimension.Length, Optional = true)]
    public double? Height { get; internal init; }

    /// <summary>In Pa; null without internals.</summary>
    [Result("Over the internals. The method itself keeps one pressure.", Dimension.PressureDifference, Optional = true)]
    public double? PressureDrop { get; internal init; }

    /// <summary>Null without internals.</summary>
    [Result("How the internals work.", Inline = true)]
    public HydraulicResults? Hydraulics { get; internal init; }
}
