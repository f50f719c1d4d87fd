using ProcessSim.Methods;

namespace ProcessSim.Units;

/// <summary>One integration along a tube.</summary>
/// <param name="balances">The equations.</param>
/// <param name="wantsProfile">Whether to keep evenly spaced points as well. They are interpolated, and so change no step.</param>
internal sealed class TubeRun(TubeBalances balances, bool wantsProfile)
{
    private const int Intervals = 40, MaxSteps = 20_000;
    private const double LongestStep = 0.25, NoticeableChange = 0.02;

    /// <summary>A bed that leaves less than this share of the pressure has choked long before.</summary>
    private const double LeastPressure = 0.01;

    private readonly List<TubePoint> steps = [], profile = [];
    private EquilibriumState? confirmed;

    /// <summary>The inlet, and the end of each step.</summary>
    public IReadOnlyList<TubePoint> Steps => steps;

    /// <summary>Evenly spaced from the inlet to the outlet.</summary>
    public IReadOnlyList<TubePoint> Profile => profile;

    /// <summary>Null if it gets stuck, or leaves the phase that was assumed.</summary>
    /// <exception cref="SimulationException">The bed uses up the pressure.</exception>
    public TubeRun? Integrate(CancellationToken cancellation)
    {
        var ode = balances.Start();
        while (steps.Count < MaxSteps && balances.PointAt(ode.Time, ode.State) is { } point && IsConfirmed(point))
        {
            steps.Add(point);
            CheckPressure(point);
            if (ode.Time == 1)
                return this;
            if (!ode.Advance(1, LongestStep, cancellation) || !balances.AreSound(ode.State))
                break;
            if (wantsProfile)
                Sample(ode);
        }

        return null;
    }

    /// <summary>The highest temperature. Between the ends it is the top of the parabola through the three hottest steps.</summary>
    public double Hottest()
    {
        var k = steps.Index().MaxBy(step => step.Item.State.Temperature).Index;
        var (s, t) = (steps[k].Position, steps[k].State.Temperature);
        if (k == 0 || k == steps.Count - 1)
            return t;
        var (back, ahead) = (s - steps[k - 1].Position, steps[k + 1].Position - s);
        var (rise, fall) = ((t - steps[k - 1].State.Temperature) / back, (t - steps[k + 1].State.Temperature) / ahead);
        var curvature = (rise + fall) / (back + ahead);
        var slope = rise - (curvature * back);

        // A reaction that ends abruptly leaves a corner, which no parabola fits.
        var overshoot = curvature > 0 ? slope * slope / (4 * curvature) : 0;
        return t + Math.Min(overshoot, Math.Min(rise * back, fall * ahead) + (Math.Min(rise, fall) * Math.Max(back, ahead)));
    }

    /// <summary>The flash is asked at the outlet, and wherever the state has moved noticeably since it was last asked.</summary>
    private bool IsConfirmed(TubePoint point)
    {
        var (state, before) = (point.State, confirmed ??= point.State);
        var change = Math.Abs(Math.Log(state.Temperature / before.Temperature)) + Math.Abs(Math.Log(state.Pressure / before.Pressure));
        for (var i = 0; i < state.Composition.Length; i++)
            change += Math.Abs(state.Composition[i] - before.Composition[i]);
        return (change < NoticeableChange && point.Position < 1) || balances.Flash.Confirms(confirmed = state);
    }

    private void Sample(StiffIntegrator ode)
    {
        Span<double> y = stackalloc double[ode.State.Length];
        for (var k = (int)Math.Ceiling(ode.StepStart * Intervals); (double)k / Intervals <= ode.Time; k++)
        {
            var position = (double)k / Intervals;
            ode.Interpolate(position, y);
            if ((profile.Count == 0 || profile[^1].Position < position) && balances.PointAt(position, y) is { } point)
                profile.Add(point);
        }
    }

    private void CheckPressure(TubePoint point)
    {
        if (balances.Tube is { Bed: not null, Length: { } length } && point.State.Pressure < LeastPressure * balances.InletPressure)
        {
            throw new SimulationException(ErrorCode.Infeasible,
                $"the bed uses up the pressure after {Dimension.Length.Format(point.Position * length)} "
                + $"of its {Dimension.Length.Format(length)}",
                "Use a wider or shorter bed, more tubes or larger particles, or feed it at a higher pressure.", "bed");
        }
    }
}
