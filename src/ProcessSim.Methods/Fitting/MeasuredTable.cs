namespace ProcessSim.Methods;

/// <summary>A user's table as observations.</summary>
/// <param name="Source">The table.</param>
/// <param name="Kind">What it holds, in a word or two.</param>
/// <param name="Points">Each with its row.</param>
/// <param name="Ends">The rows of pure components, which say nothing of the pair but can show a mistake.</param>
internal sealed record MeasuredTable(
    FitTable Source, string Kind, List<(int Row, Observation Point)> Points, List<(int Row, BubblePoint Point)> Ends)
{
    /// <summary>The user vouches for the data, so they count as several sources would, and far more than any prediction.</summary>
    public DataSet Set => field ??= new([.. Points.Select(entry => entry.Point)], Trust: 6);

    public List<BubblePoint> BubblePoints => [.. Points.Select(entry => entry.Point).OfType<BubblePoint>()];
}
