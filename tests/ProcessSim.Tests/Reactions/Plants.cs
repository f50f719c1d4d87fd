using static System.FormattableString;

namespace ProcessSim.Tests.Reactions;

/// <summary>Flowsheets of one reactor, named r.</summary>
internal static class Plants
{
    public const double R = PropertyModel.GasConstant;

    /// <summary>The volume flow of <see cref="Gas"/>'s usual feed, in m³/s.</summary>
    public const double GasFlow = R * 500 / 1e5;

    public static string Of(string components, string package, string feed, string reactor) => $$"""
        components: [{{components}}]
        properties: {{package}}
        feeds:
          in: {{{feed}}}
        units:
          r: {feed: in, type: {{reactor}}}
        """;

    /// <summary>
    /// Ideal gases with constant heat capacities that no reaction changes, so that answers are exact. A, B and C are isomers, and D
    /// is their dimer.
    /// </summary>
    public static string Gas(string reactor, string flows = "A: 1 mol/s", string state = "temperature: 500 K, pressure: 1 bar")
    {
        static string Species(string name, int size, int formation) =>
            $"{{name: {name}, phase: noncondensable, molar_mass: {30 * size} g/mol, "
            + $"vapor_cp: {50 * size} J/mol/K, vapor_viscosity: 0.02 cP, heat_of_formation: {formation} kJ/mol}}";

        var components = $"{Species("A", 1, 0)}, {Species("B", 1, -10)}, {Species("C", 1, -20)}, {Species("D", 2, -30)}";
        return Of(components, "AntoineRaoult", $"flows: {{{flows}}}, {state}", reactor);
    }

    /// <summary>Liquid isomers A, B and C that never boil, with 200 J/(mol K) and no formation data, at 300 K.</summary>
    public static string Liquid(string reactor, string flows = "A: 1 mol/s")
    {
        var components = "ABC".Select(name =>
            $"{{name: {name}, phase: nonvolatile, molar_mass: 100 g/mol, liquid_cp: 200 J/mol/K, liquid_density: 1000 kg/m3}}");
        return Of(string.Join(", ", components), "AntoineRaoult", $"flows: {{{flows}}}, temperature: 300 K, pressure: 1 bar", reactor);
    }

    /// <summary>A number that reads the same in every locale.</summary>
    public static string N(double value) => Invariant($"{value:e16}");

    public static double Flow(this FlowsheetResult result, string component) => result.Number($"r.out.flows.{component}");

    public static double Fraction(this FlowsheetResult result, string component) => result.Number($"r.out.composition.{component}");

    public static double[] Column(this FlowsheetResult result, string table, string column) =>
        [.. result.Table("r", table).Columns.Single(each => each.Name == column).Values.Select(value => value!.Value)];

    public static void Near(double wanted, double actual, double share) =>
        Assert.True(Math.Abs(actual - wanted) <= share * Math.Abs(wanted), Invariant($"wanted {wanted:g10}, got {actual:g10}"));
}
