namespace ProcessSim.Methods;

/// <summary>Which of two states with the same vapor fraction is wanted, in the retrograde region.</summary>
internal enum Branch
{
    /// <summary>The one that boils further on heating or on expanding.</summary>
    Normal,

    /// <summary>Either.</summary>
    Any,
}

/// <summary>Follows a line of constant vapor fraction up the phase envelope, from where it is easy to find.</summary>
internal static class QualityLine
{
    private const double ShortestStep = 1e-7;

    /// <summary>The state asked for, or else the last one before the line turns back or ends at the critical point.</summary>
    public static (EquilibriumState? Last, bool IsAnswer) Follow(EquationOfStateFlash flash, double[] z, Saturation request)
    {
        var stride = request.FindsTemperature ? 0.4 : 0.06;
        EquilibriumState? last = null, previous = null;
        var given = request.Given;
        for (var retreats = 0; last is null && retreats < 25; retreats++)
            last = flash.TrySaturate(z, request with { Given = given *= Math.Exp(-stride) }, null);

        double step = stride / 4, lastStep = 0;
        for (var attempts = 0; last is not null && step > ShortestStep && attempts < 400; attempts++)
        {
            var next = Math.Min(given * Math.Exp(step), request.Given);
            step = Math.Log(next / given);
            var start = previous is null ? last : Extrapolate(previous, last, step / lastStep);
            if (flash.Converge(z, request with { Given = next }, start, Branch.Normal) is not { } state)
            {
                step /= 3;
                continue;
            }

            if (next == request.Given)
                return (state, true);
            (previous, last, given, lastStep, step) = (last, state, next, step, 1.5 * step);
        }

        return (last, false);
    }

    /// <summary>Continues ln T, ln P, ln x and ln y in a straight line. The result is only a start, not an equilibrium.</summary>
    private static EquilibriumState Extrapolate(EquilibriumState a, EquilibriumState b, double ratio)
    {
        double Continue(double from, double to) => from > 0 ? to * Math.Pow(to / from, ratio) : to;
        Span<double> x = stackalloc double[b.X.Length], y = stackalloc double[b.X.Length];
        for (var i = 0; i < x.Length; i++)
            (x[i], y[i]) = (Continue(a.X[i], b.X[i]), Continue(a.Y[i], b.Y[i]));
        var (t, p) = (Continue(a.Temperature, b.Temperature), Continue(a.Pressure, b.Pressure));
        return new EquilibriumState(b.Model, t, p, b.VaporFraction, b.Composition, x, y, isSaturated: true);
    }
}
