using static ProcessSim.Sdk.Dimensions;

namespace ProcessSim.Sdk;

/// <summary>A size in SI, with its dimension and the SI value of its zero.</summary>
internal sealed record Measure(double Scale, Exponents Exponents, double Offset = 0)
{
    public static readonly Measure One = new(1, default);

    public Measure Times(Measure factor, double power) =>
        new(Scale * Math.Pow(factor.Scale, power), Exponents * factor.Exponents.Pow(power));
}

/// <summary>The symbols from which units are composed.</summary>
internal static class UnitTable
{
    private const double Atmosphere = 101325, Technical = Gravity * 1e4, Calorie = 4.184, Inch = 0.0254, MmHg = 133.322387415;
    private const double Gallon = 231 * Inch * Inch * Inch, Day = 24 * Hour;

    /// <summary>The moles of ideal gas at one atmosphere in a cubic metre at 0 °C and at 15 °C, and in a cubic foot at 60 °F.</summary>
    private const double NormalMetre = Atmosphere / (PropertyModel.GasConstant * 273.15), StandardMetre = NormalMetre * 273.15 / 288.15;
    private const double StandardFoot = CubicFoot * NormalMetre * 273.15 / (519.67 * Rankine);

    private static readonly Exponents Mass = new(Mass: 1), Length = new(Length: 1), Time = new(Time: 1), Amount = new(Amount: 1);
    private static readonly Exponents Temperature = new(Temperature: 1), Money = new(Money: 1), Volume = new(Length: 3);
    private static readonly Exponents Force = new(1, 1, -2), Pressure = new(1, -1, -2), Energy = new(1, 2, -2), Power = new(1, 2, -3);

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

    public static Exponents ExponentsOf(Dimension dimension) => dimension switch
    {
        Dimension.Temperature or Dimension.TemperatureDifference => Temperature,
        Dimension.Pressure or Dimension.PressureDifference => Pressure,
        Dimension.MolarFlow => Amount / Time,
        Dimension.MassFlow => Mass / Time,
        Dimension.VolumeFlow or Dimension.StandardLiquidFlow => Volume / Time,
        Dimension.Power => Power,
        Dimension.MolarEnergy => Energy / Amount,
        Dimension.MolarHeatCapacity => Energy / Amount / Temperature,
        Dimension.MolarMass => Mass / Amount,
        Dimension.Amount => Amount,
        Dimension.Length => Length,
        Dimension.Area => Length * Length,
        Dimension.Volume => Volume,
        Dimension.Velocity => Length / Time,
        Dimension.Time => Time,
        Dimension.Density => Mass / Volume,
        Dimension.Viscosity => Pressure * Time,
        Dimension.SurfaceTension => Force / Length,
        Dimension.Conductance => Power / Temperature,
        Dimension.Money => Money,
        Dimension.MoneyFlow => Money / Time,
        _ => default,
    };

    private static Dictionary<string, Measure> Build()
    {
        Dictionary<string, Measure> table = new(256, StringComparer.OrdinalIgnoreCase);
        void Add(Exponents exponents, double scale, string symbols, double offset = 0)
        {
            foreach (var symbol in symbols.Split(' '))
                table.Add(symbol, new Measure(scale, exponents, offset));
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
        Add(Pressure, MmHg * 10, "cmHg");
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
        Add(Amount, NormalMetre, "Ncm");
        Add(Amount, StandardMetre, "scm");
        Add(Amount, StandardFoot, "scf");
        Add(Amount, 1e6 * StandardFoot, "MMscf");
        Add(Amount / Time, StandardFoot / 60, "scfm");
        Add(Amount / Time, StandardFoot / Hour, "scfh");
        Add(Amount / Time, StandardFoot / Day, "scfd");
        Add(Amount / Time, 1e6 * StandardFoot / Day, "MMscfd");
        Add(Mass, 1e-3, "g");
        Add(Mass, 1, "kg");
        Add(Mass, 1e3, "t tonne tonnes");
        Add(Mass, Pound, "lb lbm lbs");
        Add(Time, 1, "s sec second seconds");
        Add(Time, 60, "min mins minute minutes");
        Add(Time, Hour, "h hr hrs hour hours");
        Add(Time, Day, "d day days");
        Add(Time, Year, "yr year years");
        Add(Length, 1e-6, "um µm micron");
        Add(Length, 1e-3, "mm");
        Add(Length, 1e-2, "cm");
        Add(Length, 1e-1, "dm");
        Add(Length, 1, "m");
        Add(Length, 1e3, "km");
        Add(Length, Inch, "in inch inches");
        Add(Length, Foot, "ft");
        Add(Volume, 1e-6, "mL cc");
        Add(Volume, 1e-3, "L");
        Add(Volume, Gallon, "gal");
        Add(Volume, 42 * Gallon, "bbl");
        Add(Volume / Time, Gallon / 60, "gpm");
        Add(Volume / Time, 42 * Gallon / Day, "bpd");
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
        Add(Energy, 1e3 * Hour, "kWh");
        Add(Energy, 1e6 * Hour, "MWh");
        Add(Power, 1, "W");
        Add(Power, 1e3, "kW");
        Add(Power, 1e9, "GW");
        Add(Power, 550 * Foot * Pound * Gravity, "hp");
        Add(Force, 1, "N");
        Add(Force, 1e-5, "dyn dyne");
        Add(Pressure * Time, 1e-3, "cP");
        Add(Money, 1, "USD");
        Add(Money, 1e3, "kUSD");
        Add(Money, 1e6, "MUSD MMUSD");
        return table;
    }
}
