namespace ProcessSim.Engine;

/// <summary>
/// A compound of a ChemSep databank. Its numbers are read, and their units checked, only when a flowsheet uses it.
/// </summary>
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

    public ChemSepProperty? Add(string element, string? value, string? units, int line) => Used.Contains(element)
        ? properties[element] = new ChemSepProperty(element, value, units, new SourceLocation(file, line, 1, 1, ""))
        : null;

    public Component ToComponent()
    {
        var tc = Positive("CriticalTemperature", "K");
        var gas = ChemSepCorrelations.IdealGas(this["IdealGasHeatCapacityCp"], tc);
        var builtIn = Cas is null ? null : BuiltInDatabank.Find(Cas);
        var component = new Component
        {
            Name = Name,
            Cas = Cas,
            DatabankName = builtIn?.Name,
            MolarMass = Positive("MolecularWeight", "kg/mol"),
            CriticalTemperature = tc,
            CriticalPressure = Positive("CriticalPressure", "Pa"),
            AcentricFactor = this["AcentricityFactor"] is not { } omega ? null
                : omega.Value is >= -0.5 and <= 3 ? omega.Value : throw omega.Bad("it is not between -0.5 and 3"),
            BoilingPoint = Positive("NormalBoilingPointTemperature", "K"),
            HeatOfFormation = this["HeatOfFormation"] is { } heat ? heat.Value * heat.ScaleTo("J/mol") : null,
            UniquacR = Positive("UniquacR"),
            UniquacQ = Positive("UniquacQ"),
            LnVaporPressure = ChemSepCorrelations.VaporPressure(this["VaporPressure"], this["AntoineVaporPressure"], tc),
            IdealGasEnthalpy = gas?.Enthalpy,
            IdealGasEntropy = gas?.Entropy,
            LatentHeat = ChemSepCorrelations.LatentHeat(this["HeatOfVaporization"], tc),
            LiquidDensity = ChemSepCorrelations.Held(this["LiquidDensity"], "mol/m3", tc),
            LiquidViscosity = ChemSepCorrelations.Held(this["LiquidViscosity"], "Pa.s", tc),
            SurfaceTension = ChemSepCorrelations.SurfaceTension(this["SurfaceTension"], tc),
        };
        return builtIn is null ? component : CompoundDetails.AddTo(component, builtIn, correctsHeat: false);
    }

    private double? Positive(string element, string? units = null) => this[element] is not { } property ? null
        : property.Value > 0 ? property.Value * (units is null ? 1 : property.ScaleTo(units))
        : throw property.Bad("it is not positive");
}
