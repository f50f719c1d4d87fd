using static ProcessSim.Sdk.Dimensions;

namespace ProcessSim.Engine;

/// <summary>A size in SI, and the powers of kg, m, s, mol and K that it has, a byte each so that they add as one number.</summary>
internal sealed record Measure(double Scale, long Powers, double Offset = 0);

/// <summary>The symbols from which units are composed.</summary>
internal static class UnitTable
{
    private const long Mass = 1, Length = 1L << 8, Time = 1L << 16, Amount = 1L << 24, Temperature = 1L << 32;
    private const long Force = Mass + Length - (2 * Time), Pressure = Force - (2 * Length), Energy = Force + Length, Power = Energy - Time;
    private const double Atmosphere = 101325, Technical = Gravity * 1e4, Calorie = 4.184, Inch = 0.0254, MmHg = 133.322387415;

    /// <summary>Symbols in which the case of the m tells milli from mega.</summary>
    private static readonly Dictionary<string, Measure> Exact = new()
    {
        ["mW"] = new(1e-3, Power),
        ["MW"] = new(1e6, Power),
        ["mPa"] = new(1e-3, Pressure),
        ["MPa"] = new(1e6, Pressure),
        ["MPA"] = new(1e6, Pressure),
        ["Mpa"] = new(1e6, Pressure),
        ["mJ"] = new(1e-3, Energy),
        ["MJ"] = new(1e6, Energy),
        ["mmol"] = new(1e-3, Amount),
        ["Mmol"] = new(1e6, Amount),
        ["mg"] = new(1e-6, Mass),
        ["Mg"] = new(1e3, Mass),
        ["mN"] = new(1e-3, Force),
        ["MN"] = new(1e6, Force),
    };

    private static readonly Dictionary<string, Measure> AnyCase = Build();

    public static IEnumerable<string> Symbols => AnyCase.Keys.Concat(Exact.Keys);

    public static Measure? Find(string symbol) => Exact.GetValueOrDefault(symbol) ?? AnyCase.GetValueOrDefault(symbol);

    /// <summary>The two symbols that a wrongly cased one such as "mw" could be.</summary>
    public static string[] Readings(string symbol) =>
        [.. Exact.Keys.Where(key => key.Equals(symbol, StringComparison.OrdinalIgnoreCase)).Take(2)];

    public static long PowersOf(Dimension dimension) => dimension switch
    {
        Dimension.Temperature or Dimension.TemperatureDifference => Temperature,
        Dimension.Pressure or Dimension.PressureDifference => Pressure,
        Dimension.MolarFlow => Amount - Time,
        Dimension.MassFlow => Mass - Time,
        Dimension.VolumeFlow => (3 * Length) - Time,
        Dimension.Power => Power,
        Dimension.MolarEnergy => Energy - Amount,
        Dimension.MolarHeatCapacity => Energy - Amount - Temperature,
        Dimension.MolarMass => Mass - Amount,
        Dimension.Amount => Amount,
        Dimension.Length => Length,
        Dimension.Area => 2 * Length,
        Dimension.Volume => 3 * Length,
        Dimension.Velocity => Length - Time,
        Dimension.Time => Time,
        Dimension.Density => Mass - (3 * Length),
        Dimension.Viscosity => Pressure + Time,
        Dimension.SurfaceTension => Force - Length,
        Dimension.Conductance => Power - Temperature,
        _ => 0,
    };

    private static Dictionary<string, Measure> Build()
    {
        Dictionary<string, Measure> table = new(256, StringComparer.OrdinalIgnoreCase);
        void Add(long powers, double scale, string symbols, double offset = 0)
        {
            foreach (var symbol in symbols.Split(' '))
                table.Add(symbol, new Measure(scale, powers, offset));
        }

        Add(Temperature, 1, "K degK kelvin");
        Add(Temperature, 1, "C degC oC celsius", 273.15);
        Add(Temperature, Rankine, "F degF oF fahrenheit", 459.67 * Rankine);
        Add(Temperature, Rankine, "R degR rankine");
        Add(Pressure, 1, "Pa");
        Add(Pressure, 100, "hPa mbar");
        Add(Pressure, 1e3, "kPa kPaa");
        Add(Pressure, 1e5, "bar bara bars");
        Add(Pressure, Atmosphere, "atm");
        Add(Pressure, Psi, "psi psia");
        Add(Pressure, Atmosphere / 760, "Torr");
        Add(Pressure, MmHg, "mmHg");
        Add(Pressure, MmHg * 25.4, "inHg");
        Add(Pressure, Gravity, "mmwater");
        Add(Pressure, Gravity * 25.4, "inwater");
        Add(Pressure, Technical, "at ata");
        Add(Pressure, 1e3, "kPag", Atmosphere);
        Add(Pressure, 1e6, "MPag", Atmosphere);
        Add(Pressure, 1e5, "barg", Atmosphere);
        Add(Pressure, Psi, "psig", Atmosphere);
        Add(Pressure, Technical, "atg", Atmosphere);
        Add(Amount, 1, "mol gmol mole moles");
        Add(Amount, 1e3, "kmol kgmol kmole kgmole kmoles");
        Add(Amount, PoundMole, "lbmol lbmole");
        Add(Mass, 1e-3, "g");
        Add(Mass, 1, "kg");
        Add(Mass, 1e3, "t tonne tonnes");
        Add(Mass, Pound, "lb lbm lbs");
        Add(Time, 1, "s sec second seconds");
        Add(Time, 60, "min mins minute minutes");
        Add(Time, Hour, "h hr hrs hour hours");
        Add(Time, 24 * Hour, "d day days");
        Add(Length, 1e-3, "mm");
        Add(Length, 1e-2, "cm");
        Add(Length, 1, "m");
        Add(Length, Inch, "in inch inches");
        Add(Length, Foot, "ft");
        Add(3 * Length, 1e-6, "mL cc");
        Add(3 * Length, 1e-3, "L");
        Add(3 * Length, 231 * Inch * Inch * Inch, "gal");
        Add(Energy, 1, "J");
        Add(Energy, 1e3, "kJ");
        Add(Energy, 1e9, "GJ");
        Add(Energy, Calorie, "cal");
        Add(Energy, 1e3 * Calorie, "kcal");
        Add(Energy, 1e6 * Calorie, "Mcal");
        Add(Energy, 1e9 * Calorie, "Gcal");
        Add(Energy, Btu, "Btu");
        Add(Energy, 1e3 * Btu, "kBtu");
        Add(Energy, 1e6 * Btu, "MMBtu");
        Add(Power, 1, "W");
        Add(Power, 1e3, "kW");
        Add(Power, 1e9, "GW");
        Add(Power, 550 * Foot * Pound * Gravity, "hp");
        Add(Force, 1, "N");
        Add(Force, 1e-5, "dyn dyne");
        Add(Pressure + Time, 1e-3, "cP");
        return table;
    }
}
