namespace ProcessSim.Methods;

/// <summary>NRTL with all its seven numbers free: the level, slope and curvature of τ_ij, those of τ_ji, and α.</summary>
internal sealed class NrtlForm(PairPrior prior) : PairForm
{
    private readonly TemperatureTerms terms = new(prior.Middle);

    public override IReadOnlyList<Unknown> Unknowns { get; } =
    [
        Unknown.Level, Unknown.Slope, Unknown.Curvature, Unknown.Level, Unknown.Slope, Unknown.Curvature,
        Unknown.NonRandomness(prior.ExpectedNonideality),
    ];

    public override IEnumerable<double[]> Starts =>
        [[0.3, 0, 0, 0.3, 0, 0, 0.3], [3, 0, 0, 0, 0, 0, 0.2], [0, 0, 0, 3, 0, 0, 0.2], [2, 0, 0, 2, 0, 0, 0.45]];

    public NrtlParameters Parameters(ReadOnlySpan<double> unknowns)
    {
        var forward = terms.Coefficients(unknowns[0], unknowns[1], unknowns[2]);
        var backward = terms.Coefficients(unknowns[3], unknowns[4], unknowns[5]);
        return new(forward.A, forward.B, backward.A, backward.B, unknowns[6], forward.E, backward.E);
    }

    public override ILiquidActivity Liquid(ReadOnlySpan<double> unknowns) => new NrtlActivity(2, [(0, 1, Parameters(unknowns))]);
}
