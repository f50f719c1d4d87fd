namespace ProcessSim.Methods.Stages;

/// <summary>
/// The split ln(d/b) = n (ln K - cut) that comes nearest to the specifications of the products. It needs no keys, and takes
/// any specifications, which a shortcut design does not.
/// </summary>
/// <param name="Distillate">Its distillate flow, in mol/s.</param>
/// <param name="Overhead">Each component's flow in the distillate, in mol/s.</param>
/// <param name="MinStages">Fenske's n.</param>
/// <param name="MinReflux">Underwood's ratio for it, within reason.</param>
/// <param name="Reflux">A reflux ratio that should make it in the stages that the column has.</param>
internal readonly record struct FenskeFit(double Distillate, double[] Overhead, double MinStages, double MinReflux, double Reflux)
{
    /// <summary>The moles of a product's flow, if it took the lightest components (or the bottoms the heaviest) whole.</summary>
    public static double Moles(ColumnLayout layout, FeedMixture mixture, FlowSpecification flow)
    {
        var left = Math.Exp(flow.Target);
        if (!flow.IsMass)
            return flow.Target == Math.Log(flow.Value) ? flow.Value : left;
        var sign = flow.Given.Product == ColumnProduct.Distillate ? -1 : 1;
        double moles = 0;
        foreach (var i in Enumerable.Range(0, layout.Components.Length).OrderBy(i => sign * mixture.LnK[i]))
        {
            var molarMass = flow.Given.Weight(layout.Components[i]);
            var taken = Math.Clamp(left / molarMass, 0, layout.TotalFeed[i]);
            (moles, left) = (moles + taken, left - (taken * molarMass));
        }

        return moles;
    }

    /// <param name="layout">The column.</param>
    /// <param name="mixture">Gives the volatilities.</param>
    /// <param name="specifications">Those of compositions and recoveries are fitted.</param>
    /// <param name="distillate">Its flow, if that is known.</param>
    /// <param name="stages">Those that the column might have, in place of its own.</param>
    public static FenskeFit Find(
        ColumnLayout layout, FeedMixture mixture, Specification[] specifications, double? distillate, int? stages = null)
    {
        var split = new FenskeSplit(layout, mixture, [.. specifications.OfType<SplitSpecification>()], stages ?? (layout.Last + 1));
        var minStages = split.Fit(distillate);
        var minReflux = Underwood(layout, mixture, split.Top);
        return new(split.Top.Sum(), split.Top, minStages, minReflux, RefluxFor(layout.Last + 1, minStages, minReflux));
    }

    /// <summary>The reflux ratio from Underwood's V = Σ α d/(α - θ), at the root θ that asks most.</summary>
    private static double Underwood(ColumnLayout layout, FeedMixture mixture, double[] top)
    {
        var alpha = Array.ConvertAll(mixture.LnK, Math.Exp);
        var poles = alpha.Where((_, i) => layout.TotalFeed[i] > 1e-4 * layout.FeedFlow).Order().ToArray();
        double Sum(double[] flows, double theta) => flows.Select((flow, i) => alpha[i] * flow / (alpha[i] - theta)).Sum();

        var (distillate, vapor) = (top.Sum(), 0.0);
        var fedVapor = layout.Stages.Sum(stage => stage.FeedVapor);
        for (var k = 1; k < poles.Length; k++)
        {
            double Miss(double lnTheta) => Sum(layout.TotalFeed, Math.Exp(lnTheta)) - fedVapor;
            var (low, high) = (Math.Log(poles[k - 1]) + 1e-9, Math.Log(poles[k]) - 1e-9);
            if (low < high && Miss(low) < 0 && Miss(high) > 0)
                vapor = Math.Max(vapor, Sum(top, Math.Exp(Roots.Find(Miss, low, high, 1e-7))));
        }

        return Math.Clamp((vapor / distillate) - 1, 0.1, 100 * layout.FeedFlow / distillate);
    }

    /// <summary>Eduljee's form of Gilliland's correlation, kept away from both its ends.</summary>
    private static double RefluxFor(int stages, double minStages, double minReflux)
    {
        var y = Math.Clamp((stages - minStages) / (stages + 1), 0.1, 0.6);
        var x = Math.Pow(1 - (y / 0.75), 1 / 0.5668);
        return (minReflux + x) / (1 - x);
    }
}
