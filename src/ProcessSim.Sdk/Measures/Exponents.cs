using System.Globalization;

namespace ProcessSim.Sdk;

/// <summary>The powers of the base quantities that make up a dimension. They may be fractions, as in a rate constant.</summary>
/// <param name="Mass">Of kg.</param>
/// <param name="Length">Of m.</param>
/// <param name="Time">Of s.</param>
/// <param name="Amount">Of mol.</param>
/// <param name="Temperature">Of K.</param>
/// <param name="Money">Of USD.</param>
public readonly record struct Exponents(
    double Mass = 0, double Length = 0, double Time = 0, double Amount = 0, double Temperature = 0, double Money = 0)
{
    /// <summary>Those of a product.</summary>
    public static Exponents operator *(Exponents a, Exponents b) => a.Add(b, 1);

    /// <summary>Those of a quotient.</summary>
    public static Exponents operator /(Exponents a, Exponents b) => a.Add(b, -1);

    /// <summary>Those of a power.</summary>
    public Exponents Pow(double power) => default(Exponents).Add(this, power);

    /// <summary>The SI unit, such as "m3/(mol s)"; empty for a pure number.</summary>
    public override string ToString()
    {
        (string Symbol, double Power)[] factors =
            [("USD", Money), ("kg", Mass), ("mol", Amount), ("m", Length), ("s", Time), ("K", Temperature)];
        string[] above = [.. factors.Where(factor => factor.Power > 0).Select(factor => Raised(factor.Symbol, factor.Power))];
        string[] below = [.. factors.Where(factor => factor.Power < 0).Select(factor => Raised(factor.Symbol, -factor.Power))];
        if (below.Length == 0)
            return string.Join(' ', above);
        var numerator = above.Length == 0 ? "1" : string.Join(' ', above);
        return below is [var only] ? $"{numerator}/{only}" : $"{numerator}/({string.Join(' ', below)})";
    }

    private static string Raised(string symbol, double power) =>
        power == 1 ? symbol : string.Create(CultureInfo.InvariantCulture, $"{symbol}{(double.IsInteger(power) ? "" : "^")}{power}");

    /// <summary>Rounded, so that 0.1 + 0.2 is the same power as 0.3, and three thirds are one.</summary>
    private static double Sum(double own, double other, double times)
    {
        var sum = own + (other * times);
        return (Math.Abs(sum - Math.Round(sum)) < 1e-7 ? Math.Round(sum) : Math.Round(sum, 9)) + 0.0;
    }

    private Exponents Add(Exponents other, double times) => new(
        Sum(Mass, other.Mass, times), Sum(Length, other.Length, times), Sum(Time, other.Time, times),
        Sum(Amount, other.Amount, times), Sum(Temperature, other.Temperature, times), Sum(Money, other.Money, times));
}
