namespace ProcessSim.Engine;

/// <summary>What an address can read from the costs: costs.KEY, costs.units.UNIT.KEY and costs.by_utility.NAME.KEY.</summary>
internal static class CostAddresses
{
    public static bool IsCosts(string word) => word.Equals("costs", StringComparison.OrdinalIgnoreCase);

    /// <exception cref="SimulationException">The flowsheet has no such section.</exception>
    public static Economics Section(Plant plant) => plant.Economics ?? throw new SimulationException(
        ErrorCode.UnknownName, "the flowsheet has no section costs", "Add one; costs: {} takes the defaults.");

    /// <param name="plant">The flowsheet.</param>
    /// <param name="address">As the user wrote it.</param>
    /// <param name="path">Its parts after <c>costs</c>.</param>
    /// <exception cref="SimulationException">It names no cost.</exception>
    public static OutputAddress Find(Plant plant, string address, string[] path)
    {
        Section(plant);
        OutputAddress Reading(Dimension dimension, Func<Solution, EquipmentList, double?> read) =>
            new(address, dimension, true, solution => solution.Equipment() is { } list ? read(solution, list) : null);

        var words = Array.ConvertAll(path, part => part.ToLowerInvariant());
        if (words is ["by_utility", var utility, var measure])
        {
            var (dimension, read) = OfUtility(measure);
            return Reading(dimension, (solution, list) => read(solution.Plant.Economics!, list.Items.Where(Uses)));

            bool Uses(EquipmentResult item) => utility.Equals(item.Cost.Utility?.Name, StringComparison.OrdinalIgnoreCase);
        }

        // The word units may be left out.
        if ((words is ["units", _, _] ? words[1..] : words) is [var name, var key])
        {
            var names = plant.Plan.Names;
            var unit = names.Units.TryGetValue(name, out var index) ? plant.Units[index].Name : throw names.Unknown(name);
            var sum = CostTotals.OfEquipment.FirstOrDefault(total => total.Key == key)
                ?? throw Unknown(key, CostTotals.OfEquipment.Select(total => total.Key));
            return Reading(sum.Dimension, (solution, list) => sum.Of(solution.Plant.Economics!, list.Items.Where(IsOwn)));

            bool IsOwn(EquipmentResult item) => item.Unit == unit;
        }

        var whole = CostTotals.OfPlant.FirstOrDefault(total => total.Key == string.Join('.', words))
            ?? throw Unknown(string.Join('.', path), [.. CostTotals.OfPlant.Select(total => total.Key), "units", "by_utility"]);
        return Reading(whole.Dimension, whole.Of);
    }

    private static (Dimension, Func<Economics, IEnumerable<EquipmentResult>, double>) OfUtility(string key) => key switch
    {
        "duty" => (Dimension.Power, (_, items) => items.Sum(item => item.Cost.Utility!.Duty)),
        "cost" => (Dimension.MoneyFlow, CostTotals.Utilities),
        "co2" => (Dimension.MassFlow, (_, items) => items.Sum(item => item.Cost.Utility!.Duty * item.Cost.Utility.Co2)),
        _ => throw Unknown(key, ["duty", "cost", "co2"]),
    };

    private static SimulationException Unknown(string key, IEnumerable<string> known) =>
        new(ErrorCode.UnknownKey, $"the costs have no value {Wording.Quote(key)}", Wording.Choices(key, [.. known], "values"));
}
