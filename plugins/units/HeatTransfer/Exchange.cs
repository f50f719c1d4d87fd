using ProcessSim.Methods;

namespace ProcessSim.Units;

/// <summary>Two streams in contact, and the duties that given sizes and approaches lead to.</summary>
internal sealed class Exchange(ExchangerSide hot, ExchangerSide cold, FlowArrangement arrangement, CancellationToken cancellation)
{
    private readonly Dictionary<double, ExchangerProfile> profiles = [];
    private double? largestDuty;

    /// <summary>The share of the largest duty that a loop's last pass found, for a search to start from.</summary>
    public double? NearShare { get; init; }

    public ExchangerSide Hot => hot;

    public ExchangerSide Cold => cold;

    public double InletDifference => hot.InletTemperature - cold.InletTemperature;

    /// <summary>The duty at which one stream leaves at the other's inlet temperature.</summary>
    public double LargestDuty => largestDuty ??=
        Math.Max(0, Math.Min(-hot.HeatToTemperature(cold.InletTemperature), cold.HeatToTemperature(hot.InletTemperature)));

    public ExchangerProfile At(double duty)
    {
        cancellation.ThrowIfCancellationRequested();
        return profiles.TryGetValue(duty, out var known) ? known : profiles[duty] = new(hot, cold, arrangement, duty);
    }

    /// <summary>The largest duty that keeps the streams this far apart everywhere, or none if they start closer.</summary>
    public ExchangerProfile WithApproach(double approach) => Until(profile => approach - profile.Approach);

    /// <summary>
    /// The duty at which Q = UA ΔTmean. A very large UA closes the pinch, which may lie between the profile's points.
    /// </summary>
    public ExchangerProfile WithConductance(double conductance) =>
        Until(profile => profile.Duty - (conductance * profile.MeanDifference)) is { Approach: >= 0 } found
            ? found
            : WithApproach(0);

    public void SetOutlets(UnitContext unit, double duty) =>
        (unit.Outlets[0], unit.Outlets[1]) = (hot.Outlet(-duty), cold.Outlet(duty));

    /// <summary>The duty, from zero to the largest, at which an excess that rises with it reaches zero.</summary>
    private ExchangerProfile Until(Func<ExchangerProfile, double> excess)
    {
        if (InletDifference <= 0 || LargestDuty == 0)
            return At(0);
        var (start, step) = NearShare is { } near ? (near, 0.01) : (0, 1);
        return At(LargestDuty * Roots.FindRising(share => excess(At(LargestDuty * share)), start, 0, 1, step, 1e-12));
    }
}
