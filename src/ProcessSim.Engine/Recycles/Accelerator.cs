namespace ProcessSim.Engine;

/// <summary>
/// Chooses what each pass starts from. Anderson's method costs nothing beyond the passes, and closes most loops in a few. Where it
/// crawls or strays, as with many tears or sharp columns, Newton's method takes over and pays for slopes. If that fails too, they
/// take turns.
/// </summary>
internal sealed class Accelerator(Loop loop)
{
    /// <summary>Anderson's method must gain a factor of 100 in this many passes.</summary>
    private const int Stretch = 20;

    private const int MostTurns = 3;

    /// <summary>Nor may it lose this factor on its best pass.</summary>
    private const double Setback = 30;

    /// <summary>Below this imbalance, slopes by differences are lost in the units' own precision.</summary>
    private const double Noise = 2e-7;

    private readonly Anderson anderson = new(loop.Tears);
    private TearNewton? newton;
    private int passes, turns;
    private double least = double.PositiveInfinity, leastBefore = double.PositiveInfinity;

    /// <summary>Drops what earlier passes showed, because the loop has changed.</summary>
    public void Restart() => anderson.Restart();

    /// <param name="pass">The latest pass.</param>
    /// <param name="imbalance">Its <see cref="Mismatch.Size"/>.</param>
    public TearValues Next(Pass pass, double imbalance)
    {
        if (newton is null && IsLost(imbalance) && pass.IsSound && turns++ < MostTurns)
            newton = new TearNewton(loop);

        if (newton is not null)
        {
            if (pass.IsSound && newton.Next(pass) is { } guess)
                return guess;

            (newton, passes, least, leastBefore) = (null, -Stretch * turns, double.PositiveInfinity, double.PositiveInfinity);
            anderson.Restart();
        }

        var tears = loop.Tears;
        return tears.Unpack(anderson.Next(tears.Pack(pass.Guess), tears.Pack(pass.Result), tears.Weights(pass)), pass.Result);
    }

    private bool IsLost(double imbalance)
    {
        if (passes >= Stretch / 4 && imbalance > Setback * Math.Max(least, Noise))
            return true;

        least = Math.Min(least, imbalance);
        if (++passes <= 0 || passes % Stretch != Stretch / 2)
            return false;

        var isSlow = least > Math.Max(leastBefore / 100, Noise);
        leastBefore = least;
        return isSlow;
    }
}
