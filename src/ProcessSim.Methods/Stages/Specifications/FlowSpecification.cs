namespace ProcessSim.Methods.Stages;

/// <summary>The molar or mass flow of the distillate or the bottoms.</summary>
internal sealed record FlowSpecification(ProductSpecification Given) : Specification(Given.Setting, Given.Value)
{
    /// <summary>A flow that differs from a sum of component feeds by less than this share differs only by rounding.</summary>
    private const double Rounding = 1e-14;

    /// <summary>
    /// With less than this share of the flow astray either way, every equation holds wherever the front stands.
    /// </summary>
    private const double Unresolved = 1e-11;

    public bool IsMass => Given.Measure == ProductMeasure.MassFlow;

    protected override Dimension Dimension => IsMass ? Dimension.MassFlow : Dimension.MolarFlow;

    public static FlowSpecification Distillate(double flow) =>
        new(new ProductSpecification(ColumnProduct.Distillate, ProductMeasure.MolarFlow, null, flow));

    public override double Level(ColumnState state, ColumnGradient? gradient = null)
    {
        var product = state.Layout.Products[(int)Given.Product];
        var phase = state[product.Stage, product.Phase];
        if (gradient is not null)
        {
            product.AddFlowGradient(state, 1, gradient[product.Stage]);
            if (IsMass)
                phase.AddMolarMassGradient(1, gradient[product.Stage]);
        }

        return Math.Log(product.Flow(state) * (IsMass ? phase.MolarMass : 1));
    }

    /// <summary>
    /// The flow is the feed of the components that belong in the product, less what is lost of them, plus the strays that
    /// get in. So ln(strays + excess feed) = ln(lost + shortfall). Where the flow equals that feed, only this form still
    /// sees the traces that decide where the column's front stands.
    /// </summary>
    public override double SteadyResidual(ColumnState state, ColumnGradient gradient)
    {
        var (layout, product) = (state.Layout, state.Layout.Products[(int)Given.Product]);
        var flow = Value * Math.Exp(Shift);
        double strays = 0, lost = 0, excess = -flow;
        for (var i = 0; i < layout.Components.Length; i++)
        {
            var basis = Given.Weight(layout.Components[i]);
            if (Belongs(state, product, i))
                (lost, excess) = (lost + (basis * state.FlowElsewhere(product, i)), excess + (basis * layout.TotalFeed[i]));
            else
                strays += basis * product.FlowOf(state, i);
        }

        if (Math.Abs(excess) > Rounding * flow)
            (strays, lost) = (strays + Math.Max(excess, 0), lost + Math.Max(-excess, 0));
        if (strays == 0 || lost == 0)
            return Residual(state, gradient);

        for (var i = 0; i < layout.Components.Length; i++)
        {
            var belongs = Belongs(state, product, i);
            var weight = Given.Weight(layout.Components[i]) / (belongs ? -lost : strays);
            foreach (var outlet in layout.Products)
            {
                if (ReferenceEquals(outlet, product) != belongs)
                    outlet.AddFlowGradient(state, i, weight * outlet.FlowOf(state, i), gradient[outlet.Stage]);
            }
        }

        return Math.Max(strays, lost) < Unresolved * flow ? 0 : Math.Log(strays / lost);
    }

    private static bool Belongs(ColumnState state, Product product, int component) =>
        component != state.Layout.SteamComponent && product.FlowOf(state, component) > state.FlowElsewhere(product, component);
}
