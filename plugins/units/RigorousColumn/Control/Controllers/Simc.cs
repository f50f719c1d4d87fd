namespace ProcessSim.Units.Control;

/// <summary>
/// Skogestad's SIMC rules for a process of initial slope k', delay θ and lag τ, with a closed-loop time constant τc:
/// K = 1/(k' (τc + θ)) and τI = min(τ, 4 (τc + θ)).
/// </summary>
internal static class Simc
{
    /// <summary>
    /// SIMC's own peak sensitivity is 1.6 to 1.7. A loop well above that does not fit its model, and is slowed.
    /// </summary>
    private const double LargestSensitivity = 1.8, Slowing = 1.3;
    private const int MostSlowings = 60;

    /// <summary>
    /// Tunes and closes the loops one after another, and judges the stability of each with those before it closed.
    /// </summary>
    public static void Tune(ColumnDynamics column, double? timeConstant, CancellationToken cancellation)
    {
        var (plant, chosen, isSound) = (column.Plant, new List<Tuning>(), true);
        foreach (var loop in column.Loops)
        {
            var isComposition = loop.Kind is LoopKind.Temperature or LoopKind.Analyzer;
            var test = new StepTest(column, loop, Horizon(loop, plant, timeConstant), cancellation);
            var direction = isComposition ? (test.Final < 0 ? -1 : 1)
                : loop.Valve == Valve.Cooling ? CoolingDirection(loop, plant) : -1;
            if (test.Fit(direction) is not { Slope: > 1e-13 } process)
            {
                throw new SimulationException(
                    ErrorCode.Specification, $"the {loop.Name} cannot work: the {loop.Moves} has no effect on what it measures",
                    isComposition ? "Choose another sensor_stage or another scheme." : "Choose another scheme.", "control");
            }

            var nyquist = new Nyquist(test);
            Tuning Rule(double responseTime) => new(
                direction / (process.Slope * (responseTime + process.Delay)),
                Math.Min(process.Lag, 4 * (responseTime + process.Delay)));

            // A level need not be held tightly: the vessel is there to smooth the flow.
            var usual = Robust(Rule, Math.Max(process.Delay, loop.ResidenceTime / 4), nyquist);
            var tuning = loop.Given.ResponseTime is { } wanted ? Rule(wanted)
                : loop.Given.Gain is { } gain ? new(direction * gain, Math.Min(process.Lag, 4 / (process.Slope * gain)))
                : usual;
            if (loop.Given.IntegralTime is { } given)
                tuning = tuning with { IntegralTime = given.IsFirst ? given.First : double.PositiveInfinity };
            chosen.Add(tuning);

            // Nothing can be tuned round an unstable loop, so the later ones are tuned as if it had its defaults.
            var isStable = double.IsFinite(nyquist.PeakSensitivity(tuning));
            (loop.Tuning, loop.IsStable) = (isStable ? tuning : usual, isSound || !isStable ? isStable : null);
            isSound &= isStable;
        }

        foreach (var (loop, tuning) in column.Loops.Zip(chosen))
            loop.Tuning = tuning;
    }

    /// <summary>
    /// How long a step test runs. Only for composition must it reach the steady state, which decides the sign of the gain.
    /// </summary>
    private static double Horizon(Loop loop, Plant plant, double? timeConstant)
    {
        var quick = 50 * new[] { plant.ValveLag, plant.ReboilerLag, plant.SensorLag, plant.Condenser?.Lag ?? 0 }.Max();
        return loop.Kind switch
        {
            LoopKind.Temperature or LoopKind.Analyzer => Math.Max(quick, Math.Min(10 * (timeConstant ?? 1e5), 1e7)),
            LoopKind.Pressure => quick,
            _ => Math.Min(quick, 200 * Math.Max(plant.ValveLag, loop.ResidenceTime)),
        };
    }

    /// <summary>More coolant or more venting lowers the pressure and fills the drum; more bypass raises the pressure.</summary>
    private static int CoolingDirection(Loop loop, Plant plant) =>
        loop.Kind == LoopKind.Drum || plant.Scheme == PressureScheme.HotVaporBypass ? 1 : -1;

    /// <summary>The fastest tuning with the usual margin, or failing that the one with the best margin.</summary>
    private static Tuning Robust(Func<double, Tuning> rule, double fastest, Nyquist nyquist)
    {
        var (best, lowest) = (rule(fastest), double.PositiveInfinity);
        for (var slowings = 0; slowings <= MostSlowings && lowest > LargestSensitivity; slowings++)
        {
            var tuning = rule(fastest * Math.Pow(Slowing, slowings));
            var peak = nyquist.PeakSensitivity(tuning);
            (best, lowest) = peak < lowest ? (tuning, peak) : (best, lowest);
        }

        return best;
    }
}
