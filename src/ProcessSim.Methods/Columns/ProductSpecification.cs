using System.Globalization;

namespace ProcessSim.Methods;

/// <summary>A column's main products. The value is the outlet's position.</summary>
public enum ColumnProduct
{
    /// <summary>The top product.</summary>
    Distillate,
    /// <summary>The bottom product.</summary>
    Bottoms,
}

/// <summary>What a <see cref="ProductSpecification"/> fixes.</summary>
public enum ProductMeasure
{
    /// <summary>A component's mole fraction.</summary>
    MoleFraction,
    /// <summary>A component's mass fraction.</summary>
    MassFraction,
    /// <summary>The share of a component's feed that leaves in the product.</summary>
    Recovery,
    /// <summary>The flow in mol/s.</summary>
    MolarFlow,
    /// <summary>The flow in kg/s.</summary>
    MassFlow,
}

/// <summary>
/// One thing that the user asks of a product. Each kind is linear in the product's component flows p:
/// Σ <see cref="Weight"/>(i) p[i] = <see cref="Target"/>.
/// </summary>
/// <param name="Product">The product.</param>
/// <param name="Measure">What is fixed.</param>
/// <param name="Component">The component that it names; null for a flow.</param>
/// <param name="Value">The value asked for, in SI.</param>
public readonly record struct ProductSpecification(
    ColumnProduct Product, ProductMeasure Measure, Component? Component, double Value)
{
    /// <summary>The key that the user wrote, for an error to point at, such as <c>bottoms_recovery.toluene</c>.</summary>
    public string Setting => (Product == ColumnProduct.Distillate ? "distillate_" : "bottoms_") + Measure switch
    {
        ProductMeasure.MoleFraction => $"composition.{Component}",
        ProductMeasure.MassFraction => $"mass_composition.{Component}",
        ProductMeasure.Recovery => $"recovery.{Component}",
        _ => "flow",
    };

    internal bool IsFraction => Measure is ProductMeasure.MoleFraction or ProductMeasure.MassFraction;

    /// <summary>The coefficient of a component's flow in the product.</summary>
    public double Weight(Component component) => IsFraction
        ? Basis(component) * ((component.Index == Component!.Index ? 1 : 0) - Value)
        : Component is null || component.Index == Component.Index ? Basis(component) : 0;

    /// <summary>What the weighted flows must add up to, given each component's flow in all the feeds together.</summary>
    public double Target(ReadOnlySpan<double> feed) => Measure switch
    {
        ProductMeasure.MoleFraction or ProductMeasure.MassFraction => 0,
        ProductMeasure.Recovery => Value * feed[Component!.Index],
        _ => Value,
    };

    /// <summary>What <see cref="Value"/> would be for a product and feed of these component flows.</summary>
    internal double Actual(IReadOnlyList<Component> components, ReadOnlySpan<double> product, ReadOnlySpan<double> feed)
    {
        double total = 0;
        for (var i = 0; i < product.Length; i++)
            total += Basis(components[i]) * product[i];
        return Component is null ? total
            : Basis(Component) * product[Component.Index] / (Measure == ProductMeasure.Recovery ? feed[Component.Index] : total);
    }

    /// <summary>The setting and its value, for a message.</summary>
    public override string ToString() => $"{Setting} = " + Measure switch
    {
        ProductMeasure.MolarFlow => Dimension.MolarFlow.Format(Value),
        ProductMeasure.MassFlow => Dimension.MassFlow.Format(Value),
        _ when Value > 0.9999 => Value.ToString("G12", CultureInfo.InvariantCulture),
        _ => Dimension.None.Format(Value),
    };

    private double Basis(Component component) =>
        Measure is ProductMeasure.MassFraction or ProductMeasure.MassFlow ? component.MolarMass.GetValueOrDefault(double.NaN) : 1;
}
