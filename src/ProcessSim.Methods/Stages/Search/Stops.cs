namespace ProcessSim.Methods.Stages;

/// <summary>The places at which a <see cref="Sweep"/> looks, in rising order.</summary>
internal static class Stops
{
    private static readonly double[] Ratios =
        [1e-4, 0.003, 0.03, 0.1, 0.25, 0.5, 1, 2, 4, 8, 16, 40, 100, 400, 3e3, 3e4, 1e6, 1e8];
    private static readonly double[] Shares = [1e-6, 1e-4, 0.003, 0.03, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.9, 0.97, 0.997, 0.9999];

    /// <summary>Steps in ln(D/B).</summary>
    private static readonly double[] Nearby = [-0.6, -0.15, -0.02, 0.02, 0.15, 0.6];

    /// <summary>Reflux ratios from next to none to total reflux, or boil-up ratios if there is no condenser.</summary>
    public static Specification[] Ratio(ColumnLayout layout) =>
        [.. Ratios.Select(ratio => layout.HasCondenser ? RatioSpecification.Reflux(ratio) : RatioSpecification.Boilup(ratio))];

    /// <summary>Distillate flows from next to none to next to all.</summary>
    public static Specification[] Distillate(ColumnDriver driver)
    {
        var available = OperatingPoint.ProductFlow(driver.Layout, driver.Mixture);
        return WithCuts(driver, Array.ConvertAll(Shares, share => share * available));
    }

    /// <summary>Distillate flows at rising steps in ln(D/B) from this one: by default a few on both sides.</summary>
    public static Specification[] Around(ColumnDriver driver, double distillate, double[]? steps = null)
    {
        var available = Math.Max(OperatingPoint.ProductFlow(driver.Layout, driver.Mixture), 1.001 * distillate);
        var bottomsOverDistillate = (available / distillate) - 1;
        return WithCuts(driver, Array.ConvertAll(steps ?? Nearby, step => available / (1 + (bottomsOverDistillate * Math.Exp(-step)))));
    }

    /// <summary>Adds the flows that cut between two components, where purities have their peaks and their cliffs.</summary>
    private static Specification[] WithCuts(ColumnDriver driver, double[] flows)
    {
        var cuts = driver.Mixture.Cuts().Where(cut => cut > flows[0] && cut < flows[^1]).ToList();
        var others = flows.Where(flow => !cuts.Exists(cut => Math.Abs(cut - flow) < 1e-6 * flow));
        return [.. others.Concat(cuts).Order().Select(FlowSpecification.Distillate)];
    }
}
