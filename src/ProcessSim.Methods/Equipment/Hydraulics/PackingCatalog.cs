namespace ProcessSim.Methods;

/// <summary>
/// The built-in packings. The constants are Billet and Schultes's (1999), and the packing factors those of Perry's Chemical Engineers'
/// Handbook.
/// </summary>
internal static class PackingCatalog
{
    private static readonly OrderedDictionary<string, PackingConstants> ByName = new(
        EmbeddedTable.Of(typeof(PackingCatalog), "packings.csv").Rows.Select(row => KeyValuePair.Create(row.Text("name"), Read(row))));

    public static IEnumerable<string> Names => ByName.Keys;

    /// <summary>A section's packing; null if it names an unknown one. Case, spaces and hyphens do not count.</summary>
    public static PackingConstants? Of(ColumnInternals section)
    {
        if (section.Packing is not { IsFirst: true, First: { } name })
            return section.Packing?.Second ?? ByName["mellapak-250y"];
        return ByName.FirstOrDefault(entry => Plain(entry.Key).SequenceEqual(Plain(name))).Value;

        static IEnumerable<char> Plain(string text) => text.Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant);
    }

    private static PackingConstants Read(EmbeddedRow row)
    {
        var usual = new PackingConstants { Area = row["area"], Voidage = row["voidage"] };
        return new()
        {
            Form = Enum.Parse<PackingForm>(row.Text("form")),
            Material = Enum.Parse<PackingMaterial>(row.Text("material")),
            Area = usual.Area,
            Voidage = usual.Voidage,
            PackingFactor = row.Known("packing_factor"),
            CLoading = row.Known("c_loading"),
            CFlooding = row.Known("c_flooding"),
            CPressure = row.Known("c_pressure"),
            CHoldup = row.Known("c_holdup") ?? usual.CHoldup,
            CLiquid = row.Known("c_liquid") ?? usual.CLiquid,
            CVapor = row.Known("c_vapor") ?? usual.CVapor,
        };
    }
}
