namespace ProcessSim.Methods;

/// <summary>
/// The <see cref="Interaction"/> of a gas with another component: fitted to measurements by tools/ProcessSim.Data, or predicted.
/// </summary>
internal static class GasPairs
{
    public const string Credit =
        "Pairs with a gas: ProcessSim's regression of measurements from the Korea Thermophysical Properties Data Bank, "
        + "NIST's ThermoML archive, Jaubert et al. (2020), Elliott et al., and Burgoyne and Nielsen, and of the Henry's "
        + "constants of Sander "
        + "and of ChemSep";

    private static readonly EmbeddedTable Table = EmbeddedTable.Of(typeof(GasPairs), "gas-pairs.csv");

    /// <summary>Both components need their critical constants.</summary>
    public static ChosenPair Of(Component a, Component b) => Measured(a, b) ?? Predicted(a, b);

    /// <summary>The row of two components, in either order.</summary>
    public static EmbeddedRow? Find(EmbeddedTable table, Component a, Component b) =>
        a.DatabankName is { } first && b.DatabankName is { } second ? table.Find(first, second) ?? table.Find(second, first) : null;

    private static ChosenPair? Measured(Component a, Component b)
    {
        if (Find(Table, a, b) is not { } row)
            return null;
        var source = new PairSource(a, b, PairBasis.Measured, "kij, measured")
        {
            Points = (int)row["points"],
            MinTemperature = row["tmin"],
            MaxTemperature = row["tmax"],
            Error = row["error"],
            Doubt = row["doubt"],
        };
        return new(
            source)
        { Cubic = new(new Trend(row["k0"], row["k1"], row["k2"]), new Trend(row["l0"], row["l1"], row["l2"], row["l3"])) };
    }

    private static ChosenPair Predicted(Component a, Component b)
    {
        var source = new PairSource(a, b, PairBasis.Predicted, "kij, predicted") { Doubt = GasPairEstimate.Doubt(a, b) };
        return new(source) { Cubic = GasPairEstimate.BuiltIn.Of(a, b) };
    }
}
