namespace ProcessSim.Methods;

/// <summary>Finds what a column with a given number of stages does.</summary>
internal static class BinaryRating
{
    private const int MaxDrawPasses = 30;

    public static void Solve(BinaryProblem problem, int stages, BinarySolution solution)
    {
        if (problem.Specifications.Length == 2)
        {
            solution.Products = BinaryErrors.RequirePossible(problem, new RatingFamily(problem).Sharpest());
            solution.Minimum = MinimumReflux.Of(solution.Products);
        }

        if (problem.Setup.Junctions[0].Stage is null)
            problem = WithBestFeedStages(problem, stages);
        var column = Rate(problem, stages);
        if (column is not { IsSolved: true })
            throw RatingErrors.Explain(problem, stages, column);
        (solution.Products, solution.Balance, solution.Staircase) = (column.Balance.Products, column.Balance, column.Staircase);
    }

    /// <summary>A purity or a recovery can pass through a maximum as the distillate flow varies.</summary>
    public static void WarnOfOthers(BinaryProblem problem, int stages, BinaryProducts taken, Findings findings)
    {
        if (problem.Specifications is not [{ Component: not null }] || problem.Setup.HasFloatingDraws)
            return;
        var flow = taken.Distillate.Total;
        var others = Scan(problem, stages, points: 25).Select(column => column.Balance.Products.Distillate.Total);
        foreach (var other in others.Where(other => Math.Abs(other - flow) > 1e-4 * flow).Take(1))
        {
            findings.Warn(
                WarningCode.MultipleSolutions,
                $"{BinaryErrors.Given(problem)} is met at the distillate flow of {Dimension.MolarFlow.Format(flow)} that is "
                + $"reported, and also at {Dimension.MolarFlow.Format(other)}; give distillate_flow to choose");
        }
    }

    /// <summary>The solved column, or else the nearest to it that was found, or null if no products are possible.</summary>
    public static RatedColumn? Rate(BinaryProblem problem, int stages)
    {
        if (problem.Setup.HasFloatingDraws)
            return WithFloatingDraws(problem, stages);
        var column = Fit(problem, stages);
        return column is { IsSolved: true } ? column : Scan(problem, stages, points: 100).FirstOrDefault() ?? column;
    }

    private static RatedColumn? Fit(BinaryProblem problem, int stages) =>
        new RatingFamily(problem).Search(balance => RatedColumn.Surplus(balance, stages)) is { } found
            ? RatedColumn.Join(found, stages)
            : null;

    /// <summary>
    /// Some pairs, such as a recovery with a boil-up ratio, have several roots, of which the first may have negative flows.
    /// </summary>
    private static IEnumerable<RatedColumn> Scan(BinaryProblem problem, int stages, int points)
    {
        var family = new RatingFamily(problem);
        var samples = family.Grid(points).Select(at => (At: at, Surplus: Surplus(at))).ToList();

        // Two roots close together hide between samples, as a turning point that stops short of zero.
        for (var i = samples.Count - 2; i > 0; i--)
        {
            var (here, sign) = (samples[i].Surplus, Math.CopySign(1, samples[i].Surplus));
            if (!(sign * (samples[i - 1].Surplus - here) > 1e-9 && sign * (samples[i + 1].Surplus - here) > 1e-9))
                continue;
            var (at, value) = Roots.Maximize(at => -sign * Surplus(at), samples[i - 1].At, samples[i + 1].At, 1e-4);
            samples.Insert(at < samples[i].At ? i : i + 1, (at, -sign * value));
        }

        foreach (var (a, b) in samples.Zip(samples.Skip(1)))
        {
            if (a.Surplus * b.Surplus < 0
                && family.At(Roots.Find(Surplus, a.At, a.Surplus, b.At, b.Surplus, 1e-13)) is { } balance
                && RatedColumn.Join(balance, stages) is { IsSolved: true } column)
            {
                yield return column;
            }
        }

        double Surplus(double parameter) =>
            family.At(parameter) is { } balance ? RatedColumn.Surplus(balance, stages) : family.PastTheEnd;
    }

