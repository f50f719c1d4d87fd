namespace ProcessSim.Engine;

/// <summary>
/// The sizes against which the changes of a loop's torn settings are judged: each one's own, within limits. One that tends to zero
/// would otherwise never look settled, and one that grows by the same amount on every pass would in the end.
/// </summary>
internal sealed class SettingScales(int count)
{
    private const int EarlyPasses = 5;
    private const double Least = 1e-3, Most = 1e4;

    private readonly double[] largest = new double[count], early = new double[count];
    private readonly int[] passes = new int[count];

    /// <summary>Takes note of a pass, and returns the sizes for it.</summary>
    public double[] After(double[] guess, double[] result)
    {
        var scales = count == 0 ? [] : new double[count];
        for (var i = 0; i < count; i++)
        {
            var (taken, given) = (Math.Abs(guess[i]), Math.Abs(result[i]));
            var size = Math.Max(taken, given);
            if (taken != given && passes[i]++ < EarlyPasses)
                early[i] = Math.Max(early[i], size);

            largest[i] = Math.Max(largest[i], Math.Min(taken, given));
            size = Math.Max(size, Least * largest[i]);
            scales[i] = Math.Max(early[i] > 0 ? Math.Min(size, Most * early[i]) : size, 1e-100);
        }

        return scales;
    }
}
