using System.Globalization;

namespace ProcessSim.Engine;

/// <summary>One element of a ChemSep compound: a constant, or an equation's number, coefficients A to E and range.</summary>
internal sealed class ChemSepProperty(string name, string? value, string? units, SourceLocation place)
{
    private const int Samples = 64;
    private const double MaxTemperature = 1e5, LeastRange = 0.01, MaxValue = 1e30;

    private static readonly string[] Parts = ["eqno", "A", "B", "C", "D", "E", "Tmin", "Tmax"];
    private string?[]? parts;
    private bool isInKelvins = true;

    public string? Text => value?.Trim();

    public double Value => Number(value);

    public int Equation => (int)Part(0);

    public double Low => Math.Max(Part(6), 1);

    /// <summary>A fit to one measurement has Tmin equal to Tmax. It holds there, and is extrapolated like any other.</summary>
    public double High => !isInKelvins ? throw Bad("its Tmin and Tmax are not in K")
        : HasRange ? Math.Min(Math.Max(Part(7), Low + LeastRange), MaxTemperature)
        : throw Bad("its Tmax is not above its Tmin");

    public bool HasRange => Part(7) >= Low && Low < MaxTemperature;

    public (double A, double B, double C, double D, double E) Coefficients => (Part(1), Part(2), Part(3), Part(4), Part(5));

    public void Add(string part, string text, string? itsUnits)
    {
        if (Array.IndexOf(Parts, part) is >= 0 and var index)
            (parts ??= new string[Parts.Length])[index] = text;
        if (part is "Tmin" or "Tmax" && itsUnits is not (null or "K"))
            isInKelvins = false;
    }

    /// <summary>The factor from the element's own units to the wanted ones.</summary>
    public double ScaleTo(string wanted) =>
        UnitText.Ratio(units ?? "", wanted) ?? throw Bad($"its units are {Wording.Quote(units ?? "")}, not like {wanted}");

    /// <summary>The equation in the wanted units, or null for one that is not known here.</summary>
    public Func<double, double>? Function(string wanted, double? tc)
    {
        if (InOwnUnits(tc) is not { } function)
            return null;
        var scale = ScaleTo(wanted);
        return t => scale * function(t);
    }

    /// <summary>Refuses a function that is not finite and above a floor all the way between two temperatures.</summary>
    public void Check(Func<double, double> function, double from, double to, double floor = 0)
    {
        foreach (var t in Grid(from, to))
        {
            if (!(function(t) is var result && result > floor && result < MaxValue))
                throw Bad($"its equation gives no sensible value at {Dimension.Temperature.Format(t)}");
        }
    }

    public static double[] Grid(double from, double to) =>
        [.. Enumerable.Range(0, Samples).Select(i => from + ((to - from) * i / Samples)), to];

    public SimulationException UnknownEquation() => Bad($"equation {Equation} is unknown, or needs a critical temperature");

    public SimulationException Bad(string cause) =>
        Quantity.Bad($"<{name}> cannot be used: {cause}", "Mend it, or take the compound from another databank.").At(place);

    private Func<double, double>? InOwnUnits(double? tc)
    {
        var (a, b, c, d, e) = Coefficients;
        double Tau(double t, double power) => Math.Pow(Math.Max(0, 1 - (t / tc.GetValueOrDefault())), power);
        static double Squared(double x) => x * x;
        return Equation switch
        {
            (>= 1 and <= 5) or 100 => t => a + (t * (b + (t * (c + (t * (d + (t * e))))))),
            10 => t => Math.Exp(a - (b / (c + t))),
            16 => t => a + Math.Exp((b / t) + c + (d * t) + (e * t * t)),
            101 => t => Math.Exp(a + (b / t) + (c * Math.Log(t)) + (d * Math.Pow(t, e))),
            102 => t => a * Math.Pow(t, b) / (1 + (c / t) + (d / (t * t))),
            105 => t => a / Math.Pow(b, 1 + Math.Pow(Math.Max(0, 1 - (t / c)), d)),
            106 when tc is { } critical => new CriticalPowerLaw(critical, a, b, c, d, e).At,
            107 => t => a + (b * Squared(c / t / Math.Sinh(c / t))) + (d * Squared(e / t / Math.Cosh(e / t))),
            116 when tc is not null => t => a + (b * Tau(t, 0.35)) + (c * Tau(t, 2.0 / 3)) + (d * Tau(t, 1))
                + (e * Tau(t, 4.0 / 3)),
            _ => null,
        };
    }

    private double Part(int index) => parts?[index] is { } text ? Number(text) : 0;

    private double Number(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && Math.Abs(number) < MaxValue
            ? number
            : throw Bad($"{Wording.Quote(text ?? "")} is not a usable number");
}
