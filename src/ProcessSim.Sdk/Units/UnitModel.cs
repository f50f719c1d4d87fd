namespace ProcessSim.Sdk;

/// <summary>
/// What every unit has: settings and ports. Derive from <see cref="UnitOperation"/> or
/// <see cref="UnitOperation{TResults}"/> and mark the class with <see cref="PluginAttribute"/>.
/// </summary>
/// <remarks>
/// One instance is solved many times and on many threads, and is copied field by field when a setting is varied. So it
/// keeps nothing but its settings and the services that its constructor took.
/// </remarks>
public abstract class UnitModel
{
    private static readonly string[] Feed = ["feed"], Out = ["out"];

    private protected UnitModel()
    {
    }

    /// <summary>The keys that name its inlet streams. Each takes one stream or a list of them.</summary>
    public virtual IReadOnlyList<string> Inlets => Feed;

    /// <summary>The names of its outlets, which may depend on the settings. Read once, when the flowsheet is compiled.</summary>
    public virtual IReadOnlyList<string> Outlets => Out;

    /// <summary>
    /// Checks what the declarations of the settings cannot, such as their number. It runs before anything is solved, and
    /// again whenever a setting is varied.
    /// </summary>
    /// <param name="properties">The unit's property model.</param>
    /// <param name="feedCount">How many streams enter it.</param>
    /// <param name="findings">Takes the errors and warnings.</param>
    public virtual void Validate(PropertyModel properties, int feedCount, Findings findings)
    {
    }

    /// <summary>
    /// Sets rough outlets after the unit has failed on an early pass of a recycle, so that the loop can go on. They must
    /// conserve material, and are never reported.
    /// </summary>
    /// <returns>False to have the engine divide the feed evenly.</returns>
    public virtual bool TryEstimate(UnitContext unit) => false;

    internal abstract object? Run(UnitContext unit);
}
