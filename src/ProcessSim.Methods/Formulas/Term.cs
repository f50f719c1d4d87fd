namespace ProcessSim.Methods;

/// <summary>What is known of a piece of a formula before it is evaluated.</summary>
/// <param name="Place">Its text.</param>
/// <param name="Dimension">What it measures.</param>
/// <param name="Constant">Its value, if it reads no name.</param>
internal sealed record Term(Range Place, Dimension Dimension, double? Constant)
{
    /// <summary>A number of kelvins below this is likelier to be a difference than a temperature.</summary>
    private const double LeastTemperature = 150;

    /// <summary>
    /// How many temperatures it adds up: 1 for a temperature, 0 for a difference of two. It decides the unit that the value is
    /// shown in, and finds the 10 degC that was meant as 10 K.
    /// </summary>
    public double Temperatures { get; init; }

    /// <summary>False where that count rests on a guess, as with a number of kelvins.</summary>
    public bool IsCountSure { get; init; }

    public Exponents Exponents => Dimension.Exponents();

    public bool IsPure => Exponents == default;

    /// <summary>A bare zero is zero in every unit.</summary>
    public bool IsZero => Constant == 0 && IsPure;

    public static Term OfName(Range place, Dimension dimension) => new(place, dimension, null)
    {
        Temperatures = dimension == Dimension.Temperature ? 1 : 0,
        IsCountSure = dimension == Dimension.Temperature,
    };

    public static Term OfQuantity(Range place, double value, Dimension dimension, bool hasOwnZero) =>
        dimension != Dimension.Temperature ? new(place, dimension, value)
        : hasOwnZero || value >= LeastTemperature ? new(place, dimension, value) { Temperatures = 1, IsCountSure = hasOwnZero }
        : new(place, Dimension.TemperatureDifference, value);
}
