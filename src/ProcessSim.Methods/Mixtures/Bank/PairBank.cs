namespace ProcessSim.Methods;

/// <summary>
/// The pairs that tools/ProcessSim.Data fitted to measurements. They go with the databank's vapor pressures and a real vapor.
/// </summary>
internal static class PairBank
{
    public const string Credit = "Binary parameters: ProcessSim's regression of measurements from the Korea Thermophysical Properties Data "
        + "Bank, NIST's ThermoML archive, Jaubert et al. (2020), Brouwer et al. (2021) and Elliott et al., "
        + "The Properties of Gases and Liquids";

    private static readonly EmbeddedTable Table = EmbeddedTable.Of(typeof(PairBank), "pairs.csv");

    public static BankPair? Find(Component first, Component second)
    {
        if (first.DatabankName is not { } a || second.DatabankName is not { } b)
            return null;
        var isInOrder = string.CompareOrdinal(a, b) < 0;
        if ((isInOrder ? Table.Find(a, b) : Table.Find(b, a)) is not { } row)
            return null;
        var parameters = new NrtlParameters(row["a_ij"], row["b_ij"], row["a_ji"], row["b_ji"], row["alpha"], row["e_ij"], row["e_ji"]);
        var doubt = PairDoubt.Bounded(row["doubt"], first, second);
        return new(isInOrder ? parameters : parameters.Swapped(), row["tmin"], row["tmax"], (int)row["points"], row["error"], doubt);
    }
}
