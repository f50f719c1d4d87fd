namespace ProcessSim.Engine;

/// <summary>
/// The embedded compounds. The common ones have a table of their own, so that most runs never read the larger one.
/// The equations are in docs/components.md.
/// </summary>
internal static class BuiltInDatabank
{
    public const string Credit = "Pure components: ProcessSim's databank, fitted to the compilations in Caleb Bell's chemicals and thermo "
        + "and to the ChemSep 8.32 databank of Harry Kooijman and Ross Taylor.";

    private static readonly CompoundTable Common = new("compounds.csv");
    private static CompoundTable? more;

    public static IReadOnlyList<Compound> Entries => [.. Common.Compounds, .. More.Compounds];

    /// <summary>Every name, alias and CAS number.</summary>
    public static IEnumerable<string> Names => Common.Names.Concat(More.Names);

    private static CompoundTable More => more ??= new("more-compounds.csv");

    public static Compound? Find(string name) => Common.Find(name) ?? More.Find(name);

    public static bool IsCommon(string name) => Common.Find(name) is not null;
}
