namespace ProcessSim.Methods;

/// <summary>
/// Flows or mole fractions of a binary's two components. Both are kept, because 1 - x has no digits left for the impurity
/// of a pure product.
/// </summary>
internal readonly record struct Pair(double Light, double Heavy)
{
    public const double Trace = 1e-290;

    public double Total => Light + Heavy;

    /// <summary>ln(x/(1 - x)).</summary>
    public double Logit => Math.Log(Light / Heavy);

    /// <summary>The mole fractions of these flows. What is zero or negative becomes a trace.</summary>
    public Pair Fractions
    {
        get
        {
            double light = Math.Max(Light, Trace), heavy = Math.Max(Heavy, Trace), total = light + heavy;
            return new(Math.Max(light / total, Trace), Math.Max(heavy / total, Trace));
        }
    }

    public static Pair operator +(Pair a, Pair b) => new(a.Light + b.Light, a.Heavy + b.Heavy);

    public static Pair operator -(Pair a, Pair b) => new(a.Light - b.Light, a.Heavy - b.Heavy);

    public static Pair operator *(double factor, Pair a) => new(factor * a.Light, factor * a.Heavy);

    public static Pair FromLogit(double logit) => new(1 / (1 + Math.Exp(-logit)), 1 / (1 + Math.Exp(logit)));

    /// <summary>For mole fractions: this x less the other's, without loss of digits near 0 or 1.</summary>
    public double Minus(Pair other) => (Light * other.Heavy) - (other.Light * Heavy);

    /// <summary>The point that lies a share of the way from here to another.</summary>
    public Pair Toward(Pair other, double share) => ((1 - share) * this) + (share * other);

    /// <summary>The light component's mole fraction, for a message.</summary>
    public override string ToString() =>
        Heavy is > 0 and < 1e-4 ? $"1 - {Dimension.None.Format(Heavy)}" : Dimension.None.Format(Light);
}
