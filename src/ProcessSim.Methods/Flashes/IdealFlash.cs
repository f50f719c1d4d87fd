namespace ProcessSim.Methods;

/// <summary>The flash for K values that depend on temperature and pressure alone.</summary>
internal sealed class IdealFlash(PropertyModel model) : KValueFlash(model)
{
    /// <summary>A last Newton step that changes no ln K by more than this is applied to K directly: its square is lost.</summary>
    private const double LastStep = 1e-7;

    public override EquilibriumState AtTP(
        ReadOnlySpan<double> z, double temperature, double pressure, EquilibriumState? near = null)
    {
        var n = z.Length;
        Span<double> room = stackalloc double[3 * n];
        Span<double> k = room[..n], x = room.Slice(n, n), y = room[(2 * n)..];
        Model.LnK(temperature, pressure, z, z, k, []);
        Volatility.Exponentiate(k, k);
        var split = RachfordRice.Solve(z, k);
        var ratio = RachfordRice.Divide(z, k, split.Vapor, split.Liquid, x, y);
        return Volatility.State(temperature, pressure, split, z, x, y, Math.Abs(ratio - 1) < SaturationTolerance);
    }

    /// <summary>Newton's method on ln(Σy / Σx), kept inside the range that its signs have narrowed so far.</summary>
    internal override EquilibriumState? TrySaturate(ReadOnlySpan<double> z, Saturation request, EquilibriumState? near)
    {
        var n = z.Length;
        Span<double> room = stackalloc double[4 * n];
        Span<double> k = room[..n], slope = room.Slice(n, n), x = room.Slice(2 * n, n), y = room[(3 * n)..];
        var (vapor, liquid) = request.Split;
        double unknown = Guess(z, request, near), low = request.Lowest, high = request.Highest;
        var lastStep = double.PositiveInfinity;
        for (var iteration = 0; iteration < 300; iteration++)
        {
            var steepest = Evaluate(z, request, unknown, k, slope);
            var excess = Math.Log(RachfordRice.Divide(z, k, vapor, liquid, x, y));
            var step = Math.Abs(excess) < 1e-15 ? 0 : -excess / RachfordRice.Sensitivity(k, vapor, liquid, x, y, slope);
            if (Math.Abs(step) * steepest < LastStep)
            {
                for (var i = 0; i < n; i++)
                    k[i] *= 1 + (slope[i] * step);
                RachfordRice.Divide(z, k, vapor, liquid, x, y);
                var (t, p) = request.Conditions(request.Move(unknown, step));
                return Volatility.State(t, p, request.Split, z, x, y, isSaturated: true);
            }

            (low, high) = excess > 0 == request.FindsTemperature ? (low, unknown) : (unknown, high);
            if (high - low <= 1e-15 * high)
                break;
            var next = request.Move(unknown, step);
            var isCycling = step * lastStep < 0 && Math.Abs(step) > Math.Abs(lastStep) / 2;
            (unknown, lastStep) = (next > low && next < high && !isCycling ? next : Math.Sqrt(low * high), step);
        }

        return null;
    }

    protected override EquilibriumState SearchSaturation(ReadOnlySpan<double> z, Saturation request) =>
        throw FlashErrors.OutOfRange(request);

    /// <summary>Fills in K and the slopes of ln K, and returns the steepest slope.</summary>
    private double Evaluate(ReadOnlySpan<double> z, Saturation request, double unknown, Span<double> k, Span<double> slope)
    {
        request.LnK(Model, unknown, z, z, k, slope);
        Volatility.Exponentiate(k, k);
        double steepest = 1;
        for (var i = 0; i < z.Length; i++)
        {
            slope[i] = Volatility.Distributes(i) && z[i] > 0 ? slope[i] : 0;
            steepest = Math.Max(steepest, Math.Abs(slope[i]));
        }

        return steepest;
    }
}
