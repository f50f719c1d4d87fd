namespace ProcessSim.Data;

/// <summary>
/// Prints the scores of docs/validation.md. A system's error is the mean over its points, and a point that is not solved counts as
/// 100 %. A system is silent if its error is past the limit for a bad answer and its result has no warning.
/// </summary>
internal sealed class Scorecard(Measurements measured, string package)
{
    private readonly Comparisons compare = new(measured, new Bench(package));

    /// <param name="words">The scores whose names hold one of these; with none, all.</param>
    /// <param name="worst">How many of the worst systems to list.</param>
    public void Print(string[] words, int worst)
    {
        (string Name, Func<IEnumerable<Judged>> Systems, double Bad)[] scores =
        [
            ("bubble pressure", () => compare.BubblePressure("ABC"), 10),
            ("vapor composition", () => compare.VaporComposition("ABC"), 4),
            ("acids, vapor composition", () => compare.VaporComposition("D"), 4),
            ("high pressure", () => compare.BubblePressure("H"), 25),
            ("traces in water", compare.TracesInWater, 70),
            ("mutual solubility", compare.MutualSolubility, 70),
            ("tie lines", compare.TieLines, 8),
            ("gas in water", () => compare.Gases("x_gas_in_water"), 30),
            ("water in gas", () => compare.Gases("y_water_in_gas"), 30),
            ("liquid heat capacity", compare.LiquidHeatCapacity, 6),
            ("latent heat", compare.LatentHeat, 4),
            ("ternaries, pressure", () => compare.Ternary(ofVapor: false), 10),
            ("ternaries, vapor", () => compare.Ternary(ofVapor: true), 4),
        ];
        foreach (var (name, systems, bad) in scores.Where(score => words.Length == 0 || words.Any(score.Name.Contains)))
            Print(name, [.. systems()], bad, worst);

        // It takes two hundred solves for each pair, so it runs only when it is named.
        if (words.Any("error bars".Contains) && compare.ErrorBars().ToList() is var bars)
        {
            var (inside, width) = (100 * bars.Average(bar => bar.Inside), 100 * bars.Select(bar => bar.Width).Median());
            Console.WriteLine($"{"error bars",-26} {inside:F1} % inside   median half width {width:F1} %");
        }
    }

    private static void Print(string name, List<Judged> systems, double bad, int worst)
    {
        static double Error(Judged system) => 100 * system.Errors.Average(error => error ?? 1);
        var errors = systems.ConvertAll(Error);
        var solved = systems.Count(system => system.Errors.Any(error => error is not null));
        var silent = systems.Count(system => !system.IsWarned && 100 * system.Errors.Average() > bad);
        var warned = systems.Count(system => system.IsWarned);
        Console.WriteLine($"{name,-26} {solved,4} of {systems.Count,-4} median {errors.Median(),6:F2} %   "
            + $"nine in ten {errors.NineInTen(),6:F1} %   warned {warned}, silent {silent}");
        foreach (var system in systems.OrderByDescending(Error).Take(worst))
        {
            var unsolved = system.Errors.Count(error => error is null);
            Console.WriteLine($"    {Error(system),6:F1} %  {string.Join(" / ", system.Names)}"
                + (unsolved > 0 ? $"  ({unsolved} unsolved)" : "") + (system.IsWarned ? "  (warned)" : ""));
        }
    }
}
