namespace ProcessSim.Methods.Stages;

/// <summary>The steady state of a column, for a plugin that builds on it.</summary>
public sealed class SolvedColumn
{
    private readonly SteadyState column;

    internal SolvedColumn(SteadyState column, RigorousResults results) => (this.column, Results) = (column, results);

    /// <summary>What RigorousColumn reports of it.</summary>
    public RigorousResults Results { get; }

    /// <summary>The components that enter it.</summary>
    public IReadOnlyList<Component> Components => column.Layout.Components;

    /// <summary>The feeds as they enter. Where the model has enthalpies and no q is given, Q is only the liquid fraction.</summary>
    public IReadOnlyList<ColumnFeed> Feeds => column.Layout.Feeds;

    /// <summary>From the top, with a total condenser, a total reboiler or a steam inlet as one more each.</summary>
    public IReadOnlyList<SolvedStage> Stages => field ??=
        [.. Enumerable.Range(0, column.Layout.Last + 1).Select(j => new SolvedStage(column.State, j))];

    /// <summary>How the column answers small changes in reflux and boil-up. Null if those two do not fix its steady state.</summary>
    /// <remarks>Also null for a column with a vent, a pumparound or a side stripper.</remarks>
    /// <param name="holdups">The liquid on each of <see cref="Stages"/>, in mol. It is held constant, as is the pressure.</param>
    /// <param name="cancellation">Stops the search for the slowest mode.</param>
    public ColumnResponse? Linearize(IReadOnlyList<double> holdups, CancellationToken cancellation)
    {
        var layout = column.Layout;
        if (layout.Transfers.Length > 0 || layout.IsVented)
            return null;
        var linear = new LinearColumn(column, holdups);
        if (!linear.IsRegular)
            return null;
        var hasReflux = layout.HasCondenser && column.State.Liquid(0).Flow > 1e-9 * layout.FeedFlow;
        return new()
        {
            ToReflux = hasReflux ? linear.Response(0) : null,
            ToBoilup = layout.HasReboiler ? linear.Response(layout.Last) : null,
            TimeConstant = SlowestMode.TimeConstant(linear, cancellation),
        };
    }
}
