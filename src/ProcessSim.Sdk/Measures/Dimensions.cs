using System.Globalization;

namespace ProcessSim.Sdk;

/// <summary>Makes and combines dimensions, and shows their values.</summary>
public static class Dimensions
{
    internal const double Pound = 0.45359237, Foot = 0.3048, Btu = 1055.05585262, Hour = 3600, Rankine = 5.0 / 9;
    internal const double PoundMole = 1000 * Pound, Gravity = 9.80665, Psi = Pound * Gravity / (0.0254 * 0.0254);
    internal const double CubicFoot = Foot * Foot * Foot, Year = 365.25 * 24 * Hour, Barrel = 42 * 231 * 0.0254 * 0.0254 * 0.0254;

    /// <summary>A dimension of a plugin's own, known by the unit that reports show it in. Values are SI, as ever.</summary>
    /// <param name="unit">Such as "mol/(m2 s Pa)", or a new symbol with its size: "GPU = 3.348e-10 mol/(m2 s Pa)".</param>
    /// <exception cref="ArgumentException">That is no unit.</exception>
    public static Dimension Of(string unit)
    {
        var (symbol, size, known) = (unit.Trim(), 1.0, unit.Trim());
        if (unit.Split('=', StringSplitOptions.TrimEntries) is [{ Length: > 0 } name, var definition]
            && definition.Split(' ', 2) is [var number, var rest] && double.TryParse(number, CultureInfo.InvariantCulture, out var factor))
        {
            (symbol, size, known) = (name, factor, rest);
        }

        if (UnitReader.Read(known) is not { } measure || size is not (> 0 and <= double.MaxValue))
            throw new ArgumentException($"'{unit}' is not a unit of measure");

        // Scales with a zero of their own are read rightly only as the dimensions that know of it.
        if (UnitTable.Find(symbol.TrimStart('°')) is not null && Named(measure.Exponents) is { } named
            && named is Dimension.Temperature or Dimension.Pressure)
        {
            return named;
        }

        return DerivedDimensions.Of(measure.Exponents, new UnitOfMeasure(symbol, size * measure.Scale));
    }

    /// <summary>The first named dimension with these exponents, or else one that is shown in SI.</summary>
    public static Dimension Of(Exponents exponents) =>
        Named(exponents) ?? DerivedDimensions.Of(exponents, new UnitOfMeasure($"{exponents}", 1));

    /// <summary>The powers of kg, m, s, mol, K and USD in it.</summary>
    public static Exponents Exponents(this Dimension dimension) =>
        dimension < DerivedDimensions.First ? UnitTable.ExponentsOf(dimension) : DerivedDimensions.DefinitionOf(dimension).Exponents;

    /// <summary>Whether values of the two can be compared or added.</summary>
    public static bool HasPowersOf(this Dimension dimension, Dimension other) => dimension.Exponents() == other.Exponents();

    /// <summary>The dimension of a product.</summary>
    public static Dimension Times(this Dimension dimension, Dimension other) => Of(dimension.Exponents() * other.Exponents());

    /// <summary>The dimension of a quotient.</summary>
    public static Dimension Per(this Dimension dimension, Dimension other) => Of(dimension.Exponents() / other.Exponents());

    /// <summary>The dimension of a power.</summary>
    public static Dimension Pow(this Dimension dimension, double power) => Of(dimension.Exponents().Pow(power));

