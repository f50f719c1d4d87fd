namespace ProcessSim.Tests.Rigorous;

/// <summary>Columns that take methane from heavier hydrocarbons at 32 to 46 bar. Its critical pressure is 46 bar.</summary>
internal static class Demethanizers
{
    private static readonly string[] Heavier = ["ethane", "propylene", "propane", "n-butane", "n-pentane"];

    /// <summary>Rates one, and solves it again from the methane in its bottoms and the next component's loss overhead.</summary>
    public static IEnumerable<SurveyRun> Run(int seed)
    {
        var column = Draw(seed);
        var rated = Survey.Solve(seed, column, isRestated: false);
        yield return rated;
        if (!rated.IsConverged)
            yield break;
        var (audit, next) = (new ColumnAudit(column, rated.Result), column.Components[Array.IndexOf(column.Components, "methane") + 1]);
        SurveySpecification[] purities =
            [audit.Actual(new("bottoms_composition", 0, "methane")), audit.Actual(new("distillate_recovery", 0, next))];
        if (Array.TrueForAll(purities, one => one.Value > 1e-12))
            yield return Survey.Solve(seed, column with { Specifications = purities }, isRestated: true);
    }

    public static SurveyColumn Draw(int seed)
    {
        var random = new Random(seed);
        double Uniform(double low, double high) => double.Lerp(low, high, random.NextDouble());

        (string Name, double Flow)[] gas =
            random.Pick<(string, double)[]>([], [], [("nitrogen", Uniform(0.3, 3))], [("hydrogen", Uniform(0.3, 8))]);
        var second = random.Pick("ethylene", "ethane");
        (string Name, double Flow)[] feed =
        [
            .. gas, ("methane", Uniform(15, 70)), (second, Uniform(10, 40)),
            .. Heavier.Where(name => name != second && random.NextDouble() < 0.45).Select(name => (name, Uniform(1, 12))),
        ];
        var (total, light) = (feed.Sum(one => one.Flow), feed.Take(gas.Length + 1).Sum(one => one.Flow));
        var (stages, distillate) = (random.Next(8, 70), light * (random.Next(3) == 0 ? 1 : Uniform(0.9, 1.1)));
        var vapor = Math.Max(Uniform(0, 0.9) * distillate, 3 * gas.Sum(one => one.Flow)) / total;
        SurveyFeed stream = new((int)(stages * Uniform(0.25, 0.6)), [.. feed.Select(one => one.Flow)], Math.Min(vapor, 0.8));
        return new("PengRobinson", [.. feed.Select(one => one.Name)], Uniform(32e5, 46e5), stages, [stream])
        {
            Condenser = gas.Length == 0 && random.Next(3) == 0 ? "total" : "partial",
            Specifications = [new("reflux_ratio", Math.Exp(Uniform(-0.3, 2.3))), new("distillate_flow", distillate, Unit: "mol/s")],
        };
    }
}
