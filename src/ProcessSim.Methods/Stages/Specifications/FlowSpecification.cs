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

    /// <summary>Whether it is the molar flow of both products of a vented condenser.</summary>
    public bool IncludesVent { get; private init; }

    protected override Dimension Dimension => IsMass ? Dimension.MassFlow : Dimension.MolarFlow;

    /// <summary>The distillate of an <see cref="OperatingPoint"/>, in mol/s.</summary>
    public static FlowSpecification Distillate(double flow) =>
        new(new ProductSpecification(ColumnProduct.Distillate, ProductMeasure.MolarFlow, null, flow)) { IncludesVent = true };

    public override double Level(ColumnState state, ColumnGradient? gradient = null)
    {
        if (IncludesVent)
        {
            if (gradient is not null)
                state.Vapor(0).AddFlowGradient(1, gradient[0]);
            return Math.Log(state.Vapor(0).Flow);
        }

        var product = state.Layout.Products[(int)Given.Product];
        var source = product.Source(state);
        if (gradient is not null)
        {
            product.AddFlowGradient(state, 1, gradient[product.Stage]);
            if (IsMass)
                source.AddMolarMassGradient(1, gradient[product.Stage]);
        }

        return Math.Log(product.Flow(state) * (IsMass ? source.MolarMass : 1));
    }

    /// <summary>
    /// The flow is the feed of the components that belong in the product, less what is lost of them, plus the strays that
    /// get in. So ln(strays + excess feed) = ln(lost + shortfall). Where the flow equals that feed, only this form still
    /// sees the traces that decide where the column's front stands.
    /// </summary>
    public override double SteadyResidual(ColumnState state, ColumnGradient gradient)
    {
        var (layout, flow) = (state.Layout, Value * Math.Exp(Shift));
        Span<bool> belongs = stackalloc bool[layout.Components.Length];
        double strays = 0, lost = 0, excess = -flow;
        for (var i = 0; i < belongs.Length; i++)
        {
            var (basis, (inside, outside)) = (Given.Weight(layout.Components[i]), Divide(state, i));
            belongs[i] = i != layout.SteamComponent && inside > outside;
            if (belongs[i])
                (lost, excess) = (lost + (basis * outside), excess + (basis * layout.TotalFeed[i]));
            else
                strays += basis * inside;
        }

        if (Math.Abs(excess) > Rounding * flow)
            (strays, lost) = (strays + Math.Max(excess, 0), lost + Math.Max(-excess, 0));
        if (strays == 0 || lost == 0)
            return Residual(state, gradient);

        for (var i = 0; i < belongs.Length; i++)
        {
            var weight = Given.Weight(layout.Components[i]) / (belongs[i] ? -lost : strays);
            foreach (var outlet in layout.Products)
            {
                if (Covers(outlet, layout) != belongs[i])
                    outlet.AddFlowGradient(state, i, weight * outlet.FlowOf(state, i), gradient[outlet.Stage]);
            }
        }

        return Math.Max(strays, lost) < Unresolved * flow ? 0 : Math.Log(strays / lost);
    }

    private bool Covers(Product outlet, ColumnLayout layout) =>
        IncludesVent ? outlet.Rule == FlowRule.Overhead : ReferenceEquals(outlet, layout.Products[(int)Given.Product]);

    /// <summary>A component's flow in the product and in all the others.</summary>
    private (double Inside, double Outside) Divide(ColumnState state, int component)
    {
        double inside = 0, outside = 0;
        foreach (var outlet in state.Layout.Products)
            (Covers(outlet, state.Layout) ? ref inside : ref outside) += outlet.FlowOf(state, component);
        return (inside, outside);
    }
}
