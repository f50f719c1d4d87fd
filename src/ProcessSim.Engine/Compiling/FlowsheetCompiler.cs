namespace ProcessSim.Engine;

/// <summary>Turns a document into a flowsheet. It reads on after an error wherever it can, so that all are reported at once.</summary>
internal sealed class FlowsheetCompiler
{
    private readonly EngineServices services;
    private readonly FlowsheetDocument document;
    private readonly DiagnosticList diagnostics = new();
    private readonly Binder binder;
    private readonly Scope scope;
    private readonly PartReader parts;

    public FlowsheetCompiler(EngineServices services, FlowsheetDocument document)
    {
        (this.services, this.document) = (services, document);
        scope = new Scope(new ComponentSet(new ComponentLibrary()), services.Logger);
        binder = new Binder(diagnostics, document.Files, scope.Components, "");
        parts = new PartReader(services.Plugins, binder, scope);
    }

    /// <exception cref="InvalidFlowsheetException">The input is wrong.</exception>
    public Package CompileProperties()
    {
        var sections = ReadHead();
        diagnostics.ThrowIfInvalid();

        // Its formulas may read any part of the flowsheet.
        if (parts.Formulas.Count > 0)
            return sections.Feeds is null ? WithFormulas(PackageAlone(), sections).Packages[0] : services.Compile(document).Packages[0];
        return parts.Packages[0]!;
    }

    /// <exception cref="InvalidFlowsheetException">The input is wrong.</exception>
    public Plant Compile()
    {
        var sections = ReadHead();
        var (feedSites, unitSites) = (ReadSites("feeds", sections.Feeds), ReadSites("units", sections.Units));
        var hasGuesses = (sections.Recycles as MapNode)?["guesses"] is MapNode { Entries.Count: > 0 };
        if (feedSites.Count == 0 && !hasGuesses && diagnostics.ErrorCount == 0)
            binder.Error(ErrorCode.Specification, "the flowsheet has no feeds",
                "Add a section feeds, with a flow, a composition and a state for each. A closed cycle needs a guess under recycles.",
                FirstKey);
        var feeds = feedSites.ConvertAll(site => parts.ReadFeed(site));
        var wiring = new Wiring(binder, feedSites, unitSites, [.. unitSites.Select(parts.ReadUnit)]);
        var units = wiring.Connect(ReadSites("streams", sections.Streams)).Select(parts.Validate).ToList();
        var recycles = RecycleReader.Read(sections.Recycles, wiring, parts, binder with { Where = "recycles" });
        var report = ReportReader.Read(sections.Report, wiring, binder with { Where = "report" });
        var economics = parts.ReadCosts(document.Root.Find("costs"));
        var links = HeatLinkReader.Read(sections.HeatLinks, wiring.Names, binder with { Where = "heat_links" });
        var entries = AdjustReader.ReadEntries(sections.Adjust, binder with { Where = "adjust" });
        diagnostics.ThrowIfInvalid();

        var title = sections.Name ?? Path.GetFileNameWithoutExtension(document.Source.Name);
        var plan = new Plan(services, document, title, scope, wiring.Names, wiring.Streams, [], recycles) { Report = report };
        var plant = new Plant(plan, [.. parts.Packages.OfType<Package>()], [.. feeds.OfType<Feed>()], [.. units.OfType<Unit>()]);
        plant = plant with { Economics = economics, HeatLinks = links };
        if (economics is not null && !parts.Formulas.ContainsKey(economics.Site))
            plant = plant with { Economics = economics.Check(plan, diagnostics) };
        plant = WithFormulas(plant, sections);
        plant = plant with { Plan = plan = plan with { Blocks = new SolveOrder(plant).Blocks() } };
        RecycleReader.CheckGuesses(sections.Recycles, plant, binder with { Where = "recycles" });

        var adjustments = AdjustReader.Resolve(entries, plant, binder with { Where = "adjust" });
        plant = plant with { Plan = plan with { Adjustments = adjustments } };
        var uncertainty = new UncertaintyReader(plant, binder with { Where = "uncertainty" }).Read(document.Root.Find("uncertainty"));
        diagnostics.ThrowIfInvalid();
        return plant with { Uncertainty = uncertainty };
    }

    private Plant PackageAlone()
    {
        var recycles = new RecyclePlan(0, 0, new Dictionary<int, Feed>());
        return new Plant(new Plan(services, document, "", scope, new Names(), [], [], recycles), [parts.Packages[0]!], [], []);
    }

    private Plant WithFormulas(Plant plant, Sections sections)
    {
        if (sections.Values is null && parts.Formulas.Count == 0)
            return plant;

        var cells = new CellReader(plant, binder with { Where = "values" }).Read(sections.Values, parts.Formulas);
        return FormulaSchedule.Apply(plant, cells, diagnostics);
    }

    private Node FirstKey => document.Root.Entries is [var first, ..] ? first.Key : document.Root;

    /// <summary>Reads the sections that all others depend on: the components and the main package.</summary>
    private Sections ReadHead()
    {
        RefuseNewerFormat();
        diagnostics.AddErrors(document.Errors);
        var sections = Activator.CreateInstance<Sections>();

        // Keys that start with x- are the user's own, such as a home for anchors.
        var known = document.Root.With(
            [.. document.Root.Entries.Where(entry => !entry.Key.Text.StartsWith("x-", StringComparison.OrdinalIgnoreCase))]);
        Binder.ShapeOf<Sections>().Fill(sections, known, FirstKey, binder);
        var isSound = document.Root.Find("components") is { } list
            && ComponentsReader.Read(list, sections.Databanks ?? [], scope.Components, binder with { Where = "components" });
        if (scope.Components.All.Count == 0)
            diagnostics.ThrowIfInvalid();
        parts.ReadMainPackage(document.Root.Find("properties"), document.Root.Find("components")?.Key ?? FirstKey, canBuild: isSound);
        return sections;
    }

    /// <summary>In a newer format anything may have changed, so no other error would mean much.</summary>
    private void RefuseNewerFormat()
    {
        if (document.Root["format"] is not ScalarNode format || !long.TryParse(format.Text, out var version))
            return;
        if (version <= Sections.CurrentFormat)
            return;
        binder.Error(ErrorCode.BadValue, $"the flowsheet is in format {version}, and this ProcessSim reads format {Sections.CurrentFormat}",
            "Update ProcessSim.", format);
        diagnostics.ThrowIfInvalid();
    }

    private List<Site> ReadSites(string section, Node? node)
    {
        if (node is not MapNode map)
        {
            if (node is { IsEmpty: false })
                binder.Error(ErrorCode.BadValue, $"expected {section} by name, but found {node.Shown}",
                    "Write each name with a colon, and its settings indented below it.", node);
            return [];
        }

        if (map.Entries.Count <= Limits.Units)
            return [.. map.Entries.Select(entry => new Site(entry))];
        diagnostics.Add(Limits.Passed($"the number of {section}", $"{Limits.Units}"), section, map.Entries[Limits.Units].Key.Location);
        throw new InvalidFlowsheetException(diagnostics.Errors);
    }
}
