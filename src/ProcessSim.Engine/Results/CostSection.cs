namespace ProcessSim.Engine;

/// <summary>A solution's cost estimate as a part of its result.</summary>
internal sealed class CostSection(Solution solution, Economics economics, EquipmentList list)
{
    /// <summary>More bars than this cannot be read, so the chart keeps the dearest.</summary>
    private const int MostBars = 15;

    private readonly List<(string Name, string Reason)> notCosted = Inventory.NotCosted(solution, list.Items);

    /// <summary>The sections on heat links and on costs, as far as the flowsheet has them.</summary>
    public static List<ResultSection> Of(Solution solution, bool wantsChart)
    {
        List<ResultSection> sections = [];
        if (solution.FinalEquipment is not { } list)
            return sections;
        if (list.Links.Count > 0)
            sections.Add(HeatLinks(list.Links));
        if (solution.Plant.Economics is { } economics)
            sections.Add(new CostSection(solution, economics, list).Build(wantsChart));
        return sections;
    }

    private static ResultSection HeatLinks(IReadOnlyList<HeatLinkResult> links)
    {
        var table = new SectionTable("links", "from", "to", "duty", "approach");
        foreach (var link in links)
            table.Add(link.From, link.To, (link.Duty, Dimension.Power), (link.Approach, Dimension.TemperatureDifference));
        return new("heat_links", "Heat links") { Values = [Records(table)], Tables = [table] };
    }

    private static ResultValue Records(SectionTable table) => new([table.Name], table.Rows, Dimension.None, "");

    private static string Money(double value) => Dimension.Money.Format(ToTwoDigits(value));

    private static double ToTwoDigits(double value)
    {
        var step = Math.Pow(10, Math.Floor(Math.Log10(Math.Max(value, 10))) - 1);
        return step * Math.Round(value / step);
    }

    private ResultSection Build(bool wantsChart)
    {
        var totals = CostTotals.OfPlant
            .Select(total => new ResultValue([total.Key], total.Of(solution, list), total.Dimension, total.Description))
            .Where(value => value.Value is not null).ToList();
        var summary = new SectionTable("totals", "total", "value", "meaning");
        totals.ForEach(value => summary.Add(value.Key, value, value.Description));
        var (equipment, utilities) = (Equipment(), Utilities());
        var missing = new ResultValue(["not_costed"], notCosted.ConvertAll(each => each.Name), Dimension.None, "What is left out.");
        return new("costs", "Costs")
        {
            Values = [.. totals, .. ByUnit(), .. ByUtility(utilities), Records(equipment), missing],
            Notes = [.. Notes()],
            Tables = [.. new[] { summary, equipment, utilities, Streams() }.Where(table => table.Rows.Count > 0)],
            Charts = wantsChart && list.Items.Count > 0 ? [Breakdown()] : [],
        };
    }

    private IEnumerable<string> Notes()
    {
        foreach (var sentence in economics.Model.Basis)
            yield return sentence;
        if (economics.Model.CapitalRange is var (low, high))
        {
            var capital = CostTotals.Capital(list.Items);
            yield return $"Expect the true capital between {Money(low * capital)} and {Money(high * capital)}.";
        }

        var (hours, years) = (economics.Model.Hours / 3600, economics.Model.Payback / CostModel.Year);
        yield return $"The plant runs {Dimension.None.Format(hours)} h a year, and the payback time is {Dimension.None.Format(years)} yr.";
        foreach (var (name, reason) in notCosted)
            yield return $"Not costed: {name}, because {reason}.";
    }

    private IEnumerable<ResultValue> ByUnit() =>
        from items in list.Items.GroupBy(item => item.Unit)
        from total in CostTotals.OfEquipment
        select new ResultValue(["units", items.Key, total.Key], total.Of(economics, items), total.Dimension, total.Description);

    private static IEnumerable<ResultValue> ByUtility(SectionTable utilities) =>
        utilities.Rows.SelectMany(row => row.Skip(1).Select(cell => cell with { Path = ["by_utility", (string)row[0].Value!, cell.Key] }));

    private SectionTable Equipment()
    {
        var table = new SectionTable("equipment", "unit", "item", "kind", "capital", "utility", "utility_cost", "remark");
        foreach (var each in list.Items.Where(each => each.Item is not PipingItem))
        {
            double? running = each.Cost.Utility is null ? null : CostTotals.Utilities(economics, [each]);
            table.Add(
                each.Unit, each.Item.Name, each.Item.Kind, (each.Cost.Capital, Dimension.Money),
                each.Cost.Utility?.Name, (running, Dimension.MoneyFlow), each.Cost.Remark);
        }

        return table;
    }

    private SectionTable Utilities()
    {
        var table = new SectionTable("utilities", "utility", "duty", "cost", "co2");
        foreach (var (name, duty, co2) in list.Utilities())
        {
            var cost = CostTotals.Utilities(economics, list.Items.Where(item => item.Cost.Utility?.Name == name));
            table.Add(name, (duty, Dimension.Power), (cost, Dimension.MoneyFlow), (co2, Dimension.MassFlow));
        }

        return table;
    }

    private SectionTable Streams()
    {
        var table = new SectionTable("streams", "stream", "role", "mass_flow", "worth");
        foreach (var (stream, price) in economics.Prices)
        {
            var (link, worth) = (solution.Plant.Plan.Streams[stream], CostTotals.Worth(solution, stream, price));
            var flow = solution.Streams[stream].MassFlow;
            table.Add(link.Name, link.From == Link.Outside ? "feed" : "product", (flow, Dimension.MassFlow), (worth, Dimension.MoneyFlow));
        }

        return table;
    }

    /// <summary>The annual cost of each item, or of each unit where there are many items.</summary>
    private Chart Breakdown()
    {
        var priced = list.Items.Where(each => each.Cost.Capital > 0 || each.Cost.Utility is not null).ToList();
        var hasOneUnit = priced.DistinctBy(each => each.Unit).Count() == 1;
        var bars = priced
            .GroupBy(each => hasOneUnit ? each.Item.Name : priced.Count > MostBars ? each.Unit : $"{each.Unit}.{each.Item.Name}")
            .Select(items => (
                Name: items.Key,
                Capital: CostTotals.Capital(items) / economics.Model.Payback,
                Running: CostTotals.Utilities(economics, items)))
            .OrderByDescending(bar => bar.Capital + bar.Running).Take(MostBars).ToList();
        ChartSeries[] series =
        [
            new("Capital over payback", [.. bars.Select((bar, i) => ((double)i, bar.Capital))], SeriesStyle.Bars),
            new("Utilities", [.. bars.Select((bar, i) => ((double)i, bar.Running))], SeriesStyle.Bars),
        ];
        var x = new ChartAxis("Equipment") { Categories = bars.ConvertAll(bar => bar.Name) };
        return new("breakdown", "Annual cost", [new(x, new("Annual cost", Dimension.MoneyFlow), series)]);
    }
}
