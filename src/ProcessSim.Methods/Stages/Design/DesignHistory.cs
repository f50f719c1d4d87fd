namespace ProcessSim.Methods.Stages;

/// <summary>
/// The designs of the earlier passes of a recycle. A whole stage more or less changes the products, so a loop could swing
/// between two designs for ever. Once it has swung back twice, the design is kept for as long as it meets the specifications.
/// </summary>
internal sealed class DesignHistory
{
    private const int MostReturns = 2;

    private readonly HashSet<string> seen = [];
    private Candidate? last;
    private int returns;

    /// <summary>The true minimum reflux over Underwood's, where the true one had to be found.</summary>
    public double MinRefluxCorrection { get; set; } = 1;

    public Candidate? Kept => returns >= MostReturns ? last : null;

    public Candidate Adopt(Candidate design)
    {
        static string Key(Candidate one) => $"{one.Stages}:{string.Join(',', one.FeedStages)}";

        returns += !seen.Add(Key(design)) && Key(design) != Key(last!) ? 1 : 0;
        return last = design;
    }
}
