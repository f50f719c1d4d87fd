namespace ProcessSim.Methods.Stages;

/// <summary>The liquid or the vapor of a stage, with its properties. Two liquids are one here: see <see cref="LiquidPair"/>.</summary>
/// <remarks>
/// A model with no enthalpies is given h = 0 and H = 1, which turns the heat balance into constant molar overflow.
/// </remarks>
internal sealed class PhaseState : StageStream
{
    private readonly ColumnLayout layout;
    private readonly Phase phase;
    private readonly PhaseDerivatives properties;
    private readonly int first, temperatureColumn;
    private LiquidPair? pair;
    private double loadedPressure;

    public PhaseState(ColumnLayout layout, Phase phase)
        : base(layout)
    {
        (this.layout, this.phase) = (layout, layout.IsExtraction ? Phase.Liquid : phase);
        properties = new(Model.Components.Count);
        (first, temperatureColumn) = ((int)phase * Components.Length, layout.Unknowns - 1);
    }

    /// <summary>In K.</summary>
    public double Temperature { get; private set; }

    /// <summary>The derivative of <see cref="Temperature"/> by the stage's: zero for a liquid that is cooled to a given one.</summary>
    public double TemperatureSlope { get; set; } = 1;

    /// <summary>The two liquids that it consists of, or null.</summary>
    public LiquidPair? Liquids { get; private set; }

    public double HeatCapacity => properties.HeatCapacity;

    public double LnFugacity(int component) => properties.LnFugacity[Components[component].Index];

    public double LnFugacitySlope(int component) => properties.LnFugacityByTemperature[Components[component].Index];

    public double PartialEnthalpy(int component) => properties.PartialEnthalpy[Components[component].Index];

    public void Load(ReadOnlySpan<double> flows, double temperature, double pressure)
    {
        // A solver loads the same profile again and again: to start from it, to measure it, and to hand it over.
        var hasChanged = SetFlows(flows) || temperature != Temperature || pressure != loadedPressure;
        var maySplit = phase == Phase.Liquid && layout.Splitting.IsOn;
        if (!hasChanged && !maySplit)
            return;
        (Temperature, loadedPressure) = (temperature, pressure);
        Liquids = maySplit && (pair ??= new(layout)).Find(Composition, temperature, pressure, properties) ? pair : null;
        if (Liquids is null)
            Model.Differentiate(phase, temperature, pressure, Composition, properties);
        if (!Model.HasEnthalpy)
        {
            (properties.Enthalpy, properties.HeatCapacity) = (phase == Phase.Vapor ? 1 : 0, 0);
            properties.PartialEnthalpy.Fill(properties.Enthalpy);
        }

        Enthalpy = properties.Enthalpy;
    }

    /// <summary>The next load then seeks two liquids afresh, and not from the last that it found.</summary>
    public void ForgetLiquids() => pair?.Forget();

    public override void AddFlowGradient(double weight, Span<double> row)
    {
        var fractions = Fractions;
        row = row.Slice(first, fractions.Length);
        for (var k = 0; k < fractions.Length; k++)
            row[k] += weight * fractions[k];
    }

    public override void AddFlowGradient(int component, double weight, Span<double> row) => row[first + component] += weight;

    public override void AddFractionGradient(int component, double weight, Span<double> row)
    {
        row[first + component] += weight;
        AddFlowGradient(-weight, row);
    }

    public override void AddEnthalpyGradient(double weight, Span<double> row)
    {
        row[temperatureColumn] += weight * HeatCapacity * TemperatureSlope;
        for (var k = 0; k < Fractions.Length; k++)
            row[first + k] += weight * Fractions[k] * (PartialEnthalpy(k) - Enthalpy);
    }

    /// <summary>Adds weight × the gradient of ln φ.</summary>
    public void AddFugacityGradient(int component, double weight, Span<double> row)
    {
        var (count, components, fractions) = (Composition.Length, Components, Fractions);
        row[temperatureColumn] += weight * LnFugacitySlope(component);
        var byMoles = properties.LnFugacityByMoles.Slice(components[component].Index * count, count);
        for (var k = 0; k < fractions.Length; k++)
            row[first + k] += weight * fractions[k] * byMoles[components[k].Index];
    }
}
