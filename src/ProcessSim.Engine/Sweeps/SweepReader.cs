namespace ProcessSim.Engine;

/// <summary>Reads the <c>sweep</c> section of a compiled flowsheet.</summary>
internal static class SweepReader
{
    private const string Example = "Write, for example, vary: {drum.temperature: [370 K, 380 K]} and report: [drum.duty].";

    /// <param name="plant">The flowsheet.</param>
    /// <param name="units">For reported values that name no unit.</param>
    /// <exception cref="InvalidFlowsheetException">The section is missing or wrong.</exception>
    public static Sweep Read(Plant plant, UnitSystem units = UnitSystem.Metric)
    {
        var (document, diagnostics) = (plant.Plan.Document, new DiagnosticList());
        var binder = new Binder(diagnostics, document.Files, plant.Plan.Scope.Components, "sweep");
        var section = document.Root.Find("sweep");
        if (section is null or { Value.IsEmpty: true })
        {
            diagnostics.Add(new SimulationException(ErrorCode.Specification, "the flowsheet has no sweep section", Example), "",
                document.Source.Whole);
        }

        diagnostics.ThrowIfInvalid();
        var settings = binder.Read<SweepSettings>(section!.Value, section.Key);
        diagnostics.ThrowIfInvalid();

        var (map, inputs) = ((MapNode)section.Value, new InputReader(plant));
        var entries = (map["vary"] as MapNode)?.Entries ?? [];
        if (entries.Count == 0 && (settings!.Cases is null || settings.Samples is not null))
        {
            binder.Error(ErrorCode.Specification,
                settings.Cases is null ? "the sweep varies nothing" : "samples needs ranges under vary", Example, section.Key);
        }

        var table = settings!.Cases is { } file
            ? binder.Try(map["cases"]!, () => new CaseReader(inputs, binder).Read(file))
            : null;
        SweepAxis[] axes =
            [.. entries.Select(new AxisReader(inputs, binder, settings.Samples is not null).Read).OfType<SweepAxis>()];
        var sampler = settings.Samples is { } samples ? new Sampler(samples.Count, samples.Method, samples.Seed) : null;
        var points = sampler?.Count ?? axes.Aggregate(1.0, (product, axis) => product * axis.Count);
        if ((table?.Count ?? 1) * points > Sweep.MostCases)
            diagnostics.Add(TooManyCases(), binder.Where, section.Key.Location);
        var outputs = ReadOutputs(map["report"]!, inputs.Plants, units, binder);
        diagnostics.ThrowIfInvalid();
        return new Sweep(inputs.Plants, table, axes, sampler, outputs) { Warnings = diagnostics.Warnings };
    }

    public static SimulationException TooManyCases() =>
        new(ErrorCode.Limit, $"the number of cases passes the limit of {Sweep.MostCases:N0}",
        "Take fewer points, or draw samples.");

    private static SweepOutput[] ReadOutputs(Node report, List<Plant> plants, UnitSystem units, Binder binder)
    {
        List<SweepOutput> outputs = [];
        var items = report is ListNode list ? list.Items : [report];
        if (items.Count == 0)
            binder.Error(ErrorCode.Specification, "the sweep reports nothing", Example, report);
        foreach (var item in items.Cast<ScalarNode>())
        {
            var output = binder.Try(item, () => ReadOutput(item.Text, plants, units));
            if (output is not null && outputs.Contains(output))
                binder.Error(ErrorCode.Specification, $"{item.Shown} is reported twice", "Keep one.", item);
            else if (output is not null)
                outputs.Add(output);
        }

        return [.. outputs];
    }

    /// <summary>
    /// ADDRESS, ADDRESS in UNIT or ADDRESS [UNIT]. Where a unit's type is varied, one type that has the result is enough.
    /// </summary>
    private static SweepOutput ReadOutput(string text, List<Plant> plants, UnitSystem units)
    {
        OutputAddress? Find(string address) =>
            plants.Select(plant => SweepVariant.Find(plant, address)).FirstOrDefault(found => found is not null);
        var cut = Math.Max(text.LastIndexOf(" in ", StringComparison.OrdinalIgnoreCase),
            text.EndsWith(']') ? text.LastIndexOf('[') : -1);

        // A unit may be named "feed in line".
        var (address, unit) = cut <= text.IndexOf('.')
            ? (text, null)
            : (text[..cut].Trim(), text[cut] == '[' ? text[(cut + 1)..^1] : text[(cut + 4)..]);
        var output = Find(address) ?? plants[0].Output(address);
        if (unit is not null && !output.IsNumeric)
            throw Quantity.Bad($"{Wording.Quote(address)} is a word, which has no unit", "Remove the unit.");
        var shown = unit is null ? output.Dimension.UnitIn(units) : UnitText.Parse(unit, output.Dimension, output.IsByMass);
        return new SweepOutput(address, shown, output.IsNumeric);
    }
}
