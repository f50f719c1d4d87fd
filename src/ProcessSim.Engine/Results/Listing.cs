namespace ProcessSim.Engine;

/// <summary>A solution's streams and units by name, in the order of solving.</summary>
internal static class Listing
{
    public static List<StreamResult> ListStreams(this Solution solution)
    {
        var plant = solution.Plant;
        string? NameOf(int unit) => unit == Link.Outside ? null : plant.Units[unit].Name;
        StreamResult Describe(int stream)
        {
            var link = plant.Plan.Streams[stream];
            return new StreamResult(link.Name, NameOf(link.From), NameOf(link.To),
                solution.Streams[stream])
            { Label = link.Label ?? link.Name };
        }

        var outlets = InOrder(plant).SelectMany(unit => plant.Units[unit].Outlets);
        return [.. Enumerable.Range(0, plant.Feeds.Length).Concat(outlets).Select(Describe)];
    }

    public static List<UnitResult> ListUnits(this Solution solution) =>
        [.. InOrder(solution.Plant).Select(unit => Describe(solution.Plant, solution.Plant.Units[unit], solution.Units[unit]))];

    private static IEnumerable<int> InOrder(Plant plant) => plant.Plan.Blocks.SelectMany(block => block.Units);

    private static UnitResult Describe(Plant plant, Unit unit, UnitOutcome outcome) =>
        new(unit.Name, unit.Type.Name, plant.Packages[unit.Package].Type.Name)
        {
            Symbol = unit.Type.Attribute.Symbol,
            Inlets = Array.ConvertAll(unit.Inlets, stream => plant.Plan.Streams[stream].Name),
            IsSolved = outcome.IsSolved,
            Values = outcome.IsSolved ? [.. unit.Type.Results.Flatten(outcome.Results, [])] : [],
            Equipment = outcome.Equipment ?? [],
            Tables = outcome.Tables ?? [],
            Charts = outcome.Charts ?? [],
        };
}
