namespace ProcessSim.Methods.Stages;

/// <summary>Where a design starts: Fenske, Underwood, Gilliland and Kirkbride at the volatilities of the part-boiled feed.</summary>
internal sealed class DesignEstimate
{
    /// <summary>The volatilities may be far off, so a design starts no longer than this and grows.</summary>
    private const int MostStages = 120;

    private readonly FenskeFit fit;
    private readonly GillilandFit gilliland;
    private readonly ColumnLayout layout;
    private readonly double rectifyingShare = 0.5;

    public DesignEstimate(IColumnSettings settings, ColumnLayout layout, FeedMixture mixture, DesignGoals goals)
    {
        (this.layout, gilliland) = (layout, settings.Gilliland);
        var products = OperatingPoint.ProductFlow(layout, mixture);
        var moles = goals.Flow is { } flow ? FenskeFit.Moles(layout, mixture, flow) : (double?)null;
        var known = goals.Flow?.Given.Product == ColumnProduct.Bottoms ? products - moles : moles;
        fit = FenskeFit.Find(layout, mixture, goals.Products, known > 0 && known < products ? known : null, MostStages);
        Distillate = Math.Clamp(fit.Distillate, 1e-4 * products, 0.9999 * products);

        // The reflux must also condense the vapor that the feeds bring.
        var fedVapor = layout.Stages.Sum(stage => stage.FeedVapor);
        Ratio = layout.HasCondenser ? (1.4 * Math.Max(fit.MinReflux, (fedVapor / Distillate) - 1)) + 0.2 : 1;
        IsOrdinary = Monotony.IsOrdinary(layout, mixture, goals.Products);
        HasBranches = layout.Feeds.Length > 1 || Monotony.HasPeak(layout, mixture, goals.Products);
        if (goals.Goals is [var first, var second] && first.Specification.Component != second.Specification.Component)
            rectifyingShare = RectifyingShare(mixture, first.Specification.Component, second.Specification.Component);
    }

    /// <summary>In mol/s.</summary>
    public double Distillate { get; }

    public double MinStages => fit.MinStages;

    /// <summary>A generous reflux ratio, or with no condenser a boil-up ratio.</summary>
    public double Ratio { get; }

    /// <summary>That ratio as a specification.</summary>
    public Specification Operation => layout.HasCondenser ? RatioSpecification.Reflux(Ratio) : RatioSpecification.Boilup(Ratio);

    /// <summary>Whether more stages and more reflux can only help, and each feed has one best place.</summary>
    public bool IsOrdinary { get; }

    /// <summary>Whether one size of column is likely to make the products in several ways.</summary>
    public bool HasBranches { get; }

    public ColumnSize Size(SizeLimits limits, Specification? operation)
    {
        var reflux = operation is RatioSpecification { IsTop: true } ? Math.Exp(operation.Target) : Ratio;
        var stages = Gilliland.Stages(gilliland, fit.MinStages, fit.MinReflux, Math.Max(reflux, (1.1 * fit.MinReflux) + 0.01));
        var whole = (int)Math.Clamp(Math.Ceiling(stages), 3, Math.Max(3, Math.Min(MostStages, limits.MostStages / 4)));
        return limits.Nearest(whole, layout.Feeds.Select(_ => (rectifyingShare * whole) + 1));
    }

    private double RectifyingShare(FeedMixture mixture, int first, int second)
    {
        var (light, heavy) = mixture.LnK[first] > mixture.LnK[second] ? (first, second) : (second, first);
        var bottoms = layout.FeedFlow - Distillate;
        var (lightLost, heavyLost) = ((layout.TotalFeed[light] - fit.Overhead[light]) / bottoms, fit.Overhead[heavy] / Distillate);
        var heavyOverLight = layout.TotalFeed[heavy] / layout.TotalFeed[light];
        var share = Kirkbride.RectifyingShare(heavyOverLight, lightLost / heavyLost, bottoms / Distillate);
        return double.IsFinite(share) ? Math.Clamp(share, 0.2, 0.8) : 0.5;
    }
}
