namespace ProcessSim.Units.Control;

internal enum LoopKind
{
    Sump,
    Drum,
    Pressure,
    Temperature,
    Analyzer,
}

/// <summary>A controller's settings.</summary>
/// <param name="Gain">Signed so that the feedback is negative. Zero leaves the loop open.</param>
/// <param name="IntegralTime">In s; infinite for a proportional controller.</param>
internal readonly record struct Tuning(double Gain, double IntegralTime);

/// <summary>What a controller sees: offset + factor × the sum of a run of unknowns.</summary>
internal readonly record struct Reading(int Start, int Count, double Factor = 1, double Offset = 0)
{
    public double Of(double[] u) => Offset + Change(u);

    /// <summary>The change in the reading for a change in the unknowns.</summary>
    public double Change(double[] u)
    {
        double sum = 0;
        foreach (var value in u.AsSpan(Start, Count))
            sum += value;
        return Factor * sum;
    }
}

/// <summary>
/// A PI controller with a limited valve: demand = 1 + K e + I, and τ dI/dt = limited demand - 1 - I. Within the limits this is
/// dI/dt = K e/τ. At a limit I stops at that limit, so it cannot wind up.
/// </summary>
/// <param name="kind">What it holds.</param>
/// <param name="valve">What it moves.</param>
/// <param name="reading">What it sees.</param>
/// <param name="setpoint">Where that should be.</param>
/// <param name="given">The user's tuning.</param>
internal sealed class Loop(LoopKind kind, Valve valve, Reading reading, Schedule setpoint, LoopSettings? given)
{
    public LoopKind Kind => kind;

    /// <summary>Its key among the settings and the results.</summary>
    public string Name { get; } = $"{kind.ToString().ToLowerInvariant()}_loop";

    public Valve Valve => valve;

    /// <summary>The valve in words.</summary>
    public required string Moves { get; init; }

    public Reading Reading => reading;

    public Schedule Setpoint => setpoint;

    public LoopSettings Given { get; } = given ?? new();

    public required double MinFlow { get; init; }

    public required double MaxFlow { get; init; }

    /// <summary>What the error is divided by: the steady pressure for the pressure, else 1.</summary>
    public double Span { get; init; } = 1;

    /// <summary>For a level: the vessel's residence time, in s.</summary>
    public double ResidenceTime { get; init; }

    public Tuning Tuning { get; set; } = new(0, double.PositiveInfinity);

    /// <summary>Of the linearised loop. Null where the step tests cannot tell, as round an unstable loop.</summary>
    public bool? IsStable { get; set; }

    /// <summary>The flow that the controller asks for, before the valve's limits.</summary>
    public double Demand(double time, double[] u, double reset) =>
        1 + (Tuning.Gain * (setpoint.At(time) - reading.Of(u)) / Span) + reset;

    public double Limit(double demand) => Math.Clamp(demand, MinFlow, MaxFlow);
}
