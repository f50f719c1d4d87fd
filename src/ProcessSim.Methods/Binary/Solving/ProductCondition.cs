namespace ProcessSim.Methods;

/// <summary>A linear equation in one product's two component flows: Σ weight × flow = target.</summary>
internal readonly record struct ProductCondition(ColumnProduct Product, Pair Weights, double Target)
{
    public static ProductCondition From(ProductSpecification specification, BinarySetup setup)
    {
        var curve = setup.Curve;
        var weights = new Pair(specification.Weight(curve.Light), specification.Weight(curve.Heavy));
        return new(specification.Product, weights, specification.Target(curve.Spread(setup.Feed)));
    }

    public static ProductCondition Composition(ColumnProduct product, Pair x) => new(product, new(x.Heavy, -x.Light), 0);

    public static ProductCondition DistillateFlow(double flow) => new(ColumnProduct.Distillate, new(1, 1), flow);

    public static ProductCondition LightInBottoms(double flow) => new(ColumnProduct.Bottoms, new(1, 0), flow);

    public static ProductCondition HeavyInDistillate(double flow) => new(ColumnProduct.Distillate, new(0, 1), flow);

    /// <summary>
    /// The products that meet two conditions, or null if these are not independent. The unknowns are the two impurities,
    /// which keep their digits however small they are.
    /// </summary>
    public static BinaryProducts? Divide(BinarySetup setup, ProductCondition first, ProductCondition second, double steam)
    {
        var supply = setup.Inflow.Material + new Pair(0, steam);
        var ((a, p), (b, q)) = (first.InImpurities(supply), second.InImpurities(supply));
        var determinant = a.Minus(b);
        if (Math.Abs(determinant) <= 1e-12 * Math.Abs(a.Light * b.Heavy))
            return null;
        var light = ((p * b.Heavy) - (q * a.Heavy)) / determinant;
        var heavy = ((q * a.Light) - (p * b.Light)) / determinant;
        return new(setup, new(supply.Light - light, heavy), new(light, supply.Heavy - heavy), steam);
    }

    /// <summary>The same equation in the light component's flow to the bottoms and the heavy one's to the distillate.</summary>
    private (Pair Weights, double Target) InImpurities(Pair supply) => Product == ColumnProduct.Distillate
        ? (new(-Weights.Light, Weights.Heavy), Target - (Weights.Light * supply.Light))
        : (new(Weights.Light, -Weights.Heavy), Target - (Weights.Heavy * supply.Heavy));
}
