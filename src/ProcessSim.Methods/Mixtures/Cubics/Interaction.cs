namespace ProcessSim.Methods;

/// <summary>
/// The attraction between two components is (1 - k - l w) √(a_i a_j). If either is a polar liquid, w is the mole fraction of all polar
/// liquids; else it is that of all other liquids.
/// </summary>
internal readonly record struct Interaction(Trend K, Trend L = default);

/// <summary>A parameter c0 + c1 θ + c2 θ² + c3 θ³ with θ = (T - 300 K) / (T + 300 K), which stays bounded at any temperature.</summary>
internal readonly record struct Trend(double C0, double C1 = 0, double C2 = 0, double C3 = 0)
{
    private const double Middle = 300;

    /// <summary>The reduced temperature at which a hot trend sets in, and the span of θ over which it does.</summary>
    private const double Warm = 0.65, Ramp = 0.1;

    /// <summary>If there is one, the parameter is zero up to this θ. Beyond it, θ counts from there, and the polynomial fades in.</summary>
    public double? Onset { get; private init; }

    public static Trend operator +(Trend a, Trend b) => new(a.C0 + b.C0, a.C1 + b.C1, a.C2 + b.C2, a.C3 + b.C3);

    public static Trend operator -(Trend a, Trend b) => new(a.C0 - b.C0, a.C1 - b.C1, a.C2 - b.C2, a.C3 - b.C3);

    public static Jet Theta(double t)
    {
        var perSum = 1 / (t + Middle);
        return new((t - Middle) * perSum, 2 * Middle * perSum * perSum, -4 * Middle * perSum * perSum * perSum);
    }

    /// <summary>
    /// In K: where the more volatile of two liquids is no longer one at zero pressure, so that their activity model needs help.
    /// </summary>
    public static double HotTemperature(Component a, Component b) =>
        Warm * Math.Min(a.CriticalTemperature!.Value, b.CriticalTemperature!.Value);

    /// <summary>This trend as one that sets in at <see cref="HotTemperature"/>.</summary>
    public Trend Hot(Component a, Component b) => this with { Onset = Theta(HotTemperature(a, b)).Value };

    public Jet At(Jet theta) => Onset is not { } onset ? Polynomial(theta) : theta.Value > onset ? FadingIn(theta - onset) : 0;

    private Jet Polynomial(Jet v) => v.Through(new(
        C0 + (v.Value * (C1 + (v.Value * (C2 + (v.Value * C3))))),
        C1 + (v.Value * ((2 * C2) + (3 * C3 * v.Value))),
        (2 * C2) + (6 * C3 * v.Value)));

    private Jet FadingIn(Jet v)
    {
        var cube = v * v * v;
        return Polynomial(v) * cube / (cube + (Ramp * Ramp * Ramp));
    }
}
