namespace ProcessSim.Reporting;

/// <summary>A value that differs between two results.</summary>
/// <param name="Address">As <c>expect</c> would name it.</param>
/// <param name="Before">A double in SI, a string, a bool, or null if it is unknown or absent.</param>
/// <param name="After">The same in the second result.</param>
/// <param name="Dimension">What it measures; null if neither result tells.</param>
/// <param name="Size">The difference over the larger of the two, or infinity if they are not both numbers.</param>
public sealed record ValueChange(string Address, object? Before, object? After, Dimension? Dimension, double Size)
{
    /// <summary>The table that it is a cell of, as UNIT.TABLE.</summary>
    public string? Table { get; init; }
}

/// <summary>A stream, unit, warning or error that only one of two results has.</summary>
/// <param name="Kind">Which of those four it is.</param>
/// <param name="Name">Its name, or the message with its code.</param>
/// <param name="IsAdded">Whether it is in the second result.</param>
public sealed record PartChange(string Kind, string Name, bool IsAdded);

/// <summary>What differs between two results. It is <c>processsim diff</c>.</summary>
public sealed class ResultDiff
{
    /// <summary>Below this share of what is like it, a value is round-off, whose digits mean nothing.</summary>
    private const double Noise = 1e-9;

    /// <summary>Below this share a value is a trace, whose changes come after those of the main values.</summary>
    private const double Trace = 1e-3;

    private ResultDiff(StoredResult before, StoredResult after, double tolerance)
    {
        (StatusBefore, StatusAfter, Tolerance) = (before.Status, after.Status, tolerance);
        Parts =
        [
            .. Lacking(before, after, isAdded: false), .. Lacking(after, before, isAdded: true),
            .. Compare("error", before.Errors, after.Errors), .. Compare("warning", before.Warnings, after.Warnings),
        ];
        Values = Compare(before, after);
    }

    /// <summary>As in the JSON: solved, failed or invalid.</summary>
    public string StatusBefore { get; }

    /// <summary>The same for the second result.</summary>
    public string StatusAfter { get; }

    /// <summary>The relative difference up to which two numbers are the same.</summary>
    public double Tolerance { get; }

    /// <summary>What was added or removed.</summary>
    public IReadOnlyList<PartChange> Parts { get; }

    /// <summary>The changed values of what both results have: words first, then the largest change first and traces last.</summary>
    public IReadOnlyList<ValueChange> Values { get; }

    /// <summary>Whether nothing differs.</summary>
    public bool IsSame => StatusBefore == StatusAfter && Parts.Count == 0 && Values.Count == 0;

    /// <summary>Compares two files, each a flowsheet, which is solved, or a result's JSON.</summary>
    /// <exception cref="InvalidFlowsheetException">A flowsheet is wrong.</exception>
    /// <exception cref="SimulationException">A result cannot be read.</exception>
    public static ResultDiff Of(Simulator simulator, string before, string after, double tolerance, CancellationToken cancellation)
    {
        var reader = new ResultReader(simulator);
        return new(reader.Read(before, cancellation), reader.Read(after, cancellation), tolerance);
    }

    /// <summary>Compares two results.</summary>
    public static ResultDiff Of(Simulator simulator, FlowsheetResult before, FlowsheetResult after, double tolerance)
    {
        var reader = new ResultReader(simulator);
        return new(reader.Store(before), reader.Store(after), tolerance);
    }

    private static IEnumerable<PartChange> Lacking(StoredResult one, StoredResult other, bool isAdded) =>
        from part in one.Parts
        where !other.Parts.ContainsKey(part.Key)
        select new PartChange(part.Key.Kind, part.Value.Length == 0 ? part.Key.Name : $"{part.Key.Name} ({part.Value})", isAdded);

    /// <summary>A message holds numbers, which are compared elsewhere. So messages are counted, by their kind and place.</summary>
    private static IEnumerable<PartChange> Compare(string kind, IReadOnlyList<Diagnostic> before, IReadOnlyList<Diagnostic> after)
    {
        IEnumerable<PartChange> Surplus(IReadOnlyList<Diagnostic> these, IReadOnlyList<Diagnostic> those, bool isAdded)
        {
            var others = those.ToLookup(diagnostic => (diagnostic.Code, diagnostic.Where));
            return from same in these.GroupBy(diagnostic => (diagnostic.Code, diagnostic.Where))
                   from diagnostic in same.OrderByDescending(others[same.Key].Contains).Skip(others[same.Key].Count())
                   select new PartChange(kind, $"{diagnostic.Code}: {DiagnosticWriter.Cause(diagnostic)}", isAdded);
        }

        return [.. Surplus(before, after, isAdded: false), .. Surplus(after, before, isAdded: true)];
    }

    private List<ValueChange> Compare(StoredResult before, StoredResult after)
    {
        var scales = before.Values.Values.Concat(after.Values.Values).Where(value => value is { Value: double, Dimension: not null })
            .GroupBy(value => value.Dimension!.Value)
                .ToDictionary(same => same.Key, same => same.Max(value => Math.Abs((double)value.Value!)));
        (scales[Dimension.None], scales[Dimension.Fraction]) = (1, 1);

        List<(ValueChange Change, double Weight)> changes = [];
        foreach (var address in before.Values.Keys.Union(after.Values.Keys))
        {
            var (old, now) = (before.Values.GetValueOrDefault(address), after.Values.GetValueOrDefault(address));
            var either = now ?? old!;
            if (!IsInBoth(either.Owner, before, after) || Equals(old?.Value, now?.Value) || IsNewKey(old, now, before, after))
                continue;
            var change = new ValueChange(address, old?.Value, now?.Value, now?.Dimension ?? old?.Dimension, double.PositiveInfinity)
            {
                Table = either.Table,
            };
            if (change is not { Before: double first, After: double second })
            {
                changes.Add((change, old is null || now is null ? 0 : double.PositiveInfinity));
                continue;
            }

            var (size, scale) = (Math.Max(Math.Abs(first), Math.Abs(second)), change.Dimension is { } known ? scales[known] : 0);
            var difference = Math.Abs(second - first);
            if (difference > Tolerance * Math.Max(size, Floor(change.Dimension, scale)))
                changes.Add((change with { Size = difference / size }, difference / Math.Max(size, Trace * scale)));
        }

        return [.. changes.OrderByDescending(each => each.Weight).Select(each => each.Change)];
    }

    /// <summary>
    /// A duty or an enthalpy is a difference of large numbers, so one near zero is known only as well as the largest. A trace of a
    /// component keeps its digits.
    /// </summary>
    private static double Floor(Dimension? dimension, double scale) =>
        scale * (dimension is Dimension.Power or Dimension.MolarEnergy ? Trace : Noise);

    private static bool IsInBoth(Owner? owner, StoredResult before, StoredResult after) =>
        owner is null || (before.Parts.ContainsKey((owner.Kind, owner.Name)) && after.Parts.ContainsKey((owner.Kind, owner.Name)));

    /// <summary>A key that a result of an earlier version lacks tells of the program, not of the plant.</summary>
    private static bool IsNewKey(StoredValue? old, StoredValue? now, StoredResult before, StoredResult after) =>
        (old is null && before.IsOlderThan(after)) || (now is null && after.IsOlderThan(before));
}
