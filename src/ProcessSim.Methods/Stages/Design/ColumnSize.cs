namespace ProcessSim.Methods.Stages;

/// <summary>A number of stages, and the stage that each feed enters.</summary>
internal sealed record ColumnSize(int Stages, int[] Feeds)
{
    public bool Equals(ColumnSize? other) => Stages == other?.Stages && Feeds.AsSpan().SequenceEqual(other.Feeds);

    public override int GetHashCode() => Feeds.Aggregate(Stages, HashCode.Combine);

    /// <summary>The size halfway to another. Null if the two are neighbours.</summary>
    public ColumnSize? Halfway(ColumnSize other)
    {
        var middle = new ColumnSize((Stages + other.Stages) / 2, [.. Feeds.Zip(other.Feeds, (a, b) => (a + b) / 2)]);
        return middle == this || middle == other ? null : middle;
    }
}
