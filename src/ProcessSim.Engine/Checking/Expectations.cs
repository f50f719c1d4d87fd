namespace ProcessSim.Engine;

/// <summary>A result, before it is put in words.</summary>
/// <param name="Value">In the form of <see cref="ResultValue.Value"/>.</param>
/// <param name="Dimension">What it measures.</param>
/// <param name="Unit">The unit of the value that was wanted.</param>
internal sealed record Reading(object? Value, Dimension Dimension, UnitOfMeasure Unit);

/// <summary>How a flowsheet met its <c>expect</c> section.</summary>
/// <param name="Result">The solve.</param>
/// <param name="Comparisons">One for each entry that could be compared.</param>
/// <param name="Errors">What went wrong that the section does not expect, in the flowsheet or in the section itself.</param>
internal sealed record Verdict(FlowsheetResult Result, IReadOnlyList<Expectation> Comparisons, IReadOnlyList<Diagnostic> Errors)
{
    public bool IsPassed => Errors.Count == 0 && Comparisons.All(comparison => comparison.IsMet);

    public override string ToString() =>
        string.Join('\n', Errors.Concat<object>(Comparisons.Where(comparison => !comparison.IsMet)));
}

/// <summary>The <c>expect</c> section of a flowsheet.</summary>
internal sealed class Expectations
{
    private readonly List<(MapEntry Entry, OutputAddress Output, WantedFormulas Wanted)> values = [];
    private readonly List<MapEntry> cells = [];
    private readonly DiagnosticList diagnostics = new();
    private readonly MapEntry? error, warnings;

    /// <param name="document">The flowsheet's text.</param>
    /// <param name="plant">Null if it is invalid. Its addresses are then left unchecked.</param>
    public Expectations(FlowsheetDocument document, Plant? plant)
    {
        var section = document.Root["expect"];
        if (section is { IsEmpty: false } and not MapNode)
        {
            diagnostics.Error(ErrorCode.BadValue, "expect", $"expected addresses with values, but found {section.Shown}",
                "Write ADDRESS: VALUE on each line.", section);
        }

        foreach (var entry in (section as MapNode)?.Entries ?? [])
        {
            if (diagnostics.ErrorCount > Limits.Errors / 2)
                break;
            if (entry.Is("error"))
                error = ReadCodes(entry, [.. Enum.GetValues<ErrorCode>().Select(code => code.Text())]);
            else if (entry.Is("warnings"))
                warnings = ReadCodes(entry, [.. Enum.GetValues<WarningCode>().Select(code => code.Text())]);
            else if (plant is not null && plant.IsCell(entry.Key.Text))
                cells.Add(entry);
            else if (plant is not null)
                ReadValue(entry, plant, plant.Output);
        }
    }

    /// <summary>The faults of the section itself.</summary>
    public IReadOnlyList<Diagnostic> Errors => diagnostics.Errors;

    /// <summary>Whether the flowsheet is meant to fail.</summary>
    public bool ExpectsError => error is not null;

    /// <summary>Compiles and solves a flowsheet, and compares the outcome with its section.</summary>
    public static Verdict Test(EngineServices services, FlowsheetDocument document, SolveOptions options,
        CancellationToken cancellation = default)
    {
        Plant plant;
        try
        {
            plant = services.Compile(document);
        }
        catch (InvalidFlowsheetException invalid)
        {
            return new Expectations(document, null).Compare(FlowsheetResult.Failure(invalid.Errors));
        }

        return new Expectations(document, plant).Compare(Run.Check(plant, options, cancellation));
    }

    public Verdict Compare(FlowsheetResult result)
    {
        List<Expectation> comparisons = [];
        if (error is not null)
            comparisons.Add(CompareCodes(error, result.Errors, "no error"));
        if (error is null && result.Errors.Count > 0)
            return new Verdict(result, [], [.. result.Errors, .. Errors]);
        if (warnings is not null)
            comparisons.Add(CompareCodes(warnings, result.Warnings, "no warning"));
        if (result.Solution is { } solved)
            cells.ForEach(entry => ReadValue(entry, solved.Plant, solved.Output));
        List<Diagnostic> faults = [.. Errors];
        foreach (var (entry, output, written) in values.OrderBy(value => value.Entry.Key.Start))
        {
            var place = entry.Key as Node;
            try
            {
                var actual = result.Solution is { } solution ? output.Read(solution) : null;
                place = entry.Value;
                var (wanted, evaluated) = written.In(result.Solution);
                var shown = Wanted.Show(actual, wanted.Unit);
                comparisons.Add(new Expectation(entry, Written(entry.Value) + evaluated, shown, wanted.IsMetBy(actual))
                {
                    Reading = new Reading(actual, output.Dimension, wanted.Unit),
                });
            }
            catch (SimulationException fault)
            {
                faults.Add(fault.ToDiagnostic("expect", place.Location));
            }
        }

        return new Verdict(result, comparisons, faults);
    }

    private static IEnumerable<Node> Items(MapEntry entry) => entry.Value is ListNode list ? list.Items : [entry.Value];

    private static string Written(Node node) =>
        node is ScalarNode { Text: "" } ? "a value that is not filled in" : FlowText.Of(node);

    /// <summary>Each code listed must be raised. An empty list asks that none is.</summary>
    private static Expectation CompareCodes(MapEntry entry, IReadOnlyList<Diagnostic> raised, string none)
    {
        List<string> codes = [.. raised.Select(diagnostic => diagnostic.Code).Distinct()];
        var isMet = Items(entry).Any()
            ? Items(entry).All(item => item is ScalarNode code && codes.Contains(code.Text, StringComparer.OrdinalIgnoreCase))
            : codes.Count == 0;
        return new Expectation(entry, Written(entry.Value), codes.Count == 0 ? none : Wording.List(codes), isMet);
    }

    private MapEntry ReadCodes(MapEntry entry, string[] codes)
    {
        bool IsCode(Node item) => item is ScalarNode code && codes.Contains(code.Text, StringComparer.OrdinalIgnoreCase);
        if (Items(entry).FirstOrDefault(item => !IsCode(item)) is { } bad)
        {
            diagnostics.Error(ErrorCode.BadValue, "expect", $"{bad.Shown} is not a code",
                Wording.Choices((bad as ScalarNode)?.Text ?? "", codes, "codes"), bad);
        }

        return entry;
    }

    private void ReadValue(MapEntry entry, Plant plant, Func<string, OutputAddress> resolve)
    {
        OutputAddress? output = null;
        try
        {
            output = resolve(entry.Key.Text);
            values.Add((entry, output, new WantedFormulas(entry.Value, output, plant)));
        }
        catch (SimulationException fault)
        {
            diagnostics.Add(fault, "expect", (output is null ? entry.Key : entry.Value).Location);
        }
    }
}
