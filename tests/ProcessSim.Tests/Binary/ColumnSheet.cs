using static System.FormattableString;

namespace ProcessSim.Tests.Binary;

/// <summary>Two components and their property package, in YAML's flow style.</summary>
internal sealed record Mixture(string First, string Second, string Package, string Pressure = "1 atm")
{
    public static Mixture BenzeneToluene { get; } = new("benzene", "toluene", "type: AntoineRaoult");

    public static Mixture MethanolWater { get; } = new("methanol", "water", "type: Nrtl");

    public static Mixture EthanolWater { get; } = new("ethanol", "water", "type: Nrtl");

    public static Mixture AcetoneChloroform { get; } = new("acetone", "chloroform", "type: Nrtl");

    public static Mixture PropanePentane { get; } = new("propane", "n-pentane", "type: PengRobinson", "12 bar");

    public static Mixture WaterButanol { get; } = new(
        "water",
        "1-butanol",
        "type: Nrtl, pairs: [{components: [1-butanol, water], a_ij: 1.149, b_ij: -439.8 K, a_ji: 2.448, b_ji: 546.5 K, alpha: 0.3}]");

    public static Mixture Alpha(double alpha) =>
        new("a", "b", Invariant($"type: ConstantAlpha, alpha: {alpha}, latent_heat: 30 kJ/mol"));
}

/// <summary>A feed in mol/s, by the mole fraction of its mixture's first component.</summary>
internal sealed record SheetFeed(double Z, string Condition = "vapor_fraction: 0", double Flow = 100);

/// <summary>A flowsheet of one column, named "column".</summary>
internal sealed record ColumnSheet(Mixture Mixture, params SheetFeed[] Feeds)
{
    public const string McCabeThiele = "McCabeThieleColumn", PonchonSavarit = "PonchonSavaritColumn";

    public string Type { get; init; } = McCabeThiele;

    public string Settings { get; init; } = "";

    public ColumnSheet With(FormattableString settings) => this with { Settings = $"{Settings}, {Invariant(settings)}" };

    public ColumnSheet Making(double distillate, double bottoms) =>
        With($"distillate_composition: {{{Mixture.First}: {distillate}}}, bottoms_composition: {{{Mixture.First}: {bottoms}}}");

    public ColumnSheet WithEnthalpies() => this with { Type = PonchonSavarit };

    public bool Has(string word) => Settings.Contains(word, StringComparison.Ordinal);

    public FlowsheetResult Solve() => Sim.Solve(ToString());

    public FlowsheetResult Run() => Sim.Run(ToString());

    /// <summary>Asserts that it fails with this code, and returns the message with its hint.</summary>
    public string Fails(string code)
    {
        var error = Assert.Single(Run().Errors);
        Assert.True(error.Code == code, error.ToString());
        return error.ToString();
    }

    public override string ToString()
    {
        var feeds = Feeds.Select((feed, i) => Invariant($"  f{i}: {{flow: {feed.Flow} mol/s, pressure: {Mixture.Pressure}, ")
            + Invariant($"{feed.Condition}, composition: {{{Mixture.First}: {feed.Z}, {Mixture.Second}: {1 - feed.Z}}}}}"));
        return $$"""
            components: [{{Mixture.First}}, {{Mixture.Second}}]
            properties: { {{Mixture.Package}} }
            feeds:
            {{string.Join('\n', feeds)}}
            units:
              column: {type: {{Type}}, feed: [{{string.Join(", ", Feeds.Select((_, i) => $"f{i}"))}}]{{Settings}} }
            """;
    }
}
