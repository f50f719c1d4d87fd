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
    /// <exception cref="SimulationException">An azeotrope lies between the products.</exception>
    public static MinimumReflux Of(BinaryProducts products, Findings? findings = null)
    {
        var minimum = AtFixedFlows(products, findings);
        if (products.Setup.Steam is null)
            return minimum;

        // Less reflux takes less open steam, which changes the products' flows and so the operating lines.
        var reflux = Searches.FixedPoint(Next, minimum.Balance.Reflux, 1e-9);
        return reflux is not null ? minimum : throw new SimulationException(
            ErrorCode.NotConverged,
            "the minimum reflux with open steam was not found",
            "Try a reboiler, or other product purities.");

        double Next(double ratio) => OverallBalance.AtReflux(products, Math.Max(0, ratio))?.Products is { ArePositive: true } next
            ? (minimum = AtFixedFlows(next, null)).Balance.Reflux
            : double.NaN;
    }

    /// <summary>The same for products that a rating gave, or null if one lies within rounding of an azeotrope.</summary>
    public static MinimumReflux? OfRated(BinaryProducts products, Findings findings)
    {
        const double Resolved = 1e-8;
        var (top, bottom) = (products.Top, products.Bottom);
        return top.Y.Logit - top.X.Logit > Resolved && bottom.Y.Logit - bottom.X.Logit > Resolved ? Of(products, findings) : null;
    }

    private static MinimumReflux AtFixedFlows(BinaryProducts products, Findings? findings)
    {
        var setup = products.Setup;
        var worst = PinchSearch.Find(products, findings);
        var (heat, kind) = (worst?.Heat ?? double.NegativeInfinity, worst?.Kind ?? PinchKind.None);

        var noBoilup = setup.Inflow.Heat - ((products.Bottoms.Total - products.Steam) * products.Bottom.LiquidEnthalpy);
        var noReflux = products.Distillate.Total * products.Top.VaporEnthalpy;
        if (setup.Condenser != CondenserKind.None && noReflux > heat
            && (setup.Reboiler == ReboilerKind.None || noReflux > noBoilup))
            return new(new(products, noReflux, reflux: 0), PinchKind.None, null);
        if (setup.Reboiler != ReboilerKind.None && noBoilup >= heat)
            return new(new(products, noBoilup, boilup: 0), PinchKind.ZeroBoilup, null);
        return new(new(products, heat), kind, kind == PinchKind.DrySection ? null : worst?.Tie);
    }
}
