using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>The phase envelope of one stream of a flowsheet.</summary>
public sealed class EnvelopeDiagram : EquilibriumStudy
{
    internal EnvelopeDiagram(Package package, string stream, EquilibriumState state, CancellationToken cancellation)
        : base(package)
    {
        (Stream, State, Envelope) = (stream, state, PhaseEnvelope.Of(package.Flash, state, cancellation));
        if (Envelope.Bubble.Count + Envelope.Dew.Count == 0)
        {
            throw new SimulationException(
                ErrorCode.NotConverged,
                $"no bubble or dew point was found for {Wording.Quote(stream)}",
                "A mixture with both a noncondensable and a nonvolatile component has neither.");
        }

        if (Model.Kind == ModelKind.EquationOfState && Envelope.WarmestSplit() is { } split)
        {
            Warn(WarningCode.LiquidSplit, $"at {Dimension.Temperature.Format(split.Temperature)} the mixture forms two liquids, "
                + "so from there to colder the curves, which are for one liquid, may not be the real ones");
        }
    }

    /// <summary>The stream's name.</summary>
    public string Stream { get; }

    /// <summary>The stream's own state.</summary>
    public EquilibriumState State { get; }

    /// <summary>The curves of its composition.</summary>
    public PhaseEnvelope Envelope { get; }
}
