namespace ProcessSim.Engine;

/// <summary>A value that every stream has, under the key by which addresses and the JSON know it.</summary>
public sealed class StreamProperty
{
    private const double TemperatureStep = 0.01;

    private readonly Func<MaterialStream, double?> read;

    private StreamProperty(string key, Dimension dimension, Func<MaterialStream, double?> read) =>
        (Key, Dimension, this.read) = (key, dimension, read);

    /// <summary>Those of a stream as a whole. Heat capacity and viscosity are known only for a single phase.</summary>
    public static IReadOnlyList<StreamProperty> All { get; } =
    [
        new("flow", Dimension.MolarFlow, stream => stream.Flow),
        new("mass_flow", Dimension.MassFlow, stream => stream.MassFlow),
        new("temperature", Dimension.Temperature, stream => stream.Temperature),
        new("pressure", Dimension.Pressure, stream => stream.Pressure),
        new("vapor_fraction", Dimension.Fraction, stream => stream.VaporFraction),
        new("enthalpy", Dimension.MolarEnergy, stream => stream.Enthalpy),
        new("molar_mass", Dimension.MolarMass, MolarMass),
        new("density", Dimension.Density, Optional(stream => stream.State.Density * MolarMass(stream))),
        new("volume_flow", Dimension.VolumeFlow, Optional(stream => stream.Flow / stream.State.Density)),
        new("standard_liquid_flow", Dimension.StandardLiquidFlow,
            stream => stream.Flow * StandardState.LiquidVolume(stream.State.Model.Components, stream.Composition)),
        new("heat_capacity", Dimension.MolarHeatCapacity, Optional(stream => HeatCapacity(stream.State))),
        new("viscosity", Dimension.Viscosity, Optional(stream => Viscosity(stream.State))),
        new("liquid_count", Dimension.None, stream => stream.State.LiquidCount),
    ];

    /// <summary>Such as <c>density</c>, or <c>composition.water</c>.</summary>
    public string Key { get; }

    /// <summary>What it measures.</summary>
    public Dimension Dimension { get; }

    /// <summary>
    /// A component's <c>composition</c>, <c>mass_composition</c>, <c>flows</c> or <c>mass_flows</c>; null for another key.
    /// </summary>
    public static StreamProperty? Of(string key, Component component)
    {
        var (address, i) = ($"{key}.{component.Name}", component.Index);
        return key switch
        {
            "composition" => new(address, Dimension.Fraction, stream => stream.Composition[i]),
            "mass_composition" =>
                new(address, Dimension.Fraction, stream => stream.Composition[i] * component.MolarMass / MolarMass(stream)),
            "flows" => new(address, Dimension.MolarFlow, stream => stream.FlowOf(component)),
            "mass_flows" => new(address, Dimension.MassFlow, stream => stream.FlowOf(component) * component.MolarMass),
            _ => null,
        };
    }

    /// <summary>One of <see cref="All"/>; null if none has that key.</summary>
    public static StreamProperty? Find(string key)
    {
        foreach (var property in All)
        {
            if (property.Key == key)
                return property;
        }

        return null;
    }

    /// <summary>In SI; null if the model cannot know it.</summary>
    public double? Read(MaterialStream stream) => read(stream);

    private static double? MolarMass(MaterialStream stream) => stream.State.Model.MolarMass(stream.Composition);

    private static Phase? LonePhase(EquilibriumState state) => !state.Model.HasTemperature ? null
        : state.LiquidCount == 0 ? Phase.Vapor
        : state is { VaporFraction: 0, LiquidCount: 1 } ? Phase.Liquid
        : null;

    /// <summary>At constant pressure, with no change of phase.</summary>
    private static double? HeatCapacity(EquilibriumState state)
    {
        if (LonePhase(state) is not { } phase || !state.Model.HasEnthalpy)
            return null;
        double EnthalpyAt(double t) => state.Model.Enthalpy(phase, t, state.Pressure, state.Composition);
        return (EnthalpyAt(state.Temperature + TemperatureStep) - EnthalpyAt(state.Temperature - TemperatureStep)) / (2 * TemperatureStep);
    }

    private static double? Viscosity(EquilibriumState state) => LonePhase(state) switch
    {
        Phase.Liquid => state.Model.LiquidViscosity(state.Temperature, state.Composition),
        Phase.Vapor => state.Model.VaporViscosity(state.Temperature, state.Pressure, state.Composition),
        _ => null,
    };

    /// <summary>No solve depends on these, so a plugin's model may have left them unwritten.</summary>
    private static Func<MaterialStream, double?> Optional(Func<MaterialStream, double?> read) => stream =>
    {
        try
        {
            return read(stream) is { } value && double.IsFinite(value) ? value : null;
        }
        catch (Exception fault) when (PluginFaults.IsFault(fault))
        {
            return null;
        }
    };
}
