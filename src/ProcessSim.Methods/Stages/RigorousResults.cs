namespace ProcessSim.Methods.Stages;

/// <summary>What a column that is solved stage by stage reports.</summary>
public sealed record RigorousResults
{
    /// <summary>The stages, with a partial condenser and a partial reboiler.</summary>
    [Result("The stages, with a partial condenser and a partial reboiler.")]
    public int Stages { get; init; }

    /// <summary>The stages without the condenser and the reboiler.</summary>
    [Result("The stages without the condenser and the reboiler.")]
    public int Trays { get; init; }

    /// <summary>The stage that each feed enters, counted from the top.</summary>
    [Result("The stage that each feed enters, counted from the top.")]
    public required IReadOnlyList<int> FeedStage { get; init; }

    /// <summary>Each feed's thermal condition.</summary>
    [Result("Each feed's thermal condition. Left out if a feed has no bubble or dew point.", Optional = true)]
    public IReadOnlyList<double>? Q { get; init; }

    /// <summary>In a design: the stages at total reflux.</summary>
    [Result("In a design: the stages at total reflux.", Optional = true)]
    public double? MinStages { get; init; }

    /// <summary>In a design: the least reflux ratio for its products, which reflux_factor multiplies.</summary>
    [Result("In a design: the least reflux ratio for its products, which reflux_factor multiplies.", Optional = true)]
    public double? MinReflux { get; init; }

    /// <summary>Reflux over distillate, L/D.</summary>
    [Result("Reflux over distillate, L/D.", Optional = true)]
    public double? RefluxRatio { get; init; }

    /// <summary>In mol/s.</summary>
    [Result("The flow of the reflux.", Dimension.MolarFlow, Optional = true)]
    public double? RefluxFlow { get; init; }

    /// <summary>In K.</summary>
    [Result("The temperature of a subcooled reflux.", Dimension.Temperature, Optional = true)]
    public double? RefluxTemperature { get; init; }

    /// <summary>Boil-up or steam over bottoms, V/B.</summary>
    [Result("Boil-up or steam over bottoms, V/B.", Optional = true)]
    public double? BoilupRatio { get; init; }

    /// <summary>Heat into the condenser, so negative.</summary>
    [Result("Heat into the condenser, so negative.", Dimension.Power)]
    public double? CondenserDuty { get; init; }

    /// <summary>Heat into the reboiler.</summary>
    [Result("Heat into the reboiler.", Dimension.Power)]
    public double? ReboilerDuty { get; init; }

    /// <summary>Heat that brings the feeds to the given q.</summary>
    [Result("Heat that brings the feeds to the given q.", Dimension.Power, Optional = true)]
    public double? FeedDuty { get; init; }

    /// <summary>The open steam.</summary>
    [Result("The open steam.", Dimension.MolarFlow, Optional = true)]
    public double? SteamFlow { get; init; }

    /// <summary>By name.</summary>
    [Result("Each pumparound.", Optional = true)]
    public IReadOnlyDictionary<string, PumparoundResults>? Pumparounds { get; init; }

    /// <summary>By name.</summary>
    [Result("Each side stripper.", Optional = true)]
    public IReadOnlyDictionary<string, SideStripperResults>? SideStrippers { get; init; }

    /// <summary>Equilibrium trays over real trays.</summary>
    [Result("Equilibrium trays over real trays.", Dimension.Fraction, Optional = true)]
    public double? OverallEfficiency { get; init; }

    /// <summary>The trays to build, at the overall efficiency.</summary>
    [Result("The trays to build, at the overall efficiency.", Optional = true)]
    public int? RealTrays { get; init; }

    /// <summary>The diameter that the most loaded tray needs, by Fair's chart, or the widest section of the internals.</summary>
    [Result("The diameter that the most loaded tray needs, by Fair's chart, or the widest section of the internals.", Dimension.Length)]
    public double? Diameter { get; init; }

    /// <summary>The real trays at their spacing, with room for vapor above and liquid below.</summary>
    [Result("The real trays at their spacing, with room for vapor above and liquid below.", Dimension.Length)]
    public double? Height { get; init; }

    /// <summary>In Pa.</summary>
    [Result("Over the internals; without them, as it was given.", Dimension.PressureDifference)]
    public double PressureDrop { get; init; }

    /// <summary>Null without internals.</summary>
    [Result("How the internals work.", Inline = true)]
    public HydraulicResults? Hydraulics { get; init; }

    /// <summary>How many times the linearised equations were solved.</summary>
    [Result("How many times the linearised equations were solved.")]
    public int Iterations { get; init; }

    /// <summary>The largest relative error left in any equation.</summary>
    [Result("The largest relative error left in any equation.")]
    public double Residual { get; init; }
}