    /// <summary>The unit in which a system shows this dimension.</summary>
    public static UnitOfMeasure UnitIn(this Dimension dimension, UnitSystem system)
    {
        UnitOfMeasure Pick(string si, UnitOfMeasure? metric, UnitOfMeasure us) => system switch
        {
            UnitSystem.US => us,
            UnitSystem.Metric when metric is { } unit => unit,
            _ => new(si, 1),
        };

        return dimension switch
        {
            Dimension.Temperature => Pick("K", new("°C", 1, 273.15), new("°F", Rankine, 459.67 * Rankine)),
            Dimension.TemperatureDifference => Pick("K", null, new("°R", Rankine)),
            Dimension.Pressure => Pick("Pa", new("kPa", 1e3), new("psia", Psi)),
            Dimension.PressureDifference => Pick("Pa", new("kPa", 1e3), new("psi", Psi)),
            Dimension.MolarFlow => Pick("mol/s", new("kmol/h", 1000 / Hour), new("lbmol/h", PoundMole / Hour)),
            Dimension.MassFlow => Pick("kg/s", new("kg/h", 1 / Hour), new("lb/h", Pound / Hour)),
            Dimension.VolumeFlow => Pick("m3/s", new("m3/h", 1 / Hour), new("ft3/h", CubicFoot / Hour)),
            Dimension.StandardLiquidFlow => Pick("m3/s", new("m3/h", 1 / Hour), new("bbl/d", Barrel / (24 * Hour))),
            Dimension.Power => Pick("W", new("kW", 1e3), new("Btu/h", Btu / Hour)),
            Dimension.MolarEnergy => Pick("J/mol", new("kJ/kmol", 1), new("Btu/lbmol", Btu / PoundMole)),
            Dimension.MolarHeatCapacity => Pick("J/mol/K", new("kJ/kmol/K", 1), new("Btu/lbmol/°F", Btu / PoundMole / Rankine)),
            Dimension.MolarMass => Pick("kg/mol", new("kg/kmol", 1e-3), new("lb/lbmol", 1e-3)),
            Dimension.Amount => Pick("mol", new("kmol", 1e3), new("lbmol", PoundMole)),
            Dimension.Length => Pick("m", null, new("ft", Foot)),
            Dimension.Area => Pick("m2", null, new("ft2", Foot * Foot)),
            Dimension.Volume => Pick("m3", null, new("ft3", CubicFoot)),
            Dimension.Velocity => Pick("m/s", null, new("ft/s", Foot)),
            Dimension.Time => Pick("s", new("min", 60), new("min", 60)),
            Dimension.Density => Pick("kg/m3", null, new("lb/ft3", Pound / CubicFoot)),
            Dimension.Viscosity => Pick("Pa·s", new("cP", 1e-3), new("cP", 1e-3)),
            Dimension.SurfaceTension => Pick("N/m", new("mN/m", 1e-3), new("dyn/cm", 1e-3)),
            Dimension.Conductance => Pick("W/K", new("kW/K", 1e3), new("Btu/h/°F", Btu / Hour / Rankine)),
            Dimension.Money => new("USD", 1),
            Dimension.MoneyFlow => Pick("USD/s", new("USD/yr", 1 / Year), new("USD/yr", 1 / Year)),
            >= DerivedDimensions.First => DerivedDimensions.DefinitionOf(dimension).UnitIn(system),
            _ => new("", 1),
        };
    }

    /// <summary>An SI value as a message shows it: five digits and a metric unit, such as "108.85 °C".</summary>
    public static string Format(this Dimension dimension, double value)
    {
        var unit = dimension.UnitIn(UnitSystem.Metric);
        var shown = unit.FromSI(value);

        // What matters in a high purity is how far it is from one.
        var digits = dimension == Dimension.Fraction && 1 - value is > 1e-13 and < 1e-3 ? 3 - (int)Math.Log10(1 - value) : 5;
        var number = shown.ToString(Math.Abs(shown) is >= 1e4 and < 1e9 ? "F0" : $"g{digits}", CultureInfo.InvariantCulture);
        return unit.Symbol.Length == 0 ? number : $"{number} {unit.Symbol}";
    }

    private static Dimension? Named(Exponents exponents)
    {
        foreach (var dimension in Enum.GetValues<Dimension>())
        {
            if (UnitTable.ExponentsOf(dimension) == exponents)
                return dimension;
        }

        return null;
    }
}
