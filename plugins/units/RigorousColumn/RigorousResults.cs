namespace ProcessSim.Units;

public sealed record RigorousResults
{
    [Result("The stages, with a partial condenser and a partial reboiler.")]
    public int Stages { get; init; }

    [Result("The stages without the condenser and the reboiler.")]
    public int Trays { get; init; }

    [Result("The stage that each feed enters, counted from the top.")]
    public required IReadOnlyList<int> FeedStage { get; init; }

    [Result("Each feed's thermal condition. Left out if a feed has no bubble or dew point.", Optional = true)]
    public IReadOnlyList<double>? Q { get; init; }

    [Result("In a design: Fenske's stages at total reflux.", Optional = true)]
    public double? MinStages { get; init; }

    [Result("In a design: the minimum reflux ratio that reflux_factor multiplies, as a rule Underwood's.", Optional = true)]
    public double? MinReflux { get; init; }

    [Result("Reflux over distillate, L/D.", Optional = true)]
    public double? RefluxRatio { get; init; }

    [Result("Boil-up or steam over bottoms, V/B.", Optional = true)]
    public double? BoilupRatio { get; init; }

    [Result("Heat into the condenser, so negative.", Dimension.Power)]
    public double? CondenserDuty { get; init; }

    [Result("Heat into the reboiler.", Dimension.Power)]
    public double? ReboilerDuty { get; init; }

    [Result("Heat that brings the feeds to the given q.", Dimension.Power, Optional = true)]
    public double? FeedDuty { get; init; }

    [Result("The open steam.", Dimension.MolarFlow, Optional = true)]
    public double? SteamFlow { get; init; }

    [Result("Equilibrium trays over real trays.", Dimension.Fraction, Optional = true)]
    public double? OverallEfficiency { get; init; }

    [Result("The trays to build, at the overall efficiency.", Optional = true)]
    public int? RealTrays { get; init; }

    [Result("The diameter that the most loaded tray needs, by Fair's flooding correlation.", Dimension.Length)]
    public double? Diameter { get; init; }

    [Result("The real trays at their spacing, with room for vapor above and liquid below.", Dimension.Length)]
    public double? Height { get; init; }

    [Result("How many times the linearised equations were solved.")]
    public int Iterations { get; init; }

    [Result("The largest relative error left in any equation.")]
    public double Residual { get; init; }
}
