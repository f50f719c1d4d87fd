namespace ProcessSim.Methods;

/// <summary>
/// What tools/ProcessSim.Data fitted for pairs of liquids inside the equation of state, which repeats the bank's NRTL only well below
/// their critical points.
/// </summary>
internal static class CubicLiquids
{
    private static readonly EmbeddedTable Light = EmbeddedTable.Of(typeof(CubicLiquids), "light-pairs.csv");
    private static readonly EmbeddedTable Hot = EmbeddedTable.Of(typeof(CubicLiquids), "hot-pairs.csv");

    /// <summary>
    /// A pair with a very volatile liquid has NRTL parameters of its own. Any other may have a kij that sets in when hot.
    /// </summary>
    public static ChosenPair Refine(ChosenPair pair) =>
        GasPairs.Find(Light, pair.First, pair.Second) is { } light ? Refitted(pair, light)
        : GasPairs.Find(Hot, pair.First, pair.Second) is { } hot ? WithHotKij(pair, hot)
        : pair;

    private static ChosenPair Refitted(ChosenPair pair, EmbeddedRow row)
    {
        var nrtl = new NrtlParameters(row["a_ij"], row["b_ij"], row["a_ji"], row["b_ji"], row["alpha"], row["e_ij"], row["e_ji"]);
        var source = pair.Source with
        {
            Basis = PairBasis.Measured,
            Description = "NRTL, measured",
            Points = Math.Max(pair.Source.Points ?? 0, (int)row["points"]),
            MinTemperature = Math.Min(pair.Source.MinTemperature!.Value, row["tmin"]),
            MaxTemperature = Math.Max(pair.Source.MaxTemperature!.Value, row["tmax"]),
            Error = row["error"],
            Doubt = Math.Min(pair.Source.Doubt!.Value, 0.08 + (2 * row["error"])),
        };
        return new(source) { Nrtl = row.Text("name1") == pair.First.DatabankName ? nrtl : nrtl.Swapped() };
    }

    private static ChosenPair WithHotKij(ChosenPair pair, EmbeddedRow row)
    {
        var source = pair.Source with
        {
            Description = $"{pair.Source.Description}; kij when hot",
            MaxTemperature = Math.Max(pair.Source.MaxTemperature!.Value, row["tmax"]),
        };
        return pair with { Source = source, Cubic = new(new Trend(row["k0"], row["k1"]).Hot(pair.First, pair.Second)) };
    }
}