    /// <summary>The feed stages of the design that needs just this many stages.</summary>
    private static BinaryProblem WithBestFeedStages(BinaryProblem problem, int stages)
    {
        Staircase? fitting = null;
        new RatingFamily(problem).Search(balance =>
        {
            var staircase = Staircase.StepOff(balance, down: true, stages + 1);
            fitting = staircase.Fractional <= stages ? staircase : fitting;
            return stages - staircase.Fractional ?? -1;
        });

        var setup = problem.Setup;
        var placed = setup.Junctions.Select(
            (junction, j) => junction.Draw is null ? junction with { Stage = StageOf(j) } : junction);
        return problem with { Setup = setup with { Junctions = [.. placed] } };

        int StageOf(int feed)
        {
            var stage = fitting?.StageOf(feed) ?? (setup.Condenser == CondenserKind.None ? 1 : (stages + 1) / 2);
            return setup.Reboiler == ReboilerKind.None && (fitting is null || stage == fitting.Stages.Count) ? stages : stage;
        }
    }

    /// <summary>
    /// A draw from a given stage has that stage's composition, which the overall balance needs beforehand. The steps use each
    /// draw as they meet it, so only the draws' sum has to be guessed: one more search, however many there are.
    /// </summary>
    private static RatedColumn? WithFloatingDraws(BinaryProblem problem, int stages)
    {
        var (setup, assumed) = (problem.Setup, problem.Setup.Junctions);
        RatedColumn? column = null;
        for (var pass = 0; pass < MaxDrawPasses; pass++)
        {
            Excess(Searches.RisingRoot(Excess, 0, -300, 300, step: pass == 0 ? 1 : 0.01, tolerance: 1e-12));

            // Until the draws' enthalpy has settled too, the two staircases may miss each other slightly.
            if (column is not { Gap: < 1e-2 })
                return column;
            var actual = Actual(column);
            if (Agree(Drawn(column.Balance.Setup.Junctions), Drawn(actual), setup) && pass > 0)
                return column;
            assumed = actual;
        }

        return column! with { Gap = double.PositiveInfinity };

        double Excess(double shift)
        {
            var shifted = Redraw(
                assumed, junction => setup.Curve.AtLogit(junction.Draw!.Phase, junction.Composition.Logit + shift));
            column = Fit(problem with { Setup = setup with { Junctions = shifted } }, stages);
            return Drawn(shifted).Material.Logit - (column is null ? setup.Feed.Logit : Drawn(Actual(column)).Material.Logit);
        }

        Junction[] Actual(RatedColumn rated) =>
            Redraw(assumed, junction => rated.Staircase.Stages[junction.Stage!.Value - 1][junction.Draw!.Phase]);
    }

    private static Junction[] Redraw(Junction[] junctions, Func<Junction, TieLine> tie) =>
        Array.ConvertAll(junctions, junction => junction.IsFloating ? Junction.Drawn(junction.Draw!, tie(junction)) : junction);

    private static NetFlow Drawn(Junction[] junctions) =>
        junctions.Where(junction => junction.IsFloating).Aggregate(default(NetFlow), (sum, junction) => sum - junction.Inflow);

    private static bool Agree(NetFlow a, NetFlow b, BinarySetup setup)
    {
        const double Tolerance = 1e-8;
        var (miss, latentHeat) = (a - b, setup.FeedTie.VaporEnthalpy - setup.FeedTie.LiquidEnthalpy);
        return Math.Abs(miss.Material.Light) <= Tolerance * a.Material.Light
            && Math.Abs(miss.Material.Heavy) <= Tolerance * a.Material.Heavy
            && Math.Abs(miss.Heat) <= Tolerance * a.Material.Total * latentHeat;
    }
}
