namespace ProcessSim.Methods.Stages;

/// <summary>A place in a column that may have no stage number.</summary>
public enum DrawPlace
{
    /// <summary>The condenser, of whatever kind.</summary>
    Condenser,
}

/// <summary>What a side draw takes from its stage.</summary>
public enum DrawPhase
{
    /// <summary>The liquid, or both liquids together.</summary>
    Liquid,
    /// <summary>The vapor.</summary>
    Vapor,
    /// <summary>The less dense of two liquids.</summary>
    LightLiquid,
    /// <summary>The denser of two liquids.</summary>
    HeavyLiquid,
}

/// <summary>A product taken from a stage.</summary>
public sealed class StageDraw
{
    /// <summary>The stage that it leaves.</summary>
    [Setting("The stage that it leaves, or condenser.", Min = 1)]
    public required Either<int, DrawPlace> Stage { get; init; }

    /// <summary>What it takes from the stage.</summary>
    [Setting("Whether it is the stage's liquid, its vapor, or one of two liquids.")]
    public DrawPhase Phase { get; init; }

    /// <summary>Its molar or mass flow, or null for all of one of two liquids.</summary>
    [Setting("Its molar or mass flow. Without it, a draw of light_liquid or heavy_liquid takes all of that liquid.", Min = 0)]
    public FlowRate? Flow { get; init; }

    internal bool IsDecanted => Phase is DrawPhase.LightLiquid or DrawPhase.HeavyLiquid;
}
