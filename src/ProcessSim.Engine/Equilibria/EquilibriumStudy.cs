using Microsoft.Extensions.Logging.Abstractions;

namespace ProcessSim.Engine;

/// <summary>What a property package says of a mixture, apart from any unit.</summary>
public abstract class EquilibriumStudy
{
    private readonly Package package;
    private readonly DiagnosticList warnings = new();

    private protected EquilibriumStudy(Package package)
    {
        this.package = package;
        warnings.AddWarnings(package.Warnings);
    }

    /// <summary>The model of the components.</summary>
    public PropertyModel Model => package.Flash.Model;

    /// <summary>The type of the property package.</summary>
    public string ModelName => package.Type.Name;

    /// <summary>What to know before trusting it.</summary>
    public IReadOnlyList<Diagnostic> Warnings => [.. warnings.Warnings.Select(VleRequest.Unplaced)];

    /// <summary>Makes a study, and turns whatever else a plugin throws into an error that names it.</summary>
    internal static T Guard<T>(Package package, Func<T> make)
    {
        try
        {
            return make();
        }
        catch (Exception fault) when (fault is not (SimulationException or OperationCanceledException))
        {
            throw PluginFaults.Explain(fault, package.Type.Name);
        }
    }

    /// <summary>Keeps the model's warnings about a state, but for that of a liquid which it does not show. True if there is one.</summary>
    private protected bool Inspect(EquilibriumState state)
    {
        var findings = new SiteFindings(package.Site, new Scope(new ComponentSet(new ComponentLibrary()), NullLogger.Instance));
        Model.Inspect(state, findings);
        var splits = findings.Warnings.ToLookup(warning => warning.Code == WarningCode.LiquidSplit.Text());
        warnings.AddWarnings([.. splits[false]]);
        return splits.Contains(true);
    }

    /// <summary>Warns of what a search for azeotropes could not do.</summary>
    private protected void Review(Methods.AzeotropeMap map)
    {
        static string Names(IEnumerable<Component> components) => Wording.List(components.Select(component => component.Name));
        foreach (var azeotrope in map.Azeotropes.Where(azeotrope => Inspect(azeotrope.State)))
        {
            Warn(WarningCode.LiquidSplit,
                $"at the azeotrope of {Names(azeotrope.Components)} another liquid would form, so it is not the real one");
        }

        if (map.LeftOut.Count > 0)
            Warn(WarningCode.OutOfRange, $"no azeotrope was sought with {Names(map.LeftOut)}, which cannot boil at this pressure");
        foreach (var group in map.Inconsistent)
        {
            Warn(WarningCode.OutOfRange,
                $"the azeotropes of {Names(group)} break the topological rule, so one is missing or of the wrong kind");
        }
    }

    private protected void Warn(WarningCode code, string message) => warnings.Warn(new Diagnostic(code.Text(), "", message));
}
