namespace ProcessSim.Methods.Stages;

/// <summary>A column of three components on their residue curve map, which shows what keeps its products from being purer.</summary>
internal static class ColumnMap
{
    /// <summary>Adds the chart, unless there are not three components that boil at the top stage's pressure.</summary>
    public static void Draw(UnitContext unit, SteadyState column)
    {
        var layout = column.Layout;
        var pressure = layout.Stages[0].Pressure;
        if (layout.Components.Length != 3 || layout.IsExtraction
            || ResidueCurveMap.Of(unit.Flash, layout.Components, pressure, unit.Cancellation) is not { } map)
        {
            return;
        }

        var triangle = map.Triangle;
        var stages = Enumerable.Range(0, layout.Last + 1).Where(j => layout.Stages[j].IsCounted);
        (double, double)[] profile = [.. stages.Select(j => triangle.At(column.LiquidOn(j).X))];
        var whole = triangle.At(layout.Composition(layout.TotalFeed));
        var products = layout.Products.Select(product => (product.Name, Stream: column.StreamOf(product)))
            .Where(product => product.Stream.Flow > 0)
            .Select(product => (product.Name, At: triangle.At(product.Stream.Composition))).ToArray();
        var feeds = unit.Feeds.Where(feed => feed.Flow > 0).Select(feed => triangle.At(feed.Composition)).ToArray();
        ChartSeries[] series =
        [
            new("Liquid on the stages", profile),
            new("Liquid on the stages", profile, SeriesStyle.Points),
            .. products.Select(product => new ChartSeries("Balance line", [whole, product.At], SeriesStyle.Dashed)),
            new("Feeds and products", [.. feeds, whole, .. products.Select(product => product.At)], SeriesStyle.Points),
        ];
        ChartLabel[] labels =
        [
            new(whole.X, whole.Y, feeds.Length > 1 ? "all feeds" : "feed"),
            .. products.Select(product => new ChartLabel(product.At.X, product.At.Y, product.Name)),
        ];
        unit.AddChart(new("residue_curves", "The column on the residue curve map at its top pressure", [map.Draw(series, labels)]));
    }
}
