namespace ProcessSim.Tests.Rigorous;

/// <summary>Draws a column of a usual build, with what makes a design hard: light gases, vapor feeds and azeotropes.</summary>
internal sealed class RoundTripGenerator(int seed) : RandomChoices(seed)
{
    private static readonly string[] Aromatics =
        ["n-pentane", "n-hexane", "benzene", "n-heptane", "toluene", "n-octane", "ethylbenzene", "o-xylene", "cumene", "n-decane"];

    private static readonly string[] Alkanes =
        ["ethane", "propylene", "propane", "isobutane", "n-butane", "isopentane", "n-pentane", "n-hexane", "n-heptane"];

    private static readonly string[] Gases = ["hydrogen", "hydrogen", "nitrogen", "methane"];

    private static readonly string[][] Solvents =
    [
        ["acetone", "methyl acetate", "methanol", "tetrahydrofuran", "ethanol", "acetonitrile", "2-propanol", "1-propanol", "water"],
        ["acetone", "chloroform", "methanol", "ethyl acetate", "ethanol", "methyl ethyl ketone", "benzene", "2-propanol", "toluene"],
    ];

    /// <summary>Seeds take four kinds of mixture in turn: ideal, hydrocarbons, those with a light gas, and azeotropic.</summary>
    public SurveyColumn Next()
    {
        var (package, components, pressure) = (Seed % 4) switch
        {
            0 => ("AntoineRaoult", Choose(Aromatics), Uniform(0.5e5, 3e5)),
            1 => ("PengRobinson", Choose(Alkanes), Uniform(3e5, 20e5)),
            2 => ("PengRobinson", [Gases[Random.Next(Gases.Length)], .. Choose(Alkanes)], Uniform(5e5, 20e5)),
            _ => ("Nrtl", Choose(Solvents[Random.Next(2)]), Uniform(0.7e5, 3e5)),
        };
        var flows = Array.ConvertAll(components, _ => Uniform(1, 10));
        var hasGas = Seed % 4 == 2;
        flows[0] *= hasGas ? Uniform(0.02, 0.3) : 1;
        var (stages, total) = ((int)Math.Round(LogUniform(6, 50)), flows.Sum());
        var cut = flows[..Random.Next(hasGas ? 2 : 1, flows.Length)].Sum();
        var distillate = Chance(0.7) ? Math.Min(cut * Uniform(0.92, 1.08), 0.97 * total) : Uniform(0.15, 0.85) * total;
        var vapor = Chance(0.3) ? 1 : Chance(0.5) && !hasGas ? 0 : Uniform(hasGas ? 0.15 : 0, 0.9);
        var reflux = Math.Max(LogUniform(0.5, 12), (Uniform(1.1, 1.8) * vapor * total / distillate) - 1);
        var feeds = Chance(0.9) ? [flows] : Divide(flows);
        return new(package, components, pressure, stages, [.. feeds.Select(part => new SurveyFeed(FeedStage(stages), part, vapor))])
        {
            Condenser = hasGas || Chance(0.2) ? "partial" : "total",
            PressureDrop = Chance(0.2) ? 0.1 * pressure : 0,
            Specifications = [new("reflux_ratio", reflux), new("distillate_flow", distillate, Unit: "mol/s")],
        };
    }

    /// <summary>Two specifications of the products of a solved column, on the components that it divides most evenly.</summary>
    public SurveySpecification[] Products(SurveyColumn column, ColumnAudit solved)
    {
        SurveySpecification Of(string setting, string? key) => solved.Actual(new(setting, 0, key, key is null ? "mol/s" : ""));

        var order = column.Components.OrderByDescending(name => Of("distillate_recovery", name).Value).ToArray();
        var overhead = Math.Clamp(order.Count(name => Of("distillate_recovery", name).Value > 0.5), 1, order.Length - 1);
        var (light, heavy) = (order[overhead - 1], order[overhead]);
        var flow = Of("distillate_flow", null);
        var isLightEnriched = Of("distillate_recovery", light).Value * column.Feeds.Sum(feed => feed.Flows.Sum()) > flow.Value;
        return Random.Next(10) switch
        {
            < 6 => [Of("bottoms_recovery", light), Of("distillate_recovery", heavy)],
            < 9 => [Of("bottoms_composition", light), Of("distillate_composition", heavy)],
            _ => [Of(isLightEnriched ? "bottoms_recovery" : "distillate_recovery", light), flow],
        };
    }

    private string[] Choose(string[] pool)
    {
        var count = Random.Next(2, 6);
        var positions = Chance(0.5)
            ? Enumerable.Range(Random.Next(pool.Length - count + 1), count)
            : Enumerable.Range(0, pool.Length).OrderBy(_ => Random.Next()).Take(count).Order();
        return [.. positions.Select(i => pool[i])];
    }

    private double[][] Divide(double[] flows)
    {
        var first = Array.ConvertAll(flows, flow => flow * Uniform(0.2, 0.8));
        return [first, [.. flows.Zip(first, (whole, part) => whole - part)]];
    }

    private int FeedStage(int stages) => Math.Max(2, (int)Math.Round(Uniform(0.2, 0.8) * stages));
}
