using ProcessSim.Methods;

namespace ProcessSim.Units;

[Plugin("A tube or a packed bed, along which reactions run at their rates with no back-mixing.", Symbol = UnitSymbol.Reactor)]
public sealed class PlugFlowReactor : KineticReactor<TubeResults>
{
    [Setting("The inner diameter of each tube.", Dimension.Length, Above = 0)]
    public double? Diameter { get; init; }

    [Setting("The length of each tube; with the diameter, in place of the volume.", Dimension.Length, Above = 0)]
    public double? Length { get; init; }

    [Setting("How many tubes share the flow.", Min = 1, Max = 1_000_000)]
    public int Tubes { get; init; } = 1;

    [Setting("The packing, for a pressure drop by Ergun's equation.")]
    public Bed? Bed { get; init; }

    private protected override double? GivenVolume => Volume ?? Length * CrossSection;

    private double? CrossSection => Tubes * Math.PI / 4 * Diameter * Diameter;

    private double? TubeLength => Length ?? Size.Volume / CrossSection;

    private double? Surface => Tubes * Math.PI * Diameter * TubeLength;

    public override void Validate(PropertyModel properties, int feedCount, Findings findings)
    {
        if (Length is not null && (Diameter is null || Volume is not null))
        {
            findings.Error(ErrorCode.Specification, $"length is given {(Volume is null ? "with no diameter" : "as well as volume")}",
                "Give the volume, or the length and the diameter.", "length");
            return;
        }

        base.Validate(properties, feedCount, findings);
        Wall?.Validate(Surface is not null, findings);
        if (Bed is null)
            return;
        Needs.MolarMasses(properties, findings);
        if (CrossSection * TubeLength is null)
        {
            findings.Error(ErrorCode.Specification, "a bed's pressure drop needs its diameter and its length",
                "Give diameter, with length, volume, or catalyst_mass and bulk_density.", "bed");
        }
    }

    public override TubeResults Solve(UnitContext unit)
    {
        var inletPressure = OutletPressure.Of(unit.Feed.Pressure, Pressure, null, unit.Findings);
        var conditions = new Conditions(unit.Feed, inletPressure, Temperature, Duty ?? 0);
        var (kinetics, inlet) = Start(unit, conditions);
        var drop = conditions.Pressure - OutletPressure.After(conditions.Pressure, PressureDrop);
        var tube = new Tube(Size, TubeLength, CrossSection, drop, Bed, Wall, Wall?.Ua ?? Wall?.Coefficient * Surface ?? 0);
        var run = InOnePhaseIfItHolds(unit.Flash, inlet,
            flash => new TubeRun(new TubeBalances(tube, kinetics, flash, conditions), unit.WantsTables || unit.WantsCharts)
                .Integrate(unit.Cancellation),
            NotIntegrated);

        var end = run.Steps[^1];
        var products = new Products(end.Flows, end.Extents, Reaction.Heat(Reactions, end.Extents, unit.Properties), end.State);
        var results = Discharge(unit, conditions with { Pressure = end.State.Pressure, Duty = Duty ?? end.Heat }, products);
        if (!unit.IsTrial)
            Report(unit, tube, run, kinetics, results);
        var coolant = Wall?.CapacityFlow is null ? (double?)null : Wall.TemperatureAfter(end.Heat);
        var residenceTime = end.ResidenceTime > 0 ? end.ResidenceTime : (double?)null;
        return new(results, residenceTime, run.Hottest(), conditions.Pressure - end.State.Pressure, Size.Volume, TubeLength, coolant);
    }

    /// <summary>Here <c>pressure</c> is the inlet's, and a drop may follow it.</summary>
    private protected override void CheckPressures(Findings findings)
    {
        if (Bed is not null && PressureDrop is not null)
            findings.Error(ErrorCode.Specification, "pressure_drop is given as well as a bed", "Keep one.", "pressure_drop");
    }

    private static SimulationException NotIntegrated(ReactorFlash flash) => new(ErrorCode.NotConverged,
        $"the balances could not be followed to the end of the tube{(flash.Failure is { } cause ? $"; on the way, {cause.Message}" : "")}",
        "Check the rates, the duty and their units, or hold the temperature to see what the reactions do.");

    private void Report(UnitContext unit, Tube tube, TubeRun run, ReactorKinetics kinetics, ReactorResults results)
    {
        foreach (var step in run.Steps)
            kinetics.Inspect(step.State, unit.Findings);
        new TubeReport(unit, tube, run, results).Write();
        if (!unit.WantsEquipment)
            return;
        if (Tubes > 1 || Diameter is not { } diameter || TubeLength is not { } length)
        {
            ReactorEquipment.Declare(unit, Size.Volume, results.Duty);
            return;
        }

        unit.AddEquipment(new VesselItem("vessel", diameter, length, run.Steps[0].State.Pressure));
        ReactorEquipment.DeclareExchanger(unit, results.Duty);
    }
}
