namespace ProcessSim.Tests.Rigorous;

/// <summary>
/// Draws a random column of water and something that does not mix with it, without solving anything. A reflux ratio with a
/// distillate flow, or with a boil-up ratio, leaves every flow positive whatever a decanter takes.
/// </summary>
internal sealed class ThreePhaseGenerator(int seed) : RandomChoices(seed)
{
    private static readonly string[] Immiscible =
        ["n-hexane", "ethyl acetate", "benzene", "cyclohexane", "toluene", "methyl isobutyl ketone", "1-butanol", "1-pentanol"];

    private static readonly string[] Miscible = ["acetone", "methanol", "ethanol", "2-propanol", "1-propanol"];

    private static readonly string[] Hydrocarbons =
        ["propane", "n-butane", "n-pentane", "n-hexane", "benzene", "n-heptane", "toluene", "n-octane", "n-decane"];

    /// <summary>Seeds take NRTL with fitted pairs, UNIFAC and Peng-Robinson in turn.</summary>
    public SurveyColumn Next()
    {
        var column = Mixture(Random.Next(4, 41));
        var (flows, stages) = (column.Feeds[0].Flows, column.Stages);
        var (reflux, total) = (LogUniform(0.5, 15), flows.Sum());
        var feed = new SurveyFeed(Chance(0.6) ? (int)Math.Round(Uniform(0.3, 0.7) * stages) : Random.Next(2, stages + 1), flows, 0);
        column = column with
        {
            PressureDrop = Chance(0.3) ? Uniform(0, 400) * stages : 0,
            Efficiency = Chance(0.1) ? Uniform(0.5, 0.9) : 1,
        };
        return Random.Next(10) switch
        {
            < 4 => column with
            {
                Feeds = [feed],
                Condenser = Chance(0.2) ? "partial" : "total",
                Specifications = [new("reflux_ratio", reflux), new("distillate_flow", Uniform(0.1, 0.9) * total, Unit: "mol/s")],
            },
            var kind when kind < 6 || !CanDecant(column) =>
                column with { Condenser = "none", Specifications = [new("boilup_ratio", LogUniform(0.1, 5))] },
            _ => Decanting(column with { Feeds = [feed] }, reflux),
        };
    }

    /// <summary>
    /// Near a plait point a draw of all of one liquid leaps from half the condensate to none, and there may be no steady state. So a
    /// column decants only if it has no solvent that mixes with both liquids, or an entrainer that outweighs it and little water.
    /// </summary>
    private static bool CanDecant(SurveyColumn column)
    {
        var flows = column.Feeds[0].Flows;
        var solvent = flows.Where((_, i) => Miscible.Contains(column.Components[i])).Sum();
        return solvent == 0 || (!IsAqueous(flows) && solvent < flows[..^1].Sum() / 2);
    }

    private static bool IsAqueous(double[] flows) => flows[^1] > 0.7 * flows.Sum();

    /// <summary>The liquid that the feed has less of is decanted, from the condenser or from an upper tray.</summary>
    private SurveyColumn Decanting(SurveyColumn column, double reflux)
    {
        var (isAqueous, stage) = (IsAqueous(column.Feeds[0].Flows), Chance(0.8) ? 0 : Random.Next(1, column.Feeds[0].Stage));
        return column with
        {
            Decanters = [new(stage, isAqueous ? "light_liquid" : "heavy_liquid")],
            Subcooling = Chance(0.4) ? Uniform(0, 30) : 0,
            Specifications = [new("reflux_ratio", reflux), new("boilup_ratio", isAqueous ? LogUniform(0.1, 1) : LogUniform(0.5, 5))],
        };
    }

    /// <summary>Water is the last component, and from 5 to 90 % of the feed.</summary>
    private SurveyColumn Mixture(int stages)
    {
        var (package, organics) = (Seed % 3) switch
        {
            0 => ("Nrtl", TwoLiquidPairs.Mixtures[Random.Next(TwoLiquidPairs.Mixtures.Length)]),
            1 => ("Unifac", [.. Choose(Miscible, Random.Next(3)), .. Choose(Immiscible, Random.Next(1, 3))]),
            _ => ("PengRobinson", Choose(Hydrocarbons, Random.Next(1, 7))),
        };
        double[] flows = [.. organics.Select(_ => Uniform(1, 10))];
        var water = Uniform(0.05, 0.9);
        string[] components = [.. organics, "water"];
        var pressure = package == "PengRobinson" ? LogUniform(1e5, 12e5) : LogUniform(0.5e5, 2e5);
        return new(package, components, pressure, stages, [new(1, [.. flows, flows.Sum() * water / (1 - water)], 0)])
        {
            Pairs = package == "Nrtl" ? TwoLiquidPairs.Of(components) : package == "Unifac" ? "" : SurveyColumn.WaterPairs(components),
        };
    }
}
