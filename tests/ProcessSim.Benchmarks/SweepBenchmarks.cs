using System.Buffers;
using ProcessSim.Reporting;

namespace ProcessSim.Benchmarks;

/// <summary>The time of one case in a sweep of a drum and a shortcut column, and how much of it is the sweep's own.</summary>
public class SweepBenchmarks
{
    private const int Cases = 50_000;

    private const string Section = """
        sweep:
          vary:
            column.reflux_factor: {from: 1.1, to: 2, points: 100}
            drum.temperature: {from: 378 K, to: 386 K, points: 500}
          report: [drum.duty, column.stages, column.min_reflux, column.condenser_duty, column.reboiler_duty]
        """;

    private readonly Sweep sweep;
    private readonly SweepCsv csv;
    private readonly SweepCase solved;
    private readonly ArrayBufferWriter<byte> row = new();

    public SweepBenchmarks()
    {
        sweep = Bench.Simulator.Parse(Bench.Case("core/flash-and-shortcut") + Section).ReadSweep();
        (csv, solved) = (new SweepCsv(sweep), new SweepCase(new SweepVariants(sweep)));
        solved.MoveTo(Cases / 2);
        solved.Solve(SolveOptions.ValuesOnly, default);
    }

    [Benchmark(OperationsPerInvoke = Cases, Baseline = true)]
    public long OneThread() => Run(threads: 1);

    [Benchmark(OperationsPerInvoke = Cases)]
    public long TwoThreads() => Run(threads: 2);

    /// <summary>Everything but the solve: a case's inputs, its row, and the check and checksum of the row.</summary>
    [Benchmark(OperationsPerInvoke = Cases)]
    public long RowsAlone()
    {
        var tally = NewTally();
        for (var i = 0; i < Cases; i++)
        {
            solved.MoveTo(i);
            csv.WriteRow(solved, row);
            if (i % 500 < 499)
                continue;
            tally.Take(row.WrittenSpan);
            row.ResetWrittenCount();
        }

        return tally.Rows;
    }

    private long Run(int threads)
    {
        var tally = NewTally();
        new SweepRunner(sweep, csv.WriteRow, threads).Run(0, Cases, rows => tally.Take(rows), default);
        return tally.Failures == 0 ? tally.Rows : throw new InvalidOperationException(tally.FirstFailure);
    }

    private SweepTally NewTally()
    {
        var tally = new SweepTally(0, Cases);
        tally.Take(csv.Header(marksEncoding: false));
        return tally;
    }
}
