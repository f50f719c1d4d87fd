namespace ProcessSim.Engine;

/// <summary>What a solve makes beside streams and values.</summary>
public sealed record SolveOptions
{
    /// <summary>Whether units make their tables, such as stage profiles.</summary>
    public bool Tables { get; init; } = true;

    /// <summary>Whether units make their charts, which can take longer than solving them.</summary>
    public bool Charts { get; init; }

    /// <summary>Is told, by one thread at a time, what a study such as <c>optimize</c> is doing and about what share is done.</summary>
    public Action<string, double>? Progress { get; init; }

    internal static SolveOptions Default { get; } = new();

    internal static SolveOptions ValuesOnly { get; } = new() { Tables = false };

    /// <summary>Once this many units have charts, the others are not asked for theirs.</summary>
    public int MostChartedUnits { get; init; } = int.MaxValue;

    /// <summary>Gives a failing loop up sooner, for a search that has many points to try and can do without one.</summary>
    internal bool IsImpatient { get; init; }

    /// <summary>Is told which unit is being solved, so that it can name one that hangs.</summary>
    internal Deadline? Deadline { get; init; }
}
