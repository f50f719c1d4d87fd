namespace ProcessSim.Engine;

/// <summary>Reads the <c>recycles</c> section.</summary>
internal static class RecycleReader
{
    public static RecyclePlan Read(Node? node, Wiring wiring, PartReader parts, Binder binder)
    {
        var settings = (node is { IsEmpty: false } ? binder.Read<RecycleSettings>(node) : null) ?? new RecycleSettings();
        Dictionary<int, Feed> guesses = [];
        if (settings.Guesses is { IsEmpty: false } and not MapNode)
        {
            binder.Error(ErrorCode.BadValue, $"expected guesses by stream, but found {settings.Guesses.Shown}",
                "Write UNIT.OUTLET with a colon, and below it the settings of a feed.", settings.Guesses);
        }

        foreach (var entry in (settings.Guesses as MapNode)?.Entries ?? [])
        {
            var (stream, guess) = (wiring.Find(entry.Key, binder.Where), parts.ReadFeed(new Site(entry)));
            if (stream is { } index && guess is not null)
                guesses[index] = guess;
        }

        return new RecyclePlan(settings.Tolerance, settings.MaxPasses, guesses);
    }

    public static void CheckGuesses(RecyclePlan recycles, Block[] blocks, Binder binder)
    {
        foreach (var (stream, guess) in recycles.Guesses)
        {
            if (Array.Exists(blocks, block => block.Tears.Contains(stream)))
                continue;
            var key = guess.Site.Key;
            binder.Error(ErrorCode.Specification, $"the stream {key.Shown} is not part of a loop, so a guess is of no use",
                "Remove the guess.", key);
        }
    }
}
