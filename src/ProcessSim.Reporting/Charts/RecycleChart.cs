namespace ProcessSim.Reporting;

/// <summary>How a recycle's imbalance fell, pass by pass.</summary>
internal static class RecycleChart
{
    // An exact balance has no logarithm, so it is drawn at the precision of a double.
    private const double Floor = 1e-16;

    public static Chart Of(RecycleResult recycle, string name)
    {
        (double, double)[] points = [.. recycle.Residuals.Select((residual, i) => (i + 1.0, Math.Max(residual, Floor)))];
        var panel = new ChartPanel(
            new ChartAxis("Pass") { Scale = AxisScale.Count },
            new ChartAxis("Worst relative imbalance") { Scale = AxisScale.Log },
            [new ChartSeries("imbalance", points), new ChartSeries("imbalance", points, SeriesStyle.Points)]);
        var title = $"{(recycle.IsConverged ? "Convergence" : "No convergence")} of {string.Join(", ", recycle.Tears)}";
        return new Chart(name, title, [panel]);
    }
}
