namespace ProcessSim.Engine;

/// <summary>A unit as far as it could be read.</summary>
/// <param name="Type">Null if it is unknown.</param>
/// <param name="Unit">Null if its settings have errors.</param>
internal sealed record UnitDraft(PluginType? Type, Unit? Unit);

/// <summary>Reads packages, feeds and units, each by itself.</summary>
internal sealed class PartReader(PluginCatalog plugins, Binder binder, Scope scope)
{
    private const string UsualPackage = "ProcessSim.Auto", UsualCostModel = "ProcessSim.Turton";

    private bool canBuildPackages;

    /// <summary>The main package, then the units' own. Null where one has errors.</summary>
    public List<Package?> Packages { get; } = [];

    /// <summary>The formulas in the settings of each feed, unit and package that has any. Such a part is left unchecked.</summary>
    public Dictionary<Site, List<ScalarNode>> Formulas { get; } = [];

    /// <param name="section">The <c>properties</c> section, if there is one.</param>
    /// <param name="fallback">Where the errors of the usual package point, since the user did not write it.</param>
    /// <param name="canBuild">False if the components have errors, which any model of them would only repeat.</param>
    public void ReadMainPackage(MapEntry? section, Node fallback, bool canBuild)
    {
        canBuildPackages = canBuild;
        ScalarNode Word(string text) => new(fallback.Source, fallback.Start, fallback.End, text);
        section ??= new MapEntry(Word("properties"), Word(UsualPackage));

        // --set may give a setting to the usual package.
        if (section is { Key.Source.IsOverride: true, Value: MapNode settings } && settings.Find("type") is null)
            section = new MapEntry(section.Key, settings.With([new MapEntry(Word("type"), Word(UsualPackage)), .. settings.Entries]));
        ReadPackage(new Site("properties", section.Key, section.Value));
    }

    public Feed? ReadFeed(Site site, bool isGuess = false)
    {
        var local = binder with { Where = site.Name, Formulas = isGuess ? null : [] };
        if (local.Read<FeedSettings>(site.Body, site.Key) is not { } settings)
            return null;
        var map = (MapNode)site.Body;
        if ((map["composition"] ?? map["mass_composition"]) is MapNode { Source.IsOverride: false } fractions)
        {
            var pinned = fractions.Entries.Where(entry => entry.Value.Source.IsOverride);
            settings = settings with { Pinned = [.. pinned.Select(entry => scope.Components.Get(entry.Key.Text))] };
        }

        return KeepFormulas(site, local)
            ? Feed.Unchecked(site, settings)
            : Feed.Check(site, settings, Packages[0]?.Flash?.Model, scope, binder.Diagnostics);
    }

    public UnitDraft ReadUnit(Site site)
    {
        var type = ReadType(site, isUnit: true);
        var own = (site.Body as MapNode)?.Find("properties");
        var package = own is null ? 0 : ReadPackage(new Site(site.Name, own.Key, own.Value));
        if (type is null || ReadSettings(site, type) is not UnitModel model)
            return new UnitDraft(type, null);
        var outlets = Guard(site, type, () => model.Outlets.ToArray());
        return new UnitDraft(type, outlets is null ? null : new Unit(site, type, model, package, outlets));
    }

    /// <summary>Runs the plugin's checks of a connected unit, if its package could be built.</summary>
    public Unit? Validate(Unit? unit)
    {
        if (unit is null || Packages[unit.Package] is not { } package)
            return null;

        var waits = Formulas.ContainsKey(unit.Site) || Formulas.ContainsKey(package.Site);
        return waits ? unit : unit.Validate(package.Flash.Model, scope, binder.Diagnostics);
    }

    /// <summary>The <c>costs</c> section, still to be checked against the flowsheet. Null if there is none, or after an error.</summary>
    public Economics? ReadCosts(MapEntry? section)
    {
        if (section is null)
            return null;
        var (key, body) = (section.Key, section.Value);
        var site = new Site("costs", key, body.IsEmpty ? new MapNode(body.Source, body.Start, body.End, []) : body);
        var name = (body as MapNode)?["type"];
        var text = name is ScalarNode { IsEmpty: false } word ? word.Text : name?.Shown ?? UsualCostModel;
        var type = (binder with { Where = site.Name }).Try(name ?? key, () => CostModelType(text));
        return type is not null && ReadSettings(site, type) is CostModel model ? new Economics(site, type, model) : null;
    }

