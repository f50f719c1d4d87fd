namespace ProcessSim.Methods.Stages;

/// <summary>A solution met on a <see cref="Sweep"/>.</summary>
/// <param name="Position">The level of the specification that moves.</param>
/// <param name="Profile">The solution.</param>
/// <param name="Miss">The residual of the specification that is watched.</param>
internal sealed record Sample(double Position, ColumnProfile Profile, double Miss)
{
    /// <summary>Whether a stage runs dry just beyond it.</summary>
    public bool IsLastWet { get; init; }
}
