using ProcessSim.Methods;

namespace ProcessSim.Units;

/// <summary>A plug-flow reactor's hardware, in SI.</summary>
/// <param name="Size">Its volume and catalyst.</param>
/// <param name="Length">Of each tube, if it is known.</param>
/// <param name="CrossSection">Of all tubes together, if it is known.</param>
/// <param name="PressureDrop">A given drop, spread evenly.</param>
/// <param name="Bed">Its packing, if that causes the drop.</param>
/// <param name="Wall">What is behind its wall, if anything.</param>
/// <param name="Ua">Of the whole wall.</param>
internal sealed record Tube(ReactorSize Size, double? Length, double? CrossSection, double PressureDrop, Bed? Bed, Wall? Wall, double Ua);

/// <summary>The stream at one place along a tube.</summary>
/// <param name="Position">From 0 at the inlet to 1 at the outlet.</param>
/// <param name="Flows">In mol/s.</param>
/// <param name="Extents">So far, in mol/s.</param>
/// <param name="Heat">From a duty or through the wall so far, in W.</param>
/// <param name="ResidenceTime">So far, in s; zero if the volume is unknown.</param>
/// <param name="State">Its state.</param>
internal sealed record TubePoint(
    double Position, double[] Flows, double[] Extents, double Heat, double ResidenceTime, EquilibriumState State);

/// <summary>
/// The balances along a tube, by the share s of its length: dF/ds = ν V r and dQ/ds = UA (Tw - T). The unknowns are the flows, the
/// extents, the heat, the residence time and (P/P₀)², which unlike P stays smooth where a gas loses all its pressure. The temperature
/// follows from the enthalpy, so energy is conserved whatever the steps, also through a change of phase.
/// </summary>
internal sealed class TubeBalances(Tube tube, ReactorKinetics kinetics, ReactorFlash flash, Conditions conditions)
{
    /// <summary>What a step may be out by: as a share of each unknown, and for a trace as a share of the feed.</summary>
    private const double RelativeError = 1e-6, TraceError = 1e-10;

    /// <summary>In J/mol.</summary>
    private const double EnthalpyScale = 1e3;

    private static readonly Index Heat = ^3, Time = ^2, PressureSquared = ^1;

    private readonly Range flows = ..conditions.Feed.Composition.Length, extents = conditions.Feed.Composition.Length..Heat;
    private readonly double feedEnthalpy = conditions.Feed.EnthalpyFlow.GetValueOrDefault();

    public Tube Tube => tube;

    public ReactorFlash Flash => flash;

    public double InletPressure => conditions.Pressure;

    public StiffIntegrator Start()
    {
        var (feed, count) = (conditions.Feed, kinetics.Reactions.Count);
        double[] start = [.. feed.ComponentFlows(), .. new double[count], 0, 0, 1];

        // The extents and the time only add up what the other unknowns decide.
        double[] errors =
        [
            .. Enumerable.Repeat(TraceError * feed.Flow, feed.Composition.Length), .. Enumerable.Repeat(RelativeError * feed.Flow, count),
            RelativeError * EnthalpyScale * feed.Flow, 1e6, RelativeError / 100,
        ];
        return StiffIntegrator.For(Slopes, start, RelativeError, errors);
    }

    /// <summary>Whether the unknowns can be believed: no flow is further below zero than the error of a few steps.</summary>
    public bool AreSound(ReadOnlySpan<double> y) => y[flows].ToArray().Min() > -100 * TraceError * conditions.Feed.Flow;

    /// <summary>Null if the unknowns have no state.</summary>
    public TubePoint? PointAt(double position, ReadOnlySpan<double> y)
    {
        var clipped = Array.ConvertAll(y[flows].ToArray(), flow => Math.Max(flow, 0));
        return StateAt(position, y) is { } state ? new TubePoint(position, clipped, [.. y[extents]], y[Heat], y[Time], state) : null;
    }

    private EquilibriumState? StateAt(double position, ReadOnlySpan<double> y)
    {
        var pressure = tube.Bed is null ? InletPressure - (position * tube.PressureDrop) : InletPressure * Math.Sqrt(y[PressureSquared]);
        var enthalpy = feedEnthalpy + y[Heat] - Vectors.Dot(y[extents], kinetics.Heats);
        return flash.StateOf(y[flows], pressure, conditions.Temperature, enthalpy);
    }

    private void Slopes(double position, ReadOnlySpan<double> y, Span<double> slopes)
    {
        if (StateAt(position, y) is not { } state)
        {
            slopes.Fill(double.NaN);
            return;
        }

        double flow = 0;
        foreach (var each in y[flows])
            flow += each;
        slopes.Clear();
        var volumeFlow = flow * kinetics.Extents(state, slopes[extents]);
        kinetics.Advance(slopes[flows], slopes[extents]);
        slopes[Heat] = tube.Wall is { } wall ? tube.Ua * (wall.TemperatureAfter(y[Heat]) - state.Temperature) : conditions.Duty;
        slopes[Time] = volumeFlow > 0 ? tube.Size.Volume * (tube.Bed?.Voidage ?? 1) / volumeFlow ?? 0 : 0;
        if (tube is { Bed: { } bed, Length: { } length, CrossSection: { } area })
            slopes[PressureSquared] = -2 * state.Pressure * length * bed.Gradient(state, flow / area) / (InletPressure * InletPressure);
    }
}
