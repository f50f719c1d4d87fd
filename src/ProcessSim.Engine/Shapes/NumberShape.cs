namespace ProcessSim.Engine;

/// <summary>A number with a dimension and a range: the setting's own, inside what is physically possible.</summary>
internal sealed class NumberShape : Shape
{
    /// <summary>Shares of a smaller flow would lose their digits to underflow, and no balance could be checked.</summary>
    private const double LeastFlow = 1e-100;

    public NumberShape(SettingAttribute setting, Dimension dimension, bool isInteger = false, bool byMass = false)
    {
        (Dimension, IsInteger, IsByMass) = (dimension, isInteger, byMass);
        (Low, ExcludesLow) = dimension switch
        {
            Dimension.Temperature or Dimension.Pressure or Dimension.MolarMass or Dimension.Density or Dimension.Viscosity => (0, true),
            Dimension.None or Dimension.TemperatureDifference or Dimension.PressureDifference or Dimension.Power
                or Dimension.MolarEnergy or Dimension.Money or Dimension.MoneyFlow => (double.NegativeInfinity, false),
            _ when !Enum.IsDefined(dimension) => (double.NegativeInfinity, false),
            _ => (0.0, false),
        };
        High = Math.Min(setting.Max, dimension == Dimension.Fraction ? 1 : double.PositiveInfinity);
        (Low, ExcludesLow) = setting.Above >= Math.Max(Low, setting.Min) ? (setting.Above, true)
            : setting.Min > Low ? (setting.Min, false) : (Low, ExcludesLow);
        (High, ExcludesHigh) = setting.Below <= High ? (setting.Below, true) : (High, false);
        if (!(Low <= High))
            throw new BadDeclarationException("its range is empty");
    }

    /// <summary>A number that may have any value, whatever it measures.</summary>
    public NumberShape(Dimension dimension) => (Dimension, Low, High) = (dimension, double.NegativeInfinity, double.PositiveInfinity);

    public Dimension Dimension { get; }

    public bool IsInteger { get; }

    /// <summary>For a fraction: whether it is by mass.</summary>
    public bool IsByMass { get; }

    public double Low { get; }

    public double High { get; }

    public bool ExcludesLow { get; }

    public bool ExcludesHigh { get; }

    public override string Summary => IsInteger ? "a whole number" : Dimension switch
    {
        Dimension.None => "a number",
        Dimension.Amount or Dimension.Area => $"an {UnitText.Name(Dimension)}",
        _ => $"a {UnitText.Name(Dimension)}",
    };

    /// <summary>The range in words, or nothing if it has no ends.</summary>
    public string Range
    {
        get
        {
            var low = Dimension == Dimension.Temperature && Low == 0 ? "absolute zero" : Dimension.Format(Low);
            string?[] ends =
            [
                double.IsFinite(Low) ? $"{(ExcludesLow ? "above" : "at least")} {low}" : null,
                double.IsFinite(High) ? $"{(ExcludesHigh ? "below" : "at most")} {Dimension.Format(High)}" : null,
            ];
            return string.Join(" and ", ends.OfType<string>());
        }
    }

    public override object Read(Node node, Binder binder) => Box(Parse(Scalar(node).Text).Value);

    public override Target Find(object? current, string[] path, TargetScope scope) =>
        path.Length > 0 ? throw NothingBelow(path) : new Target(this, current as double? ?? current as int?, (_, number) => Box(number));

    /// <exception cref="SimulationException">It is malformed or out of range.</exception>
    public Quantity Parse(string text)
    {
        var quantity = Quantity.Parse(text, Dimension, IsByMass);
        return Allows(quantity.Value) ? quantity : throw Refuse(quantity.Value, text);
    }

    public bool Allows(double value) =>
        (ExcludesLow ? value > Low : value >= Low) && (ExcludesHigh ? value < High : value <= High) && !IsVanishing(value)
        && (IsInteger ? double.IsInteger(value) && Math.Abs(value) <= int.MaxValue : Math.Abs(value) <= Limits.Magnitude);

    public SimulationException Refuse(double value, string text)
    {
        if (IsInteger && !double.IsInteger(value))
            return Quantity.Bad($"{Wording.Quote(text)} is not a whole number", "Write it without decimals.");

        // A bound this high on a count is there to keep the work finite.
        if (IsInteger && High >= 1000 && Math.Min(High, int.MaxValue) is var most && value > most)
            return new SimulationException(ErrorCode.Limit, $"{Wording.Quote(text)} passes the limit of {most}", "Use a smaller number.");
        if (IsVanishing(value))
            return Quantity.Bad($"{Wording.Quote(text)} is too small", "Check the number and its unit, or write 0.");
        if (value > Low && value < High)
            return Quantity.TooLarge(text);
        var percent = Dimension == Dimension.Fraction && value is > 1 and <= 100 ? $" For a percentage, write {value} %." : "";
        return Quantity.Bad($"{Wording.Quote(text)} is out of range", $"It must be {(Range.Length > 0 ? Range : "finite")}.{percent}");
    }

    /// <summary>The value of a formula, freed of rounding errors that would put it just out of range.</summary>
    /// <exception cref="SimulationException">It is not allowed.</exception>
    public double Accept(double value)
    {
        if (Allows(value))
            return value;
        if (Nearest(value) is var nearest && Math.Abs(value - nearest) <= 1e-12 * (1 + Math.Abs(value)) && Allows(nearest))
            return nearest;

        var refusal = Refuse(value, Dimension.Format(value));
        var hint = IsInteger && !double.IsInteger(value) ? "Put round(...) round the formula." : refusal.Hint;
        throw new SimulationException(refusal.Code, $"the formula's value {refusal.Message}", hint);
    }

    /// <summary>The allowed value that is nearest to a number.</summary>
    public double Nearest(double value)
    {
        var margin = IsInteger ? 1 : 1e-9;
        var low = ExcludesLow && double.IsFinite(Low) ? Low + (margin * Math.Max(1, IsInteger ? 1 : Math.Abs(Low))) : Low;
        var high = ExcludesHigh && double.IsFinite(High) ? High - (margin * Math.Max(1, IsInteger ? 1 : Math.Abs(High))) : High;
        var most = IsInteger ? int.MaxValue : Limits.Magnitude;
        value = Math.Clamp(Math.Min(Math.Max(IsInteger ? Math.Round(value) : value, low), high), -most, most);
        return IsVanishing(value) ? LeastFlow : value;
    }

    public object Box(double value) => IsInteger ? (int)value : (object)value;

    private bool IsVanishing(double value) => value is > 0 and < LeastFlow && Dimension is Dimension.MolarFlow or Dimension.MassFlow;
}
