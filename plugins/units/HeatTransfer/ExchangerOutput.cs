namespace ProcessSim.Units;

/// <summary>An exchanger's temperatures against the heat that has passed, counted from the hot inlet.</summary>
internal static class ExchangerOutput
{
    public static Table Table(ExchangerProfile profile) => new(
        "profile",
        [
            new("heat", Dimension.Power, [.. profile.Points.Select(point => point.Position * profile.Duty)]),
            new("hot_temperature", Dimension.Temperature, [.. profile.Points.Select(point => point.Hot)]),
            new("cold_temperature", Dimension.Temperature, [.. profile.Points.Select(point => point.Cold)]),
        ]);

    public static Chart Chart(ExchangerProfile profile)
    {
        var (position, hot, cold) = profile.Pinch;
        var heat = position * profile.Duty;
        ChartSeries[] series =
        [
            new("Cold", [.. profile.Points.Select(point => (point.Position * profile.Duty, point.Cold))]),
            new("Hot", [.. profile.Points.Select(point => (point.Position * profile.Duty, point.Hot))]),
            new("", [(heat, hot), (heat, cold)], SeriesStyle.Guide),
        ];
        var label = new ChartLabel(heat, (hot + cold) / 2, hot < cold - 1e-6 ? "Crossed by" : "Approach")
        {
            Value = Math.Abs(hot - cold),
            Dimension = Dimension.TemperatureDifference,
        };
        var panel = new ChartPanel(
            new("Heat passed, from the hot inlet", Dimension.Power), new("Temperature", Dimension.Temperature), series);
        return new("temperatures", "Temperatures along the exchanger", [panel with { Labels = [label] }]);
    }
}
