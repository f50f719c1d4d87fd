namespace ProcessSim.Methods;

/// <summary>
/// The minimum reflux takes several feeds in the order of their q-lines. Another order can get by with less, as when a cold feed
/// enters above a richer vapor and serves as reflux, so a column below that minimum is not yet shown to be impossible.
/// </summary>
internal static class FeedOrder
{
    private const int MostStages = 500;

    /// <summary>Steps that reach the products with the feeds on the stages that the user gave; else null.</summary>
    public static Staircase? TryOthers(ColumnBalance balance)
    {
        var setup = balance.Setup;
        if (setup.Junctions.Length < 2 || setup.LastFixedStage == 0 || balance.Reflux < 0 || balance.Boilup < 0)
            return null;
        var steps = Staircase.Design(balance, setup.LastFixedStage + MostStages);
        var works = steps.Fractional is not null && steps.Stages.Count >= setup.LastFixedStage;
        return works && steps.FindDryStage() is null && steps.IsBalanced() ? steps : null;
    }
}
