namespace ProcessSim.Reporting;

/// <summary>What a reader wants first: the products, the utilities, the cost and whatever is wrong. And the list of equipment.</summary>
internal sealed class Overview(FlowsheetResult result, ShownUnits units)
{
    private const int MostProblems = 5;

    /// <summary>Whether <see cref="Problems"/> leaves nothing more to say about the warnings.</summary>
    public bool HasEveryWarning => result.Errors.Count == 0 && result.Warnings.Count <= MostProblems
        && result.Warnings.All(warning => warning is { Severity: not Severity.Note, Hint: null });

    private ILookup<string, EquipmentResult> ItemsByUnit => field ??= result.Equipment.ToLookup(each => each.Unit);

    /// <summary>
    /// A product's recovery is its share of all of that component that leaves the plant, which also holds with reactions.
    /// </summary>
    public SectionGrid Products()
    {
        var products = new StreamTable(result.Streams.Where(each => each is { To: null, From: not null, Stream.Flow: > 0 }), result);
        var leaving = new double[result.Components.Count];
        foreach (var stream in result.Streams.Where(each => each.To is null).Select(each => each.Stream).OfType<MaterialStream>())
        {
            for (var i = 0; i < leaving.Length; i++)
                leaving[i] += stream.Flow * stream.Composition[i];
        }

        List<IReadOnlyList<ResultValue>> rows = [];
        foreach (var product in products.Entries)
        {
            var (stream, isByMass) = (product.Stream!, products.IsByMass);
            var main = result.Components.MaxBy(each => stream.Composition[each.Index] * (isByMass ? each.MolarMass!.Value : 1))!;
            var purity = StreamProperty.Of(isByMass ? "mass_composition" : "composition", main)!.Read(stream);
            rows.Add(
            [
                Cell(product.Label), Cell(main.Name), Cell(purity, Dimension.Fraction),
                Cell(stream.FlowOf(main) / leaving[main.Index], Dimension.Fraction),
                isByMass ? Cell(stream.MassFlow, Dimension.MassFlow) : Cell(stream.Flow, Dimension.MolarFlow),
                Cell(stream.Temperature, Dimension.Temperature), Cell(stream.Pressure, Dimension.Pressure),
            ]);
        }

        return Grid(["product", "mostly", products.IsByMass ? "mass purity" : "mole purity", "recovery", "flow", "temperature", "pressure"],
            rows);
    }

    public SectionGrid Utilities()
    {
        var users = result.Equipment.Where(each => each.Cost.Utility is not null).ToLookup(each => each.Cost.Utility!.Name);
        return Grid(["utility", "duty", "for"],
        [
            .. result.Utilities.Select(IReadOnlyList<ResultValue> (utility) =>
            [
                Cell(Words(utility.Name)), Cell(utility.Duty, Dimension.Power),
                Cell(Some([.. users[utility.Name].OrderByDescending(each => Math.Abs(each.Cost.Utility!.Duty)).Select(NameOf)])),
            ]),
        ]);
    }

    /// <summary>Null if no cost was asked for.</summary>
    public string? Cost()
    {
        var values = result.Sections.FirstOrDefault(section => section.Name == "costs")?.Values ?? [];
        string? Shown(string key) => values.FirstOrDefault(value => value.Key == key) is { Value: double number } found
            ? Digits.Rough(number, found.Dimension, units)
            : null;

        var range = Shown("capital_low") is { } low ? $" (a study estimate: {low} to {Shown("capital_high")})" : "";
        var profit = Shown("profit") is { } known ? $" Profit {known}." : "";
        return Shown("annual") is { } annual
            ? $"Annual cost {annual}, of which utilities {Shown("utilities")}. Capital {Shown("capital")}{range}.{profit}"
            : null;
    }

    /// <summary>The errors and the weightiest warnings, a line each. Notes are left out.</summary>
    public IReadOnlyList<(string Kind, string Text)> Problems()
    {
        List<(string, string)> problems =
        [
            .. result.Errors.Select(error => ("error", $"{error.Code}: {DiagnosticWriter.About(error)}")),
            .. Summary.Ranked(result.Warnings).Where(warning => warning.Severity != Severity.Note)
                .Select(warning => (Summary.KindOf(warning), $"{warning.Code}: {DiagnosticWriter.About(warning)}")),
        ];
        return problems.Count <= MostProblems ? problems
            : [.. problems[..MostProblems], ("note", $"and {problems.Count - MostProblems} more")];
    }

    /// <summary>Each item with its sizes in words. Pipes and valves have none.</summary>
    public SectionGrid Equipment() => Grid(["equipment", "kind", "size"],
    [
        .. from each in result.Equipment
           where each.Item is not PipingItem
           select (IReadOnlyList<ResultValue>)[Cell(NameOf(each)), Cell(each.Item.Kind), Cell(string.Join(", ", Sizes(each)))],
    ]);

    /// <summary>The same for a spreadsheet, with a row for each number.</summary>
    public IEnumerable<object?[]> EquipmentSheet() =>
    [
        ["Unit", "Item", "Kind", "Utility", "Size", "Value", "Unit of measure"],
        .. from each in result.Equipment
           from size in AllSizes(each)
           let unit = size.Dimension.UnitIn(units)
           select new object?[] { each.Unit, each.Item.Name, each.Item.Kind, each.Cost.Utility?.Name, size.Name, unit.FromSI(size.Value),
               unit.Symbol },
    ];

    private static ResultValue Cell(object? value, Dimension dimension = Dimension.None) => new([], value, dimension, "");

    private static string Words(string key) => key.Replace('_', ' ');

    private static string Some(List<string> names) =>
        names.Count <= 3 ? string.Join(", ", names) : $"{names[0]}, {names[1]} and {names.Count - 2} more";

    private static IEnumerable<EquipmentSize> AllSizes(EquipmentResult each) =>
        each is { Item: HeaterItem, Cost.Area: { } area } ? each.Item.Sizes.Append(new("area", area, Dimension.Area)) : each.Item.Sizes;

    /// <summary>A unit that is one item goes by its own name.</summary>
    private string NameOf(EquipmentResult each) => ItemsByUnit[each.Unit].Count() == 1 ? each.Unit : $"{each.Unit} {Words(each.Item.Name)}";

    private IEnumerable<string> Sizes(EquipmentResult each)
    {
        if (each.Item is UnsizedItem unsized)
            yield return unsized.Reason;
        var isIsothermal = each.Item is HeaterItem heater && Math.Abs(heater.InletTemperature - heater.OutletTemperature) < 0.05;
        foreach (var size in AllSizes(each).Where(size => !(isIsothermal && size.Name == "inlet_temperature")))
        {
            var name = size.Name switch
            {
                "inlet_temperature" => "from",
                "outlet_temperature" => isIsothermal ? "at" : "to",
                var other => Words(other),
            };
            yield return $"{name} {Digits.Brief(size.Value, size.Dimension, units)}";
        }

        if (each is { Item: HeaterItem, Cost.Utility: { } utility })
            yield return Words(utility.Name);
    }

    private SectionGrid Grid(string[] headings, List<IReadOnlyList<ResultValue>> rows) => new(headings, rows, units);
}
