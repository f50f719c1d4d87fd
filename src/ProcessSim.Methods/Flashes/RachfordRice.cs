namespace ProcessSim.Methods;

/// <summary>The material balance of a flash at known K values: Σ z (K - 1) / (L + V K) = 0.</summary>
internal static class RachfordRice
{
    /// <summary>The fractions of vapor and liquid, each to full precision; 0 and 1 outside the two-phase region.</summary>
    public static (double Vapor, double Liquid) Solve(ReadOnlySpan<double> z, ReadOnlySpan<double> k, double vaporGuess = 0.5)
    {
        double atBubble = 0, atHalf = 0, atDew = 0;
        for (var i = 0; i < z.Length; i++)
        {
            var term = z[i] * (k[i] - 1);
            atBubble += term;
            atHalf += term / (k[i] + 1);
            atDew += term / k[i];
        }

        if (atBubble <= 0)
            return (0, 1);
        if (atDew >= 0)
            return (1, 0);

        // Solving for the smaller phase keeps its digits however small it is.
        var isMostlyLiquid = atHalf < 0;
        Span<double> offsets = stackalloc double[z.Length];
        for (var i = 0; i < z.Length; i++)
            offsets[i] = z[i] == 0 ? double.PositiveInfinity : isMostlyLiquid ? 1 / (k[i] - 1) : k[i] / (1 - k[i]);
        var smaller = SmallerPhase(z, offsets, isMostlyLiquid ? vaporGuess : 1 - vaporGuess);
        return isMostlyLiquid ? (smaller, 1 - smaller) : (1 - smaller, smaller);
    }

    /// <summary>Fills in x and y, each scaled to sum to one, and returns Σy / Σx before that: 1 at equilibrium.</summary>
    public static double Divide(
        ReadOnlySpan<double> z, ReadOnlySpan<double> k, double vapor, double liquid, Span<double> x, Span<double> y)
    {
        double sumX = 0, sumY = 0;
        for (var i = 0; i < z.Length; i++)
        {
            sumX += x[i] = z[i] / (liquid + (vapor * k[i]));
            sumY += y[i] = k[i] * x[i];
        }

        double perX = 1 / sumX, perY = 1 / sumY;
        for (var i = 0; i < z.Length; i++)
            (x[i], y[i]) = (vapor == 0 ? z[i] : x[i] * perX, liquid == 0 ? z[i] : y[i] * perY);
        return sumY * perX;
    }

    /// <summary>How ln(Σy / Σx) changes at a fixed vapor fraction when each ln K changes by <paramref name="change"/>.</summary>
    public static double Sensitivity(
        ReadOnlySpan<double> k, double vapor, double liquid, ReadOnlySpan<double> x,
        ReadOnlySpan<double> y, ReadOnlySpan<double> change)
    {
        double sum = 0;
        for (var i = 0; i < k.Length; i++)
            sum += change[i] * ((liquid * y[i]) + (vapor * k[i] * x[i])) / (liquid + (vapor * k[i]));
        return sum;
    }

    /// <summary>
    /// The root of F = Σ z / (β + offset) in (0, ½]. Times the distance to its nearest pole below zero, F is concave, so
    /// Newton's method closes in from the right without overshooting.
    /// </summary>
    private static double SmallerPhase(ReadOnlySpan<double> z, ReadOnlySpan<double> offsets, double guess)
    {
        var nearest = double.PositiveInfinity;
        foreach (var offset in offsets)
            nearest = offset > 0 && offset < nearest ? offset : nearest;

        var beta = guess is > 0 and < 0.5 ? guess : 0.5;
        for (var iteration = 0; iteration < 200; iteration++)
        {
            double f = 0, slope = 0, size = 0, distance = beta + nearest;
            for (var i = 0; i < z.Length; i++)
            {
                double inverse = 1 / (beta + offsets[i]), term = z[i] * inverse;
                f += term;
                size += Math.Abs(term);
                slope += term * (1 - (distance * inverse));
            }

            if (Math.Abs(f) <= 2e-16 * size)
                break;
            var next = slope < 0 ? beta - (distance * f / slope) : 0.5;
            next = next > 0.5 ? 0.5 : next > 0 ? next : beta * 1e-8;
            if (Math.Abs(next - beta) <= 1e-8 * next)
                return next;
            beta = next;
        }

        return beta;
    }
}
