namespace ProcessSim.Methods;

/// <summary>Measurements from one source, which share their systematic error.</summary>
/// <param name="Points">The measurements.</param>
/// <param name="Trust">One for a good source, less for a doubtful one.</param>
internal sealed record DataSet(IReadOnlyList<Observation> Points, double Trust = 1)
{
    /// <summary>However many points a set has, it tells no more than about this many from separate sources would.</summary>
    private const double MostIndependentPoints = 6;

    /// <summary>For data on more than the pair: the whole liquid, given the pair's unknowns.</summary>
    public Func<double[], ILiquidActivity>? Mixture { get; init; }

    public int ResidualCount { get; } = Points.Sum(point => point.Count);

    /// <summary>The weight of each squared residual.</summary>
    public double Weight => Trust / (1 + (Points.Count / MostIndependentPoints));
}
