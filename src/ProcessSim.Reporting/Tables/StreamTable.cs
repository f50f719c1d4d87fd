namespace ProcessSim.Reporting;

/// <summary>The properties of solved streams, each as a series with one value for each stream.</summary>
internal sealed class StreamTable
{
    private readonly IReadOnlyList<Component> components;
    private readonly ReportOptions options;

    public StreamTable(IEnumerable<StreamResult> entries, FlowsheetResult result)
    {
        (components, options) = (result.Components, result.Report);
        Entries = [.. entries.Where(entry => entry.Stream is not null)];
    }

    public IReadOnlyList<StreamResult> Entries { get; }

    public IReadOnlyList<string> Names => field ??= [.. Entries.Select(entry => entry.Label)];

    public PropertyGroup Conditions => Group("",
        Row("Temperature", "temperature"), Row("Pressure", "pressure"), Row("Vapor fraction", "vapor_fraction"),
        Row("Flow", "flow"), Row("Mass flow", "mass_flow"), Row("Enthalpy", "enthalpy"));

    /// <summary>By mass if the flowsheet asks for it and every molar mass is known.</summary>
    public bool IsByMass => options.Basis == ReportBasis.Mass && components.All(component => component.MolarMass is not null);

    /// <summary>The streams that the flowsheet has chosen, in its order.</summary>
    public static StreamTable Of(FlowsheetResult result)
    {
        if (result.Report.Streams is not { } chosen)
            return OfAll(result);
        var byName = result.Streams.ToDictionary(stream => stream.Name);
        return new(chosen.Select(name => byName[name]), result);
    }

    public static StreamTable OfAll(FlowsheetResult result) => new(result.Streams, result);

    /// <summary>Each phase of the streams that have several, as a stream of its own.</summary>
    public StreamTable PhasesApart(FlowsheetResult result) => new(Entries.SelectMany(Phases), result);

    /// <summary>Everything, for a spreadsheet. Programs find its first groups by their positions, so further ones come last.</summary>
    public IReadOnlyList<PropertyGroup> Complete(ShownUnits units) => WithRows(
        Conditions, ByComponent("Mole fractions", "composition"), ByComponent("Mass fractions", "mass_composition"),
        ByComponent("Component flows", "flows"), Properties(units) with { Title = "" }, ByComponent("Component mass flows", "mass_flows"));

    /// <summary>For a reader: fractions by the chosen basis and then by the other, with traces folded away.</summary>
    /// <param name="units">Decides the unit of a standard gas flow.</param>
    /// <param name="isBrief">Whether to leave out the other basis and the components' flows.</param>
    public IReadOnlyList<PropertyGroup> Readable(ShownUnits units, bool isBrief)
    {
        var (moles, mass) = (("Mole fractions", "composition"), ("Mass fractions", "mass_composition"));
        var ((title, key), (otherTitle, otherKey)) = IsByMass ? (mass, moles) : (moles, mass);
        var fractions = ByComponent(title, key);
        return isBrief ? WithRows(Conditions, Properties(units), Fold(fractions, fractions)) : WithRows(
            Conditions, Properties(units), Fold(fractions, fractions), Fold(ByComponent(otherTitle, otherKey), fractions),
            Fold(ByComponent("Component flows", IsByMass ? "mass_flows" : "flows"), fractions));
    }

    private static IEnumerable<StreamResult> Phases(StreamResult entry)
    {
        var (flow, state) = (entry.Stream!.Flow, entry.Stream.State);
        if (flow == 0 || state.LiquidCount + (state.VaporFraction > 0 ? 1 : 0) < 2)
            yield break;
        StreamResult Part(string name, double share, EquilibriumState phase) =>
            entry with { Label = $"{entry.Label}, {name}", Stream = new MaterialStream(share * flow, phase) };

        if (state.VaporFraction > 0)
            yield return Part("vapor", state.VaporFraction, state.Vapor);
        foreach (var (i, liquid) in state.Liquids.Index())
            yield return Part(state.LiquidCount == 1 ? "liquid" : i == 0 ? "light liquid" : "heavy liquid", liquid.Fraction, liquid.State);
    }

    private static PropertyGroup Group(string title, params PropertyRow[] rows) => new(title, Array.FindAll(rows, row => row.IsKnown));

    private static PropertyGroup[] WithRows(params PropertyGroup[] groups) => Array.FindAll(groups, group => group.Rows.Count > 0);

    /// <summary>A standard volume is shown for a stream that is of that phase, where a plant would meter it so.</summary>
    private PropertyGroup Properties(ShownUnits units)
    {
        var standardGas = Dimensions.Of(units.System == UnitSystem.US ? "scfm" : "Sm3/h");
        var standardLiquid = StreamProperty.Find("standard_liquid_flow")!;
        var hasTwoLiquids = Entries.Any(entry => entry.Stream!.State.LiquidCount == 2);
        return Group("Properties",
            Row("Molar mass", "molar_mass"), Row("Density", "density"), Row("Volume flow", "volume_flow"),
            Row("Standard gas flow", "standard_gas_flow", standardGas,
                stream => stream.VaporFraction == 1 && units.System != UnitSystem.SI ? stream.Flow : null),
            Row("Standard liquid flow", standardLiquid.Key, standardLiquid.Dimension,
                stream => stream.VaporFraction == 0 ? standardLiquid.Read(stream) : null),
            Row("Heat capacity", "heat_capacity"), Row("Viscosity", "viscosity"),
            Row("Liquids", "liquid_count", Dimension.None, stream => hasTwoLiquids ? stream.State.LiquidCount : null));
    }

    /// <summary>Marks the cells of traces, and puts one row for the components that are never more than a trace.</summary>
    private PropertyGroup Fold(PropertyGroup group, PropertyGroup fractions)
    {
        List<PropertyRow> kept = [], folded = [];
        foreach (var row in group.Rows)
        {
            var shares = fractions.Rows.FirstOrDefault(other => other.Label == row.Label)?.Series.Values;
            bool[] isTrace = [.. row.Series.Values.Select((_, i) => shares?[i] < options.Traces)];
            (Array.TrueForAll(isTrace, trace => trace) ? folded : kept).Add(row with { IsTrace = isTrace });
        }

        if (folded.Count > 0 && folded.Exists(row => row.Series.Values.Any(value => value > 0)))
        {
            double?[] sums = [.. Entries.Select((_, i) => folded.Sum(row => row.Series.Values[i]))];
            var label = folded is [var only] ? only.Label : $"{folded.Count} traces";
            kept.Add(new PropertyRow(label, folded[0].Series with { Values = sums }) { IsTrace = folded[0].IsTrace });
        }

        return group with { Rows = kept };
    }

    private PropertyGroup ByComponent(string title, string key) =>
        Group(title, [.. components.Select(component => Row(component.Name, StreamProperty.Of(key, component)!))]);

    private PropertyRow Row(string label, string key) => Row(label, StreamProperty.Find(key)!);

    private PropertyRow Row(string label, StreamProperty property) => Row(label, property.Key, property.Dimension, property.Read);

    private PropertyRow Row(string label, string key, Dimension dimension, Func<MaterialStream, double?> read)
    {
        var values = new double?[Entries.Count];
        for (var i = 0; i < values.Length; i++)
            values[i] = read(Entries[i].Stream!);
        return new PropertyRow(label, new TableColumn(key, dimension, values));
    }
}
