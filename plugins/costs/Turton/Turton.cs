using ProcessSim.Methods;

namespace ProcessSim.Costs;

public enum Material
{
    CarbonSteel,
    StainlessSteel,
    NickelAlloy,
}

[Plugin("A study estimate by the bare-module correlations of Turton et al., with the cheapest utility for each duty.")]
public sealed class Turton : CostModel
{
    /// <summary>The index of September 2001, for which the correlations hold.</summary>
    private const double BaseIndex = 397;

    [Setting("The Chemical Engineering Plant Cost Index of the year to price in.", Above = 0)]
    public double Cepci { get; init; } = 800;

    [Setting("What everything that the process touches is made of.")]
    public Material Material { get; init; }

    [Setting("The material of single units, by name.")]
    public IReadOnlyDictionary<string, Material>? Materials { get; init; }

    [Setting("Changes to the standard utilities, and utilities of your own, by name.")]
    public IReadOnlyDictionary<string, UtilitySettings>? Utilities { get; init; }

    [Setting("The least temperature difference between a utility and the process.", Dimension.TemperatureDifference, Above = 0)]
    public double MinApproach { get; init; } = UtilityChoice.UsualApproach;

    /// <summary>The usual width of a study estimate, which knows the main equipment and nothing of the site.</summary>
    public override (double Low, double High)? CapitalRange => (0.7, 1.5);

    public override IReadOnlyList<string> Basis =>
    [
        $"This is a study estimate: the bare-module costs of Turton et al., at a cost index of {Dimension.None.Format(Cepci)}.",
        "It holds installation, piping and instruments. It leaves out contingency and fees (about 18 % more), the site, working "
        + "capital and labor.",
    ];

    public override void Validate(IReadOnlyCollection<string> units, Findings findings)
    {
        foreach (var name in Materials?.Keys.Where(name => !units.Contains(name, StringComparer.OrdinalIgnoreCase)) ?? [])
            findings.Error(ErrorCode.UnknownName, $"there is no unit named '{name}'", "Name one of the units.", $"materials.{name}");
        foreach (var (name, settings) in Utilities ?? Enumerable.Empty<KeyValuePair<string, UtilitySettings>>())
            settings.Validate(name, findings);
        UtilitySettings.WarnOfUndercut(Utilities, findings);
    }

    public override EquipmentCost Price(string unit, EquipmentItem item)
    {
        var material = Materials?.Where(entry => entry.Key.Equals(unit, StringComparison.OrdinalIgnoreCase))
            .Select(entry => (Material?)entry.Value).FirstOrDefault() ?? Material;
        var choice = UtilityChoice.For(item, UtilitySettings.Table(Utilities), MinApproach);
        if (choice is null && item is HeaterItem { Duty: not 0 } or PumpItem or CompressorItem or SteamItem)
            throw NoUtility(unit, item);

        var cost = BareModule.Of(item, choice, material);
        var escalation = item is QuotedItem ? 1 : Cepci / BaseIndex;
        return cost with { Capital = cost.Capital * escalation, Utility = choice?.Utility.Use(choice.Duty), Area = choice?.Area };
    }

    private static SimulationException NoUtility(string unit, EquipmentItem item)
    {
        var need = item is HeaterItem heater
            ? $"is {(heater.Duty > 0 ? "hot" : "cold")} enough to bring {unit}.{item.Name} to "
                + Dimension.Temperature.Format(heater.OutletTemperature)
            : $"can serve {unit}.{item.Name}";
        const string Hint = "Add one under utilities, with its kind, temperature and price.";
        return new(ErrorCode.MissingData, $"no utility {need}", Hint, "utilities");
    }
}
