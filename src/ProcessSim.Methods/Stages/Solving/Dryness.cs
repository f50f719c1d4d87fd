namespace ProcessSim.Methods.Stages;

/// <summary>The smallest flow in a column.</summary>
/// <param name="Stage">The position of the stage that it leaves.</param>
/// <param name="Phase">Its phase.</param>
/// <param name="Share">The flow over the feed's.</param>
internal readonly record struct Dryness(int Stage, Phase Phase, double Share)
{
    /// <summary>Whether it is small enough to be why the column can be taken no further.</summary>
    public bool IsDry => Share < 5e-3;

    private string PhaseName => Phase == Phase.Liquid ? "liquid" : "vapor";

    public static Dryness Find(ColumnState state)
    {
        var driest = new Dryness(0, Phase.Liquid, double.PositiveInfinity);
        for (var j = 0; j <= state.Layout.Last; j++)
        {
            for (var phase = Phase.Liquid; phase <= Phase.Vapor; phase++)
            {
                var share = state.Outflow(j, phase).Flow / state.Layout.FeedFlow;
                driest = share < driest.Share ? new(j, phase, share) : driest;
            }
        }

        return driest;
    }

    /// <summary>Whether the flow is the distillate or the bottoms.</summary>
    public bool IsProduct(ColumnLayout layout) => Stage == (Phase == Phase.Vapor ? 0 : layout.Last);

    /// <summary>The setting of the draw or the duty that takes the flow away, if there is one.</summary>
    public string? Cause(ColumnLayout layout) => Draw(layout) is { } draw ? draw.Setting
        : Array.Find(layout.Transfers, IsPumparoundTo) is { } loop ? $"pumparounds.{loop.Draw.Name}"
        : layout.Stages[Stage].Duty != 0 ? $"stage_duties.{layout.Stages[Stage].Number}" : null;

    public string Describe(ColumnLayout layout) =>
        Draw(layout) is { } draw ? $"the {Noun(draw, layout)} '{draw.Name}' takes all the {PhaseName} of {layout.Stages[draw.Stage]}"
        : IsProduct(layout) ? $"no {(Phase == Phase.Vapor ? "distillate is" : "bottoms are")} left"
        : Phase == Phase.Liquid ? $"{layout.Stages[Stage]} runs dry"
        : $"no vapor rises from {layout.Stages[Stage]}";

    private static string Noun(Product draw, ColumnLayout layout) =>
        draw.Rule == FlowRule.Free ? "side stripper" : layout.Products.Contains(draw) ? "side draw" : "pumparound";

    private bool IsPumparoundTo(Transfer transfer) => transfer.IsPumparound && transfer.To == Stage;

    /// <summary>The nearest draw of this phase that the flow has passed, with no feed since.</summary>
    private Product? Draw(ColumnLayout layout)
    {
        for (var j = Stage; j >= 0 && j <= layout.Last; j += Phase == Phase.Liquid ? -1 : 1)
        {
            foreach (var draw in layout.Products.Concat(layout.Transfers.Select(transfer => transfer.Draw)))
            {
                if (draw.Stage == j && draw.Phase == Phase && draw.Setting is not null)
                    return draw;
            }

            if (layout.Stages[j].Feed.Sum() > 0)
                break;
        }

        return null;
    }
}
