namespace ProcessSim.Sdk;

/// <summary>A pure-component property as a function of temperature. It stays finite outside its range.</summary>
public abstract class Correlation
{
    /// <summary>The lowest temperature of the data behind it, in K.</summary>
    public double MinTemperature { get; init; }

    /// <summary>The highest temperature of the data behind it, in K.</summary>
    public double MaxTemperature { get; init; } = double.PositiveInfinity;

    /// <summary>The value at a temperature in K, and its derivative by temperature.</summary>
    public abstract double At(double temperature, out double slope);

    /// <summary>The value at a temperature in K.</summary>
    public double At(double temperature) => At(temperature, out _);
}
