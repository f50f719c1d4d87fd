namespace ProcessSim.Tests.Rigorous;

/// <summary>Flowsheets of one column, to which a test adds the settings.</summary>
internal static class Columns
{
    public const string BenzeneToluene = """
        components: [benzene, toluene]
        properties: {type: AntoineRaoult}
        feeds: {feed: {flows: {benzene: 50 kmol/h, toluene: 50 kmol/h}, pressure: 1 atm, vapor_fraction: 0}}
        """;

    public const string Aromatics = """
        components: [benzene, toluene, o-xylene]
        properties: {type: AntoineRaoult}
        feeds: {feed: {flows: {benzene: 35 kmol/h, toluene: 35 kmol/h, o-xylene: 30 kmol/h}, pressure: 1 atm, vapor_fraction: 0}}
        """;

    public const string Alkanes = """
        components: [propane, n-butane, n-pentane]
        properties: {type: PengRobinson}
        feeds:
          feed: {flows: {propane: 30 kmol/h, n-butane: 30 kmol/h, n-pentane: 40 kmol/h}, pressure: 6.9 bar, vapor_fraction: 0}
        """;

    public const string Beer = """
        components: [ethanol, water]
        properties: {type: Nrtl}
        feeds: {feed: {flows: {ethanol: 10 kmol/h, water: 90 kmol/h}, pressure: 1 atm, vapor_fraction: 0}}
        """;

    public const string ConstantAlpha = """
        components: [light, heavy]
        properties: {type: ConstantAlpha, alpha: 1.5}
        feeds: {feed: {flows: {light: 50 kmol/h, heavy: 50 kmol/h}, pressure: 1 atm, vapor_fraction: 0}}
        """;

    public static string Yaml(string mixture, string settings, string type = "RigorousColumn", string feed = "feed") =>
        $"{mixture}\nunits:\n  column: {{type: {type}, feed: {feed}, {settings}}}\n";

    public static FlowsheetResult Solve(string mixture, string settings, string type = "RigorousColumn", string feed = "feed") =>
        Sim.Solve(Yaml(mixture, settings, type, feed));

    public static double[] Profile(this FlowsheetResult result, string name) =>
        [.. result.Table("column", "profile").Columns.Single(column => column.Name == name).Values.Select(value => value!.Value)];

    public static void Close(double expected, double actual, double relative = 1e-6) =>
        Assert.Equal(expected, actual, relative * Math.Abs(expected));
}
