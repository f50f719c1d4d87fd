namespace ProcessSim.Engine;

/// <summary>Judges the passes of a loop: when it has closed, and how long to bear with a unit that fails.</summary>
internal sealed class LoopProgress(double tolerance, int patience)
{
    /// <summary>Units solve to finite precision. A loop that stalls below this is as close as they allow.</summary>
    private const double Noise = 2e-7;

    private const int StalledPasses = 6, Retreats = 3;

    private double best = double.PositiveInfinity;
    private int stalled, failures, retreats;

    public Mismatch? Latest { get; private set; }

    /// <summary>Whether every unit solved on the latest recorded pass, with no estimate.</summary>
    public bool WasSound { get; private set; }

    public bool IsClosed => Latest?.Size <= tolerance || (stalled >= StalledPasses && Latest?.Size <= Noise);

    /// <summary>Whether the latest pass left the units all but where they will end.</summary>
    public bool IsSettled => WasSound && (IsClosed || Latest?.Size <= Noise);

    /// <summary>The pass that closes the loop is the one reported, so a pass that may do so is no trial.</summary>
    public bool MayCloseNext => WasSound && (IsClosed || Latest?.Size <= Math.Min(3 * tolerance, Noise));

    public void Record(Mismatch mismatch, bool isSound)
    {
        (Latest, WasSound, retreats) = (mismatch, isSound, 0);
        (best, stalled) = mismatch.Size < best / 2 ? (mismatch.Size, 0) : (best, stalled + 1);
    }

    /// <summary>Counts a pass on which a unit failed, and says whether that is the loop's verdict.</summary>
    public bool GivesUp(bool wasFinal) => (wasFinal && Latest is not null) || ++failures > patience;

    /// <summary>
    /// A failure just after a sound pass may be the acceleration's overshoot. Returns the share of that step to try instead,
    /// or null if the failure must be the unit's own.
    /// </summary>
    public double? Retreat() => !WasSound || ++retreats > Retreats ? null : retreats == Retreats ? 0 : 1.0 / 3;
}
