namespace ProcessSim.Methods;

/// <summary>A section's limits as vapor against liquid, with its stages between them.</summary>
internal static class WindowChart
{
    private const int Rays = 90;

    /// <summary>The rays from the origin reach this far, in ln(L/V), to both sides of the worst stage's.</summary>
    private const double Spread = 4.5;

    /// <summary>The limits are drawn for the fluids of the stage that is nearest to flooding.</summary>
    public static Chart Of(RatedSection section, string name)
    {
        var (contactor, stages) = (section.Contactor, section.Stages);
        var worst = stages.MaxBy(section.Flooding)!;
        var points = Array.ConvertAll(stages, stage => Point(contactor, stage.Load));
        var atFlooding = Point(contactor, worst.Load.Times(1 / section.Flooding(worst)));
        var widest = Math.Max(2.2 * atFlooding.X, 1.15 * points.Max(point => point.X));
        var vaporLimit = Point(contactor, worst.Load.Times(1 / contactor.Limits[0].Fraction(worst.Load))).Y;
        var tallest = Math.Max(Math.Min(1.4 * vaporLimit, 3 * atFlooding.Y), 1.15 * points.Max(point => point.Y));

        List<ChartSeries> series = [new("", [(0, 0), atFlooding], SeriesStyle.Guide)];
        foreach (var limit in contactor.Limits)
        {
            var edge = Clip(Edge(contactor, limit, worst.Load), widest, tallest);
            var title = char.ToUpperInvariant(limit.Name[0]) + limit.Name[1..];
            if (edge.Count > 1)
                series.Add(new(title, edge, limit.Kind == LimitKind.Flood ? SeriesStyle.Line : SeriesStyle.Dashed));
        }

        series.Add(new("Stages", points, SeriesStyle.Points));
        LoadedStage[] named = [worst, stages[0], stages[^1]];
        var labels = named.Distinct().Select(stage => (stage.Number, At: Point(contactor, stage.Load)))
            .Select(each => new ChartLabel(each.At.X, each.At.Y, $"{each.Number}"));
        var x = new ChartAxis("Liquid flow", Dimension.VolumeFlow) { Min = 0, Max = widest };
        var y = new ChartAxis("Vapor capacity factor", Dimension.Velocity) { Min = 0, Max = tallest };
        var where = OperatingWindow.Describe(Array.ConvertAll(stages, stage => stage.Number));
        return new(name, $"Operating window of {where}", [new(x, y, series) { Labels = [.. labels] }]);
    }

    /// <summary>u √(ρV/(ρL - ρV)) over the empty tower, in m/s.</summary>
    public static double CapacityFactor(Contactor contactor, Load load) => load.VaporVolume / contactor.Area * load.DensityFactor;

    private static (double X, double Y) Point(Contactor contactor, Load load) => (load.LiquidVolume, CapacityFactor(contactor, load));

    private static List<(double X, double Y)> Edge(Contactor contactor, Limit limit, Load load) =>
    [
        .. from ray in Enumerable.Range(0, Rays + 1)
           let tilted = load with { LiquidMass = load.LiquidMass * Math.Exp(Spread * ((2.0 * ray / Rays) - 1)) }
           select Point(contactor, tilted.Times(1 / limit.Fraction(tilted))),
    ];

    /// <summary>The part of a line that is inside the axes, taken up to their ends.</summary>
    private static List<(double X, double Y)> Clip(List<(double X, double Y)> line, double widest, double tallest)
    {
        List<(double X, double Y)> inside = [];
        for (var i = 0; i < line.Count; i++)
        {
            if (i > 0 && Reach(line[i - 1]) <= 1 != Reach(line[i]) <= 1)
                inside.Add(Crossing(line[i - 1], line[i]));
            if (Reach(line[i]) <= 1)
                inside.Add(line[i]);
        }

        return inside;

        double Reach((double X, double Y) point) => Math.Max(point.X / widest, point.Y / tallest);

        (double X, double Y) Crossing((double X, double Y) from, (double X, double Y) to)
        {
            return Between(Roots.Find(share => Reach(Between(share)) - 1, 0, 1, 1e-6));

            (double X, double Y) Between(double share) => (double.Lerp(from.X, to.X, share), double.Lerp(from.Y, to.Y, share));
        }
    }
}
