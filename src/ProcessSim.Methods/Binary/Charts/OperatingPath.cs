namespace ProcessSim.Methods;

/// <summary>A liquid and the vapor that passes it.</summary>
internal sealed record OperatingPoint(TieLine Liquid, TieLine Vapor)
{
    public (double X, double Y) Xy => (Liquid.X.Light, Vapor.Y.Light);
}

/// <summary>The stretch of one section's operating line that a diagram shows.</summary>
internal sealed record OperatingPath(ColumnSection Section, List<OperatingPoint> Points)
{
    /// <summary>Each section from the top: from one intersection to the next, and further if its steps go further.</summary>
    public static List<OperatingPath> Of(ColumnBalance balance, Staircase? staircase)
    {
        var (setup, products) = (balance.Setup, balance.Products);
        var (section, upper, paths) = (balance.Top, products.Top.Y, new List<OperatingPath>());
        while (section.JunctionsAbove != setup.AllJunctions)
        {
            var (junction, corner) = NextCorner(balance, section, staircase);
            if (section != balance.Top || setup.Condenser != CondenserKind.None)
                paths.Add(Trace(balance, section, corner, upper, staircase));
            (section, upper) = (balance.Across(section, junction, setup.Junctions[junction].Inflow), corner);
        }

        if (setup.Reboiler != ReboilerKind.None)
            paths.Add(Trace(balance, section, products.Bottom.X, upper, staircase));
        return paths.FindAll(path => path.Points.Count > 0);
    }

    private static (int Junction, Pair Corner) NextCorner(ColumnBalance balance, ColumnSection section, Staircase? staircase) =>
        Enumerable.Range(0, balance.Setup.Junctions.Length)
            .Where(j => !section.IsBelow(j))
            .Select(j => (Junction: j, Corner: Intersection(balance, section, balance.Setup.Junctions[j])))
            .OrderBy(next => staircase?.Fractional is null ? 0 : staircase.StageOf(next.Junction))
            .ThenByDescending(next => next.Corner.Logit)
            .First();

    /// <summary>
    /// The liquid at which a section's line meets a feed's q-line or a draw's composition, between the products.
    /// </summary>
    private static Pair Intersection(ColumnBalance balance, ColumnSection section, Junction junction)
    {
        // Feeds on both sides of an azeotrope can leave a rated column with the richer product at the bottom.
        var (bottom, top) = (balance.Products.Bottom.X.Logit, balance.Products.Top.Y.Logit);
        var (low, high) = (Math.Min(bottom, top), Math.Max(bottom, top));
        return Pair.FromLogit(Roots.FindRising(Shortfall, junction.Composition.Logit, low, high, step: 0.25, tolerance: 1e-9));

        double Shortfall(double logit) => PointAt(balance.Setup.Curve, section, Pair.FromLogit(logit)) is { } point
            ? -junction.Overshoot(point.Liquid, point.Vapor)
            : 0;
    }

    private static OperatingPath Trace(ColumnBalance balance, ColumnSection section, Pair low, Pair high, Staircase? staircase)
    {
        var (setup, bottom) = (balance.Setup, balance.Products.Bottom);
        if (section.Net.VaporFlow(bottom.LiquidEnthalpy, bottom.VaporEnthalpy) <= 1e-9 * setup.Feed.Total)
            return new(section, []);
        var used = staircase?.Stages.SkipLast(1).Where(stage => stage.Below.JunctionsAbove == section.JunctionsAbove) ?? [];
        Pair[] ends = [low, high, .. used.Select(stage => stage.Liquid.X)];
        var liquids = ChartSampling.Between(ends.MinBy(x => x.Logit), ends.MaxBy(x => x.Logit));
        return new(section, [.. liquids.Select(x => PointAt(setup.Curve, section, x)).OfType<OperatingPoint>()]);
    }

    private static OperatingPoint? PointAt(BinaryCurve curve, ColumnSection section, Pair x) => ChartSampling.Try(() =>
    {
        var liquid = curve.At(Phase.Liquid, x);
        return new OperatingPoint(liquid, section.Net.Passing(curve, Phase.Vapor, liquid));
    });
}
