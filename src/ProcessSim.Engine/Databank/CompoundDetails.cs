using System.Globalization;
using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>What the databank has on a compound besides its main row: groups, formation, melting, the liquid's heat capacity.</summary>
internal static class CompoundDetails
{
    /// <summary>In C m.</summary>
    public const double Debye = 3.33564e-30;

    private static readonly EmbeddedTable Table = EmbeddedTable.Of(typeof(CompoundDetails), "compound-details.csv");

    /// <param name="component">The compound's main data, from its row or from a user's databank.</param>
    /// <param name="compound">The compound.</param>
    /// <param name="correctsHeat">Whether a heat of formation here replaces the component's, as for a misprint in the main row.</param>
    public static Component AddTo(Component component, Compound compound, bool correctsHeat)
    {
        var row = Table.Find(compound.Cas)!;
        var detailed = component with
        {
            Formula = compound.Formula,
            Groups = Groups(row.Text("groups")),
            HeatOfFormation = (correctsHeat ? row.Known("hf") : null) ?? component.HeatOfFormation,
            EntropyOfFormation = row.Known("sf"),
            MeltingPoint = row.Known("tm"),
            HeatOfFusion = row.Known("hfus"),
            CriticalVolume = row.Known("vc"),
            DipoleMoment = row.Known("dipole") * Debye,
            VaporPressureError = row.Known("vp_error"),
            LiquidEnthalpy = row.Known("cpl_a") is { } a
                ? new PolynomialGas(a, row["cpl_b"], row["cpl_c"], row["cpl_d"], row["cpl_e"], row["cpl_tmin"], row["cpl_tmax"]).Enthalpy
                : null,
        };
        return detailed with { VaporViscosity = Viscosities.OfVapor(row) ?? Viscosities.Chung(detailed) };
    }

    /// <summary>Reads "CH3:1 CH2:1 OH(P):1".</summary>
    private static Dictionary<string, int>? Groups(string text)
    {
        if (text.Length == 0)
            return null;
        Dictionary<string, int> groups = [];
        foreach (var word in text.Split(' '))
        {
            var colon = word.IndexOf(':');
            groups[word[..colon]] = int.Parse(word.AsSpan(colon + 1), CultureInfo.InvariantCulture);
        }

        return groups;
    }
}
