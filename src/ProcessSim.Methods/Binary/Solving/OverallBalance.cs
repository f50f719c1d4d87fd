namespace ProcessSim.Methods;

/// <summary>
/// Closes a binary column's material and heat balances from any three conditions. Having no condenser is the condition
/// R = 0, and having no reboiler V/B = 0. The result may have negative flows; it is null if there is no single answer.
/// </summary>
internal static class OverallBalance
{
    private const double Tolerance = 1e-12;

    /// <summary>From two product conditions and one ratio, or one product condition and both ratios.</summary>
    public static ColumnBalance? Solve(
        BinarySetup setup, ReadOnlySpan<ProductCondition> conditions, double? reflux, double? boilup)
    {
        if (conditions.Length == 1)
            return FromBothRatios(setup, conditions[0], reflux!.Value, boilup!.Value);
        var products = setup.Steam is null
            ? ProductCondition.Divide(setup, conditions[0], conditions[1], 0)
            : WithOpenSteam(setup, conditions[0], conditions[1], reflux, boilup);
        return reflux is { } ratio ? products?.AtReflux(ratio) : products?.AtBoilup(boilup!.Value);
    }

    /// <summary>
    /// The column that makes products of the same compositions at another reflux. Only open steam changes their flows.
    /// </summary>
    public static ColumnBalance? AtReflux(BinaryProducts products, double reflux)
    {
        if (products.Setup.Steam is null)
            return products.AtReflux(reflux);
        var top = ProductCondition.Composition(ColumnProduct.Distillate, products.Top.Y);
        return Solve(products.Setup, [top, ProductCondition.Composition(ColumnProduct.Bottoms, products.Bottom.X)], reflux, null);
    }

    /// <summary>The steam flow S comes from S = B V/B, or from the heat balance D Δtop + B hB = Σ F hF + S Hs.</summary>
    private static BinaryProducts? WithOpenSteam(
        BinarySetup setup, ProductCondition first, ProductCondition second, double? reflux, double? boilup)
    {
        BinaryProducts? products = null;
        var feed = setup.Feed.Total;
        return Searches.FixedPoint(Steam, feed, Tolerance * feed) is null ? null : products;

        double Steam(double steam)
        {
            products = ProductCondition.Divide(setup, first, second, steam);
            if (products is null)
                return double.NaN;
            if (reflux is not { } ratio)
                return boilup!.Value * products.Bottoms.Total;
            var liquid = products.Bottom.LiquidEnthalpy;
            var leaving = (products.Distillate.Total * products.TopPole(ratio)) + ((products.Bottoms.Total - steam) * liquid);
            return (leaving - setup.Inflow.Heat) / (setup.Steam!.VaporEnthalpy - liquid);
        }
    }

    /// <summary>The distillate flow comes from the lever rule between the poles: D Δtop + B Δbottom = Σ F hF.</summary>
    private static ColumnBalance? FromBothRatios(BinarySetup setup, ProductCondition condition, double reflux, double boilup)
    {
        BinaryProducts? products = null;
        var (feed, heat) = (setup.Inflow.Material.Total, setup.Inflow.Heat);

        // B over F - D. It exceeds one by the open steam, which leaves with the bottoms.
        var dilution = setup.Steam is null ? 1 : 1 / (1 - boilup);
        return Searches.FixedPoint(Distillate, feed / 2, Tolerance * setup.Feed.Total) is null
            ? null
            : new(products!, products!.AtReflux(reflux).Top.Net.Heat, reflux, boilup);

        double Distillate(double flow)
        {
            products = ProductCondition.Divide(
                setup, condition, ProductCondition.DistillateFlow(flow), (dilution - 1) * (feed - flow));
            if (products is null)
                return double.NaN;
            var bottom = dilution * products.BottomPole(boilup);
            return (heat - (feed * bottom)) / (products.TopPole(reflux) - bottom);
        }
    }
}
