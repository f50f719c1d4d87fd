namespace ProcessSim.Engine;

/// <summary>A unit of a flowsheet: its plugin with its settings, and the streams that it joins.</summary>
/// <param name="Site">Its place in the file.</param>
/// <param name="Type">Its plugin type.</param>
/// <param name="Model">The plugin, holding the settings.</param>
/// <param name="Package">The index of its property package.</param>
/// <param name="OutletNames">Its outlets.</param>
internal sealed record Unit(Site Site, PluginType Type, UnitModel Model, int Package, string[] OutletNames)
{
    public string Name => Site.Name;

    /// <summary>The indexes of the streams that enter it.</summary>
    public int[] Inlets { get; init; } = [];

    /// <summary>For each inlet key, the part of <see cref="Inlets"/> that it names.</summary>
    public Range[] InletRanges { get; init; } = [];

    /// <summary>The index of the stream of its first outlet. The others follow it.</summary>
    public int FirstOutlet { get; init; }

    public IReadOnlyList<Diagnostic> Warnings { get; private init; } = [];

    public IEnumerable<int> Outlets => Enumerable.Range(FirstOutlet, OutletNames.Length);

    /// <summary>Runs the plugin's own checks of its settings.</summary>
    public Unit Validate(PropertyModel properties, Scope scope, DiagnosticList diagnostics)
    {
        var findings = new SiteFindings(Site, scope);
        try
        {
            Model.Validate(properties, Inlets.Length, findings);
        }
        catch (Exception error) when (PluginFaults.IsFault(error))
        {
            findings.Report(error, Type.Name);
        }

        diagnostics.AddErrors(findings.Errors);
        return findings.Warnings.Count + Warnings.Count == 0 ? this : this with { Warnings = findings.Warnings };
    }
}
