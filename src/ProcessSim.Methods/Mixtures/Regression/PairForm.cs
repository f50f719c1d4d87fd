namespace ProcessSim.Methods;

/// <summary>One number that a regression varies.</summary>
/// <param name="Usual">Its value if nothing is known.</param>
/// <param name="Spread">How far from that it commonly lies.</param>
/// <param name="Lower">Its least value.</param>
/// <param name="Upper">Its greatest.</param>
internal sealed record Unknown(double Usual, double Spread, double Lower, double Upper)
{
    /// <summary>The three unknowns of an interaction: see <see cref="TemperatureTerms"/>.</summary>
    public static Unknown Level { get; } = new(0.3, 2, -12, 30);

    public static Unknown Slope { get; } = new(0, 4, -60, 60);

    public static Unknown Curvature { get; } = new(0, 10, -200, 200);

    /// <summary>
    /// NRTL's α, for a pair with this mean ln γ∞. Where the liquids hardly mix, their own data say little of it, but outside 0.2 to
    /// 0.3 it gives false liquids with a third component.
    /// </summary>
    public static Unknown NonRandomness(double nonideality)
    {
        var apart = Math.Clamp((nonideality - 2.5) / 3, 0, 1);
        double Between(double miscible, double immiscible) => double.Lerp(miscible, immiscible, apart);
        return new(Between(0.3, 0.24), Between(0.07, 0.03), Between(0.1, 0.2), Between(0.7, 0.3));
    }
}

/// <summary>
/// Turns three unknowns that the data fix one by one into a + b / T + e ln T, whose coefficients they do not. The interaction is
/// level + slope (T0/T - 1) + curvature (ln(T/T0) + T0/T - 1).
/// </summary>
/// <param name="Middle">T0, the middle of the data in K.</param>
internal readonly record struct TemperatureTerms(double Middle)
{
    public (double A, double B, double E) Coefficients(double level, double slope, double curvature) =>
        (level - slope - (curvature * (1 + Math.Log(Middle))), (slope + curvature) * Middle, curvature);
}

/// <summary>An activity model as a regression sees it: some unknowns, and the binary liquid that they give.</summary>
internal abstract class PairForm
{
    public abstract IReadOnlyList<Unknown> Unknowns { get; }

    /// <summary>Where to start from. The equations have several minima, so one start is not enough.</summary>
    public abstract IEnumerable<double[]> Starts { get; }

    /// <summary>Null if the model refuses these values.</summary>
    public abstract ILiquidActivity? Liquid(ReadOnlySpan<double> unknowns);
}
