namespace ProcessSim.Methods.Stages;

/// <summary>How a stage is joined to the others.</summary>
/// <param name="HasAbove">Whether liquid comes down from the stage before it: not at the top of the column or of a side stripper.</param>
/// <param name="HasBelow">Whether vapor comes up from the stage after it.</param>
/// <param name="Draws">All that is taken from it, whether that leaves the column or enters another stage.</param>
/// <param name="Inflows">What comes from other stages than its neighbours.</param>
internal readonly record struct StageLinks(bool HasAbove, bool HasBelow, Product[] Draws, Inflow[] Inflows)
{
    public static StageLinks[] Of(ColumnLayout layout, Inflow[] inflows)
    {
        var stages = layout.Stages;
        var links = new StageLinks[stages.Length];
        for (var j = 0; j < links.Length; j++)
        {
            var hasAbove = j > 0 && stages[j - 1].Stripper == stages[j].Stripper;
            var hasBelow = j + 1 < links.Length && stages[j + 1].Stripper == stages[j].Stripper;
            links[j] = new(hasAbove, hasBelow, [], []);
        }

        void Add(Product draw) => links[draw.Stage] = links[draw.Stage] with { Draws = [.. links[draw.Stage].Draws, draw] };
        foreach (var product in layout.Products)
            Add(product);
        foreach (var inflow in inflows)
        {
            Add(inflow.Draw);
            ref var destination = ref links[inflow.Transfer.To];
            destination = destination with { Inflows = [.. destination.Inflows, inflow] };
        }

        return links;
    }
}
