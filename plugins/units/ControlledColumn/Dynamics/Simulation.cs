namespace ProcessSim.Units.Control;

/// <summary>Runs a column from its steady state, and records it until the end or until it is upset.</summary>
internal sealed class Simulation
{
    private const int SamplesPerStep = 4, FewestSteps = 40, UsualRows = 240;

    // A loop that is known to be unstable would cycle for ever in short steps, and a few of them show that.
    private const int MostSteps = 20_000, MostUnstableSteps = 3_000;

    private readonly ColumnDynamics column;
    private readonly double duration, interval;
    private readonly CancellationToken cancellation;
    private readonly double[] row;

    public Simulation(ColumnDynamics column, double duration, double? interval, UnitContext unit)
    {
        (this.column, this.duration, this.interval, cancellation) =
            (column, duration, interval ?? RoundInterval(duration), unit.Cancellation);
        (State, row, Signals) = ([.. column.Variables.Steady], [.. column.Variables.Steady], new(column));
        (History, Rows) = (new(Signals.Watched), unit.WantsTables ? new(Signals.All) : null);
    }

    public Signals Signals { get; }

    /// <summary>The watched signals, several times in every step.</summary>
    public Recording History { get; }

    /// <summary>Every signal at even times, if the table is wanted.</summary>
    public Recording? Rows { get; }

    /// <summary>How far it came, in s.</summary>
    public double Time { get; private set; }

    /// <summary>The state at that time.</summary>
    public double[] State { get; }

    public int Steps { get; private set; }

    public bool IsComplete => Time >= duration && Upset is null;

    /// <summary>What stopped it, if the column did.</summary>
    public Upset? Upset { get; private set; }

    /// <summary>Runs until the end, an upset, too many steps or a step that cannot be taken.</summary>
    public void Run(double tolerance)
    {
        var integrator = new StiffIntegrator(new ColumnSystem(column, tolerance), State, column.Plant.ValveLag / 50);
        var budget = column.Scenario.Corners.Length * FewestSteps
            + (Array.Exists(column.Loops, loop => loop.IsStable == false) ? MostUnstableSteps : MostSteps);
        History.Add(0, State);
        AddRow(0, State);
        foreach (var corner in column.Scenario.Corners.Where(time => time > 0 && time < duration).Append(duration))
        {
            while (Time < corner && Upset is null && Steps < budget
                && integrator.Advance(corner, duration / FewestSteps, cancellation))
            {
                Steps++;
                Follow(integrator);
            }

            if (Time < corner || Upset is not null)
                break;
            integrator.Restart();
        }

        if (Rows?.Times[^1] < Time)
            AddRow(Time, State);
    }

    private static double RoundInterval(double duration)
    {
        double[] round = [0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600];
        return round.FirstOrDefault(step => duration / step is <= UsualRows and >= UsualRows / 10, duration / UsualRows);
    }

    private void Follow(StiffIntegrator integrator)
    {
        for (var sample = SamplesPerStep - 1; sample >= 0 && Upset is null; sample--)
        {
            var time = integrator.Time - ((integrator.Time - integrator.StepStart) * sample / SamplesPerStep);
            integrator.Interpolate(time, State);
            Time = (Upset = Upset.Find(column, State)) is null ? time : Locate(integrator, Time, time);
            History.Add(Time, State);
        }

        // The row at the very end is added last, whether or not it falls on the interval.
        while (Rows?.Times.Count * interval is { } time && time <= Time && time < duration - (1e-6 * interval))
        {
            cancellation.ThrowIfCancellationRequested();
            integrator.Interpolate(time, row);
            AddRow(time, row);
        }
    }

    /// <summary>The last time before the upset. It leaves the state at that time.</summary>
    private double Locate(StiffIntegrator integrator, double sound, double upset)
    {
        double Side(double time)
        {
            integrator.Interpolate(time, State);
            var found = Upset.Find(column, State);
            (sound, Upset) = found is null ? (time, Upset) : (sound, found);
            return found is null ? -1 : 1;
        }

        Roots.Find(Side, sound, -1, upset, 1, 1e-9 * (upset - sound));
        integrator.Interpolate(sound, State);
        return sound;
    }

    private void AddRow(double time, double[] u)
    {
        if (Rows is null)
            return;
        column.Load(u);
        Rows.Add(time, u);
    }
}
