namespace ProcessSim.Units.Control;

/// <summary>A column with its condenser, valves and controllers, as the equations dq(u)/dt = f(u, t).</summary>
internal sealed class ColumnDynamics
{
    private readonly Loop?[] loopOfValve;
    private double time;

    public ColumnDynamics(ControlledColumn settings, Plant plant, Sensitivity sensitivity, IReadOnlyList<MaterialStream> feeds)
    {
        (Plant, Variables) = (plant, new(plant));
        (Stages, Sensor) = (new(plant, Variables), new(settings.Schemes, plant, Variables, sensitivity));
        Scenario = new(
            plant, Sensor, settings.Q is null ? feeds : plant.Steady.Solved.Feeds.Select(feed => feed.Stream),
            settings.Disturbances ?? []);
        Loops = Pairing.Of(settings.Schemes, plant, Variables, Sensor, Scenario);
        loopOfValve = [.. Enum.GetValues<Valve>().Select(valve => Array.Find(Loops, loop => loop.Valve == valve))];
    }

    public Plant Plant { get; }

    public Variables Variables { get; }

    public StageBalances Stages { get; }

    public Sensor Sensor { get; }

    public Scenario Scenario { get; }

    public Loop[] Loops { get; }

    /// <summary>Fills in every equation. False if the state is not physical.</summary>
    public bool Evaluate(double at, double[] u, Balances rows)
    {
        Stages.SetFeeds(Scenario.Feeds, time = at);
        if (!Load(u))
            return false;
        Balance(u, 0, Variables.Stages - 1, rows);
        BalanceShared(u, rows);
        return true;
    }

    /// <summary>Finds the properties of every stage. False if the state is not physical.</summary>
    public bool Load(double[] u)
    {
        var isPhysical = true;
        for (var j = 0; j < Variables.Stages; j++)
            isPhysical &= Stages[j].Load(u);
        return isPhysical;
    }

    /// <summary>Fills in the equations of a run of stages, from the properties that are loaded.</summary>
    public void Balance(double[] u, int first, int last, Balances rows)
    {
        for (var j = first; j <= last; j++)
            Stages.Balance(u, j, rows);
    }

    /// <summary>Whether the shared equations read a stage.</summary>
    public bool IsWatched(int stage) => stage <= 1 || stage == Plant.Sump || stage == Sensor.Stage;

    /// <summary>Fills in the equations of the condenser, the sensor, the valves and the controllers.</summary>
    public void BalanceShared(double[] u, Balances rows)
    {
        BalanceOverhead(u, rows);
        rows.Set(Variables.Sensor, Plant.SensorLag * u[Variables.Sensor], Sensor.Read(u) - Sensor.Steady - u[Variables.Sensor]);
        for (Valve valve = 0; (int)valve < Variables.ValveCount; valve++)
        {
            var (flow, reset, loop) = (Variables.Flow(valve), Variables.Reset(valve), loopOfValve[(int)valve]);
            var wanted = loop?.Limit(loop.Demand(time, u, u[reset])) ?? Scenario.Manual[(int)valve].At(time);
            rows.Set(flow, Plant.Lag(valve) * u[flow], wanted - u[flow]);
            rows.Set(reset, u[reset], loop is null ? 0 : (wanted - 1 - u[reset]) / loop.Tuning.IntegralTime);
        }
    }

    /// <summary>The true value of what a loop holds.</summary>
    public double Controlled(Loop loop, double[] u) =>
        loop.Kind is LoopKind.Temperature or LoopKind.Analyzer ? Sensor.Read(u) : loop.Reading.Of(u);

    /// <summary>
    /// At a fixed pressure the duty is whatever the heat balance needs. Else the duty is the condenser's, and the pressure
    /// moves.
    /// </summary>
    private void BalanceOverhead(double[] u, Balances rows)
    {
        var (pressure, cooling, shell) = (Variables.Pressure, Variables.Cooling, Variables.Shell);
        if (Plant.Steady.HasCondenser)
            rows.Set(cooling, Stages[0].Energy, Stages.HeatGain(u, 0));
        else
            rows.Require(cooling, -u[cooling]);

        if (Plant.Condenser is not { } condenser)
        {
            var isVented = Plant.Scheme == PressureScheme.VaporVent;
            rows.Require(pressure, isVented ? Stages.Distillate(u) - u[Variables.VaporFlow(0)] : Plant.Pressure - u[pressure]);
            rows.Require(shell, -u[shell]);
            return;
        }

        var state = new CondenserState(
            u[Variables.Temperature(0)] - Scenario.Coolant.At(time), u[pressure] / Plant.Pressure, u[shell],
            u[Variables.Flow(Valve.Cooling)],
            u[Variables.VaporFlow(1)], Stages[1].VaporEnthalpy - Stages[0].LiquidEnthalpy);
        rows.Require(pressure, condenser.Heat(state) - u[cooling]);
        rows.Set(shell, condenser.Lag.GetValueOrDefault() * u[shell], condenser.ShellRate(state));
    }
}
