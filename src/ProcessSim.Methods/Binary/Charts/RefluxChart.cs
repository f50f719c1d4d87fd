namespace ProcessSim.Methods;

/// <summary>The trade between stages and reflux for one pair of products, with every feed on its best stage.</summary>
internal static class RefluxChart
{
    private const int Points = 40;

    /// <summary>Null for a column whose products leave no choice of reflux.</summary>
    public static Chart? Of(BinarySolution solution)
    {
        var (setup, balance) = (solution.Setup, solution.Balance!);
        if (solution.Minimum is not { } minimum || setup.Condenser == CondenserKind.None || setup.Reboiler == ReboilerKind.None)
            return null;

        var products = balance.Products.WithFreeStages();
        var (least, stages) = (minimum.Balance.Reflux, solution.Staircase!.Fractional!.Value);
        var most = Math.Max(Math.Max(3 * least, least + 1), balance.IsTotalReflux ? 0 : 1.3 * balance.Reflux);
        var curve = Enumerable.Range(0, Points + 1)
            .Select(i => least + ((most - least) * Math.Pow(0.005, 1 - ((double)i / Points))))
            .Select(reflux => (Reflux: reflux, Stages: StagesAt(products, reflux)))
            .Where(point => point.Stages is not null).Select(point => (X: point.Reflux, Y: point.Stages!.Value)).ToList();
        if (curve.Count == 0)
            return null;

        var top = Math.Max(curve[0].Y, stages);
        List<ChartSeries> series = [new("Stages", curve), new("Minimum reflux", [(least, 0), (least, top)], SeriesStyle.Dashed)];
        if (Staircase.MinimumStages(products) is { } fewest)
            series.Add(new("Minimum stages", [(0, fewest), (most, fewest)], SeriesStyle.Dashed));
        List<ChartLabel> labels = [];
        if (!balance.IsTotalReflux)
        {
            series.Add(new("This column", [(balance.Reflux, stages)], SeriesStyle.Points));
            labels.Add(new(balance.Reflux, stages, FormattableString.Invariant($"R = {balance.Reflux:0.###}, N = {stages:0.#}")));
        }

        var panel = new ChartPanel(new("Reflux ratio") { Min = 0, Max = most }, new("Stages") { Min = 0 }, series);
        return new("stages_against_reflux", "Stages against reflux", [panel with { Labels = labels }]);
    }

    private static double? StagesAt(BinaryProducts products, double reflux) =>
        OverallBalance.AtReflux(products, reflux) is { Products.ArePositive: true } balance
            ? Staircase.Design(balance).Fractional
            : null;
}
