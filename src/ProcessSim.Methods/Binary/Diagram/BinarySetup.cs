namespace ProcessSim.Methods;

/// <summary>A Murphree efficiency, and the phase that it is defined on.</summary>
internal readonly record struct Murphree(Phase Phase, double Efficiency);

/// <summary>A binary column's mixture, equipment, feeds and draws: everything but how it is run.</summary>
/// <param name="Curve">The mixture.</param>
/// <param name="FeedTie">All the feeds together, at their bubble point, or at their dew point if they have none.</param>
/// <param name="Junctions">The feeds in the user's order, then the draws.</param>
/// <param name="Condenser">What stands at the top.</param>
/// <param name="Reboiler">What stands at the bottom.</param>
internal sealed record BinarySetup(
    BinaryCurve Curve, TieLine FeedTie, Junction[] Junctions, CondenserKind Condenser, ReboilerKind Reboiler)
{
    public Murphree? Murphree { get; init; }

    /// <summary>The temperature of subcooled reflux, from that of its bubble point.</summary>
    public Func<double, double>? RefluxTemperature { get; init; }

    /// <summary>Open steam: the heavy component's saturated vapor.</summary>
    public TieLine? Steam { get; init; }

    /// <summary>Whether the specifications fix both products, so that no products are only trials.</summary>
    public bool HasGivenProducts { get; init; }

    public CancellationToken Cancellation { get; init; }

    /// <summary>The feeds less the draws.</summary>
    public NetFlow Inflow => Sum(withDraws: true);

    /// <summary>Each component's flow in all the feeds.</summary>
    public Pair Feed => Sum(withDraws: false).Material;

    /// <summary>The lowest stage on which the user has put a feed or draw; zero if there is none.</summary>
    public int LastFixedStage => Junctions.Max(junction => junction.Stage) ?? 0;

    /// <summary>Whether every feed and draw has its stage.</summary>
    public bool IsPlaced => Array.TrueForAll(Junctions, junction => junction.Stage is not null);

    public int FeedCount => Junctions.Count(junction => junction.Draw is null);

    public bool HasFloatingDraws => Array.Exists(Junctions, junction => junction.IsFloating);

    /// <summary>The bits of <see cref="ColumnSection.JunctionsAbove"/> at the bottom of the column.</summary>
    public ulong AllJunctions => ulong.MaxValue >> (ColumnSection.MaxJunctions - Junctions.Length);

    /// <summary>The same column with its feeds on these stages.</summary>
    public BinarySetup WithFeedsOn(IReadOnlyList<int> stages) =>
        this with { Junctions = [.. Junctions.Select((junction, j) => j < stages.Count ? junction with { Stage = stages[j] } : junction)] };

    private NetFlow Sum(bool withDraws)
    {
        NetFlow sum = default;
        foreach (var junction in Junctions)
            sum += withDraws || junction.Draw is null ? junction.Inflow : default;
        return sum;
    }
}
