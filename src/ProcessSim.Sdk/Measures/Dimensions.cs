using System.Globalization;

namespace ProcessSim.Sdk;

/// <summary>Shows values of a <see cref="Dimension"/>.</summary>
public static class Dimensions
{
    internal const double Pound = 0.45359237, Foot = 0.3048, Btu = 1055.05585262, Hour = 3600, Rankine = 5.0 / 9;
    internal const double PoundMole = 1000 * Pound, Gravity = 9.80665, Psi = Pound * Gravity / (0.0254 * 0.0254);
    internal const double CubicFoot = Foot * Foot * Foot;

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
}
