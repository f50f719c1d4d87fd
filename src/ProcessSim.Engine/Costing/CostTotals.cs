namespace ProcessSim.Engine;

/// <summary>A sum over some equipment, with its key and meaning. Running costs are averaged over the year, in USD/s.</summary>
internal sealed record CostTotal(
    string Key, Dimension Dimension, string Description, Func<Economics, IEnumerable<EquipmentResult>, double> Of);

/// <summary>A figure of the whole flowsheet; null where it does not apply.</summary>
internal sealed record PlantTotal(string Key, Dimension Dimension, string Description, Func<Solution, EquipmentList, double?> Of);

/// <summary>The figures of a cost estimate. Addresses, the JSON and the report all read these lists.</summary>
internal static class CostTotals
{
    /// <summary>Those that each unit has too.</summary>
    public static IReadOnlyList<CostTotal> OfEquipment { get; } =
    [
        new("capital", Dimension.Money, "The installed equipment.", (_, items) => Capital(items)),
        new("utilities", Dimension.MoneyFlow, "Heat, cold and power.", Utilities),
        new("annual", Dimension.MoneyFlow, "The capital over the payback time, plus the utilities.", Annual),
        new("co2", Dimension.MassFlow, "From the utilities, while the plant runs.", (_, items) => Sum(items, use => use.Co2)),
    ];

    public static IReadOnlyList<PlantTotal> OfPlant { get; } =
    [
        .. OfEquipment.Select(total => new PlantTotal(
            total.Key, total.Dimension, total.Description, (solution, list) => total.Of(solution.Plant.Economics!, list.Items))),
        new("capital_low", Dimension.Money, "The least that the capital is likely to be.", (solution, list) => Range(solution, list)?.Low),
        new("capital_high", Dimension.Money, "The most that it is likely to be.", (solution, list) => Range(solution, list)?.High),
        new("feeds", Dimension.MoneyFlow, "What the feeds that have prices cost.", (solution, _) => Trade(solution, isFeed: true)),
        new("products", Dimension.MoneyFlow, "What the products that have prices fetch.", (solution, _) => Trade(solution, isFeed: false)),
        new("margin", Dimension.MoneyFlow, "Products less feeds and utilities.", (solution, list) => Less(solution, list, Utilities)),
        new("profit", Dimension.MoneyFlow, "Products less feeds and the annual cost.", (solution, list) => Less(solution, list, Annual)),
    ];

    public static double Capital(IEnumerable<EquipmentResult> items) => items.Sum(item => item.Cost.Capital ?? 0);

    public static double Utilities(Economics economics, IEnumerable<EquipmentResult> items) =>
        economics.Uptime * Sum(items, use => use.Price);

    /// <summary>What a stream of a price in USD/kg is worth, averaged over the year.</summary>
    public static double Worth(Solution solution, int stream, double price) =>
        solution.Plant.Economics!.Uptime * price * solution.Streams[stream].MassFlow.GetValueOrDefault();

    private static double Annual(Economics economics, IEnumerable<EquipmentResult> items) =>
        (Capital(items) / economics.Model.Payback) + Utilities(economics, items);

    private static double Sum(IEnumerable<EquipmentResult> items, Func<UtilityUse, double> perJoule) =>
        items.Sum(item => item.Cost.Utility is { } use ? use.Duty * perJoule(use) : 0);

    private static (double Low, double High)? Range(Solution solution, EquipmentList list) =>
        solution.Plant.Economics!.Model.CapitalRange is var (low, high) ? (low * Capital(list.Items), high * Capital(list.Items)) : null;

    private static double? Trade(Solution solution, bool isFeed)
    {
        var (prices, streams) = (solution.Plant.Economics!.Prices, solution.Plant.Plan.Streams);
        return prices.Count == 0 ? null : prices
            .Where(each => (isFeed ? streams[each.Stream].From : streams[each.Stream].To) == Link.Outside)
            .Sum(each => Worth(solution, each.Stream, each.Price));
    }

    private static double? Less(Solution solution, EquipmentList list, Func<Economics, IEnumerable<EquipmentResult>, double> cost) =>
        Trade(solution, isFeed: false) - Trade(solution, isFeed: true) - cost(solution.Plant.Economics!, list.Items);
}
