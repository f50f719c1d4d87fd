using CsCheck;

namespace ProcessSim.Tests.Binary;

/// <summary>Seeded random choices. A full survey takes forty times the trials.</summary>
internal sealed class Dice(PCG generator)
{
    private static readonly int Scale = Seeded.IsFull ? 40 : 1;

    /// <summary>The sheet under test, shown if a trial fails.</summary>
    public ColumnSheet? Subject { get; set; }

    public static void Roll(int trials, Action<Dice> trial)
    {
        var failures = new List<string>();
        for (var seed = 0u; seed < trials * Scale; seed++)
        {
            var dice = new Dice(new PCG(seed, 0x9E3779B97F4A7C15 * (seed + 1)));
            if (Record.Exception(() => trial(dice)) is { } failure)
                failures.Add($"seed {seed}: {failure.Message}\n{dice.Subject}");
        }

        Assert.True(
            failures.Count == 0, $"{failures.Count} of {trials * Scale} failed:\n{string.Join("\n\n", failures.Take(3))}");
    }

    public double Between(double low, double high) => low + ((high - low) * Gen.Double.Unit.Generate(generator, null, out _));

    public double LogBetween(double low, double high) => Math.Exp(Between(Math.Log(low), Math.Log(high)));

    public int Whole(int low, int high) => Gen.Int[low, high].Generate(generator, null, out _);

    public T OneOf<T>(params T[] choices) => choices[Whole(0, choices.Length - 1)];
}