    private PluginType CostModelType(string name) => plugins.Get(name) is var type && type.IsCostModel
        ? type
        : throw new SimulationException(
            ErrorCode.BadValue, $"{type.Name} is not a cost model", "'processsim plugins' lists the types of each kind.");

    /// <summary>Adds a package and returns its index.</summary>
    private int ReadPackage(Site site)
    {
        // A package with no settings may be written as its type alone.
        if (site.Body is ScalarNode { IsEmpty: false } word)
        {
            var entry = new MapEntry(new ScalarNode(word.Source, word.Start, word.End, "type"), word);
            site = site with { Body = new MapNode(word.Source, word.Start, word.End, [entry]) };
        }

        Packages.Add(ReadType(site, isUnit: false) is { } type ? ReadPackage(site, type) : null);
        return Packages.Count - 1;
    }

    private Package? ReadPackage(Site site, PluginType type)
    {
        var (body, fits) = FitRequest.Extract(site.Body, type.Settings);

        // A fit is made once, so nothing that it rests on may change with a value.
        var read = fits.Count == 0 ? ReadSettings(site, type) : ReadSettings(site with { Body = body }, type, readsAddresses: false);
        if (read is not PropertyPackage settings || !canBuildPackages)
            return null;
        var package = new Package(site, type, settings);
        if (ActivityParts.Among(site.Body, type) is { } entries)
        {
            if ((binder with { Where = site.Name }).Read<ActivityParts>(entries, site.Key) is not { } parts)
                return null;
            package = package with { Parts = parts };
        }

        if (Formulas.ContainsKey(site))
            return package;
        var fitted = fits.Count == 0 ? package : new PairFitter(package, scope, binder with { Where = site.Name }).Fit(fits);
        return fitted?.Build(scope, binder.Diagnostics);
    }

    private static IReadOnlyList<string> OtherKeys(PluginType type) =>
        type.File.IsOurs ? type.OtherKeys : [.. type.OtherKeys, .. ActivityParts.OfferedTo(type).Select(setting => setting.Key)];

    private PluginType? ReadType(Site site, bool isUnit)
    {
        var (local, kind) = (binder with { Where = site.Name }, isUnit ? "unit" : "property package");
        if ((site.Body as MapNode)?["type"] is not ScalarNode { IsEmpty: false } name)
        {
            local.Error(ErrorCode.Specification, $"the {kind}{(isUnit ? $" {Wording.Quote(site.Name)}" : "")} has no type",
                $"Add one below it, such as type: {(isUnit ? "FlashDrum" : "Auto")}. 'processsim plugins' lists them.", site.Key);
            return null;
        }

        return local.Try(name, () => plugins.Get(name.Text) is var type && (isUnit ? type.IsUnit : type.IsPackage) ? type
            : throw new SimulationException(ErrorCode.BadValue, $"{type.Name} is not a {kind}",
                "'processsim plugins' lists the types of each kind."));
    }

    private object? ReadSettings(Site site, PluginType type, bool readsAddresses = true) => Guard(site, type, () =>
    {
        var instance = type.Create();
        var local = binder with { Where = site.Name, Formulas = readsAddresses ? [] : null };
        var isSound = type.Settings.Fill(instance, site.Body, site.Key, local, OtherKeys(type));
        KeepFormulas(site, local);
        return isSound ? instance : null;
    });

    private bool KeepFormulas(Site site, Binder local) => local.Formulas is [_, ..] found && Formulas.TryAdd(site, found);

    /// <summary>Constructors and properties are the plugin's code too.</summary>
    private T? Guard<T>(Site site, PluginType type, Func<T?> step)
        where T : class
    {
        try
        {
            return step();
        }
        catch (Exception error) when (error is not InvalidFlowsheetException)
        {
            var findings = new SiteFindings(site, scope);
            findings.Report(error, type.Name);
            binder.Diagnostics.AddErrors(findings.Errors);
            return null;
        }
    }
}
