namespace ProcessSim.Engine;

/// <summary>
/// One case of a sweep with its outcome, reused for one case after another on one thread. No solve starts from an earlier
/// one's answer, because the digits would then depend on how the cases were shared out.
/// </summary>
public sealed class SweepCase
{
    private readonly SweepVariants variants;
    private readonly SweepInput[] settings;
    private readonly double[] inputs, numbers, latestNumbers;
    private readonly object?[] outputs;
    private (SweepVariant Variant, Plant Plant) latest;

    internal SweepCase(SweepVariants variants)
    {
        (this.variants, settings) = (variants, [.. variants.Sweep.Inputs]);
        (inputs, numbers, latestNumbers) = (new double[settings.Length], new double[settings.Length], new double[settings.Length]);
        outputs = new object?[variants.Sweep.Outputs.Count];
    }

    /// <summary>From 0.</summary>
    public long Index { get; private set; }

    /// <summary>The value of each <see cref="SweepInput"/>.</summary>
    public ReadOnlySpan<double> Inputs => inputs;

    /// <summary>In SI, in the forms of <see cref="ResultValue.Value"/>. Empty unless the case is solved.</summary>
    public ReadOnlySpan<object?> Outputs => Status == SolveStatus.Solved ? outputs : [];

    /// <summary>How its solve ended.</summary>
    public SolveStatus Status { get; private set; }

    /// <summary>The errors, or if it is solved the warnings.</summary>
    public IReadOnlyList<Diagnostic> Messages { get; private set; } = [];

    /// <summary>
    /// Refuses a sweep whose inputs clash with the flowsheet whatever their values, as a second specification does.
    /// </summary>
    /// <exception cref="InvalidFlowsheetException">Cases from all over the sweep are all wrongly specified.</exception>
    /// <returns>The sweep.</returns>
    internal static Sweep RefuseClash(Sweep sweep)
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

    internal void MoveTo(long index) => variants.Sweep.Fill(Index = index, inputs);

    /// <exception cref="OperationCanceledException">It was stopped.</exception>
    internal void Solve(SolveOptions options, CancellationToken cancellation)
    {
        if (Vary(out var variant) is not { } plant)
            return;
        var solution = Simulation.Solve(plant, options, cancellation);
        if (!solution.IsSolved)
        {
            Fail(solution.Errors);
            return;
        }

        (Status, Messages) = (SolveStatus.Solved, solution.Warnings);
        try
        {
            for (var i = 0; i < Outputs.Length; i++)
                outputs[i] = variant.Outputs[i]?.Read(solution);
        }
        catch (Exception error) when (PluginFaults.IsFault(error, cancellation))
        {
            // A result may be worked out only when it is read, by a plugin's code.
            Fail([PluginFaults.Explain(error, "a reported result").ToDiagnostic("sweep", null)]);
        }
    }

    internal void Fail(IReadOnlyList<Diagnostic> errors) => (Status, Messages) = (Codes.StatusOf(errors), errors);

    /// <summary>The flowsheet with this case's values, or null after failing the case.</summary>
    private Plant? Vary(out SweepVariant variant)
    {
        variant = variants.Of(inputs);
        if (variant.Plant is null)
        {
            Fail(variant.Errors);
            return null;
        }

        var count = 0;
        for (var i = 0; i < Inputs.Length; i++)
        {
            if (settings[i].Number is not null)
                numbers[count++] = settings[i].Unit.ToSI(Inputs[i]);
        }

        // What the leading inputs built is kept while they stay the same. All that follow a changed one are set again, because
        // two addresses can name one setting, and the last must count whichever case came before.
        var (start, kept) = ReferenceEquals(variant, latest.Variant)
            ? (latest.Plant, numbers.AsSpan(0, count).CommonPrefixLength(latestNumbers))
            : (variant.Plant, 0);
        try
        {
            latest = (variant, start.With(variant.Numbers.AsSpan(kept..count), numbers.AsSpan(kept..count)));
            numbers.CopyTo(latestNumbers, 0);
            return latest.Plant;
        }
        catch (InvalidFlowsheetException invalid)
        {
            Fail(invalid.Errors);
            return null;
        }
    }
}
