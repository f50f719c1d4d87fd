namespace ProcessSim.Tests.Equipment;

/// <summary>Small flowsheets around one or two plant units.</summary>
internal static class Plants
{
    /// <summary>A fluid whose heat capacities are constant, so that textbook formulas are exact.</summary>
    public const string Simple = """
        components:
          - name: fluid
            molar_mass: 18 g/mol
            antoine: {a: 8.07131, b: 1730.63, c: 233.426, log: 10, pressure: mmHg, temperature: degC}
            boiling_point: 373.15 K
            latent_heat: 40 kJ/mol
            liquid_cp: 75 J/mol/K
            vapor_cp: 35 J/mol/K
        properties: {type: AntoineRaoult}
        """;

    public static string SimpleFeed(string name, string flow, string state) =>
        $"{name}: {{flow: {flow} mol/s, composition: {{fluid: 1}}, {state}}}";

    public static string Flowsheet(string header, string feeds, string units) =>
        $"{header}\nfeeds: {{{feeds}}}\nunits: {{{units}}}";
}
