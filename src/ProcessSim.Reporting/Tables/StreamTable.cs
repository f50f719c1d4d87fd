namespace ProcessSim.Reporting;

/// <summary>The solved streams' properties, each as a series with one value for each stream.</summary>
internal sealed class StreamTable
{
    private readonly List<MaterialStream> streams = [];
    private readonly IReadOnlyList<Component> components;

    public StreamTable(FlowsheetResult result)
        : this(result.Streams, result.Components)
    {
    }

    public StreamTable(IEnumerable<StreamResult> entries, IReadOnlyList<Component> components)
    {
        this.components = components;
        Entries = [.. entries.Where(entry => entry.Stream is not null)];
        Names = [.. Entries.Select(entry => entry.Name)];
        streams.AddRange(Entries.Select(entry => entry.Stream!));
    }

    public IReadOnlyList<StreamResult> Entries { get; }

    public IReadOnlyList<string> Names { get; }

    public PropertyGroup Conditions => Group(
        "",
        Row("Temperature", "temperature", Dimension.Temperature, stream => stream.Temperature),
        Row("Pressure", "pressure", Dimension.Pressure, stream => stream.Pressure),
        Row("Vapor fraction", "vapor_fraction", Dimension.Fraction, stream => stream.VaporFraction),
        Row("Flow", "flow", Dimension.MolarFlow, stream => stream.Flow),
        Row("Mass flow", "mass_flow", Dimension.MassFlow, stream => stream.MassFlow),
        Row("Enthalpy", "enthalpy", Dimension.MolarEnergy, stream => stream.Enthalpy));

    public PropertyGroup MoleFractions =>
        ByComponent("Mole fractions", "composition", Dimension.Fraction, (stream, c) => stream.Composition[c.Index]);

    public PropertyGroup MassFractions => ByComponent("Mass fractions", "mass_composition", Dimension.Fraction, (stream, c) =>
        stream.Composition[c.Index] * c.MolarMass / stream.State.Model.MolarMass(stream.Composition));

    public PropertyGroup ComponentFlows =>
        ByComponent("Component flows", "flows", Dimension.MolarFlow, (stream, component) => stream.FlowOf(component));

    /// <summary>Every group that has something to show.</summary>
    public IReadOnlyList<PropertyGroup> Groups =>
        [.. new[] { Conditions, MoleFractions, MassFractions, ComponentFlows }.Where(group => group.Rows.Count > 0)];

    private PropertyGroup ByComponent(
        string title, string key, Dimension dimension, Func<MaterialStream, Component, double?> read) =>
        Group(title, [.. components.Select(c => Row(c.Name, $"{key}.{c.Name}", dimension, stream => read(stream, c)))]);

    private PropertyRow Row(string label, string key, Dimension dimension, Func<MaterialStream, double?> read)
    {
        var values = new double?[streams.Count];
        for (var i = 0; i < values.Length; i++)
            values[i] = read(streams[i]);
        return new PropertyRow(label, new TableColumn(key, dimension, values));
    }

    private static PropertyGroup Group(string title, params PropertyRow[] rows) =>
        new(title, Array.FindAll(rows, row => row.IsKnown));
}

/// <summary>Rows under one heading, without those that are unknown for every stream.</summary>
internal sealed record PropertyGroup(string Title, IReadOnlyList<PropertyRow> Rows);

/// <summary>One property of every stream. The series is named by the end of the property's address.</summary>
internal sealed record PropertyRow(string Label, TableColumn Series)
{
    public bool IsKnown
    {
        get
        {
            for (var i = 0; i < Series.Values.Count; i++)
            {
                if (Series.Values[i] is not null)
                    return true;
            }

            return false;
        }
    }
}
