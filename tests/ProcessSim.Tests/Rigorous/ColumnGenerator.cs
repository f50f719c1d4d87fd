namespace ProcessSim.Tests.Rigorous;

/// <summary>
/// Draws a random column that has a solution, without solving anything. A column held at a reflux ratio and a distillate flow
/// has one unless a flow would be negative or a mixture supercritical. So the vapor in the feeds and the side draws are kept
/// to a fraction of the flows that they come out of, and the pressure well under every component's critical pressure.
/// </summary>
internal sealed class ColumnGenerator(int seed)
{
    private static readonly string[] Ideal =
    [
        "n-butane", "isopentane", "n-pentane", "cyclopentane", "n-hexane", "benzene", "cyclohexane", "n-heptane",
        "methylcyclohexane",
        "toluene", "n-octane", "ethylbenzene", "p-xylene", "o-xylene", "cumene", "n-decane",
    ];

    /// <summary>With the critical pressure in bar.</summary>
    private static readonly (string Name, double Critical)[] Hydrocarbons =
    [
        ("methane", 46), ("ethylene", 50), ("ethane", 48), ("propylene", 45), ("propane", 42), ("isobutane", 36),
        ("1-butene", 40),
        ("n-butane", 37), ("isopentane", 33), ("n-pentane", 33), ("n-hexane", 30), ("benzene", 49), ("n-heptane", 27),
        ("toluene", 41),
        ("n-octane", 24),
    ];

    /// <summary>Two families that are full of azeotropes, of both kinds.</summary>
    private static readonly string[][] Solvents =
    [
        [
            "water", "methanol", "ethanol", "1-propanol", "2-propanol", "acetone", "acetonitrile", "tetrahydrofuran",
            "methyl acetate",
            "methyl ethyl ketone", "2-methyl-2-propanol", "pyridine",
        ],
        [
            "acetone", "chloroform", "methanol", "ethanol", "2-propanol", "benzene", "toluene", "ethyl acetate", "methyl acetate",
            "methyl ethyl ketone", "tetrahydrofuran", "cyclohexane",
        ],
    ];

    private readonly Random random = new(seed);

    /// <summary>Seeds take the three property packages in turn. One column in ten is an absorber or a stripper.</summary>
    public SurveyColumn Next()
    {
        var (package, components, pressure) = (seed % 3) switch
        {
            0 => ("AntoineRaoult", Choose(Ideal), LogUniform(0.3e5, 4e5)),
            1 => Compressed(),
            _ => ("Nrtl", Choose(Solvents[random.Next(2)]), LogUniform(0.5e5, 3e5)),
        };
        var flows = Flows(components.Length);
        var stages = (int)Math.Round(Chance(0.5) ? LogUniform(3, 150) : Uniform(3, 150));
        var column = new SurveyColumn(package, components, pressure, stages, [new(1, flows, 0)])
        {
            PressureDrop = Chance(0.3) ? Math.Min(Uniform(0, 700) * stages, 0.15 * pressure) : 0,
        };
        return Chance(0.9) ? Distillation(column, flows)
            : package == "PengRobinson" && Chance(0.7) ? Absorber(stages)
            : Stripper(column, flows);
    }

    /// <summary>Two other specifications that a solved column meets, taken from its results.</summary>
    public SurveyColumn Restate(SurveyColumn column, ColumnAudit solved)
    {
        var (top, bottom) = (Purity(column, solved, "distillate"), Purity(column, solved, "bottoms"));
        if (column.Specifications.Length == 1)
            return column with { Specifications = [solved.Actual(bottom)] };
        var sensor = new SurveySpecification("stage_temperature", 0, $"{solved.SteepestStage}", "K");
        SurveySpecification[] pair = random.Next(10) switch
        {
            < 5 => [top, bottom],
            5 or 6 => [Loss(column, solved, "distillate"), Loss(column, solved, "bottoms")],
            7 => [new("reflux_ratio", 0), Chance(0.5) ? top : bottom],
            8 => [new("boilup_ratio", 0), Chance(0.5) ? top : sensor],
            _ => [new("reboiler_duty", 0, Unit: "W"), Chance(0.5) ? bottom : new("reflux_ratio", 0)],
        };
        return column with { Specifications = Array.ConvertAll(pair, solved.Actual) };
    }

    /// <summary>The main component's fraction or, where that is too close to one to write down, the main impurity's.</summary>
    private static SurveySpecification Purity(SurveyColumn column, ColumnAudit solved, string product)
    {
        var ranked = column.Components.Select(name => solved.Actual(new($"{product}_composition", 0, name)))
            .OrderByDescending(one => one.Value).ToArray();
        return ranked[0].Value < 0.9999 ? ranked[0] : ranked[1].Value > 0 ? ranked[1] : new($"{product}_flow", 0, Unit: "mol/s");
    }

    /// <summary>The largest recovery in a product among the components that mostly go elsewhere: a key's loss.</summary>
    private static SurveySpecification Loss(SurveyColumn column, ColumnAudit solved, string product)
    {
        var ranked = column.Components.Select(name => solved.Actual(new($"{product}_recovery", 0, name)))
            .OrderByDescending(one => one.Value);
        return ranked.FirstOrDefault(one => one.Value is > 0 and < 0.5) ?? Purity(column, solved, product);
    }

