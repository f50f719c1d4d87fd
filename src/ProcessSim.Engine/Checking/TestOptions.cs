namespace ProcessSim.Engine;

/// <summary>How files are tested.</summary>
public sealed class TestOptions
{
    /// <summary>How many are tested at a time. By default one for each core.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>The time for one file; null for no limit.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>Is given a file's path and its content with blank and unmet values rewritten. Null leaves files alone.</summary>
    public Action<string, byte[]>? Save { get; init; }

    /// <summary>The units in which blank values are filled in.</summary>
    public UnitSystem Units { get; init; } = UnitSystem.Metric;
}
