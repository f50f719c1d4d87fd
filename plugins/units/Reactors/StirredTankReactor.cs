namespace ProcessSim.Units;

/// <summary>Which of several steady states is meant, in order of how far the reactions go.</summary>
public enum SteadyState
{
    Low,
    Middle,
    High,
}

[Plugin("A continuous, well-mixed tank, in which reactions run at the rates of the outlet.", Symbol = UnitSymbol.Reactor)]
public sealed class StirredTankReactor : KineticReactor<TankResults>
{
    [Setting("Which to report of several: the stable one in which least or most reacts, or the one between them.")]
    public SteadyState SteadyState { get; init; }

    public override void Validate(PropertyModel properties, int feedCount, Findings findings)
    {
        base.Validate(properties, feedCount, findings);
        Wall?.Validate(hasSurface: false, findings);
    }

    public override TankResults Solve(UnitContext unit)
    {
        var conditions = ConditionsIn(unit);
        var (kinetics, inlet) = Start(unit, conditions);

        // A loop's trial pass stays with the state of the pass before. Its last pass looks for all, and the loop goes on if that differs.
        var earlier = unit.IsTrial ? unit.Memory as TankState : null;
        var search = InOnePhaseIfItHolds(unit.Flash, inlet,
            flash => new SteadyStateSearch(new Tank(kinetics, flash, conditions, Wall), unit.Cancellation).Run(earlier), NotFound);
        var chosen = Choose(search.States);
        unit.Memory = chosen;

        var products = new Products(chosen.Flows, chosen.Extents, Reaction.Heat(Reactions, chosen.Extents, unit.Properties), chosen.State);
        var results = Discharge(unit, conditions with { Duty = conditions.Duty + chosen.WallHeat }, products);
        kinetics.Inspect(chosen.State, unit.Findings);
        if (!unit.IsTrial)
            new TankReport(unit, search, Key ?? Performance.KeyOf(Reactions, conditions.Feed)).Write(chosen);
        ReactorEquipment.Declare(unit, Size.Volume, results.Duty);

        var outflow = unit.Outlets[0].Flow * kinetics.Extents(chosen.State, new double[Reactions.Count]);
        return new TankResults(results, outflow > 0 ? Size.Volume / outflow : null, search.States.Count);
    }

    private static SimulationException NotFound(ReactorFlash flash) => new(ErrorCode.NotConverged,
        $"no steady state of the tank was found{(flash.Failure is { } cause ? $"; on the way, {cause.Message}" : "")}",
        "Check the rates, the duty and their units, or hold the temperature to see what the reactions do.");

    private TankState Choose(IReadOnlyList<TankState> states) => SteadyState switch
    {
        SteadyState.Low => states.FirstOrDefault(state => !state.IsSaddle) ?? states[0],
        SteadyState.High => states.LastOrDefault(state => !state.IsSaddle) ?? states[^1],
        _ => states[(states.Count - 1) / 2],
    };
}
