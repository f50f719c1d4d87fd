namespace ProcessSim.Engine;

/// <summary>The <c>costs</c> section of a flowsheet.</summary>
internal sealed record Economics(Site Site, PluginType Type, CostModel Model)
{
    /// <summary>In USD/kg, by stream index. Set by <see cref="Check"/>.</summary>
    public IReadOnlyList<(int Stream, double Price)> Prices { get; private init; } = [];

    public IReadOnlyList<Diagnostic> Warnings { get; private init; } = [];

    /// <summary>The share of the year in which the plant runs.</summary>
    public double Uptime => Model.Hours / CostModel.Year;

    /// <summary>Runs the plugin's checks, and finds the streams that have prices.</summary>
    public Economics Check(Plan plan, DiagnosticList diagnostics)
    {
        var findings = new SiteFindings(Site, plan.Scope);
        try
        {
            Model.Validate(plan.Names.Units.Keys, findings);
        }
        catch (Exception error) when (PluginFaults.IsFault(error))
        {
            findings.Report(error, Type.Name);
        }

        List<(int Stream, double Price)> prices = [];
        foreach (var (name, price) in Model.Prices ?? Enumerable.Empty<KeyValuePair<string, double>>())
        {
            try
            {
                prices.Add((PricedStream(plan, name, prices), price));
            }
            catch (SimulationException error)
            {
                findings.Error(error.Code, error.Message, error.Hint, $"prices.{name}");
            }
        }

        foreach (var component in plan.Scope.Components.All.Where(component => prices.Count > 0 && component.MolarMass is null))
            findings.Missing(component, "molar mass", "molar_mass");
        diagnostics.AddErrors(findings.Errors);
        return this with { Prices = prices, Warnings = findings.Warnings };
    }

    private static int PricedStream(Plan plan, string name, List<(int Stream, double Price)> earlier)
    {
        var stream = plan.Names.Stream(name);
        if (plan.Streams[stream] is { From: not Link.Outside, To: not Link.Outside })
        {
            throw new SimulationException(
                ErrorCode.Specification, $"{Wording.Quote(name)} stays inside the flowsheet", "Only feeds and products have prices.");
        }

        return earlier.Exists(priced => priced.Stream == stream)
            ? throw new SimulationException(ErrorCode.Specification, $"{Wording.Quote(name)} has a price under another name", "Keep one.")
            : stream;
    }
}

/// <summary>An entry of <c>heat_links</c>: the heat that one piece of equipment gives off is taken up by another.</summary>
internal sealed record HeatLink(Site Site, EquipmentName From, EquipmentName To);

/// <summary>UNIT.ITEM, or UNIT alone for its only heater or cooler.</summary>
internal sealed record EquipmentName(int Unit, string? Item);
