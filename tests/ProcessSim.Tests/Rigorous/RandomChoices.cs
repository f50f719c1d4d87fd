namespace ProcessSim.Tests.Rigorous;

/// <summary>The draws that a generator of columns makes from its seed.</summary>
internal abstract class RandomChoices(int seed)
{
    protected int Seed => seed;

    protected Random Random { get; } = new(seed);

    protected bool Chance(double probability) => Random.NextDouble() < probability;

    protected double Uniform(double low, double high) => double.Lerp(low, high, Random.NextDouble());

    protected double LogUniform(double low, double high) => Math.Exp(Uniform(Math.Log(low), Math.Log(high)));

    /// <summary>Some of a list, in its order.</summary>
    protected T[] Choose<T>(T[] pool, int count) =>
        [.. Enumerable.Range(0, pool.Length).OrderBy(_ => Random.Next()).Take(count).Order().Select(i => pool[i])];
}
