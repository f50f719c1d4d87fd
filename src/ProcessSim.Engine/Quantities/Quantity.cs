namespace ProcessSim.Engine;

/// <summary>A number with the unit that the user wrote.</summary>
internal readonly record struct Quantity(double Number, UnitOfMeasure Unit)
{
    /// <summary>In SI.</summary>
    public double Value => Unit.ToSI(Number);

    /// <param name="text">Such as "108,85 °C".</param>
    /// <param name="dimension">What it must measure.</param>
    /// <param name="byMass">Whether a fraction is by mass, which decides between "wt%" and "mol%".</param>
    /// <exception cref="SimulationException">It is not a finite value of that dimension.</exception>
    public static Quantity Parse(string text, Dimension dimension, bool byMass = false)
    {
        var (number, unit) = Split(text, dimension);
        if (unit.Length == 0 && dimension is not (Dimension.None or Dimension.Fraction))
        {
            if (number == 0 && dimension is not (Dimension.Temperature or Dimension.Pressure))
                return new Quantity(0, dimension.UnitIn(UnitSystem.Metric));
            var examples = UnitText.Examples(dimension).Select(example => $"{text.Trim()} {example}");
            throw Bad($"{Wording.Quote(text)} needs a unit {UnitText.Kind(dimension)}",
                $"Write, for example, {Wording.List(examples, "or")}.");
        }

        var quantity = new Quantity(number, UnitText.Parse(unit, dimension, byMass));
        return double.IsFinite(quantity.Value) ? quantity : throw TooLarge(text);
    }

    /// <summary>The number, and whatever follows it.</summary>
    public static (double Number, string Unit) Split(string text, Dimension dimension, DecimalSign sign = DecimalSign.Unknown)
    {
        text = text.Trim();
        var length = text.Length > Limits.NameLength ? 0 : NumberText.Measure(text);
        if (length > 0)
            return (NumberText.Read(text[..length], sign), text[length..].Trim());
        var isInfinite = text.TrimStart('+', '-', '.').ToUpperInvariant() is ['I', 'N', 'F', ..] or ['N', 'A', 'N', ..] or ['∞', ..];
        var example = $"{(dimension == Dimension.Fraction ? "0.5" : "1.5")} {UnitText.Examples(dimension).FirstOrDefault()}".TrimEnd();
        throw Bad($"{Wording.Quote(text)} is not a {(isInfinite ? "finite " : "")}number", $"Write a value such as {example}.");
    }

    /// <summary>What a flow is by, as its unit says. Barrels are at the standard state. Any other unit is taken for a molar flow.</summary>
    public static Dimension FlowDimension(string text)
    {
        text = text.Trim();
        var unit = text[NumberText.Measure(text)..];
        return UnitText.Measures(unit, Dimension.MassFlow) ? Dimension.MassFlow
            : !UnitText.Measures(unit, Dimension.VolumeFlow) ? Dimension.MolarFlow
            : unit.Contains("bbl", StringComparison.OrdinalIgnoreCase) || unit.Contains("bpd", StringComparison.OrdinalIgnoreCase)
                ? Dimension.StandardLiquidFlow
                : Dimension.VolumeFlow;
    }

    public static SimulationException Bad(string message, string hint) => new(ErrorCode.BadValue, message, hint);

    public static SimulationException TooLarge(string text) => Bad($"{Wording.Quote(text)} is too large", "Check the number and its unit.");
}
