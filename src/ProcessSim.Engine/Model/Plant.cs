namespace ProcessSim.Engine;

/// <summary>A compiled flowsheet. It is immutable, and a copy with other numbers shares all that they do not touch.</summary>
/// <param name="Plan">What stays the same when numbers are varied.</param>
/// <param name="Packages">The main package, then those of single units.</param>
/// <param name="Feeds">In the order of the file.</param>
/// <param name="Units">In the order of the file.</param>
internal sealed record Plant(Plan Plan, Package[] Packages, Feed[] Feeds, Unit[] Units)
{
    /// <summary>The <c>costs</c> section, if there is one.</summary>
    public Economics? Economics { get; init; }

    /// <summary>The <c>uncertainty</c> section, if there is one.</summary>
    public UncertaintyPlan? Uncertainty { get; init; }

    public IReadOnlyList<HeatLink> HeatLinks { get; init; } = [];

    /// <summary>Whether every solve needs its units' equipment, and not only one that is reported.</summary>
    public bool NeedsEquipment => Economics is not null || HeatLinks.Count > 0;

    /// <summary>By cell: the number that has been set in place of its text, if any.</summary>
    public double?[] Numbers { get; init; } = [];

    /// <summary>The warnings about the input, which every result repeats.</summary>
    public IReadOnlyList<Diagnostic> Warnings =>
    [
        .. Packages.SelectMany(package => package.Warnings),
        .. Feeds.SelectMany(feed => feed.Warnings),
        .. Units.SelectMany(unit => unit.Warnings),
        .. Economics?.Warnings ?? [],
    ];

    /// <summary>A copy with several numbers changed, in SI.</summary>
    /// <exception cref="InvalidFlowsheetException">A value is wrong.</exception>
    public Plant With(ReadOnlySpan<InputAddress> inputs, ReadOnlySpan<double> values) =>
        new Variation(this, inputs, values, fills: false).Apply();

    /// <summary>A copy with all the formulas of some parts given their values, and those parts checked.</summary>
    /// <exception cref="InvalidFlowsheetException">A value is wrong.</exception>
    public Plant Fill(Cell[] cells, ReadOnlySpan<double> values) =>
        new Variation(this, Array.ConvertAll(cells, cell => cell.Setting!), values, fills: true).Apply();

    /// <summary>The object that holds a part's settings.</summary>
    public object SettingsOf(PartKind kind, int index) => kind switch
    {
        PartKind.Package => Packages[index].Settings,
        PartKind.Feed => Feeds[index].Settings,
        PartKind.Costs => Economics!.Model,
        _ => Units[index].Model,
    };

    /// <summary>The property packages and data behind the numbers, a sentence each.</summary>
    public IReadOnlyList<string> Sources()
    {
        static IEnumerable<string> Of(Package package) =>
            [$"{package.Type.Name}: {package.Type.Attribute.Description}", .. package.Flash.Model.Sources];

        var components = Plan.Scope.Components;
        List<string> sources = [.. Packages.SelectMany(Of).Distinct()];
        sources.AddRange(components.Library.Files.Select(file => $"Pure components: the databank {file}."));
        if (components.All.Any(component => component.DatabankName is not null))
            sources.Add(BuiltInDatabank.Credit);
        return sources;
    }
}
