namespace ProcessSim.Engine;

/// <summary>A feed or an outlet, and what it carries.</summary>
/// <param name="Name">A feed's name, or UNIT.OUTLET.</param>
/// <param name="From">The unit that it leaves; null for a feed.</param>
/// <param name="To">The unit that it enters; null for a product.</param>
/// <param name="Stream">Its flow and state; null if it was not solved.</param>
public sealed record StreamResult(string Name, string? From, string? To, MaterialStream? Stream)
{
    /// <summary>What reports call it: the name that the <c>streams</c> section gives it, or else <see cref="Name"/>.</summary>
    public string Label { get => field ?? Name; init; }
}
