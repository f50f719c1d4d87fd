namespace ProcessSim.Engine;

/// <summary>The <c>optimize</c> section.</summary>
internal sealed class OptimizeSettings
{
    [Setting("The address or formula to make as small as possible, such as costs.annual.")]
    public string? Minimize { get; init; }

    [Setting("The address or formula to make as large as possible, in place of minimize.")]
    public string? Maximize { get; init; }

    [Setting("The settings to vary, by address. A whole number stays whole.")]
    public required IReadOnlyDictionary<string, VariableSettings> Vary { get; init; }

    [Setting("Limits on results, by address or formula.")]
    public IReadOnlyDictionary<string, ConstraintSettings>? SubjectTo { get; init; }

    [Setting("From how many points a search starts.", Min = 1, Max = 100)]
    public int Starts { get; init; } = 3;

    [Setting("About how often the flowsheet may be solved before the search stops.", Min = 10, Max = 1_000_000)]
    public int MaxSolves { get; init; } = 20_000;
}

/// <summary>A range under <c>vary</c>.</summary>
internal sealed class VariableSettings
{
    [Setting("The lowest value, with its unit.")]
    public required string From { get; init; }

    [Setting("The highest value.")]
    public required string To { get; init; }
}

/// <summary>An entry of <c>subject_to</c>.</summary>
internal sealed class ConstraintSettings
{
    [Setting("The lowest value allowed, or a formula.")]
    public string? Min { get; init; }

    [Setting("The highest value allowed, or a formula.")]
    public string? Max { get; init; }
}
