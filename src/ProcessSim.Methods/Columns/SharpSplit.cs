namespace ProcessSim.Methods;

/// <summary>
/// The components lined up by volatility, and the line cut in two. It bounds what any column can do, and stands in for one that
/// cannot yet be solved.
/// </summary>
internal static class SharpSplit
{
    private const int CutsPerComponent = 50;

    /// <summary>The share of each component that reaches the wrong product, so that no key vanishes from a recycle.</summary>
    private const double Leak = 1e-3;

    /// <summary>
    /// Whether some products meet both specifications, if a more volatile component never has the smaller share overhead. All such
    /// products are blends of the sharp splits, and specifications are linear, so the point of no miss must lie inside the polygon
    /// of the sharp splits' misses: seen from there, its corners leave no gap of half a turn.
    /// </summary>
    public static bool Allows(MaterialStream feed, double[] volatility, ProductSpecification first, ProductSpecification second)
    {
        var (components, flows) = (feed.State.Model.Components, feed.ComponentFlows());
        var order = Enumerable.Range(0, flows.Length).Where(i => flows[i] > 0).OrderByDescending(i => volatility[i]).ToArray();
        var directions = Enumerable.Range(0, order.Length + 1)
            .Select(cut => (First: Miss(first, cut), Second: Miss(second, cut)))
            .Where(miss => miss != (0, 0))
            .Select(miss => Math.Atan2(miss.Second, miss.First)).Order().ToList();
        directions.Add(directions[0] + Math.Tau);
        return directions.Zip(directions.Skip(1), (before, after) => after - before).Max() < Math.PI - 1e-12;

        double Miss(ProductSpecification given, int cut) =>
            (given.Product == ColumnProduct.Distillate ? order[..cut] : order[cut..]).Sum(i => given.Weight(components[i]) * flows[i])
            - given.Target(flows);
    }

    /// <summary>Sets the outlets to the cut that comes nearest to the specifications.</summary>
    public static void Estimate(UnitContext unit, double pressure, ProductSpecification[] specifications, bool vaporDistillate)
    {
        var feed = unit.Feed;
        var flows = unit.Components.Select(feed.FlowOf).ToArray();
        var halfBoiled = unit.Flash.AtPV(feed.Composition, pressure, 0.5);
        var order = Enumerable.Range(0, flows.Length).Where(i => flows[i] > 0)
            .OrderByDescending(i => halfBoiled.Y[i] / halfBoiled.X[i]).ToArray();

        var (top, bottom) = Enumerable.Range(1, (order.Length * CutsPerComponent) - 1)
            .Select(cut => Divide(flows, order, (double)cut / CutsPerComponent))
            .MinBy(split => Mismatch(unit.Components, specifications, flows, split.Top, split.Bottom));

        unit.Outlets.Fill(feed with { Flow = 0 });
        unit.Outlets[0] = Saturated(unit.Flash, top, pressure, vaporDistillate ? 1 : 0);
        unit.Outlets[1] = Saturated(unit.Flash, bottom, pressure, 0);
    }

    private static (double[] Top, double[] Bottom) Divide(double[] feed, int[] order, double cut)
    {
        double[] top = new double[feed.Length], bottom = new double[feed.Length];
        foreach (var (rank, i) in order.Index())
        {
            top[i] = feed[i] * Math.Clamp(cut - rank, Leak, 1 - Leak);
            bottom[i] = feed[i] - top[i];
        }

        return (top, bottom);
    }

    private static double Mismatch(
        IReadOnlyList<Component> components, ProductSpecification[] specifications, double[] feed, double[] top, double[] bottom)
    {
        // A slight pull toward equal products decides where the specifications do not.
        var sum = 1e-6 * Math.Abs((top.Sum() / feed.Sum()) - 0.5);
        foreach (var specification in specifications)
        {
            var actual = specification.Actual(components, specification.Product == ColumnProduct.Distillate ? top : bottom, feed);
            var miss = (actual - specification.Value) / (specification.Component is null ? specification.Value : 1);
            sum += double.IsFinite(miss) ? miss * miss : 0;
        }

        return sum;
    }

    private static MaterialStream Saturated(Flash flash, double[] flows, double pressure, double vaporFraction)
    {
        var total = flows.Sum();
        return new(total, flash.AtPV([.. flows.Select(flow => flow / total)], pressure, vaporFraction));
    }
}
