namespace ProcessSim.Methods.Stages;

/// <summary>How cold a total condenser makes its liquid.</summary>
/// <param name="Temperature">In K; null if it is given by <paramref name="Degrees"/>.</param>
/// <param name="Degrees">Below the bubble point, in K.</param>
internal sealed record Subcooling(double? Temperature, double Degrees)
{
    /// <summary>The liquid's temperature and its derivative by the bubble point, above which no liquid can be.</summary>
    public (double Temperature, double Slope) Below(double bubblePoint) =>
        Temperature < bubblePoint ? (Temperature.Value, 0) : (bubblePoint - Degrees, 1);
}
