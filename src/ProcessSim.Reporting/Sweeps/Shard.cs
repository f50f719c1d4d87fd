using System.Globalization;

namespace ProcessSim.Reporting;

/// <summary>One of several runs of consecutive cases, of equal length to within one case.</summary>
/// <param name="Number">From 1.</param>
/// <param name="Count">How many shards there are.</param>
public readonly record struct Shard(int Number, int Count)
{
    private const int Most = 100_000;

    /// <summary>All the cases.</summary>
    public static Shard Whole => new(1, 1);

    /// <summary>Whether the number lies within the count, and that is at most 100,000.</summary>
    public bool IsValid => Number >= 1 && Number <= Count && Count <= Most;

    /// <summary>Reads I/N.</summary>
    /// <exception cref="SimulationException">It is malformed or out of range.</exception>
    public static Shard Parse(string text) => text.Split('/') is [var top, var bottom]
        && int.TryParse(top, CultureInfo.InvariantCulture, out var number)
        && int.TryParse(bottom, CultureInfo.InvariantCulture, out var count)
        && new Shard(number, count) is { IsValid: true } shard ? shard
        : throw Refusal.Of($"{Wording.Quote(text)} is not a shard",
            $"Write I/N, with I from 1 to N and N at most {Most}, or slurm.");

    /// <summary>The index of its first case, and of the first after it.</summary>
    internal (long First, long End) Of(long cases) => (cases * (Number - 1) / Count, cases * Number / Count);

    /// <summary>As I/N.</summary>
    public override string ToString() => $"{Number}/{Count}";
}
