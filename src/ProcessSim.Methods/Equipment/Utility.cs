namespace ProcessSim.Methods;

/// <summary>What a utility does.</summary>
public enum UtilityKind
{
    /// <summary>Heats through an exchanger, as steam or hot oil does.</summary>
    Heating,
    /// <summary>Cools through an exchanger.</summary>
    Cooling,
    /// <summary>Heats in a furnace.</summary>
    Fired,
    /// <summary>Drives motors.</summary>
    Power,
}

/// <summary>A source of heat, cold or power.</summary>
/// <param name="Name">Its key, in snake case.</param>
/// <param name="Kind">What it does.</param>
/// <param name="Temperature">As it is supplied, in K.</param>
/// <param name="Price">In USD per J that the process takes.</param>
/// <param name="Co2">In kg per J that the process takes.</param>
public sealed record Utility(string Name, UtilityKind Kind, double Temperature, double Price, double Co2)
{
    private const double Celsius = 273.15, PerGigajoule = 1e-9, Bar = 1e5, Atmosphere = 101325;

    /// <summary>Natural gas gives 56.1 kg/GJ and is burnt at 80 % efficiency. A grid's power is taken at 0.4 kg/kWh.</summary>
    private const double HeatCo2 = 70 * PerGigajoule, PowerCo2 = 111 * PerGigajoule, PowerPrice = 18.72 * PerGigajoule;

    /// <summary>
    /// The usual utilities of a site, at the prices of Turton et al. Those below -50 °C are scaled from that one by Carnot's work.
    /// </summary>
    public static IReadOnlyList<Utility> Standard { get; } =
    [
        Steam("lp_steam", 160, gauge: 5, 4.54),
        Steam("mp_steam", 184, gauge: 10, 4.77),
        Steam("hp_steam", 254, gauge: 41, 5.66),
        new("fired_heat", UtilityKind.Fired, 1000 + Celsius, 3.16 / 0.8 * PerGigajoule, HeatCo2),
        Coolant("cooling_water", 30, 0.378) with { ReturnTemperature = 40 + Celsius },
        Coolant("chilled_water", 5, 4.43) with { ReturnTemperature = 15 + Celsius },
        Coolant("refrigerant_20", -20, 7.89),
        Coolant("refrigerant_50", -50, 13.11),
        Coolant("refrigerant_100", -100, 26.3),
        Coolant("refrigerant_160", -160, 57.5),
        new("electricity", UtilityKind.Power, 0, PowerPrice, PowerCo2),
    ];

    /// <summary>As it leaves, in K. Null if it boils or condenses, and so keeps its temperature.</summary>
    public double? ReturnTemperature { get; init; }

    /// <summary>In Pa, which an exchanger must hold.</summary>
    public double Pressure { get; init; } = Atmosphere;

    /// <summary>A duty of this utility, in W.</summary>
    public UtilityUse Use(double duty) => new(Name, duty, Price, Co2);

    private static Utility Steam(string name, double celsius, double gauge, double price) =>
        new(name, UtilityKind.Heating, celsius + Celsius, price * PerGigajoule, HeatCo2) { Pressure = Atmosphere + (gauge * Bar) };

    /// <summary>Cold is paid for in power, so its carbon dioxide is that of the power that its price would buy.</summary>
    private static Utility Coolant(string name, double celsius, double price) =>
        new(name, UtilityKind.Cooling, celsius + Celsius, price * PerGigajoule, PowerCo2 * price * PerGigajoule / PowerPrice);
}
