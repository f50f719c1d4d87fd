namespace ProcessSim.Methods;

/// <summary>
/// Speeds up the substitution x = g(x) by the secant through its last two misses, which is Anderson's method with a memory of one.
/// Entries that are infinite stay as they are.
/// </summary>
/// <param name="room">Two numbers for each unknown.</param>
internal ref struct VectorSecant(Span<double> room)
{
    /// <summary>The step may be at most doubled, which keeps a search on the branch that it started on.</summary>
    private const double LeastWeight = -1, MostWeight = 0.9;

    private readonly Span<double> lastImage = room[..(room.Length / 2)], lastMiss = room[(room.Length / 2)..];
    private bool hasLast;

    /// <summary>Moves x on, given its image g(x).</summary>
    public void Advance(scoped Span<double> x, scoped ReadOnlySpan<double> image)
    {
        double along = 0, length = 0;
        for (var i = 0; i < x.Length; i++)
        {
            var miss = double.IsFinite(image[i]) ? image[i] - x[i] : 0;
            along += miss * (miss - lastMiss[i]);
            length += (miss - lastMiss[i]) * (miss - lastMiss[i]);
            lastMiss[i] = miss;
        }

        var weight = hasLast && length > 0 ? Math.Clamp(along / length, LeastWeight, MostWeight) : 0;
        for (var i = 0; i < x.Length; i++)
        {
            x[i] = double.IsFinite(image[i]) ? image[i] - (weight * (image[i] - lastImage[i])) : image[i];
            lastImage[i] = image[i];
        }

        hasLast = true;
    }
}
