namespace ProcessSim.Engine;

/// <summary>A result that a sweep writes for each case.</summary>
internal sealed record SweepOutput(string Address, UnitOfMeasure Unit, bool IsNumeric);

/// <summary>
/// The cases of a flowsheet's <c>sweep</c> section: each row of its table, if it has one, with each point of its grid or
/// sample. A case follows from its index alone, so that any thread or machine can solve any of them.
/// </summary>
/// <param name="Flowsheets">The flowsheet as written, then as each word among the inputs changes it.</param>
/// <param name="Table">The cases of a file.</param>
/// <param name="Axes">What <c>vary</c> lists.</param>
/// <param name="Sampler">Draws from the axes; null for their grid.</param>
/// <param name="Outputs">What <c>report</c> lists.</param>
internal sealed record Sweep(
    IReadOnlyList<Flowsheet> Flowsheets, CaseTable? Table, SweepAxis[] Axes, Sampler? Sampler, SweepOutput[] Outputs)
{
    public const long MostCases = 1_000_000_000_000;

    private readonly long points = Sampler?.Count ?? Axes.Aggregate(1L, (product, axis) => product * axis.Count);

    public Flowsheet Flowsheet => Flowsheets[0];

    public SweepInput[] Inputs { get; } = [.. Table?.Inputs ?? [], .. Axes.Select(axis => axis.Input)];

    public long Count => (Table?.Count ?? 1) * points;

    /// <summary>About the section itself.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; init; } = [];

    /// <summary>The full paths of the files that the flowsheet names.</summary>
    public IEnumerable<string> DataFiles => Flowsheet.Plan.Document.Files.Contents.Keys.Concat(Table is null ? [] : [Table.Path]);

    /// <summary>The value of each input in a case, counted from 0.</summary>
    public void Fill(long index, Span<double> values)
    {
        var (row, point) = Math.DivRem(index, points);
        Table?.Fill(row, values);
        values = values[^Axes.Length..];
        for (var i = Axes.Length - 1; i >= 0; i--)
        {
            if (Sampler is not null)
            {
                values[i] = Axes[i].Quantile(Sampler.Draw(point, i));
                continue;
            }

            (point, var position) = Math.DivRem(point, Axes[i].Count);
            values[i] = Axes[i].ValueAt(position);
        }
    }
}
