namespace ProcessSim.Methods;

/// <summary>Finds what a column with a given number of stages does.</summary>
internal static class BinaryRating
{
    private const int MaxDrawPasses = 30;

    /// <param name="problem">What is asked.</param>
    /// <param name="stages">The column's stages.</param>
    /// <param name="solution">Takes the answer, or as much of it as a diagram of the failure can show.</param>
    /// <param name="findings">Takes the warning of other answers; null on a pass of a recycle.</param>
    public static void Solve(BinaryProblem problem, int stages, BinarySolution solution, Findings? findings)
    {
        var (placed, column) = problem.Setup.Junctions[0].Stage is null
            ? FeedPlacement.Best(problem, stages)
            : (problem, Rate(problem, stages));
        if (column is not { IsSolved: true })
        {
            RatingErrors.RequireProducts(problem, solution);
            throw RatingErrors.Explain(placed, stages, column, hasGivenFeedStages: placed == problem);
        }

        if (problem.Setup.Condenser == CondenserKind.Partial && column.Staircase.Stages[0].Liquid.State.LiquidCount > 1)
        {
            throw BinaryErrors.NotFound(
                "the partial condenser holds two liquids, so the distillate no longer says what the reflux is",
                "This method needs that. Write condenser: total, or use RigorousColumn.",
                "condenser");
        }

        if (CanHaveSeveralAnswers(placed) && (findings is not null || placed.Reflux is null))
            column = WithLeastReflux(placed, stages, column, findings);
        (solution.Products, solution.Balance, solution.Staircase) = (column.Balance.Products, column.Balance, column.Staircase);
        BinaryErrors.RequireDrawsOnStages(solution.Products, column.Staircase);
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

    /// <summary>
    /// A purity or a recovery can pass through a maximum as the distillate flow varies. With both products given, more reflux always
    /// separates more, unless it dilutes the bottoms with steam or washes out the difference between several feeds.
    /// </summary>
    private static bool CanHaveSeveralAnswers(BinaryProblem problem) => !problem.Setup.HasFloatingDraws && problem.Specifications switch
    {
        [var only] => only.Component is not null,
        [_, _] => problem.Setup.Steam is not null || problem.Setup.FeedCount > 1,
        _ => false,
    };

    /// <summary>Where the reflux is given, the answer that was found first stands.</summary>
    private static RatedColumn WithLeastReflux(BinaryProblem problem, int stages, RatedColumn found, Findings? findings)
    {
        RatedColumn[] answers = [found, .. Scan(problem, stages, points: 25).Where(other => Differ(other.Balance, found.Balance))];
        var taken = problem.Reflux is null ? answers.MinBy(answer => answer.Balance.Reflux)! : found;
        if (Array.Find(answers, answer => answer != taken) is { } other)
        {
            findings?.Warn(
                WarningCode.MultipleSolutions,
                $"{BinaryErrors.Given(problem)} is met at {Describe(taken.Balance)}, which is reported, and also at "
                + $"{Describe(other.Balance)}; give distillate_flow or the reflux to choose");
        }

        return taken;

        string Describe(ColumnBalance balance) => $"a distillate flow of {Dimension.MolarFlow.Format(balance.Products.Distillate.Total)}"
            + (problem.Reflux is null ? $" and a reflux ratio of {BinaryErrors.Show(balance.Reflux)}" : "");

        static bool Differ(ColumnBalance a, ColumnBalance b) =>
            Math.Abs((a.Products.Distillate.Total / b.Products.Distillate.Total) - 1) > 1e-4
            || Math.Abs(a.Reflux - b.Reflux) > 1e-3 * (1 + b.Reflux);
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
            Excess(Roots.FindRising(Excess, 0, -300, 300, step: pass == 0 ? 1 : 0.01, tolerance: 1e-12));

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
