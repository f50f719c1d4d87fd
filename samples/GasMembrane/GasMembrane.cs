using ProcessSim.Methods;
using ProcessSim.Sdk;

namespace Samples;

/// <summary>
/// Each component passes at its permeance Q times the area A times the difference of its partial pressures. Both sides are taken as
/// well mixed, which separates less than a real module does.
/// </summary>
[Plugin("Parts a gas by a membrane. Each component gives its permeance under data.")]
public sealed class GasMembrane : UnitOperation<MembraneResults>
{
    /// <summary>A dimension of this plugin's own. Users may write GPU, or any unit with the same exponents.</summary>
    internal const string PermeanceUnit = "GPU = 3.348e-10 mol/(m2 s Pa)";

    private const double LeastCut = 1e-12;

    private static readonly Dimension Permeance = Dimensions.Of(PermeanceUnit);

    [Setting("The membrane's area.", Dimension.Area, Above = 0)]
    public required double Area { get; init; }

    [Setting("The pressure on the far side.", Dimension.Pressure)]
    public required double PermeatePressure { get; init; }

    [Setting("The permeance of the components that give none.", Unit = PermeanceUnit, Min = 0)]
    public double? OtherPermeance { get; init; }

    [Setting("The installed price of the membrane.", Unit = "USD/m2", Min = 0)]
    public double Price { get; init; } = 100;

    public override IReadOnlyList<string> Outlets => ["permeate", "retentate"];

    public override void Validate(PropertyModel properties, int feedCount, Findings findings)
    {
        foreach (var component in properties.Components)
        {
            if (PermeanceOf(component) is not { } permeance)
                findings.Missing(component, "permeance", "data: {permeance: 10 GPU}");
            else if (permeance < 0)
                findings.Error(ErrorCode.BadValue, $"the permeance of {component} is negative", "Give zero for what does not pass.");
        }
    }

    public override MembraneResults Solve(UnitContext unit)
    {
        var feed = unit.Feed;
        if (feed.VaporFraction < 1)
            unit.Findings.Warn(WarningCode.OutOfRange, "the feed holds liquid, which is taken to pass like the gas");
        double[] z = [.. feed.Composition], conductance = [.. unit.Components.Select(component => Area * PermeanceOf(component)!.Value)];

        // With the cut θ, the flux and a component's balance give y = Q A P z / (θ (1 - θ) F + Q A (θ P + (1 - θ) p)).
        double Resistance(int i, double cut) =>
            (cut * (1 - cut) * feed.Flow) + (conductance[i] * ((cut * feed.Pressure) + ((1 - cut) * PermeatePressure)));
        double Enrichment(int i, double cut) =>
            z[i] * ((conductance[i] * (feed.Pressure - PermeatePressure)) - (cut * feed.Flow)) / Resistance(i, cut);

        var stageCut = FindCut(cut => Enumerable.Range(0, z.Length).Sum(i => Enrichment(i, cut)));
        double[] permeate = feed.ComponentFlows(), retentate = feed.ComponentFlows();
        for (var i = 0; i < z.Length; i++)
        {
            permeate[i] *= stageCut * conductance[i] * feed.Pressure / Resistance(i, stageCut);
            retentate[i] = Math.Max(retentate[i] - permeate[i], 0);
        }

        unit.Outlets[0] = unit.StreamOf(permeate, pressure: PermeatePressure);
        unit.Outlets[1] = unit.StreamOf(retentate);
        if (unit.WantsEquipment)
            unit.AddEquipment(new QuotedItem("membrane", Price * Area));
        return new(stageCut, stageCut * feed.Flow / Area, unit.AddBalancingHeat());
    }

    /// <summary>The cut at which the fractions on both sides add up alike: Σ (y - x) = 0.</summary>
    private static double FindCut(Func<double, double> excess)
    {
        if (excess(LeastCut) <= 0)
        {
            throw new SimulationException(ErrorCode.Infeasible, "the gases that can pass have too little pressure in the feed",
                "Lower the permeate's pressure, or raise the feed's.", "permeate_pressure");
        }

        if (excess(1 - LeastCut) >= 0)
            throw new SimulationException(ErrorCode.Infeasible, "all of the feed would pass", "Use a smaller area.", "area");
        return Roots.Find(excess, LeastCut, 1 - LeastCut);
    }

    private double? PermeanceOf(Component component) => component.Data.Number("permeance", Permeance) ?? OtherPermeance;
}

public sealed record MembraneResults(
    [property: Result("The share of the feed's moles that passes.", Dimension.Fraction)] double StageCut,
    [property: Result("What passes through each unit of area.", Unit = "Nm3/(m2 h)")] double Flux,
    [property: Result("The heat that keeps both outlets at the feed's temperature.", Dimension.Power)] double? Duty);
