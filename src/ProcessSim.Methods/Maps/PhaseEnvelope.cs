namespace ProcessSim.Methods;

/// <summary>
/// The bubble and dew curves of one mixture in the plane of temperature and pressure. An equation of state carries them through the
/// critical point. Other models have none, and their curves end at the mixture's mean critical pressure.
/// </summary>
public sealed class PhaseEnvelope
{
    private const double Atmosphere = 1e5, HighestPressure = 1e8;

    /// <summary>A mixture with less than this of all other components is traced as a pure fluid.</summary>
    private const double Pure = 1e-6;

    private readonly Flash flash;
    private readonly CancellationToken cancellation;
    private readonly double lowest;
    private readonly double[] z;

    private PhaseEnvelope(Flash flash, EquilibriumState state, CancellationToken cancellation)
    {
        (this.flash, this.cancellation, z) = (flash, cancellation, state.Composition.ToArray());
        lowest = Math.Min(Atmosphere, state.Pressure / 2);
        var isEquationOfState = flash.Model.Kind == ModelKind.EquationOfState && !Present.Any(c => c.OnlyPhase is not null);
        if (isEquationOfState && FreeWater() is { } water)
        {
            z = [.. z.Select((x, i) => i == water.Index ? 0 : x / (1 - state.Composition[water.Index]))];
            IsDry = true;
            TraceEquation();
            WaterDew = TraceWater(water, state.Composition.ToArray(), 1.1 * Math.Max(Cricondenbar?.Pressure ?? 0, state.Pressure));
        }
        else if (isEquationOfState)
        {
            TraceEquation();
        }
        else
        {
            var highest = Math.Max(Mean(c => c.CriticalPressure) ?? 0, 2 * state.Pressure);
            (Bubble, Dew) = (Ladder(0, highest), Ladder(1, highest));
        }
    }

    /// <summary>Toward the critical point. Empty if the mixture has no bubble points.</summary>
    public IReadOnlyList<EnvelopePoint> Bubble { get; private set; } = [];

    /// <summary>From a low pressure toward the critical point.</summary>
    public IReadOnlyList<EnvelopePoint> Dew { get; private set; } = [];

    /// <summary>Where the two meet, if they do.</summary>
    public EnvelopePoint? CriticalPoint { get; private set; }

    /// <summary>The highest pressure with two phases. Null if the curves end before they turn.</summary>
    public EnvelopePoint? Cricondenbar { get; private set; }

    /// <summary>The highest temperature with two phases. Null if the curves end before they turn.</summary>
    public EnvelopePoint? Cricondentherm { get; private set; }

    /// <summary>Whether the curves are those of the mixture without its water, which forms a liquid of its own.</summary>
    public bool IsDry { get; }

    /// <summary>If so, where water condenses from the whole mixture taken as one fluid.</summary>
    public IReadOnlyList<EnvelopePoint> WaterDew { get; } = [];

    private IEnumerable<Component> Present => flash.Model.Components.Where(component => z[component.Index] > 0);

    /// <summary>Traces the envelope of a state's composition, from one bar or from half of the state's pressure.</summary>
    /// <exception cref="SimulationException">The model has no temperatures.</exception>
    public static PhaseEnvelope Of(Flash flash, EquilibriumState state, CancellationToken cancellation) => flash.Model.HasTemperature
        ? new(flash, state, cancellation)
        : throw new SimulationException(
            ErrorCode.MissingData, "the property package has no temperatures, so a mixture has no envelope", "Choose another package.");

    /// <summary>The warmest of the points at which a second liquid would form, so that the curves are not the real ones there.</summary>
    public EnvelopePoint? WarmestSplit()
    {
        var points = Bubble.Concat(Dew).Where((_, index) => index % 3 == 0).OrderByDescending(point => point.Temperature);
        var isTraced = flash.Model.Kind == ModelKind.EquationOfState && flash.AllowsTwoLiquids;
        return points.Cast<EnvelopePoint?>().FirstOrDefault(point => isTraced && HasTwoLiquids(point!.Value));
    }

    /// <summary>The top of the parabola through the curve's highest turn, or null if it never turns down.</summary>
    private static EnvelopePoint? Peak(List<EnvelopePoint> curve, Func<EnvelopePoint, double> height)
    {
        var tops = Enumerable.Range(1, Math.Max(curve.Count - 2, 0))
            .Where(i => height(curve[i]) >= Math.Max(height(curve[i - 1]), height(curve[i + 1]))).ToArray();
        if (tops.Length == 0)
            return null;
        var top = tops.MaxBy(i => height(curve[i]));
        var (a, b, c) = (curve[top - 1], curve[top], curve[top + 1]);
        static double Span(EnvelopePoint p, EnvelopePoint q) =>
            double.Hypot(5 * Math.Log(p.Temperature / q.Temperature), Math.Log(p.Pressure / q.Pressure));
        var (back, on) = (-Span(a, b), Span(b, c));
        EnvelopePoint At(double s)
        {
            var (wa, wc) = (s * (s - on) / (back * (back - on)), s * (s - back) / (on * (on - back)));
            double Blend(Func<EnvelopePoint, double> of) => of(b) + (wa * (of(a) - of(b))) + (wc * (of(c) - of(b)));
            return new(Blend(point => point.Temperature), Blend(point => point.Pressure));
        }

        return At(Roots.Maximize(s => height(At(s)), back, on).X);
    }

