namespace ProcessSim.Methods;

/// <summary>
/// What tools/ProcessSim.Data fitted for pairs of liquids inside the equation of state, which repeats the bank's NRTL only well below
/// their critical points.
/// </summary>
internal static class CubicLiquids
{
    /// <summary>Such constants say nothing of the other liquid, and some of these gases partly ionise.</summary>
    private const double SolubilityDoubt = 0.5;

    private static readonly EmbeddedTable Light = EmbeddedTable.Of(typeof(CubicLiquids), "light-pairs.csv");
    private static readonly EmbeddedTable Hot = EmbeddedTable.Of(typeof(CubicLiquids), "hot-pairs.csv");

    /// <summary>
    /// A pair with a very volatile liquid has NRTL parameters of its own. Any other may have a kij that sets in when hot.
    /// </summary>
    public static ChosenPair Refine(ChosenPair pair) =>
        GasPairs.Find(Light, pair.First, pair.Second) is { } light ? Refitted(pair, light)
        : GasPairs.Find(Hot, pair.First, pair.Second) is { } hot ? WithHotKij(pair, hot)
        : pair;

    /// <summary>A pair that the bank lacks and Henry's constants supply, as sulfur dioxide or chlorine with water; else null.</summary>
    public static ChosenPair? FromSolubility(Component a, Component b) =>
        GasPairs.Find(Light, a, b) is not { } row ? null : new(new PairSource(a, b, PairBasis.Measured, "NRTL, from Henry's constants")
        {
            Points = (int)row["points"],
            MinTemperature = row["tmin"],
            MaxTemperature = row["tmax"],
            Doubt = SolubilityDoubt,
        })
        { Nrtl = Parameters(row, a) };

    private static NrtlParameters Parameters(EmbeddedRow row, Component first)
    {
        var nrtl = new NrtlParameters(row["a_ij"], row["b_ij"], row["a_ji"], row["b_ji"], row["alpha"], row["e_ij"], row["e_ji"]);
        return row.Text("name1") == first.DatabankName ? nrtl : nrtl.Swapped();
    }

    private static ChosenPair Refitted(ChosenPair pair, EmbeddedRow row)
    {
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
        return new(source) { Nrtl = Parameters(row, pair.First) };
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
