namespace ProcessSim.Engine;

/// <summary>
/// One case of a sweep with its outcome, reused for one case after another on one thread. No solve starts from an earlier
/// one's answer, because the digits would then depend on how the cases were shared out.
/// </summary>
internal sealed class SweepCase(SweepVariants variants)
{
    private readonly Sweep sweep = variants.Sweep;
    private readonly double[] numbers = new double[variants.Sweep.Inputs.Length];
    private readonly double[] latestNumbers = new double[variants.Sweep.Inputs.Length];
    private (SweepVariant Variant, Flowsheet Flowsheet) latest;

    /// <summary>From 0.</summary>
    public long Index { get; private set; }

    public double[] Inputs { get; } = new double[variants.Sweep.Inputs.Length];

    /// <summary>In SI, in the forms of <see cref="ResultValue.Value"/>. They count only if the case is solved.</summary>
    public object?[] Outputs { get; } = new object?[variants.Sweep.Outputs.Length];

    public SolveStatus Status { get; private set; }

    /// <summary>The errors, or if it is solved the warnings.</summary>
    public IReadOnlyList<Diagnostic> Messages { get; private set; } = [];

    /// <summary>
    /// Refuses a sweep whose inputs clash with the flowsheet whatever their values, as a second specification does.
    /// </summary>
    /// <exception cref="InvalidFlowsheetException">Cases from all over the sweep are all wrongly specified.</exception>
    /// <returns>The sweep.</returns>
    public static Sweep RefuseClash(Sweep sweep)
    {
        const int Probes = 64;
        var (probe, sampler) = (new SweepCase(new SweepVariants(sweep)), new Sampler(Probes, SampleMethod.LatinHypercube, 0));
        for (var i = 0; i < Math.Min(Probes, sweep.Count); i++)
        {
            probe.MoveTo(sweep.Count <= Probes ? i : Math.Min((long)(sampler.Draw(i, 0) * sweep.Count), sweep.Count - 1));
            if (probe.Vary(out _) is not null || !probe.Messages.Any(error => error.Code == ErrorCode.Specification.Text()))
                return sweep;
        }

        throw new InvalidFlowsheetException(
            [.. probe.Messages.Select(error => error with { Message = $"with the sweep's values, {error.Message}" })]);
    }

    public void MoveTo(long index) => sweep.Fill(Index = index, Inputs);

    /// <exception cref="OperationCanceledException">It was stopped.</exception>
    public void Solve(SolveOptions options, CancellationToken cancellation)
    {
        if (Vary(out var variant) is not { } flowsheet)
            return;
        var result = flowsheet.Solve(options, cancellation);
        if (result.Status != SolveStatus.Solved)
        {
            Fail(result.Errors);
            return;
        }

        (Status, Messages) = (SolveStatus.Solved, result.Warnings);
        try
        {
            for (var i = 0; i < Outputs.Length; i++)
                Outputs[i] = variant.Outputs[i]?.Read(result.Solver!);
        }
        catch (Exception error) when (PluginFaults.IsFault(error, cancellation))
        {
            // A result may be worked out only when it is read, by a plugin's code.
            Fail([PluginFaults.Explain(error, "a reported result").ToDiagnostic("sweep", null)]);
        }
    }

    public void Fail(IReadOnlyList<Diagnostic> errors) => (Status, Messages) = (Codes.StatusOf(errors), errors);

    /// <summary>The flowsheet with this case's values, or null after failing the case.</summary>
    private Flowsheet? Vary(out SweepVariant variant)
    {
        variant = variants.Of(Inputs);
        if (variant.Flowsheet is null)
        {
            Fail(variant.Errors);
            return null;
        }

        var count = 0;
        for (var i = 0; i < Inputs.Length; i++)
        {
            if (sweep.Inputs[i].Number is not null)
                numbers[count++] = sweep.Inputs[i].Unit.ToSI(Inputs[i]);
        }

        // What the leading inputs built is kept while they stay the same. All that follow a changed one are set again, because
        // two addresses can name one setting, and the last must count whichever case came before.
        var (start, kept) = ReferenceEquals(variant, latest.Variant)
            ? (latest.Flowsheet, numbers.AsSpan(0, count).CommonPrefixLength(latestNumbers))
            : (variant.Flowsheet, 0);
        try
        {
            latest = (variant, start.With(variant.Numbers.AsSpan(kept..count), numbers.AsSpan(kept..count)));
            numbers.CopyTo(latestNumbers, 0);
            return latest.Flowsheet;
        }
        catch (InvalidFlowsheetException invalid)
        {
            Fail(invalid.Errors);
            return null;
        }
    }
}
