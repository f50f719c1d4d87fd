namespace ProcessSim.Methods;

/// <summary>Locates the composition at which a binary's vapor and liquid are the same.</summary>
internal static class Azeotrope
{
    /// <summary>The azeotrope between two tie lines that lean opposite ways.</summary>
    public static TieLine Between(BinaryCurve curve, TieLine a, TieLine b)
    {
        if (LnAlpha(a) > 0 == LnAlpha(b) > 0)
            return Math.Abs(LnAlpha(a)) < Math.Abs(LnAlpha(b)) ? a : b;
        var root = Roots.Find(at => LnAlpha(curve.AtLogit(Phase.Liquid, at)), a.X.Logit, LnAlpha(a), b.X.Logit, LnAlpha(b), 1e-9);
        return curve.AtLogit(Phase.Liquid, root);
    }

    /// <summary>The error for a column that would have to reach a tie line on which the volatilities are reversed.</summary>
    public static SimulationException Blocks(BinaryProducts products, TieLine beyond)
    {
        var (curve, feed) = (products.Setup.Curve, products.Setup.FeedTie);
        if (LnAlpha(feed) < 1e-9)
        {
            return new(
                ErrorCode.Infeasible,
                $"the feed is an azeotrope: at {feed.X} {curve.Light} its vapor has the composition of its liquid",
                "Distillation cannot separate it at this pressure.");
        }

        var found = Between(curve, feed, beyond);
        var (kind, product, side, fractions) = beyond.X.Minus(feed.X) > 0
            ? ("minimum", "distillate", "below", products.Distillate.Fractions)
            : ("maximum", "bottoms", "above", products.Bottoms.Fractions);
        var remedy = found.State.LiquidCount > 1
            ? $"Its liquid splits into layers of {Layer(0)} and {Layer(1)} {curve.Light}, so a Decanter, or a RigorousColumn that draws "
                + "one layer from its condenser, gets past it."
            : KeyAzeotrope.OtherPressure(curve.Flash, feed.State, curve.Spread(fractions), curve.Light, curve.Heavy);
        return new(
            ErrorCode.Infeasible,
            $"a {kind}-boiling azeotrope {KeyAzeotrope.Place(found.State, curve.Light)} lies between the feed and the {product}",
            $"No number of stages gets past it. Keep the mole fraction of {curve.Light} in the {product} {side} {found.X}. {remedy}"
                .TrimEnd());

        Pair Layer(int which) => curve.Pick(found.State.Liquids[which].State.X);
    }

    private static double LnAlpha(TieLine tie) => tie.Y.Logit - tie.X.Logit;
}
