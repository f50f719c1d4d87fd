namespace ProcessSim.Engine;

/// <summary>A feed of a flowsheet, or a guess for a recycle.</summary>
internal sealed class Feed
{
    private readonly double flow;
    private readonly double[] composition;
    private MaterialStream? stream;

    private Feed(Site site, FeedSettings settings, double flow, double[] composition, IReadOnlyList<Diagnostic> warnings) =>
        (Site, Settings, this.flow, this.composition, Warnings) = (site, settings, flow, composition, warnings);

    public Site Site { get; }

    public FeedSettings Settings { get; }

    public IReadOnlyList<Diagnostic> Warnings { get; }

    /// <summary>Checks the settings against each other. Null after an error.</summary>
    /// <param name="site">Its place in the file.</param>
    /// <param name="settings">Its settings.</param>
    /// <param name="model">The flowsheet's property model, or null if that has errors.</param>
    /// <param name="scope">The components.</param>
    /// <param name="diagnostics">Takes the errors.</param>
    public static Feed? Check(Site site, FeedSettings settings, PropertyModel? model, Scope scope, DiagnosticList diagnostics)
    {
        var findings = new SiteFindings(site, scope);
        var (flow, composition) = FeedMaterial.Of(settings, scope.Components.All, findings);
        CheckState(site.Name, settings, model, findings);
        diagnostics.AddErrors(findings.Errors);
        return findings.HasErrors ? null : new Feed(site, settings, flow, composition, findings.Warnings);
    }

    /// <summary>One that waits for the values of its formulas, and cannot be solved.</summary>
    public static Feed Unchecked(Site site, FeedSettings settings) => new(site, settings, 0, [], []);

    /// <summary>The stream. It is kept, so a sweep that leaves this feed alone flashes it once.</summary>
    /// <exception cref="SimulationException">It has no such state.</exception>
    public MaterialStream Solve(Flash flash) => stream ??= StreamOf(Settings switch
    {
        { Temperature: { } t, Pressure: { } p } => flash.AtTP(composition, t, p),
        { Temperature: { } t, VaporFraction: { } v } => flash.AtTV(composition, t, v),
        _ => flash.AtPV(composition, Settings.Pressure.GetValueOrDefault(), Settings.VaporFraction.GetValueOrDefault()),
    });

    private MaterialStream StreamOf(EquilibriumState state) => Settings.Flow is not { Basis: Dimension.VolumeFlow }
        ? new MaterialStream(flow, state)
        : new MaterialStream(flow * state.Density ?? throw new SimulationException(ErrorCode.MissingData,
            $"the density of {Wording.Quote(Site.Name)} is unknown, so its flow cannot be a volume",
            "Give a molar or mass flow, or give each component a liquid_density.", "flow"), state);

    private static void CheckState(string name, FeedSettings settings, PropertyModel? model, Findings findings)
    {
        var given = (settings.Temperature is null ? 0 : 1) + (settings.Pressure is null ? 0 : 1) + (settings.VaporFraction is null ? 0 : 1);
        if (given != 2)
        {
            var count = given switch { 0 => "none", 1 => "one", _ => "all three" };
            findings.Error(ErrorCode.Specification,
                $"{Wording.Quote(name)} needs two of temperature, pressure and vapor_fraction, but has {count}",
                given == 3 ? "Remove one." : "For a boiling liquid, give pressure and vapor_fraction: 0.",
                given == 3 ? "vapor_fraction" : null);
        }
        else if (settings.Temperature is not null && model is { HasTemperature: false })
        {
            findings.Error(ErrorCode.MissingData,
                $"the property package has no temperatures, so one cannot fix the state of {Wording.Quote(name)}",
                "Give pressure and vapor_fraction instead, or give the package temperatures: a reference component, or a T column.",
                "temperature");
        }
    }
}
