using System.Globalization;

namespace ProcessSim.Reporting;

/// <summary>Fills a <see cref="SweepPlot"/> from the rows of the CSV, so that rows of an earlier run are drawn too.</summary>
internal sealed class SweepChart
{
    private readonly SweepPlot plot;
    private readonly int[] columns;
    private readonly double[] values;

    /// <exception cref="SimulationException">The sweep is no grid of one or two axes, or reports no number.</exception>
    public SweepChart(Sweep sweep)
    {
        var axes = sweep.Grid?.Where(axis => axis.Count > 1).ToList() ?? [];
        if (axes.Count is 0 or > SweepPlot.MostAxes)
        {
            var actual = sweep.Grid is null ? "samples or a file of cases" : $"{axes.Count} axes of several values";
            throw new SimulationException(ErrorCode.Specification,
                $"--plot draws a grid of one or two axes, and this sweep has {actual}",
                "Leave out --plot, and draw from the CSV.");
        }

        var drawn = sweep.Outputs.Index().Where(output => output.Item.IsNumeric).ToList();
        if (drawn.Count == 0)
            throw new SimulationException(ErrorCode.Specification, "--plot has nothing to draw", "List a number under report.");
        columns = [.. drawn.Select(output => 2 + sweep.Inputs.Count + output.Index)];
        values = new double[columns.Length];
        plot = new SweepPlot(sweep.Title, axes.ConvertAll(Describe),
            drawn.ConvertAll(output => Csv.Heading(output.Item.Address, output.Item.Unit.Symbol)));
    }

    public void Add(long index, bool isSolved, ReadOnlySpan<byte> row)
    {
        if (!isSolved)
        {
            plot.AddFailure(index);
            return;
        }

        var isQuoted = false;
        for (int at = 0, start = 0, column = 0, found = 0; at < row.Length && found < columns.Length; at++)
        {
            isQuoted ^= row[at] == '"';
            if (isQuoted || row[at] != ',')
                continue;
            if (column++ == columns[found])
            {
                values[found++] = double.TryParse(row[start..at], NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
                    ? value : double.NaN;
            }

            start = at + 1;
        }

        plot.Add(index, values);
    }

    public void Write(Stream file) => file.Write(plot.Draw().ToSvg().ToUtf8());

    /// <summary>Numbers that are listed out of order are drawn side by side, as words are.</summary>
    private static SweepPlotAxis Describe(SweepAxis axis)
    {
        double[] listed = axis.IsListed ? [.. Enumerable.Range(0, (int)axis.Count).Select(i => axis.ValueAt(i))] : [];
        var isOrdered = listed.Zip(listed.Skip(1), (one, next) => Math.Sign(next - one)).Distinct().ToList() is [] or [1 or -1];
        return new SweepPlotAxis(Csv.Heading(axis.Input.Address, axis.Input.Unit.Symbol), axis.Count, axis.ValueAt)
        {
            Names = axis.Input.Words.Count > 0 ? [.. listed.Select(word => axis.Input.Words[(int)word])]
                : isOrdered ? null : [.. listed.Select(value => Csv.Field(value))],
        };
    }
}
