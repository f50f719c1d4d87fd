namespace ProcessSim.Methods;

/// <summary>
/// A column of a fixed number of stages, stepped from both ends toward its main feed. Steps toward a feed converge on the
/// pinch there, so errors shrink; steps away from it would magnify them.
/// </summary>
internal sealed record RatedColumn(ColumnBalance Balance, Staircase Staircase, double Gap)
{
    /// <summary>Whether the two staircases are one, whatever the signs of its flows.</summary>
    public bool Meets => Gap < 1e-7;

    public bool IsSolved =>
        Meets && Balance.Reflux >= 0 && Balance.Boilup >= 0 && Staircase.FindDryStage() is null && Staircase.IsBalanced();

    /// <summary>
    /// By how much the two staircases overlap at the main feed, in logit: positive if there are stages to spare.
    /// </summary>
    public static double Surplus(ColumnBalance balance, int stages)
    {
        var meeting = MainFeedStage(balance.Setup);
        return Walk(Stepper.FromBottom(balance, stages), stages - meeting + 1, stages)[^1].Liquid.X.Logit
            - Walk(Stepper.FromTop(balance), meeting, stages)[^1].Liquid.X.Logit;
    }

    /// <summary>
    /// Joins the two staircases at the main feed. If a product lies within rounding of an azeotrope or another pinch, the
    /// steps from that end linger there too long, so the join moves to the stage where the two agree best.
    /// </summary>
    public static RatedColumn Join(ColumnBalance balance, int stages)
    {
        var (falling, rising) =
            (Walk(Stepper.FromTop(balance), stages, stages), Walk(Stepper.FromBottom(balance, stages), stages, stages));
        rising.Reverse();
        var gaps = falling.Zip(rising, Mismatch).ToList();
        var join = MainFeedStage(balance.Setup) - 1;
        join = gaps[join] < 1e-9 ? join : gaps.IndexOf(gaps.Min());
        return new(balance, new([.. falling[..join], .. rising[join..]], stages), gaps[join]);
    }

    /// <summary>Every pair of liquids in a gap has the same vapor, so there the steps from the top cannot know the liquid.</summary>
    private static double Mismatch(BinaryStage falling, BinaryStage rising) => rising.Liquid.State.LiquidCount > 1
        ? Distance(falling.Vapor.Y, rising.Vapor.Y)
        : Distance(falling.Liquid.X, rising.Liquid.X);

    /// <summary>Relative to the impurity, down to the last digits of a mole fraction near one.</summary>
    private static double Distance(Pair a, Pair b) => Math.Abs(a.Minus(b)) / (Math.Min(a.Light, a.Heavy) + 1e-8);

    private static int MainFeedStage(BinarySetup setup) => setup.Junctions.MaxBy(junction => junction.Flow)!.Stage!.Value;

    private static List<BinaryStage> Walk(Stepper stepper, int steps, int stages)
    {
        var walked = new List<BinaryStage>(steps);
        while (walked.Count < steps)
            walked.Add(stepper.Step(isFarEnd: walked.Count == stages - 1));
        return walked;
    }
}
