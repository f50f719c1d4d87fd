namespace ProcessSim.Units;

/// <summary>
/// The tie lines of three components at one temperature. From a known one it steps sideways in both directions, each time settling
/// a mixture just beside the middle of the last, until it meets an edge of the triangle or the plait point.
/// </summary>
internal sealed class BinodalCurve(Flash flash, Component[] components, double temperature, double pressure)
{
    private const double LongestStep = 0.02, ShortestStep = 2e-4, Edge = 1e-9;
    private const int MostLines = 300;

    /// <summary>In order from one end of the gap to the other, with the ends of all lines on the same sides.</summary>
    /// <returns>Mole fractions of the three components, or nothing if the mixture does not split.</returns>
    public List<(double[] First, double[] Second)> Through(double[] mixture) =>
        Settle(mixture) is { } start ? [.. Walk(start, -1).Reverse(), start, .. Walk(start, 1)] : [];

    private static double Distance(double[] a, double[] b) => Math.Sqrt(a.Zip(b, (p, q) => (p - q) * (p - q)).Sum());

    /// <summary>A mixture beside the middle of a tie line. The direction is the line's cross product with (1, 1, 1).</summary>
    private static double[] Beside((double[] First, double[] Second) line, double step)
    {
        double[] along = [.. line.Second.Zip(line.First, (b, a) => b - a)];
        var scale = step / (Math.Sqrt(3) * Distance(line.First, line.Second));
        var mixture = new double[3];
        for (var i = 0; i < 3; i++)
        {
            var across = along[(i + 1) % 3] - along[(i + 2) % 3];
            mixture[i] = Math.Max(((line.First[i] + line.Second[i]) / 2) + (scale * across), Edge);
        }

        var total = mixture.Sum();
        return [.. mixture.Select(fraction => fraction / total)];
    }

    private IEnumerable<(double[] First, double[] Second)> Walk((double[] First, double[] Second) line, int direction)
    {
        var step = LongestStep;
        for (var count = 0; count < MostLines && step > ShortestStep; count++)
        {
            var mixture = Beside(line, direction * step);
            if (Settle(mixture) is not var (first, second))
            {
                step /= 2;
                continue;
            }

            yield return line = Distance(first, line.First) < Distance(second, line.First) ? (first, second) : (second, first);
            if (mixture.Min() < 2 * Edge)
                yield break;
        }
    }

    private (double[] First, double[] Second)? Settle(double[] mixture)
    {
        var x = new double[flash.Model.Components.Count];
        for (var i = 0; i < 3; i++)
            x[components[i].Index] = mixture[i];
        double[] Fractions(LiquidPhase liquid) => Array.ConvertAll(components, one => liquid.State.X[one.Index]);
        return flash.SplitLiquid(x, temperature, pressure).Liquids is [var light, var heavy] ? (Fractions(light), Fractions(heavy)) : null;
    }
}
