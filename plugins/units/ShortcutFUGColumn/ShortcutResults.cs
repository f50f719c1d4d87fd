using ProcessSim.Methods;

namespace ProcessSim.Units;

public sealed record ShortcutResults
{
    private readonly ShortcutDesign design;

    internal ShortcutResults(ShortcutDesign design) => this.design = design;

    [Result("The more volatile key.")]
    public string LightKey => design.LightKey.Name;

    [Result("The less volatile key.")]
    public string HeavyKey => design.HeavyKey.Name;

    [Result("Each component's volatility over the heavy key's: the geometric mean of top, feed and bottom.")]
    public IReadOnlyDictionary<Component, double> Alpha
    {
        get
        {
            var values = new Dictionary<Component, double>(design.Alpha.Length);
            for (var i = 0; i < design.Alpha.Length; i++)
            {
                if (design.Alpha[i] is > 0 and < double.PositiveInfinity)
                    values[design.Bottoms.State.Model.Components[i]] = design.Alpha[i];
            }

            return values;
        }
    }

    [Result("The roots of Underwood's feed equation that lie between distributing components, on the scale of alpha.")]
    public IReadOnlyList<double> UnderwoodRoots => design.UnderwoodRoots;

    [Result("The feed's thermal condition; with several feeds, their mean by flow.")]
    public double Q { get; init; }

    [Result("Fenske's stages at total reflux.")]
    public double MinStages => design.MinStages;

    [Result("Underwood's minimum reflux ratio, or the one at which the boil-up vanishes.")]
    public double MinReflux => design.MinReflux;

    [Result("Reflux over distillate, L/D.")]
    public double RefluxRatio { get; init; }

    [Result("The reflux.", Dimension.MolarFlow)]
    public double RefluxFlow => RefluxRatio * design.Overhead.Flow;

    [Result("Boil-up over bottoms, V/B, at constant molar overflow.")]
    public double BoilupRatio { get; init; }

    [Result("Equilibrium stages, rounded up, with a partial condenser and a partial reboiler.")]
    public int Stages { get; init; }

    [Result("Gilliland's stages before rounding.")]
    public double StagesFractional { get; init; }

    [Result("The stages without the condenser and the reboiler.")]
    public int Trays { get; init; }

    [Result("Kirkbride's stages above the feed.")]
    public double RectifyingStages { get; init; }

    [Result("The stage that the feed enters, counted from the top.")]
    public int FeedStage { get; init; }

    [Result("Equilibrium trays over real trays.", Dimension.Fraction, Optional = true)]
    public double? OverallEfficiency { get; init; }

    [Result("The trays to build, at the overall efficiency.", Optional = true)]
    public int? RealTrays { get; init; }

    [Result("Heat into the condenser, so negative.", Dimension.Power)]
    public double? CondenserDuty { get; init; }

    [Result("Heat into the reboiler.", Dimension.Power)]
    public double? ReboilerDuty { get; init; }

    [Result("Heat that brings the feed to the given q.", Dimension.Power, Optional = true)]
    public double? FeedDuty { get; init; }

    [Result("Of the widest section of the internals.", Dimension.Length, Optional = true)]
    public double? Diameter { get; init; }

    [Result("The internals, with room for vapor above and liquid below.", Dimension.Length, Optional = true)]
    public double? Height { get; init; }

    [Result("Over the internals. The method itself keeps one pressure.", Dimension.PressureDifference, Optional = true)]
    public double? PressureDrop { get; init; }

    [Result("How the internals work.", Inline = true)]
    public HydraulicResults? Hydraulics { get; init; }
}