    private SurveyColumn Distillation(SurveyColumn column, double[] flows)
    {
        var (stages, total) = (column.Stages, flows.Sum());
        var cut = random.Next(1, flows.Length);
        var exact = flows[..cut].Sum();
        var distillate = Chance(0.35) && exact > 0.01 * total && exact < 0.99 * total ? exact : Uniform(0.03, 0.97) * total;
        var reflux = LogUniform(0.3, 40);

        // The feeds bring at most 40 % of the vapor that the condenser takes, which covers any ratio of latent heats here.
        // Vapor that must dissolve in the bottoms can take cooling in place of a reboiler, most of all if it is a gas.
        var hasGas = column.Components[0] is "methane" or "ethylene" or "ethane";
        var allowed = hasGas ? 0.5 : column.Package == "PengRobinson" ? 0.5 + (0.1 * reflux) : double.PositiveInfinity;
        var mostVapor = Math.Min(0.4 * (reflux + 1), allowed) * distillate / total;
        var vapor = Math.Min(Chance(0.5) ? 0 : Chance(0.3) ? 1 : Uniform(0, 1), mostVapor);
        var feeds = Chance(0.8) ? [flows] : Divide(flows, hasGas ? 0.02 : 0.45);
        var (isPartial, efficiency) = (Chance(0.25), Chance(0.15) ? Uniform(0.45, 0.95) : 1);

        // A feed into a partial condenser leaves it as reflux and distillate, so these must be well above it.
        var highest = isPartial && (reflux + 1) * distillate < 2.5 * total ? 2 : 1;
        return column with
        {
            Feeds = [.. feeds.Select(part => new SurveyFeed(Math.Max(FeedStage(stages), highest), part, vapor))],
            Condenser = isPartial ? "partial" : "total",
            Reboiler = Chance(0.05) ? "total" : "partial",
            Efficiency = efficiency,
            Draws = stages > 4 && Chance(0.12) ? [Draw(stages, reflux * distillate, total - distillate, flows[cut])] : [],
            Specifications = [new("reflux_ratio", reflux), new("distillate_flow", distillate, Unit: "mol/s")],
        };
    }

    /// <summary>
    /// At most 30 % of the reflux and 80 % of what the bottoms would be; exactly the next component's feed if that fits.
    /// </summary>
    private SurveyDraw Draw(int stages, double reflux, double bottoms, double next)
    {
        var most = Math.Min(0.3 * reflux, 0.8 * bottoms);
        return new(
            random.Next(2, stages),
            Chance(0.6) ? Phase.Liquid : Phase.Vapor,
            next < most && Chance(0.5) ? next : Uniform(0.1, 1) * most);
    }

    /// <summary>A boiling feed on the top tray and any boil-up always make a column.</summary>
    private SurveyColumn Stripper(SurveyColumn column, double[] flows) => column with
    {
        Feeds = [new(1, flows, Chance(0.5) ? 0 : Uniform(0, 0.3))],
        Condenser = "none",
        Specifications = [new("boilup_ratio", LogUniform(0.1, 10))],
    };

    /// <summary>The oil cannot evaporate, nor can the methane, which is most of the gas, dissolve.</summary>
    private SurveyColumn Absorber(int stages)
    {
        var rest = Choose(
            ["ethane", "propylene", "propane", "isobutane", "n-butane", "n-pentane", "n-hexane", "nitrogen", "carbon dioxide"]);
        var others = Flows(rest.Length);
        double[] gas = [Uniform(1.5, 10) * others.Sum(), .. others, 0];
        var oil = new double[gas.Length];
        oil[^1] = LogUniform(0.1, 2) * gas.Sum();
        SurveyFeed[] feeds = [new(1, oil, null, Uniform(280, 320)), new(stages, gas, null, Uniform(290, 340))];
        return new(
            "PengRobinson", ["methane", .. rest, Chance(0.5) ? "n-decane" : "n-dodecane"], Uniform(3e5, 25e5), stages, feeds)
        {
            Condenser = "none",
            Reboiler = "none",
        };
    }

    private (string, string[], double) Compressed()
    {
        var chosen = Choose(Hydrocarbons);
        var highest = Math.Min(25, 0.72 * chosen.Min(one => one.Critical));
        return ("PengRobinson", [.. chosen.Select(one => one.Name)], 1e5 * (Chance(0.15) ? highest : Uniform(1, highest)));
    }

    /// <summary>From 2 to 12 of a list, in its order: neighbours, or from anywhere in it.</summary>
    private T[] Choose<T>(T[] pool)
    {
        var count = Math.Min(pool.Length, Chance(0.5) ? random.Next(2, 5) : random.Next(2, 13));
        var positions = Chance(0.4) ? Enumerable.Range(random.Next(pool.Length - count + 1), count)
            : Enumerable.Range(0, pool.Length).OrderBy(_ => random.Next()).Take(count).Order();
        return [.. positions.Select(i => pool[i])];
    }

    /// <summary>At least two components are major. Each other is a trace, from 1e-9 to 1e-3 of them, one time in five.</summary>
    private double[] Flows(int count)
    {
        var flows = Enumerable.Range(0, count)
            .Select(i => 10 * (i >= 2 && Chance(0.2) ? LogUniform(1e-9, 1e-3) : Uniform(0.1, 1))).ToArray();
        random.Shuffle(flows);
        return flows;
    }

    private double[][] Divide(double[] flows, double spread)
    {
        var first = Array.ConvertAll(flows, flow => flow * Uniform(0.5 - spread, 0.5 + spread));
        return [first, [.. flows.Zip(first, (whole, part) => whole - part)]];
    }

    /// <summary>Near the middle, or anywhere at all, the condenser and the reboiler included.</summary>
    private int FeedStage(int stages) => Chance(0.5) ? (int)Math.Round(Uniform(0.3, 0.7) * stages) : random.Next(1, stages + 1);

    private bool Chance(double probability) => random.NextDouble() < probability;

    private double Uniform(double low, double high) => double.Lerp(low, high, random.NextDouble());

    private double LogUniform(double low, double high) => Math.Exp(Uniform(Math.Log(low), Math.Log(high)));
}
