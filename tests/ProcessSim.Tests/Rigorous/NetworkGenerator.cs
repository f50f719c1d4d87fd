namespace ProcessSim.Tests.Rigorous;

/// <summary>
/// Draws a random fractionator with pumparounds and side strippers that should have a solution, without solving anything: the side
/// products are kept to a fraction of the reflux, and the cooling to a fraction of the vapor that it condenses.
/// </summary>
internal sealed class NetworkGenerator(int seed) : RandomChoices(seed)
{
    /// <summary>A typical latent heat in J/mol, by which duties are sized.</summary>
    private const double Latent = 3.5e4;

    private static readonly string[] Cuts =
    [
        "n-pentane", "n-hexane", "benzene", "n-heptane", "toluene", "n-octane", "o-xylene", "n-nonane", "n-decane", "n-undecane",
        "n-dodecane", "n-tetradecane",
    ];

    /// <summary>Even seeds are reboiled and dry. Odd ones have steam in their side strippers, and often in place of a reboiler.</summary>
    public SurveyColumn Next()
    {
        var isWet = Seed % 2 == 1;
        var hydrocarbons = Choose(Cuts, Random.Next(4, Cuts.Length + 1));
        double[] flows = [.. hydrocarbons.Select(_ => Uniform(1, 10)), .. isWet ? new[] { 0.0 } : []];
        var (stages, total) = (Random.Next(10, 41), flows.Sum());
        var hasReboiler = !isWet || Chance(0.4);
        var (feedStage, vapor) = (stages - Random.Next(2, 2 + (stages / 4)), hasReboiler ? Uniform(0, 0.4) : Uniform(0.4, 0.8));
        var (reflux, distillate) = (LogUniform(2, 8), Uniform(0.15, 0.35) * total);
        var rising = hasReboiler ? (reflux + 1) * distillate : vapor * total;
        var sideFlow = Math.Min(0.2 * rising, 0.35 * total);
        var strippers = Random.Next(3);
        var column = new SurveyColumn(
            isWet || Chance(0.5) ? "PengRobinson" : "AntoineRaoult",
            isWet ? [.. hydrocarbons, "water"] : hydrocarbons,
            LogUniform(0.7e5, 3e5),
            stages,
            [new(feedStage, flows, vapor)])
        {
            PressureDrop = Chance(0.5) ? Uniform(0, 500) * stages : 0,

            // Murphree's equation gives a feed's vapor a share of the composition below, and mere steam cannot supply that.
            Efficiency = Chance(0.1) && hasReboiler ? Uniform(0.6, 0.95) : 1,
            Strippers = [.. Enumerable.Range(0, strippers).Select(_ => Stripper(feedStage, sideFlow / strippers, isWet))],
            Pumparounds = [.. Enumerable.Range(0, Random.Next(strippers == 0 ? 1 : 0, 3)).Select(_ => Pumparound(feedStage, rising))],
            Specifications = hasReboiler
                ? [new("reflux_ratio", reflux), new("distillate_flow", distillate, Unit: "mol/s")]
                : [new("reflux_ratio", reflux)],
        };
        return isWet ? Wet(column, hasReboiler, Uniform(0.02, 0.1) * total) : column;
    }

    /// <summary>Steam enters the last stage, and the water is decanted from the condenser.</summary>
    private SurveyColumn Wet(SurveyColumn column, bool hasReboiler, double steam) => column with
    {
        Feeds = [column.Feeds[0], new(column.Stages, [.. column.Components.Select(name => name == "water" ? steam : 0)], null, 450)],
        Reboiler = hasReboiler ? "partial" : "none",
        Pairs = SurveyColumn.WaterPairs(column.Components),
        Decanters = [new(0, "heavy_liquid")],
        Subcooling = Chance(0.5) ? Uniform(0, 20) : 0,
    };

    private SurveyStripper Stripper(int feedStage, double most, bool isWet)
    {
        var (from, flow) = (Random.Next(2, feedStage), Uniform(0.2, 1) * most);
        var (heat, value) = isWet && Chance(0.7) ? ("steam_flow", Uniform(0.03, 0.2) * flow)
            : Chance(0.6) ? ("boilup_ratio", Uniform(0.1, 0.8))
            : ("reboiler_duty", Uniform(0.1, 0.8) * flow * Latent);
        return new(from, Math.Max(1, from - Random.Next(3)), Random.Next(1, 7), flow, heat, value);
    }

    /// <summary>A return temperature lies below the boiling point of the lightest component.</summary>
    private SurveyPumparound Pumparound(int feedStage, double rising)
    {
        var from = Random.Next(2, feedStage);
        var to = Math.Max(1, from - (Chance(0.85) ? Random.Next(1, 4) : Random.Next(feedStage)));
        if (Chance(0.4))
            return new(from, to, Uniform(0.03, 0.12) * rising, "return_temperature", Uniform(285, 298));
        var flow = Uniform(0.3, 1.5) * rising;
        return new(from, to, flow, "duty", -Math.Min(Uniform(0.02, 0.15) * rising * Latent, 6e3 * flow));
    }
}
