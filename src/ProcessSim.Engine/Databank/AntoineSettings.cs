namespace ProcessSim.Engine;

/// <summary>Antoine's constants as a book prints them. Books differ in base and units, so none has a default.</summary>
internal sealed class AntoineSettings
{
    [Setting("The constant a.", Min = -1000, Max = 1000)]
    public required double A { get; init; }

    [Setting("The constant b.", Above = 0, Max = 1e7)]
    public required double B { get; init; }

    [Setting("The constant c.", Min = -1e4, Max = 1e4)]
    public required double C { get; init; }

    [Setting("The base of the logarithm: 10 or e.")]
    public required string Log { get; init; }

    [Setting("The unit of p, such as mmHg, kPa or bar.")]
    public required string Pressure { get; init; }

    [Setting("The unit of t, such as degC or K.")]
    public required string Temperature { get; init; }

    [Setting("The lowest temperature that the constants hold for.", Dimension.Temperature)]
    public double? MinTemperature { get; init; }

    [Setting("The highest temperature that the constants hold for.", Dimension.Temperature)]
    public double? MaxTemperature { get; init; }

    public Correlation ToCorrelation()
    {
        var (a, b, c) = InSI();
        return new Antoine(a, b, c) { MinTemperature = MinTemperature ?? 0, MaxTemperature = MaxTemperature ?? double.PositiveInfinity };
    }

    public double? BoilingPoint()
    {
        var (a, b, c) = InSI();
        var margin = a - Math.Log(101325);
        return margin > 0 && b / margin > c ? (b / margin) - c : null;
    }

    /// <summary>The constants of ln(P/Pa) = a - b/(T/K + c).</summary>
    private (double A, double B, double C) InSI()
    {
        var ln = Log.ToUpperInvariant() switch
        {
            "10" or "LOG10" => Math.Log(10),
            "E" or "LN" => 1,
            _ => throw new SimulationException(ErrorCode.BadValue, $"{Wording.Quote(Log)} is not a base", "Write 10 or e.", "antoine.log"),
        };

        // A gauge unit would not go with a logarithm.
        var pressure = Unit(Pressure, Dimension.PressureDifference, "antoine.pressure");
        var scale = Unit(Temperature, Dimension.Temperature, "antoine.temperature");
        return ((ln * A) + Math.Log(pressure.Scale), ln * B * scale.Scale, (C * scale.Scale) - scale.Offset);
    }

    private static UnitOfMeasure Unit(string text, Dimension dimension, string setting)
    {
        try
        {
            return UnitText.Parse(text, dimension);
        }
        catch (SimulationException error)
        {
            throw new SimulationException(error.Code, error.Message, error.Hint, setting);
        }
    }
}
