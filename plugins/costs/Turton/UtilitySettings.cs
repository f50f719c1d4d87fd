using ProcessSim.Methods;

namespace ProcessSim.Costs;

/// <summary>An entry of <c>utilities</c>. What it leaves out stays as the standard utility of its name has it.</summary>
public sealed class UtilitySettings
{
    [Setting("What it does. A utility of your own needs this, a price and, unless it is power, a temperature.")]
    public UtilityKind? Kind { get; init; }

    [Setting("Its temperature as it is supplied.", Dimension.Temperature)]
    public double? Temperature { get; init; }

    [Setting("Its temperature as it leaves, unless it boils or condenses.", Dimension.Temperature)]
    public double? ReturnTemperature { get; init; }

    [Setting("The price of the heat, cold or power that the process takes.", Unit = "USD/GJ", Min = 0)]
    public double? Price { get; init; }

    [Setting("The carbon dioxide given off in making it.", Unit = "kg/GJ", Min = 0, Key = "co2")]
    public double? Co2 { get; init; }

    [Setting("False for a standard utility that the site does not have.")]
    public bool Available { get; init; } = true;

    internal static IEnumerable<Utility> Table(IReadOnlyDictionary<string, UtilitySettings>? changes)
    {
        if (changes is null)
            return Utility.Standard;
        var unchanged = Utility.Standard.Where(utility => !changes.Keys.Contains(utility.Name, StringComparer.OrdinalIgnoreCase));
        return unchanged.Concat(changes.Where(entry => entry.Value.Available).Select(entry => entry.Value.Build(entry.Key)));
    }

    /// <summary>A price that the user gave has no effect if a standard utility that can do more is cheaper.</summary>
    internal static void WarnOfUndercut(IReadOnlyDictionary<string, UtilitySettings>? changes, Findings findings)
    {
        var table = Table(changes).ToList();
        var priced = changes?.Where(entry => entry.Value.Price is not null).Select(entry => entry.Key).ToList() ?? [];
        bool IsPriced(Utility utility) => priced.Contains(utility.Name, StringComparer.OrdinalIgnoreCase);
        foreach (var given in table.Where(IsPriced))
        {
            var sign = given.Kind == UtilityKind.Cooling ? -1 : 1;
            var rival = table.Find(other => other.Kind == given.Kind && !IsPriced(other) && other.Price < given.Price
                && sign * other.Temperature >= sign * given.Temperature);
            if (rival is not null)
            {
                findings.Warn(
                    WarningCode.SuspectData,
                    $"{given.Name} is not taken at its price, because the standard {rival.Name} does as much for less; "
                    + "give that a price too, or available: false");
            }
        }
    }

    internal void Validate(string name, Findings findings)
    {
        var setting = $"utilities.{name}";
        if (Standard(name) is null && (Kind is null || Price is null || (Temperature is null && Kind != UtilityKind.Power)))
        {
            findings.Error(
                ErrorCode.Specification,
                $"'{name}' is no standard utility, so it needs a kind, a temperature and a price",
                $"The standard ones are {string.Join(", ", Utility.Standard.Select(utility => utility.Name))}.",
                setting);
            return;
        }

        var built = Build(name);
        var isCooling = built.Kind == UtilityKind.Cooling;
        if (isCooling ? built.ReturnTemperature < built.Temperature : built.ReturnTemperature > built.Temperature)
        {
            findings.Error(
                ErrorCode.BadValue,
                $"'{name}' would return {(isCooling ? "colder" : "hotter")} than it is supplied",
                "Check its kind and both temperatures.",
                setting);
        }
    }

    private static Utility? Standard(string name) =>
        Utility.Standard.FirstOrDefault(utility => utility.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>A standard utility with another supply temperature warms or cools by as much as before.</summary>
    private Utility Build(string name)
    {
        var usual = Standard(name) ?? new(name, default, 0, 0, 0);
        var supply = Temperature ?? usual.Temperature;
        return usual with
        {
            Kind = Kind ?? usual.Kind,
            Temperature = supply,
            ReturnTemperature = ReturnTemperature ?? (usual.ReturnTemperature + supply - usual.Temperature),
            Price = Price ?? usual.Price,
            Co2 = Co2 ?? usual.Co2,
        };
    }
}
