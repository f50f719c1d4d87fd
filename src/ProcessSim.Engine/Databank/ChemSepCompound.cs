namespace ProcessSim.Engine;

/// <summary>A compound of a ChemSep databank. Its numbers are read, and their units checked, only when a flowsheet uses it.</summary>
internal sealed class ChemSepCompound(string file)
{
    private static readonly HashSet<string> Used =
    [
        "CompoundID", "CAS", "MolecularWeight", "CriticalTemperature", "CriticalPressure", "AcentricityFactor",
        "NormalBoilingPointTemperature", "HeatOfFormation", "UniquacR", "UniquacQ", "VaporPressure", "AntoineVaporPressure",
        "HeatOfVaporization", "IdealGasHeatCapacityCp", "LiquidDensity", "LiquidViscosity", "SurfaceTension",
    ];

    private readonly Dictionary<string, ChemSepProperty> properties = [];

    public string Name => this["CompoundID"]?.Text ?? "";

    public string? Cas => this["CAS"]?.Text;

    private ChemSepProperty? this[string element] => properties.GetValueOrDefault(element);

    public ChemSepProperty? Add(string element, string? value, string? units, int line) =>
        Used.Contains(element) ? properties[element] = new ChemSepProperty(element, value, units, new SourceLocation(file, line, 1, 1, "")) : null;

    public Component ToComponent()
    {
        var tc = Positive("CriticalTemperature", "K");
        var gas = IdealGas(tc);
        return new Component
        {
            Name = Name,
            Cas = Cas,
            DatabankName = Cas is null ? null : BuiltInDatabank.Find(Cas)?.Name,
            MolarMass = Positive("MolecularWeight", "kg/mol"),
            CriticalTemperature = tc,
            CriticalPressure = Positive("CriticalPressure", "Pa"),
            AcentricFactor = this["AcentricityFactor"]?.Value,
            BoilingPoint = Positive("NormalBoilingPointTemperature", "K"),
            HeatOfFormation = this["HeatOfFormation"] is { } heat ? heat.Value * heat.ScaleTo("J/mol") : null,
            UniquacR = this["UniquacR"]?.Value,
            UniquacQ = this["UniquacQ"]?.Value,
            LnVaporPressure = VaporPressure("VaporPressure", tc) ?? VaporPressure("AntoineVaporPressure", tc),
            IdealGasEnthalpy = gas?.Enthalpy,
            IdealGasEntropy = gas?.Entropy,
            LatentHeat = LatentHeat(tc),
            LiquidDensity = Held("LiquidDensity", "mol/m3", tc),
            LiquidViscosity = Held("LiquidViscosity", "Pa.s", tc),
            SurfaceTension = Held("SurfaceTension", "N/m", tc),
        };
    }

    private double? Positive(string element, string units) => this[element] is not { } property ? null
        : property.Value > 0 ? property.Value * property.ScaleTo(units) : throw property.Bad("it is not positive");

    private VaporPressure? VaporPressure(string element, double? tc)
    {
        if (this[element] is not { } property || property.Function(tc) is not { } pressure)
            return null;
        var (ln, low, high) = (Math.Log(property.ScaleTo("Pa")), property.Low, property.High);
        var (a, b, c, d, e) = property.Coefficients;
        return property.Equation == 101
            ? new ExtendedAntoine(a + ln, b, c, d, e, low, high) { MinTemperature = low, MaxTemperature = high }
            : new VaporPressureFormula(t => Math.Log(pressure(t)) + ln, low, high) { MinTemperature = low, MaxTemperature = high };
    }

    private IntegratedGas? IdealGas(double? tc)
    {
        if (this["IdealGasHeatCapacityCp"] is not { } property || property.Function(tc) is not { } cp)
            return null;
        var scale = property.ScaleTo("J/mol/K");
        return new IntegratedGas(t => scale * cp(t), property.Low, property.High);
    }

    private Correlation? LatentHeat(double? tc)
    {
        if (this["HeatOfVaporization"] is not { Equation: 106 } property || tc is not { } critical)
            return Held("HeatOfVaporization", "J/mol", tc);
        var (a, b, c, d, e) = property.Coefficients;
        return new CriticalPowerLaw(critical, a * property.ScaleTo("J/mol"), b, c, d, e) { MaxTemperature = critical };
    }

    /// <summary>A correlation that keeps its end values outside its range, where ChemSep's fits may go wild.</summary>
    private Formula? Held(string element, string units, double? tc)
    {
        if (this[element] is not { } property || property.Function(tc) is not { } function)
            return null;
        var (scale, low, high) = (property.ScaleTo(units), property.Low, property.High);
        return new Formula(t => scale * Math.Max(0, function(Math.Clamp(t, low, high)))) { MinTemperature = low, MaxTemperature = high };
    }
}
