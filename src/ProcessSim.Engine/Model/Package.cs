using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>A property package of a flowsheet: the main one, or a unit's own.</summary>
internal sealed record Package(Site Site, PluginType Type, PropertyPackage Settings)
{
    /// <summary>Set by <see cref="Build"/>.</summary>
    public Flash Flash { get; private init; } = null!;

    public IReadOnlyList<Diagnostic> Warnings { get; private init; } = [];

    /// <summary>The pairs whose numbers in <see cref="Settings"/> come from the user's data.</summary>
    public IReadOnlyList<FittedPair> Fits { get; init; } = [];

    /// <summary>What the flowsheet puts around a plugin's activity model, if anything.</summary>
    public ActivityParts? Parts { get; init; }

    /// <summary>For error bars: makes a model that is off by some errors, given the way to build the true one and its components.</summary>
    public Func<Func<IReadOnlyList<Component>, PropertyModel?>, IReadOnlyList<Component>, PropertyModel?>? Distortion { get; init; }

    /// <summary>The package with its model made from its settings, or null after an error.</summary>
    public Package? Build(Scope scope, DiagnosticList diagnostics)
    {
        var findings = new SiteFindings(Site, scope);
        Flash? flash = null;
        try
        {
            if (Create(scope.Components.All, findings) is { } model && !findings.HasErrors)
                flash = FlashOf(model);
            else if (!findings.HasErrors)
                findings.Error(ErrorCode.UnitFault, $"{Type.Name} made no model and gave no reason", PluginFaults.TellTheAuthor);
        }
        catch (Exception error) when (PluginFaults.IsFault(error))
        {
            findings.Report(error, Type.Name);
        }

        diagnostics.AddErrors(findings.Errors);
        var warnings = Fits.Count == 0 ? findings.Warnings : [.. Fits.SelectMany(pair => pair.Warnings), .. findings.Warnings];
        return flash is null ? null : this with { Flash = flash, Warnings = warnings };
    }

    private PropertyModel? Create(IReadOnlyList<Component> components, Findings findings)
    {
        var whole = Parts?.Around(Settings) ?? Settings;
        return Distortion is null ? whole.Create(components, findings) : Distortion(list => whole.Create(list, findings), components);
    }

    public Flash FlashOf(PropertyModel model)
    {
        if (!Type.File.IsOurs)
            SelfCalls.CheckCreateFlash(model);
        var flash = Flashes.For(model);
        return Settings.MaxLiquids == 1 ? flash.OneLiquid : flash;
    }
}
