using CsCheck;

namespace ProcessSim.Tests;

/// <summary>Random cases that are the same on every run. CsCheck's own seed fixes only the first of a sample.</summary>
internal static class Seeded
{
    /// <summary>Whether surveys and fuzzing run at full size, as they do with PROCESSSIM_SURVEY=full.</summary>
    public static bool IsFull => Environment.GetEnvironmentVariable("PROCESSSIM_SURVEY") == "full";

    public static IEnumerable<T> Take<T>(this Gen<T> gen, int count, ulong seed)
    {
        var random = new PCG(1, seed);
        for (var i = 0; i < count; i++)
            yield return gen.Generate(random, null, out _);
    }

    /// <summary>A generator written as plain code that draws from a <see cref="Random"/>.</summary>
    public static Gen<T> From<T>(Func<Random, T> draw) => Gen.Int.Uniform.Select(seed => draw(new Random(seed)));

    public static T Pick<T>(this Random random, params IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];
}
