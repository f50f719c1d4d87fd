namespace ProcessSim.Methods;

/// <summary>What sets a binary column's minimum reflux.</summary>
public enum PinchKind
{
    /// <summary>The operating lines meet the equilibrium curve at a feed.</summary>
    Feed,
    /// <summary>An operating line touches the equilibrium curve away from the feeds.</summary>
    Tangent,
    /// <summary>The operating lines meet the equilibrium curve at a side draw.</summary>
    SideDraw,
    /// <summary>The feeds bring all the vapor, and the boil-up falls to zero.</summary>
    ZeroBoilup,
    /// <summary>The liquid or vapor runs out in a section between feeds or draws.</summary>
    DrySection,
    /// <summary>Nothing: the products can be made with no reflux.</summary>
    None,
}

/// <summary>The least heat with which a column can make its products.</summary>
/// <param name="Balance">The column at that heat.</param>
/// <param name="Kind">What sets the limit.</param>
/// <param name="Pinch">The tie line at which the stages would pile up, if any.</param>
internal sealed record MinimumReflux(ColumnBalance Balance, PinchKind Kind, TieLine? Pinch)
{
    private const double HighestReflux = 1e15;

    /// <exception cref="SimulationException">An azeotrope lies between the products.</exception>
    public static MinimumReflux Of(BinaryProducts products, Findings? findings = null)
    {
        var minimum = AtFixedFlows(products, findings);
        if (products.Setup.Steam is null)
            return minimum;

        // Less reflux takes less open steam, which changes the products' flows and so the operating lines.
        Excess(Roots.FindRising(Excess, minimum.Balance.Reflux, 0, HighestReflux, step: 0.1, tolerance: 1e-10));
        return minimum;

        double Excess(double ratio) => OverallBalance.AtReflux(products, ratio)?.Products is { ArePositive: true } next
            ? ratio - (minimum = AtFixedFlows(next, null)).Balance.Reflux
            : -1;
    }

    /// <summary>
    /// The same for the products of a rated column. It is null if one lies within rounding of an azeotrope, and if the column
    /// gets by with less because its feeds are not in the order of their compositions.
    /// </summary>
    public static MinimumReflux? OfRated(ColumnBalance rated, Findings findings)
    {
        const double Resolved = 1e-8;
        var (top, bottom) = (rated.Products.Top, rated.Products.Bottom);
        if (!(top.Y.Logit - top.X.Logit > Resolved && bottom.Y.Logit - bottom.X.Logit > Resolved))
            return null;
        var minimum = Of(rated.Products, findings);
        return minimum.Balance.Reflux <= (rated.Reflux * (1 + 1e-6)) + 1e-6 ? minimum : null;
    }

    private static MinimumReflux AtFixedFlows(BinaryProducts products, Findings? findings)
    {
        var setup = products.Setup;
        var worst = PinchSearch.Find(products, findings);
        var (heat, kind) = (worst?.Heat ?? double.NegativeInfinity, worst?.Kind ?? PinchKind.None);

        var noBoilup = setup.Inflow.Heat - ((products.Bottoms.Total - products.Steam) * products.Bottom.LiquidEnthalpy);
        var noReflux = products.Distillate.Total * products.Top.VaporEnthalpy;
        var rounding = 1e-12 * products.Distillate.Total * (products.Top.VaporEnthalpy - products.Top.LiquidEnthalpy);
        if (setup.Condenser != CondenserKind.None && noReflux > heat - rounding
            && (setup.Reboiler == ReboilerKind.None || noReflux > noBoilup))
            return new(new(products, noReflux, reflux: 0), PinchKind.None, null);
        if (setup.Reboiler != ReboilerKind.None && noBoilup >= heat)
            return new(new(products, noBoilup, boilup: 0), PinchKind.ZeroBoilup, null);
        return new(new(products, heat), kind, kind == PinchKind.DrySection ? null : worst?.Tie);
    }
}
