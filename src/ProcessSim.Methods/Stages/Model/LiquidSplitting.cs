namespace ProcessSim.Methods.Stages;

/// <summary>
/// Whether the stages look for a second liquid whenever they are evaluated. That is dear, so it stays off until one has been met,
/// and until then only the solutions are tested. All the columns that one solve tries share this switch.
/// </summary>
/// <param name="isAllowed">False where there can be no second liquid.</param>
internal sealed class LiquidSplitting(bool isAllowed)
{
    public bool IsOn { get; private set; }

    /// <summary>Whether there may be a second liquid that the stages would not show.</summary>
    public bool IsBlind => isAllowed && !IsOn;

    public void TurnOn() => IsOn = isAllowed;
}
