namespace ProcessSim.Methods.Stages;

/// <summary>One size of column, solved.</summary>
/// <param name="Size">Its stages and feed stages.</param>
/// <param name="State">Its steady state.</param>
/// <param name="Held">The specifications that it meets exactly.</param>
/// <param name="Margin">The smaller margin of the goals: negative if one is missed.</param>
internal sealed record Candidate(ColumnSize Size, ColumnState State, Specification[] Held, double Margin)
{
    /// <summary>A goal that is missed by less than this is met. A pinched column comes no nearer than rounding allows.</summary>
    public const double Tolerance = 1e-7;

    public int Stages => Size.Stages;

    public ColumnLayout Layout => State.Layout;

    public ColumnProfile Profile => State.Profile;

    public bool Meets => Margin >= -Tolerance;

    /// <summary>Whether it meets the goals and does no better.</summary>
    public bool IsExact => Math.Abs(Margin) <= Tolerance;

    /// <summary>The reflux ratio, or in a column with no condenser the boil-up ratio.</summary>
    public double Ratio => Math.Exp(EndRatio(Layout.HasCondenser).Value);

    /// <summary>
    /// The ratio at the end that sends back less, which is the one that vanishes as the column is run slower. It can be made as
    /// small as one likes, while too little of the other would leave a section dry.
    /// </summary>
    public Specification LesserRatio
    {
        get
        {
            var hasLessReflux = State.Downflow(0).Flow < State.Vapor(Layout.Last).Flow;
            var (ratio, level) = EndRatio(Layout.HasCondenser && (hasLessReflux || !Layout.HasReboiler));
            return ratio.At(level);
        }
    }

    public static Candidate? Better(Candidate? first, Candidate? second) => first is null || second?.Margin > first.Margin ? second : first;

    private (Specification Ratio, double Value) EndRatio(bool isTop)
    {
        var ratio = isTop ? RatioSpecification.Reflux(1) : RatioSpecification.Boilup(1);
        return (ratio, ratio.Level(State));
    }
}
