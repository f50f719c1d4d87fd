namespace ProcessSim.Methods.Stages;

/// <summary>A reflux ratio and a distillate flow in mol/s, with any vent: what an estimate of the profile needs.</summary>
internal readonly record struct OperatingPoint(double Reflux, double Distillate)
{
    /// <summary>The share of a vented condenser's products that is taken to be vapor, where nothing tells.</summary>
    private const double UsualVent = 0.2;

    /// <summary>In mol/s.</summary>
    public double RefluxFlow => Reflux * Distillate;

    /// <summary>The boil-up ratio that led to it, if one did.</summary>
    public double? Boilup { get; init; }

    public static OperatingPoint Of(ColumnProfile profile) =>
        new(profile.RefluxShare * profile.Total(0, Phase.Liquid) / profile.Total(0, Phase.Vapor), profile.Total(0, Phase.Vapor));

    /// <summary>A point near the one that the specifications lead to, at constant molar overflow and volatility.</summary>
    public static OperatingPoint Guess(ColumnLayout layout, FeedMixture mixture, Specification[] specifications)
    {
        var known = new KnownFlows(layout, mixture);
        foreach (var specification in specifications)
            known.Add(specification);
        var (distillate, products) = (known.Distillate(), known.Products);
        var fit = distillate is null || !known.TellsReflux ? FenskeFit.Find(layout, mixture, specifications, distillate) : default;
        var top = distillate > 0 && distillate < products
            ? distillate.Value
            : Math.Clamp(distillate ?? fit.Distillate, 1e-4 * products, 0.99 * products);
        var reflux = known.RefluxAt(top) ?? Math.Max(fit.Reflux, (1.3 * known.FedVapor / top) - 1);
        if (layout is { HasCondenser: true, Transfers.Length: > 0 } && !known.HasRefluxRatio)
            reflux = Math.Max(reflux, 1.5 * (layout.FeedFlow - products) / top);
        return new(reflux > 0 ? reflux : 0.05, top) { Boilup = known.BoilupRatio };
    }

    /// <summary>The distillate, any vent and the bottoms together, without open steam, in mol/s.</summary>
    public static double ProductFlow(ColumnLayout layout, FeedMixture mixture)
    {
        var flow = layout.FeedFlow;
        foreach (var draw in layout.SideDraws)
            flow -= ExpectedFlows.Of(draw, mixture);
        return Math.Max(flow, 1e-3 * layout.FeedFlow);
    }

    /// <summary>
    /// The specifications that hold a column at this point. At a given distillate flow a decanter could take all that is left of the
    /// feed, so such a column is held at its boil-up ratio instead.
    /// </summary>
    public Specification[] Specifications(ColumnLayout layout) => (layout.HasCondenser, layout.HasReboiler) switch
    {
        (true, true) when layout.DecantsWhole => [RatioSpecification.Reflux(Reflux), BoilupSpecification(layout)],
        (false, true) when layout.DecantsWhole => [BoilupSpecification(layout)],
        (true, true) => [RatioSpecification.Reflux(Reflux), FlowSpecification.Distillate(Distillate)],
        (true, false) => [RatioSpecification.Reflux(Reflux)],
        (false, true) => [FlowSpecification.Distillate(Distillate)],
        _ => [],
    };

    /// <summary>A first value for a vented condenser's ln(vent/distillate).</summary>
    public double LnVentRatio(ColumnLayout layout, FeedMixture mixture)
    {
        var share = layout.VentSpecification switch
        {
            VentFlowSpecification vent => mixture.VentMoles(vent.Rate) / Distillate,
            FlowSpecification liquid => 1 - (FenskeFit.Moles(layout, mixture, liquid) / Distillate),
            _ => UsualVent,
        };
        share = Math.Clamp(share, 1e-6, 0.99);
        return Math.Log(share / (1 - share));
    }

    private RatioSpecification BoilupSpecification(ColumnLayout layout) =>
        RatioSpecification.Boilup(Boilup ?? ((RefluxFlow + Distillate) / Math.Max(layout.FeedFlow - Distillate, 0.01 * Distillate)));

    /// <summary>
    /// What the specifications tell of the flows. The vapor that reaches the top is L + D, and also V + what the feeds bring.
    /// </summary>
    private sealed class KnownFlows
    {
        private readonly ColumnLayout layout;
        private readonly FeedMixture mixture;
        private double? refluxRatio, reflux, topVapor, distillate;

        public KnownFlows(ColumnLayout layout, FeedMixture mixture)
        {
            (this.layout, this.mixture, Products) = (layout, mixture, ProductFlow(layout, mixture));
            for (var j = 0; j <= layout.Last; j++)
                FedVapor += ExpectedFlows.VaporAdded(layout, mixture, j);
            foreach (var draw in layout.SideDraws)
            {
                // A mere guess of what is decanted must not use up a small boil-up.
                var isKnown = draw.Rate is not null || !layout.HasReboiler;
                if (draw is { Stage: 0, Phase: Phase.Liquid } && layout.HasCondenser && isKnown)
                    FedVapor -= ExpectedFlows.Of(draw, mixture);
            }

            refluxRatio = layout.HasCondenser ? null : 0;
            topVapor = layout.HasReboiler ? null : FedVapor;
        }

        public double Products { get; }

        /// <summary>Without what is drawn from the condenser beside the distillate.</summary>
        public double FedVapor { get; }

        public double? BoilupRatio { get; private set; }

        public bool HasRefluxRatio => refluxRatio is not null;

        public bool TellsReflux => (refluxRatio ?? topVapor ?? BoilupRatio ?? reflux) is not null;

        public void Add(Specification specification)
        {
            switch (specification)
            {
                case RatioSpecification { IsTop: true }:
                    refluxRatio = Math.Exp(specification.Target);
                    break;
                case RatioSpecification:
                    BoilupRatio = Math.Exp(specification.Target);
                    break;
                case RefluxFlowSpecification flow:
                    reflux = mixture.Moles(flow.Rate);
                    break;
                case DutySpecification { IsTop: false } duty:
                    topVapor = FedVapor + (duty.Duty / mixture.LatentHeat);
                    break;
                case DutySpecification duty when layout.Stages[0].Kind == StageKind.TotalCondenser || layout.IsVented:
                    topVapor ??= -duty.Duty / mixture.LatentHeat;
                    break;
                case DutySpecification duty:
                    reflux ??= -duty.Duty / mixture.LatentHeat;
                    break;
                case FlowSpecification flow:
                    distillate = Overhead(flow);
                    break;
            }
        }

        /// <summary>From whichever two flows or ratios are known.</summary>
        public double? Distillate() => distillate
            ?? (topVapor / (refluxRatio + 1))
            ?? (((BoilupRatio * Products) + FedVapor) / (refluxRatio + 1 + BoilupRatio))
            ?? (Products - ((topVapor - FedVapor) / BoilupRatio))
            ?? (topVapor - reflux)
            ?? (reflux / refluxRatio)
            ?? (((BoilupRatio * Products) + FedVapor - reflux) / (1 + BoilupRatio));

        /// <summary>The reflux ratio at a distillate flow.</summary>
        public double? RefluxAt(double top)
        {
            var vapor = topVapor ?? ((BoilupRatio * (Products - top)) + FedVapor) ?? (reflux + top);
            return refluxRatio ?? ((vapor / top) - 1);
        }

        private double Overhead(FlowSpecification flow)
        {
            var moles = FenskeFit.Moles(layout, mixture, flow);
            if (flow.Given.Product == ColumnProduct.Bottoms)
                return Products - moles;
            return !layout.IsVented || flow.IncludesVent ? moles
                : layout.VentSpecification is VentFlowSpecification vent ? moles + mixture.VentMoles(vent.Rate)
                : moles / (1 - UsualVent);
        }
    }
}
