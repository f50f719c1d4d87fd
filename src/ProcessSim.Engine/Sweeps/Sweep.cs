namespace ProcessSim.Engine;

/// <summary>A result that a sweep writes for each case.</summary>
/// <param name="Address">As the user wrote it.</param>
/// <param name="Unit">The unit to show it in.</param>
/// <param name="IsNumeric">False for a word or a truth value.</param>
public sealed record SweepOutput(string Address, UnitOfMeasure Unit, bool IsNumeric);

/// <summary>
/// The cases of a flowsheet's <c>sweep</c> section: each row of its table, if it has one, with each point of its grid or
/// sample. A case follows from its index alone, so that any thread or machine can solve any of them.
/// </summary>
public sealed class Sweep
{
    internal const long MostCases = 1_000_000_000_000;

    private readonly SweepAxis[] axes;

    /// <summary>Draws from the axes; null for their grid.</summary>
    private readonly Sampler? sampler;
    private readonly long points;

    internal Sweep(IReadOnlyList<Plant> plants, CaseTable? table, SweepAxis[] axes, Sampler? sampler, SweepOutput[] outputs)
    {
        (Plants, Table, this.axes, this.sampler, Outputs) = (plants, table, axes, sampler, outputs);
        points = sampler?.Count ?? axes.Aggregate(1L, (product, axis) => product * axis.Count);
        Inputs = [.. table?.Inputs ?? [], .. axes.Select(axis => axis.Input)];
    }

    /// <summary>The flowsheet's name, or else its file's.</summary>
    public string Title => Plant.Plan.Title;

    /// <summary>How many cases there are.</summary>
    public long Count => (Table?.Count ?? 1) * points;

    /// <summary>The settings that change from case to case.</summary>
    public IReadOnlyList<SweepInput> Inputs { get; }

    /// <summary>What <c>report</c> lists.</summary>
    public IReadOnlyList<SweepOutput> Outputs { get; }

    /// <summary>The axes whose grid the cases are, the fastest last. Null for samples or a file of cases.</summary>
    public IReadOnlyList<SweepAxis>? Grid => Table is null && sampler is null ? axes : null;

    /// <summary>About the section itself.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; internal init; } = [];

    /// <summary>The flowsheet's file, and the files that it names.</summary>
    public IReadOnlyList<string> Files =>
        [Plant.Plan.Document.Source.Name, .. Plant.Plan.Document.Files.Contents.Keys, .. Table is null ? [] : new[] { Table.Path }];

    /// <summary>Hashes of all that decides the rows.</summary>
    public Fingerprint Fingerprint => Fingerprint.Of(this);

    /// <summary>The flowsheet as written, then as each word among the inputs changes it.</summary>
    internal IReadOnlyList<Plant> Plants { get; }

    internal Plant Plant => Plants[0];

    /// <summary>The cases of a file.</summary>
    internal CaseTable? Table { get; }

    /// <summary>The value of each input in a case, counted from 0.</summary>
    internal void Fill(long index, Span<double> values)
    {
        var (row, point) = Math.DivRem(index, points);
        Table?.Fill(row, values);
        values = values[^axes.Length..];
        for (var i = axes.Length - 1; i >= 0; i--)
        {
            if (sampler is not null)
            {
                values[i] = axes[i].Quantile(sampler.Draw(point, i));
                continue;
            }

            (point, var position) = Math.DivRem(point, axes[i].Count);
            values[i] = axes[i].ValueAt(position);
        }
    }
}
