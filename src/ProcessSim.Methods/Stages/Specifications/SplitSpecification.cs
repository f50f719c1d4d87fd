using System.Globalization;

namespace ProcessSim.Methods.Stages;

/// <summary>A component's mole fraction, mass fraction or recovery in a product, on the scale ln(part / rest).</summary>
/// <param name="Given">What the user asked.</param>
/// <param name="Component">The position of its component in <see cref="ColumnLayout.Components"/>.</param>
internal sealed record SplitSpecification(ProductSpecification Given, int Component) : Specification(Given.Setting, Given.Value)
{
    public bool IsRecovery => Given.Measure == ProductMeasure.Recovery;

    public override bool SetsFlows => false;

    public override double Level(ColumnState state, ColumnGradient? gradient = null)
    {
        var product = state.Layout.Products[(int)Given.Product];
        return IsRecovery ? Recovery(state, product, gradient) : Fraction(state, product, gradient);
    }

    /// <summary>The level of a product with these component flows, where the others carry <paramref name="rest"/>.</summary>
    public double Level(ColumnLayout layout, ReadOnlySpan<double> product, ReadOnlySpan<double> rest) =>
        Math.Log(product[Component] / (IsRecovery ? rest[Component] : Others(layout, product) / Basis(layout, Component)));

    /// <summary>
    /// Whether the product is clearly further from the feed than was asked: richer in what it gathers, or leaner.
    /// </summary>
    public bool IsBettered(ColumnState state)
    {
        var (layout, product) = (state.Layout, state.Layout.Products[(int)Given.Product]);
        var gathers = product.FlowOf(state, Component) * layout.FeedFlow > layout.TotalFeed[Component] * product.Flow(state);
        return (gathers ? 1 : -1) * Residual(state) > 1e-6;
    }

    protected override double ToScale(double value) => Math.Log(value / (1 - value));

    protected override double FromScale(double level) => 1 / (1 + Math.Exp(-level));

    /// <summary>Close to one, it is the digits after the nines that matter.</summary>
    protected override string Format(double value) => value is > 0.99 and < 1
        ? Math.Round(value, Math.Min(15, 3 - (int)Math.Log10(1 - value))).ToString(CultureInfo.InvariantCulture)
        : base.Format(value);

    private double Fraction(ColumnState state, Product product, ColumnGradient? gradient)
    {
        var (layout, phase) = (state.Layout, product.Source(state));
        if (gradient is not null)
        {
            var others = Others(layout, phase.Fractions);
            for (var i = 0; i < layout.Components.Length; i++)
                phase.AddFlowGradient(i, i == Component ? 1 : -Basis(layout, i) * phase.Fractions[i] / others, gradient[product.Stage]);
        }

        return Level(layout, phase.Fractions, []);
    }

    private double Recovery(ColumnState state, Product product, ColumnGradient? gradient)
    {
        var part = product.FlowOf(state, Component);
        if (Component == state.Layout.SteamComponent)
        {
            // The other products carry steam too, so the rest of the feed is not what they carry.
            if (gradient is not null)
                product.AddFlowGradient(state, Component, 1, gradient[product.Stage]);
            return Math.Log(part / (state.Layout.TotalFeed[Component] * (1 - Value)));
        }

        var rest = state.FlowElsewhere(product, Component);
        foreach (var outlet in gradient is null ? [] : state.Layout.Products)
        {
            var weight = ReferenceEquals(outlet, product) ? 1 : -outlet.FlowOf(state, Component) / rest;
            outlet.AddFlowGradient(state, Component, weight, gradient![outlet.Stage]);
        }

        return Math.Log(part / rest);
    }

    private double Others(ColumnLayout layout, ReadOnlySpan<double> amounts)
    {
        double sum = 0;
        for (var i = 0; i < amounts.Length; i++)
            sum += i == Component ? 0 : Basis(layout, i) * amounts[i];
        return sum;
    }

    private double Basis(ColumnLayout layout, int component) =>
        Given.Measure == ProductMeasure.MassFraction ? layout.Components[component].MolarMass.GetValueOrDefault() : 1;
}
