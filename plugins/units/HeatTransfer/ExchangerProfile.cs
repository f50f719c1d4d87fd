using ProcessSim.Methods;

namespace ProcessSim.Units;

/// <summary>Both temperatures along an exchanger at one duty. Positions are shares of the duty, from the hot inlet.</summary>
internal sealed class ExchangerProfile
{
    private const int Zones = 16;

    private readonly ExchangerSide hot, cold;
    private readonly bool isCounter;
    private readonly double[] kinks;
    private (double Position, double Hot, double Cold)? pinch;

    public ExchangerProfile(ExchangerSide hot, ExchangerSide cold, FlowArrangement arrangement, double duty)
    {
        (this.hot, this.cold, isCounter, Duty) = (hot, cold, arrangement == FlowArrangement.Counter, duty);
        kinks = [.. hot.Kinks(-duty), .. cold.Kinks(duty).Select(ColdShare)];
        Points = [.. Enumerable.Range(0, Zones + 1).Select(i => (double)i / Zones).Concat(kinks).Order().Select(At)];
    }

    public double Duty { get; }

    /// <summary>At even steps, and wherever either stream starts or stops changing phase.</summary>
    public (double Position, double Hot, double Cold)[] Points { get; }

    /// <summary>Where the hot stream is least above the cold one.</summary>
    public (double Position, double Hot, double Cold) Pinch => pinch ??= FindPinch();

    public double Approach => Pinch.Hot - Pinch.Cold;

    /// <summary>Q/UA, with UA = Σ ΔQ/LMTD over the zones between the points. Zero if the temperatures meet.</summary>
    public double MeanDifference => Points.Any(point => point.Hot <= point.Cold)
        ? 0
        : 1 / Points.Zip(Points.Skip(1), (a, b) => (b.Position - a.Position) / LogMean(a, b)).Sum();

    /// <summary>The logarithmic mean of the differences at the two ends.</summary>
    public double TerminalLogMean => LogMean(Points[0], Points[^1]);

    private static double LogMean((double, double Hot, double Cold) one, (double, double Hot, double Cold) other)
    {
        var (a, b) = (one.Hot - one.Cold, other.Hot - other.Cold);
        return a <= 0 || b <= 0 ? 0 : Math.Abs(a - b) < 1e-6 * a ? (a + b) / 2 : (a - b) / Math.Log(a / b);
    }

    private double ColdShare(double position) => isCounter ? 1 - position : position;

    private (double Position, double Hot, double Cold) At(double position) =>
        (position, hot.At(position, -Duty).Temperature, cold.At(ColdShare(position), Duty).Temperature);

    private (double Position, double Hot, double Cold) FindPinch()
    {
        var (index, closest) = Points.Index().MinBy(point => point.Item.Hot - point.Item.Cold);
        if (index == 0 || index == Points.Length - 1 || kinks.Contains(closest.Position))
            return closest;
        var (position, overlap) = Roots.Maximize(
            s => At(s) is var point ? point.Cold - point.Hot : 0, Points[index - 1].Position, Points[index + 1].Position, 1e-6);
        return overlap > closest.Cold - closest.Hot ? At(position) : closest;
    }
}
