namespace ProcessSim.Methods;

/// <summary>
/// A binary column seen from outside: its products and the heat that drives it. These fix every operating line.
/// </summary>
/// <param name="products">The products.</param>
/// <param name="topHeat">The net enthalpy flow up the top section.</param>
/// <param name="reflux">The reflux ratio, if the heat came from it.</param>
/// <param name="boilup">The boil-up ratio, if the heat came from it.</param>
internal sealed class ColumnBalance(BinaryProducts products, double topHeat, double? reflux = null, double? boilup = null)
{
    public BinaryProducts Products => products;

    public BinarySetup Setup => products.Setup;

    public ColumnSection Top { get; } = new(new(products.Distillate, topHeat), 0);

    /// <summary>Made from the bottoms, because subtracting the feeds from the top would lose their impurity.</summary>
    public ColumnSection Bottom { get; } = new(
        new(new Pair(0, products.Steam) - products.Bottoms, topHeat - products.Setup.Inflow.Heat), products.Setup.AllJunctions);

    public bool IsTotalReflux => double.IsPositiveInfinity(Top.Net.Heat);

    public double Reflux => reflux ??= products.RefluxOf(Top.Net);

    public double Boilup => boilup ??= products.BoilupOf(Bottom.Net);

    /// <summary>The section on the other side of a junction.</summary>
    public ColumnSection Across(ColumnSection section, int junction, NetFlow inflow)
    {
        var next = section.Across(junction, inflow);
        return next.JunctionsAbove == 0 ? Top : next.JunctionsAbove == Bottom.JunctionsAbove ? Bottom : next;
    }
}
