using System.Numerics;

namespace ProcessSim.Engine;

/// <summary>
/// Random and Latin-hypercube samples with no state and no table: each draw is a hash of the seed, the case and the axis. Users
/// keep seeds to repeat a study, so what this draws must never change.
/// </summary>
internal sealed record Sampler(long Count, SampleMethod Method, int Seed)
{
    private const ulong GoldenRatio = 0x9E3779B97F4A7C15;
    private const int Rounds = 6;

    /// <summary>A share from 0 to below 1.</summary>
    public double Draw(long index, int axis)
    {
        var key = Hash(Hash((ulong)Seed, 0), (ulong)axis);
        var share = (Hash(key, (ulong)index) >> 11) * (1.0 / (1L << 53));
        return Method == SampleMethod.Random ? share : (Shuffle((ulong)index, ~key) + share) / Count;
    }

    /// <summary>The n-th output of the SplitMix64 generator that starts at the key.</summary>
    private static ulong Hash(ulong key, ulong n)
    {
        var z = key + ((n + 1) * GoldenRatio);
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }

    /// <summary>
    /// A permutation of 0 to Count - 1. A Feistel network permutes all numbers of so many bits; applied again until its value is
    /// below Count, it permutes those.
    /// </summary>
    private ulong Shuffle(ulong value, ulong key)
    {
        var half = Math.Max(3, (BitOperations.Log2((ulong)Count) / 2) + 1);
        var mask = (1UL << half) - 1;
        do
        {
            var (left, right) = (value >> half, value & mask);
            for (ulong round = 0; round < Rounds; round++)
                (left, right) = (right, left ^ (Hash(key, (right * Rounds) + round) & mask));
            value = (left << half) | right;
        }
        while (value >= (ulong)Count);
        return value;
    }
}

internal enum SampleMethod
{
    Random,
    LatinHypercube,
}
