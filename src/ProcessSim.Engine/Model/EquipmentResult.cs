namespace ProcessSim.Engine;

/// <summary>A piece of equipment of a solved flowsheet.</summary>
/// <param name="Unit">The unit that it is part of.</param>
/// <param name="Item">What it is.</param>
/// <param name="Cost">Its utility and area, and with a <c>costs</c> section its capital.</param>
public sealed record EquipmentResult(string Unit, EquipmentItem Item, EquipmentCost Cost);

/// <summary>How much of one utility a flowsheet takes while it runs.</summary>
/// <param name="Name">Its key, such as <c>lp_steam</c>.</param>
/// <param name="Duty">In W.</param>
/// <param name="Co2">In kg/s.</param>
public sealed record UtilityResult(string Name, double Duty, double Co2);

/// <summary>An entry of <c>heat_links</c>, solved.</summary>
/// <param name="From">The unit that gives heat.</param>
/// <param name="To">The unit that takes it.</param>
/// <param name="Duty">The heat that passes, in W: the smaller of the two duties, or zero if the temperatures cross.</param>
/// <param name="Approach">The smaller temperature difference of the exchanger's two ends, in K.</param>
public sealed record HeatLinkResult(string From, string To, double Duty, double Approach);

/// <summary>All the equipment of a solved flowsheet, after its heat links, in the order of solving.</summary>
internal sealed record EquipmentList(IReadOnlyList<EquipmentResult> Items, IReadOnlyList<HeatLinkResult> Links)
{
    public static EquipmentList Empty { get; } = new([], []);

    public IReadOnlyList<UtilityResult> Utilities() =>
    [
        .. Items.Select(item => item.Cost.Utility).OfType<UtilityUse>().GroupBy(use => use.Name)
            .Select(uses => new UtilityResult(uses.Key, uses.Sum(use => use.Duty), uses.Sum(use => use.Duty * use.Co2))),
    ];
}