    private bool HasTwoLiquids(EnvelopePoint point)
    {
        try
        {
            return flash.AtTP(z, point.Temperature, point.Pressure).LiquidCount == 2;
        }
        catch (SimulationException error) when (error.Code == ErrorCode.NotConverged)
        {
            return true;
        }
    }

    private double? Mean(Func<Component, double?> property) =>
        Present.All(c => property(c) is not null) ? Present.Sum(c => z[c.Index] * property(c)) : null;

    /// <summary>The mixture's water, if as much of it as of the rest would make two phases when cold and compressed.</summary>
    private Component? FreeWater()
    {
        if (Present.FirstOrDefault(c => c.Cas == "7732-18-5") is not { } water || z[water.Index] > 1 - Pure)
            return null;
        double[] half = [.. z.Select((x, i) => i == water.Index ? 0.5 : x / (1 - z[water.Index]) / 2)];
        var state = Flashes.For(flash.Model).AtTP(half, 300, 2e7);
        return state.LiquidCount == 2 || state.VaporFraction > 0.1 ? water : null;
    }

    private void TraceEquation()
    {
        if (z.Max() > 1 - Pure)
        {
            var main = Present.MaxBy(c => z[c.Index])!;
            Cricondentherm = Cricondenbar = CriticalPoint = new(main.CriticalTemperature!.Value, main.CriticalPressure!.Value);
            Dew = Bubble = [.. Ladder(0.5, 0.99 * main.CriticalPressure.Value), CriticalPoint.Value];
            return;
        }

        var fromDew = From(vaporFraction: 1);
        var curve = fromDew?.Points ?? [];
        var crossing = fromDew?.CriticalPoints.Cast<(int After, EnvelopePoint At)?>().FirstOrDefault();
        if (crossing is not null)
            curve.Insert(crossing.Value.After, crossing.Value.At);
        (Cricondenbar, Cricondentherm) = (Peak(curve, point => point.Pressure), Peak(curve, point => point.Temperature));
        if (crossing is var (after, critical))
        {
            // With nitrogen or methane the bubble curve may climb again in deep cold, where the rest would have frozen.
            while (curve.Count > after + 2 && curve[^1].Pressure > Cricondenbar?.Pressure)
                curve.RemoveAt(curve.Count - 1);
            (CriticalPoint, Dew, Bubble) = (critical, curve[..(after + 1)], [.. curve[after..].AsEnumerable().Reverse()]);
        }
        else
        {
            (Dew, Bubble) = (curve, From(vaporFraction: 0)?.Points ?? []);
        }
    }

    private SaturationCurve? From(double vaporFraction)
    {
        if (Saturated(flash.OneLiquid, lowest, vaporFraction, null) is not { } start)
            return null;
        var limit = new EnvelopePoint(0.25 * Mean(c => c.CriticalTemperature)!.Value, HighestPressure);
        var curve = new SaturationCurve(flash.Model, z, cancellation);
        return vaporFraction == 1
            ? curve.Trace(Phase.Vapor, start.X, new(start.Temperature, lowest), limit)
            : curve.Trace(Phase.Liquid, start.Y, new(start.Temperature, lowest), limit);
    }

    /// <summary>It starts where pure water boils under its partial pressure.</summary>
    private List<EnvelopePoint> TraceWater(Component water, double[] wet, double highest)
    {
        double[] drop = [.. wet.Select((_, i) => i == water.Index ? 1.0 : 0)], ofDrop = new double[wet.Length];
        var t = flash.OneLiquid.DewPoint(drop, lowest * wet[water.Index]).Temperature;
        flash.Model.LnFugacity(Phase.Liquid, t, lowest, drop, ofDrop);
        drop = [.. wet.Select((y, i) => Math.Min(y * Math.Exp(-ofDrop[i]), 1))];
        return new SaturationCurve(flash.Model, wet, cancellation).Trace(Phase.Vapor, drop, new(t, lowest), new(0, highest)).Points;
    }

    private List<EnvelopePoint> Ladder(double vaporFraction, double highest)
    {
        const int Steps = 80;
        List<EnvelopePoint> points = [];
        EquilibriumState? last = null;
        for (var step = 0; step <= Steps; step++)
        {
            if ((last = Saturated(flash, lowest * Math.Pow(highest / lowest, (double)step / Steps), vaporFraction, last)) is null)
                break;
            points.Add(new(last.Temperature, last.Pressure));
        }

        return points;
    }

    private EquilibriumState? Saturated(Flash with, double pressure, double vaporFraction, EquilibriumState? near)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            return with.AtPV(z, pressure, vaporFraction, near);
        }
        catch (SimulationException error) when (error.Code is ErrorCode.Infeasible or ErrorCode.NotConverged)
        {
            // A curve ends where the mixture has no such state, as one with a noncondensable has no bubble point.
            return null;
        }
    }
}
