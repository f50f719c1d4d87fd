using System.Globalization;

namespace ProcessSim.Engine;

/// <summary>One element of a ChemSep compound: a constant, or an equation's number, coefficients A to E and range.</summary>
internal sealed class ChemSepProperty(string name, string? value, string? units, SourceLocation place)
{
    private static readonly string[] Parts = ["eqno", "A", "B", "C", "D", "E", "Tmin", "Tmax"];
    private string?[]? parts;

    public string? Text => value?.Trim();

    public double Value => Number(value);

    public int Equation => (int)Part(0);

    public double Low => Part(6) is > 0 and var low ? low : 1;

    public double High => Part(7) is var high && high > Low ? high : throw Bad("its Tmax is not above its Tmin");

    public (double A, double B, double C, double D, double E) Coefficients => (Part(1), Part(2), Part(3), Part(4), Part(5));

    public void Add(string part, string text)
    {
        if (Array.IndexOf(Parts, part) is >= 0 and var index)
            (parts ??= new string[Parts.Length])[index] = text;
    }

    /// <summary>The factor from the element's own units to the wanted ones.</summary>
    public double ScaleTo(string wanted) => UnitText.Ratio(units ?? "", wanted) ?? throw Bad($"its units are '{units}', not like {wanted}");

    /// <summary>The equation in the element's own units, or null for one that is not known here.</summary>
    public Func<double, double>? Function(double? tc)
    {
        var (a, b, c, d, e) = Coefficients;
        double Tau(double t) => Math.Max(0, 1 - (t / tc.GetValueOrDefault()));
        return Equation switch
        {
            (>= 1 and <= 5) or 100 => t => a + (t * (b + (t * (c + (t * (d + (t * e))))))),
            10 => t => Math.Exp(a - (b / (c + t))),
            16 => t => a + Math.Exp((b / t) + c + (d * t) + (e * t * t)),
            101 => t => Math.Exp(a + (b / t) + (c * Math.Log(t)) + (d * Math.Pow(t, e))),
            105 => t => a / Math.Pow(b, 1 + Math.Pow(Math.Max(0, 1 - (t / c)), d)),
            106 when tc is { } critical => new CriticalPowerLaw(critical, a, b, c, d, e).At,
            116 when tc is not null => t => a + (b * Math.Pow(Tau(t), 0.35)) + (c * Math.Pow(Tau(t), 2.0 / 3)) + (d * Tau(t))
                + (e * Math.Pow(Tau(t), 4.0 / 3)),
            _ => null,
        };
    }

    public SimulationException Bad(string cause) =>
        Quantity.Bad($"<{name}> cannot be used: {cause}", "Mend it, or take the compound from another databank.").At(place);

    private double Part(int index) => parts?[index] is { } text ? Number(text) : 0;

    private double Number(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? number
            : throw Bad($"{Wording.Quote(text ?? "")} is not a number");
}
