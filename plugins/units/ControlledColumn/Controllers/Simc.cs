namespace ProcessSim.Units.Control;

/// <summary>
/// Skogestad's SIMC rules for a process of initial slope k', delay θ and lag τ, with a closed-loop time constant τc:
/// K = 1/(k' (τc + θ)) and τI = min(τ, 4 (τc + θ)).
/// </summary>
internal sealed class Simc
{
    /// <summary>SIMC's own peak sensitivity is about 1.7. A loop above that does not fit its model, and is slowed.</summary>
    private const double LargestSensitivity = 1.8, Slowing = 1.3;

    // Composition may be as slow as it must. A pressure or a level that is held slowly is not held at all.
    private const int MostSlowings = 60, MostInventorySlowings = 5;

    private readonly ProcessFit process;
    private readonly Nyquist nyquist;
    private readonly Tuning usual;
    private readonly int direction;
    private readonly bool isFirstRiseOnly;

    private Simc(ColumnDynamics column, Loop loop, double? timeConstant, CancellationToken cancellation)
    {
        var isComposition = loop.Kind is LoopKind.Temperature or LoopKind.Analyzer;
        var test = new StepTest(column, loop, Horizon(loop, column.Plant, timeConstant), cancellation);
        direction = isComposition ? (test.Final < 0 ? -1 : 1) : InventoryDirection(loop, column.Plant);
        ProcessFit Fit(double leastPace) => test.Fit(direction, leastPace) is { Slope: > 1e-13 } fit ? fit
            : throw new SimulationException(
                ErrorCode.Specification, $"the {loop.Name} cannot work: the {loop.Moves} has no effect on what it measures",
                isComposition ? "Choose another sensor_stage or another scheme." : "Choose another scheme.", "control");

        // A temperature may twitch with the pressure, and then rise in two waves. The fit that allows most integral action wins.
        ProcessFit[] fits = isComposition ? [Fit(0.5), Fit(0.05)] : [Fit(0)];
        var slowings = isComposition ? MostSlowings : MostInventorySlowings;
        nyquist = new(test);
        (process, usual) = fits.Select(fit => (Fit: fit, Tuning: Robust(fit, loop, slowings)))
            .MaxBy(choice => Math.Abs(choice.Tuning.Gain) / choice.Tuning.IntegralTime);
        if (isComposition || nyquist.PeakSensitivity(usual) <= LargestSensitivity)
            return;

        // Over a wide-boiling condensate a free pressure swings with the composition, and its late response misleads.
        test.CutAt(process.Touch);
        (nyquist, isFirstRiseOnly) = (new(test), true);
        usual = Robust(process, loop, MostSlowings);
    }

    /// <summary>Tunes and closes the loops in turn, and judges the stability of each with those before it closed.</summary>
    public static void Tune(ColumnDynamics column, double? timeConstant, CancellationToken cancellation)
    {
        var (chosen, isKnownStable) = (new List<Tuning>(), true);
        foreach (var loop in column.Loops)
        {
            var rules = new Simc(column, loop, timeConstant, cancellation);
            chosen.Add(rules.Complete(loop.Given));
            var isStable = double.IsFinite(rules.nyquist.PeakSensitivity(chosen[^1]));
            isKnownStable &= isStable && !rules.isFirstRiseOnly;
            loop.IsStable = isKnownStable || !isStable ? isStable : null;

            // Nothing can be tuned round an unstable loop, so the later ones are tuned as if it had its defaults.
            loop.Tuning = isStable ? chosen[^1] : rules.usual;
        }

        foreach (var (loop, tuning) in column.Loops.Zip(chosen))
            loop.Tuning = tuning;
    }

    /// <summary>How long a step test runs. For composition it must reach the steady state, which gives the sign.</summary>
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

    /// <summary>Most valves lower what they hold. But coolant fills the drum, and the bypass raises the pressure.</summary>
    private static int InventoryDirection(Loop loop, Plant plant) =>
        loop.Valve == Valve.Cooling && (loop.Kind == LoopKind.Drum || plant.Scheme == PressureScheme.HotVaporBypass) ? 1 : -1;

    private Tuning Rule(ProcessFit fit, double responseTime) => ForGain(fit, 1 / (fit.Slope * (responseTime + fit.Delay)));

    private Tuning ForGain(ProcessFit fit, double gain) => new(direction * gain, Math.Min(fit.Lag, 4 / (fit.Slope * gain)));

    /// <summary>The user's tuning, with what it leaves out taken from the rules.</summary>
    private Tuning Complete(LoopSettings given)
    {
        var tuning = given.ResponseTime is { } wanted ? Rule(process, wanted)
            : given.Gain is { } gain ? ForGain(process, gain)
            : usual;
        return given.IntegralTime is not { } time ? tuning
            : tuning with { IntegralTime = time.IsFirst ? time.First : double.PositiveInfinity };
    }

    /// <summary>The fastest tuning with the usual margin, or failing that the one with the best margin.</summary>
    private Tuning Robust(ProcessFit fit, Loop loop, int mostSlowings)
    {
        // A level need not be held tightly: the vessel is there to smooth the flow.
        var fastest = Math.Max(fit.Delay, loop.ResidenceTime / 4);
        var (best, lowest) = (Rule(fit, fastest), double.PositiveInfinity);
        for (var slowings = 0; slowings <= mostSlowings && lowest > LargestSensitivity; slowings++)
        {
            var tuning = Rule(fit, fastest * Math.Pow(Slowing, slowings));
            var peak = nyquist.PeakSensitivity(tuning);
            (best, lowest) = peak < lowest ? (tuning, peak) : (best, lowest);
        }

        return best;
    }
}
