namespace ProcessSim.Methods;

/// <summary>A user's measurements of a pair. The table's columns say what they are.</summary>
/// <param name="Name">What to call it in a message.</param>
/// <param name="Setting">Where it is given, for errors to point at.</param>
/// <param name="Table">The measurements.</param>
/// <param name="Temperature">In K, for a table with no such column.</param>
/// <param name="Pressure">In Pa, for a table with no such column.</param>
public sealed record FitTable(string Name, string Setting, InputTable Table, double? Temperature, double? Pressure);

/// <summary>How a fit meets one table. Deviations are means of absolute values, and null where they do not apply.</summary>
/// <param name="Name">The table's.</param>
/// <param name="Kind">What it holds, such as "T-x-y" or "tie lines".</param>
/// <param name="Points">The rows that were fitted.</param>
public sealed record FittedTable(string Name, string Kind, int Points)
{
    /// <summary>As a fraction: of the pressure, the solubilities or γ; for a heat of mixing, of RT.</summary>
    public double? Deviation { get; init; }

    /// <summary>Of the boiling point, in K.</summary>
    public double? TemperatureDeviation { get; init; }

    /// <summary>Of the vapor's mole fraction.</summary>
    public double? VaporDeviation { get; init; }

    /// <summary>The verdict of Van Ness's point test, "passes", "marginal" or "fails", and the deviation of y that it found.</summary>
    public (string Verdict, double Deviation)? Consistency { get; init; }

    /// <summary>A clause for each row that lies far from the rest.</summary>
    public IReadOnlyList<string> SuspectRows { get; init; } = [];
}
