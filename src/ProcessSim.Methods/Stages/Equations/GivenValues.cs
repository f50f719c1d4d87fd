namespace ProcessSim.Methods.Stages;

/// <summary>The equations that hold a stage of an extractor or a side stripper at what the user gave. Each returns its residual.</summary>
internal static class GivenValues
{
    /// <summary>In place of a heat balance.</summary>
    public static double Temperature(ColumnState state, int stage, double temperature, Span<double> row)
    {
        row[state.Layout.Unknowns - 1] += 1 / temperature;
        return (state.Profile.Temperature[stage] / temperature) - 1;
    }

    /// <summary>In place of a heat balance: ln(V/B) - ln(ratio).</summary>
    public static double BoilupRatio(ColumnState state, int stage, double ratio, Span<double> row)
    {
        var (boilup, bottoms) = (state.Vapor(stage), state.Liquid(stage));
        boilup.AddFlowGradient(1, row);
        bottoms.AddFlowGradient(-1, row);
        return Math.Log(boilup.Flow / (ratio * bottoms.Flow));
    }

    /// <summary>
    /// The flow of a side stripper's product, by way of its total balance: ln(feed + steam) = ln(vapor + the given product). In this
    /// form the equation holds the feed itself, so the band of the Jacobian is regular without its far entries.
    /// </summary>
    public static double StripperProduct(ColumnState state, Transfer feed, NetworkMatrix jacobian, int equation)
    {
        var (stage, top, product) = (feed.Draw.Stage, feed.To, state.Layout.ProductOf(feed));
        var (rate, bottoms, vapor) = (product.Rate!.Value, state.Liquid(product.Stage), state.Vapor(top));
        var (fed, wanted) = (feed.Draw.Flow(state), rate.Moles(state.Layout.Model, bottoms.Composition));
        var (entering, leaving) = (fed + state.Layout.Stages[product.Stage].FeedVapor, vapor.Flow + wanted);

        feed.Draw.AddFlowGradient(state, fed / entering, jacobian.Row(stage, equation).Own);
        vapor.AddFlowGradient(-vapor.Flow / leaving, jacobian.Coefficients(stage, equation, top));
        if (rate.IsMass)
            bottoms.AddMolarMassGradient(wanted / leaving, jacobian.Coefficients(stage, equation, product.Stage));
        return Math.Log(entering / leaving);
    }
}
