namespace ProcessSim.Units;

public sealed class ExchangerResults
{
    [Result("The heat that passes from the hot stream to the cold one.", Dimension.Power)]
    public double Duty { get; init; }

    [Result("The hot stream's outlet temperature.", Dimension.Temperature)]
    public double? HotOutletTemperature { get; init; }

    [Result("The cold stream's outlet temperature.", Dimension.Temperature)]
    public double? ColdOutletTemperature { get; init; }

    [Result("The UA that the duty needs, added up along the way. Unknown where the temperatures meet.", Dimension.Conductance)]
    public double? Ua { get; init; }

    [Result("The least difference in temperature anywhere in the exchanger.", Dimension.TemperatureDifference)]
    public double? MinApproach { get; init; }

    [Result("The duty over UA.", Dimension.TemperatureDifference)]
    public double? MeanTemperatureDifference { get; init; }

    [Result("The logarithmic mean of the differences at the two ends.", Dimension.TemperatureDifference)]
    public double? Lmtd { get; init; }

    [Result("The duty over that which would take one stream to the other's inlet temperature.", Dimension.Fraction)]
    public double? Effectiveness { get; init; }

    /// <summary>
    /// The outlets must be set. There is no profile if a side is empty, and the size is null unless it was given.
    /// </summary>
    internal static ExchangerResults Of(UnitContext unit, ExchangerProfile? profile, double largestDuty, double? size = null)
    {
        var ua = size ?? (profile is { Approach: > 0 } ? profile.Duty / profile.MeanDifference : null);
        return new()
        {
            Duty = profile?.Duty ?? 0,
            HotOutletTemperature = unit.Outlets[0].Temperature,
            ColdOutletTemperature = unit.Outlets[1].Temperature,
            Ua = ua,
            MinApproach = profile is null ? null : Math.Max(0, profile.Approach),
            MeanTemperatureDifference = ua > 0 ? profile?.Duty / ua : profile?.MeanDifference,
            Lmtd = profile?.TerminalLogMean,
            Effectiveness = largestDuty > 0 ? Math.Min(1, profile!.Duty / largestDuty) : null,
        };
    }
}
