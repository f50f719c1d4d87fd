using Microsoft.Extensions.Logging;
using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>What every part of one flowsheet shares.</summary>
internal sealed record Scope(ComponentSet Components, ILogger Logger)
{
    public ElementMatrix Elements => field ??= new(Components.All);
}

/// <summary>Turns what a plugin reports or throws into diagnostics that point at its place in the flowsheet.</summary>
internal sealed class SiteFindings(Site site, Scope scope) : Findings
{
    private DiagnosticList? diagnostics;

    public IReadOnlyList<Diagnostic> Errors => diagnostics?.Errors ?? [];

    public IReadOnlyList<Diagnostic> Warnings => diagnostics?.Warnings ?? [];

    public bool HasErrors => diagnostics?.ErrorCount > 0;

    public override void Error(ErrorCode code, string message, string? hint = null, string? setting = null) =>
        Add(new Diagnostic(code.Text(), site.Name, message) { Hint = hint, Location = site.Locate(setting) });

    public override void Warn(WarningCode code, string message) =>
        (diagnostics ??= new()).Warn(new Diagnostic(code.Text(), site.Name, message) { Location = site.Key.Location });

    public override void Note(WarningCode code, string message) =>
        (diagnostics ??= new()).Warn(new Diagnostic(code.Text(), site.Name, message) { Location = site.Key.Location, IsNote = true });

    public override void Missing(Component component, string property, string keys) =>
        Add(scope.Components.Lacks(component, property, keys));

    /// <summary>
    /// Reports an exception from a plugin's code. One that goes on after it has reported an error may well stumble over that same
    /// mistake, which is then no fault of its own.
    /// </summary>
    public void Report(Exception exception, string plugin)
    {
        if (exception is not SimulationException)
            scope.Logger.PluginThrew(plugin, exception);
        var error = PluginFaults.Explain(exception, plugin);
        if (!HasErrors || error.Code != ErrorCode.UnitFault)
            Add(error.ToDiagnostic(site.Name, site.Locate(error.Setting)));
    }

    public void Clear() => diagnostics = null;

    private void Add(Diagnostic error)
    {
        if ((diagnostics ??= new()).ErrorCount < Limits.Errors / 2)
            diagnostics.Add(error);
    }
}
