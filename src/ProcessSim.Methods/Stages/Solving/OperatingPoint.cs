namespace ProcessSim.Methods.Stages;

/// <summary>A reflux ratio and a distillate flow in mol/s: what an estimate of the profile needs.</summary>
internal readonly record struct OperatingPoint(double Reflux, double Distillate)
{
    public static OperatingPoint Of(ColumnProfile profile) =>
        new(profile.Total(0, Phase.Liquid) / profile.Total(0, Phase.Vapor), profile.Total(0, Phase.Vapor));

    /// <summary>A point near the one that the specifications lead to, at constant molar overflow and volatility.</summary>
    public static OperatingPoint Guess(ColumnLayout layout, FeedMixture mixture, Specification[] specifications)
    {
        var (products, fedVapor) = (ProductFlow(layout, mixture), FedVapor(layout, mixture));
        double? reflux = layout.HasCondenser ? null : 0, topVapor = layout.HasReboiler ? null : fedVapor;
        double? boilup = null, distillate = null, condensed = null;
        foreach (var specification in specifications)
        {
            switch (specification)
            {
                case RatioSpecification { IsTop: true }:
                    reflux = Math.Exp(specification.Target);
                    break;
                case RatioSpecification:
                    boilup = Math.Exp(specification.Target);
                    break;
                case DutySpecification { IsTop: false } duty:
                    topVapor = fedVapor + (duty.Duty / mixture.LatentHeat);
                    break;
                case DutySpecification duty when layout.Stages[0].Kind == StageKind.TotalCondenser:
                    topVapor ??= -duty.Duty / mixture.LatentHeat;
                    break;
                case DutySpecification duty:
                    condensed = -duty.Duty / mixture.LatentHeat;
                    break;
                case FlowSpecification flow:
                    var moles = FenskeFit.Moles(layout, mixture, flow);
                    distillate = flow.Given.Product == ColumnProduct.Distillate ? moles : products - moles;
                    break;
            }
        }

        // The vapor that reaches the top is (R + 1) D, and also the boil-up plus what the feeds bring.
        distillate ??= (topVapor / (reflux + 1)) ?? (((boilup * products) + fedVapor) / (reflux + 1 + boilup))
            ?? (products - ((topVapor - fedVapor) / boilup)) ?? (topVapor - condensed) ?? (condensed / reflux);
        var fit = distillate is null || (reflux ?? topVapor ?? boilup ?? condensed) is null
            ? FenskeFit.Find(layout, mixture, specifications, distillate)
            : default;
        var top = distillate is { } known && known > 0 && known < products ? known
            : Math.Clamp(distillate ?? fit.Distillate, 1e-4 * products, 0.99 * products);
        reflux ??= ((topVapor ?? ((boilup * (products - top)) + fedVapor) ?? (condensed + top)) / top) - 1
            ?? Math.Max(fit.Reflux, (1.3 * fedVapor / top) - 1);
        return new(reflux > 0 ? reflux.Value : 0.05, top);
    }

    /// <summary>The distillate and the bottoms together, without any steam, in mol/s.</summary>
    public static double ProductFlow(ColumnLayout layout, FeedMixture mixture)
    {
        var flow = layout.FeedFlow;
        foreach (var draw in layout.SideDraws)
            flow -= mixture.Moles(draw.Rate!.Value);
        return Math.Max(flow, 1e-3 * layout.FeedFlow);
    }

    /// <summary>The specifications that hold a column at this point.</summary>
    public Specification[] Specifications(ColumnLayout layout) => (layout.HasCondenser, layout.HasReboiler) switch
    {
        (true, true) => [RatioSpecification.Reflux(Reflux), FlowSpecification.Distillate(Distillate)],
        (true, false) => [RatioSpecification.Reflux(Reflux)],
        (false, true) => [FlowSpecification.Distillate(Distillate)],
        _ => [],
    };

    private static double FedVapor(ColumnLayout layout, FeedMixture mixture)
    {
        double vapor = 0;
        for (var j = 0; j <= layout.Last; j++)
            vapor += TotalFlows.VaporAdded(layout, mixture, j);
        return vapor;
    }
}
