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
        BinarySetup setup, ReadOnlySpan<ProductCondition> conditions, RefluxSetting? reflux, double? boilup)
    {
        if (conditions.Length == 1)
            return FromBothRatios(setup, conditions[0], reflux!.Value, boilup!.Value);
        var products = setup.Steam is null
            ? ProductCondition.Divide(setup, conditions[0], conditions[1], 0)
            : WithOpenSteam(setup, conditions[0], conditions[1], reflux, boilup);
        return reflux is { } given ? products?.AtReflux(given.RatioFor(products)) : products?.AtBoilup(boilup!.Value);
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
        BinarySetup setup, ProductCondition first, ProductCondition second, RefluxSetting? reflux, double? boilup)
    {
        BinaryProducts? products = null;
        var feed = setup.Feed.Total;
        return Roots.Secant(steam => Steam(steam) - steam, feed, slope: -1, Tolerance * feed) is null ? null : products;

        double Steam(double steam)
        {
            products = ProductCondition.Divide(setup, first, second, steam);
            if (products is null)
                return double.NaN;
            if (reflux?.RatioFor(products) is not { } ratio)
                return boilup!.Value * products.Bottoms.Total;
            var liquid = products.Bottom.LiquidEnthalpy;
            var leaving = (products.Distillate.Total * products.TopPole(ratio)) + ((products.Bottoms.Total - steam) * liquid);
            return (leaving - setup.Inflow.Heat) / (setup.Steam!.VaporEnthalpy - liquid);
        }
    }

    /// <summary>The distillate flow comes from the lever rule between the poles: D Δtop + B Δbottom = Σ F hF.</summary>
    private static ColumnBalance? FromBothRatios(BinarySetup setup, ProductCondition condition, RefluxSetting reflux, double boilup)
    {
        BinaryProducts? products = null;
        var (feed, heat) = (setup.Inflow.Material.Total, setup.Inflow.Heat);

        // B over F - D. It exceeds one by the open steam, which leaves with the bottoms.
        var dilution = setup.Steam is null ? 1 : 1 / (1 - boilup);
        if (Roots.Secant(flow => Distillate(flow) - flow, feed / 2, slope: -1, Tolerance * setup.Feed.Total) is null)
            return null;
        var ratio = reflux.RatioFor(products!);
        return new(products!, products!.AtReflux(ratio).Top.Net.Heat, ratio, boilup);

        double Distillate(double flow)
        {
            products = ProductCondition.Divide(
                setup, condition, ProductCondition.DistillateFlow(flow), (dilution - 1) * (feed - flow));
            if (products is null)
                return double.NaN;
            var bottom = dilution * products.BottomPole(boilup);
            var top = products.TopPole(reflux.RatioFor(products));
            if (reflux.Flow is null)
                return (heat - (feed * bottom)) / (top - bottom);

            // A reflux flow takes the same heat from the condenser whatever the distillate's flow is.
            var refluxHeat = Math.Max(flow, 1e-12 * setup.Feed.Total) * (top - products.Top.VaporEnthalpy);
            return (heat - refluxHeat - (feed * bottom)) / (products.Top.VaporEnthalpy - bottom);
        }
    }
}
