namespace ProcessSim.Methods;

/// <summary>
/// The streams that leave a stage, each on its own tie line unless the stage is ideal, and the sections beside it.
/// </summary>
internal readonly record struct BinaryStage(TieLine Liquid, TieLine Vapor, ColumnSection Above, ColumnSection Below)
{
    public TieLine this[Phase phase] => phase == Phase.Liquid ? Liquid : Vapor;
}

/// <summary>
/// Steps off stages from one end of a column. Going down, the operating line gives each stage's vapor and the stage gives
/// its liquid; going up, the phases change places. These are the "known" and the "found" phase.
/// </summary>
internal sealed class Stepper
{
    private readonly ColumnBalance balance;
    private readonly BinarySetup setup;
    private readonly BinaryCurve curve;
    private readonly bool down;
    private readonly Phase known, found;
    private ColumnSection section;
    private int number, count;

    /// <summary>The found phase as it enters the next stage; null before the first.</summary>
    private Pair? entering;

    private Stepper(ColumnBalance balance, bool down, int first)
    {
        (this.balance, setup, curve, this.down, number) = (balance, balance.Setup, balance.Setup.Curve, down, first);
        (known, found) = down ? (Phase.Vapor, Phase.Liquid) : (Phase.Liquid, Phase.Vapor);
        (section, Next) = down ? (balance.Top, balance.Products.Top) : (balance.Bottom, balance.Products.Bottom);
    }

    /// <summary>The next stage, if it were ideal.</summary>
    public TieLine Next { get; private set; }

    public static Stepper FromTop(ColumnBalance balance) => new(balance, down: true, 1);

    /// <summary>Starts at the last stage, whose number matters only to feeds and draws that have a fixed stage.</summary>
    public static Stepper FromBottom(ColumnBalance balance, int stages = 0) => new(balance, down: false, stages);

    /// <param name="isFarEnd">Whether it is the last stage on the way, and so ideal if it is a condenser or reboiler.</param>
    public BinaryStage Step(bool isFarEnd)
    {
        setup.Cancellation.ThrowIfCancellationRequested();
        var isIdeal = (count == 0 && IsPartial(top: down)) || (isFarEnd && IsPartial(top: !down));
        var (given, before) = (Next, section);
        var other = isIdeal || setup.Murphree is not { } murphree ? given
            : murphree.Phase == found ? WithMurphree(murphree.Efficiency)
            : AgainstMurphree(murphree.Efficiency);

        (section, Next) = Leave(other);
        (entering, number, count) = (other.Of(found), number + (down ? 1 : -1), count + 1);
        return down ? new(other, given, before, section) : new(given, other, section, before);
    }

    private bool IsPartial(bool top) => top ? setup.Condenser == CondenserKind.Partial : setup.Reboiler == ReboilerKind.Partial;

    private bool IsOpen(bool top) => top ? setup.Condenser == CondenserKind.None : setup.Reboiler == ReboilerKind.None;

    /// <summary>The found phase goes part of the way from what entered to equilibrium with the known phase.</summary>
    private TieLine WithMurphree(double efficiency) =>
        curve.At(found, (entering ?? EnteringAtEnd()).Toward(Next.Of(found), efficiency));

    /// <summary>Reflux, boil-up or open steam. At an open end it is the feed, which lies on the next operating line.</summary>
    private Pair EnteringAtEnd() =>
        IsOpen(top: down) ? Leave(Next).Section.Net.Passing(curve, found, Next).Of(found)
        : !down && setup.Steam is { } steam ? steam.Y
        : Next.Of(known);

    /// <summary>
    /// With the efficiency on the known phase, a stage depends on what enters from the next, so it takes a search.
    /// </summary>
    private TieLine AgainstMurphree(double efficiency)
    {
        var wanted = Next.Of(known).Logit;
        return curve.AtLogit(found, Roots.FindRising(Excess, Next.Of(found).Logit, -660, 660, step: 0.5));

        double Excess(double logit)
        {
            var other = curve.AtLogit(found, logit);
            var (beyond, arriving) = Leave(other);
            if (IsOpen(top: !down) && beyond == (down ? balance.Bottom : balance.Top))
                arriving = section.Net.Passing(curve, known, other);
            return arriving.Of(known).Toward(other.Of(known), efficiency).Logit - wanted;
        }
    }

    /// <summary>Crosses the junctions of this stage, and finds the stream that passes the one leaving it.</summary>
    private (ColumnSection Section, TieLine Passing) Leave(TieLine leaving)
    {
        var (next, junctions) = (section, setup.Junctions);
        for (var j = 0; j < junctions.Length; j++)
        {
            if (junctions[j].Stage != number)
                continue;
            var junction = junctions[j].Draw is { } draw
                ? Junction.Drawn(draw, draw.Phase == found ? leaving : Next)
                : junctions[j];
            next = balance.Across(next, j, junction.Inflow);
        }

        while (true)
        {
            var passing = next.Net.Passing(curve, known, leaving);
            var due = down ? Due(next, leaving, passing) : Due(next, passing, leaving);
            if (due < 0)
                return (next, passing);
            next = balance.Across(next, due, junctions[due].Inflow);
        }
    }

    /// <summary>
    /// Of the junctions with no fixed stage, the one that this point of the operating line is furthest past; else -1. A line
    /// that has left the diagram, as above a feed that is leaner than the bottoms, takes the nearest one.
    /// </summary>
    private int Due(ColumnSection current, TieLine liquid, TieLine vapor)
    {
        var isOff = (down ? vapor.Y.Light : liquid.X.Heavy) < 10 * Pair.Trace;
        var (due, furthest) = (-1, isOff ? double.NegativeInfinity : 0);
        for (var j = 0; j < setup.Junctions.Length; j++)
        {
            var junction = setup.Junctions[j];
            if (junction.Stage is not null || current.IsBelow(j) == down)
                continue;
            var past = down ? junction.Overshoot(liquid, vapor) : -junction.Overshoot(liquid, vapor);
            if (past > furthest)
                (due, furthest) = (j, past);
        }

        return due;
    }
}
