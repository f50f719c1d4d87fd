namespace ProcessSim.Methods;

/// <summary>
/// The last resort for a saturated state: flashes at T and P all along the unknown. Each state that comes close to the vapor
/// fraction is handed to <paramref name="polish"/>, which converges it or returns null.
/// </summary>
internal sealed class SaturationScan(
    Func<double, double, EquilibriumState> atTP, Saturation request, Func<EquilibriumState, EquilibriumState?> polish)
{
    private const double Resolution = 1e-9, Close = 1e-3;

    private readonly List<Sample> samples = [];

    public bool SawTwoPhases => samples.Exists(sample => sample.Phases == Phases.Both);

    /// <summary>Whether a state came close but could not be converged, so that finding none proves nothing.</summary>
    public bool IsInDoubt { get; private set; }

    private enum Phases
    {
        Liquid,
        Both,
        Vapor,
        Unknown,
    }

    /// <summary>The first such state on the way from one value of the unknown to another, in equal ratios.</summary>
    public EquilibriumState? Between(double from, double to, int steps)
    {
        samples.Add(At(Math.Log(from)));
        for (int step = 1, examined = 1; step <= steps; step++)
        {
            AddUpTo(At(Math.Log(from) + (Math.Log(to / from) * step / steps)));
            for (; examined < samples.Count; examined++)
            {
                if (Examine(examined) is { } state)
                    return state;
            }
        }

        return null;
    }

    /// <summary>Adds a sample, after those that locate any phase boundary between it and the last.</summary>
    private void AddUpTo(Sample next)
    {
        while (samples[^1].Phases != next.Phases && Math.Abs(next.Position - samples[^1].Position) > Resolution
            && samples.Count < 1000)
            AddUpTo(At((samples[^1].Position + next.Position) / 2));
        samples.Add(next);
    }

    private EquilibriumState? Examine(int index)
    {
        var (before, here) = (samples[index - 1], samples[index]);
        if (before.Phases != here.Phases)
            return (here.Phases == Phases.Both ? here : before) is { Phases: Phases.Both } edge ? Polish(edge) : null;
        if (here.Phases != Phases.Both)
            return null;
        if (before.Excess * here.Excess <= 0)
            return Cross(before, here);

        // With a dissolved gas the vapor fraction may turn back, and pass the target twice between two samples.
        if (index < 2 || samples[index - 2] is not { Phases: Phases.Both } first
            || Math.Abs(before.Excess) > Math.Min(Math.Abs(first.Excess), Math.Abs(here.Excess)))
        {
            return null;
        }

        var turn = At(Roots.Maximize(u => -Math.Sign(here.Excess) * At(u).Excess, first.Position, here.Position, 1e-6).X);
        return turn.Excess * first.Excess <= 0 ? Cross(first, turn) : null;
    }

    private EquilibriumState? Cross(Sample a, Sample b) =>
        Polish(At(Roots.Find(u => At(u).Excess, a.Position, a.Excess, b.Position, b.Excess, Resolution)));

    private EquilibriumState? Polish(Sample sample)
    {
        if (sample.State is not { } state || Math.Abs(sample.Excess) >= Close)
            return null;
        var polished = polish(state);
        IsInDoubt |= polished is null;
        return polished;
    }

    private Sample At(double position)
    {
        try
        {
            var (t, p) = request.Conditions(Math.Exp(position));
            var state = atTP(t, p);
            var phases = state.VaporFraction == 0 ? Phases.Liquid : state.LiquidFraction == 0 ? Phases.Vapor : Phases.Both;
            return new Sample(position, phases, state.VaporFraction - request.VaporFraction, state);
        }
        catch (SimulationException error) when (error.Code == ErrorCode.NotConverged)
        {
            // The scan passes through states with several liquids, which have no bearing on the one it looks for.
            return new Sample(position, Phases.Unknown, 0, null);
        }
    }

    /// <summary>A flash at the logarithm of the unknown, with the amount by which its vapor fraction passes the target.</summary>
    private readonly record struct Sample(double Position, Phases Phases, double Excess, EquilibriumState? State);
}
