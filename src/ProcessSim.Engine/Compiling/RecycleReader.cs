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

        foreach (var entry in Guesses(node).Where(entry => !IsForSetting(entry)))
        {
            var (stream, guess) = (wiring.Find(entry.Key, binder.Where), parts.ReadFeed(new Site(entry), isGuess: true));
            if (stream is { } index && guess is not null)
                guesses[index] = guess;
        }

        return new RecyclePlan(settings.Tolerance, settings.MaxPasses, guesses);
    }

    /// <summary>Once the loops are known: checks that each guess is in one, and reads those for settings.</summary>
    public static void CheckGuesses(Node? node, Plant plant, Binder binder)
    {
        var (recycles, blocks) = (plant.Plan.Recycles, plant.Plan.Blocks);
        foreach (var (stream, guess) in recycles.Guesses)
        {
            if (!Array.Exists(blocks, block => block.Tears.Contains(stream)))
                binder.Try<Feed>(guess.Site.Key, () => throw NoUse($"the stream {guess.Site.Key.Shown} is not part of a loop"));
        }

        foreach (var (key, value) in Guesses(node).Where(IsForSetting))
        {
            var cell = binder.Try(key, () => plant.CellOf(plant.Setting(key.Text)) is { } found
                && Array.Exists(blocks, block => block.TornSettings.Contains(found)) ? found : throw NoUse($"{key.Shown} closes no loop"));
            if (cell is not null && binder.Read(cell.Setting!.Number, value) is { } number)
                recycles.Settings[cell] = number as int? ?? (double)number;
        }
    }

    private static IReadOnlyList<MapEntry> Guesses(Node? section) => ((section as MapNode)?["guesses"] as MapNode)?.Entries ?? [];

    private static bool IsForSetting(MapEntry guess) => guess.Value is ScalarNode { IsEmpty: false };

    private static SimulationException NoUse(string cause) =>
        new(ErrorCode.Specification, $"{cause}, so a guess is of no use", "Remove the guess.");
}
