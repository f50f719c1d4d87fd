namespace ProcessSim.Methods;

/// <summary>
/// What passes upward between any two stages of a section: V y - L x of each component, and V H - L h. This is the
/// section's operating line, and over its total flow the section's pole. Infinite heat is total reflux.
/// </summary>
internal readonly record struct NetFlow(Pair Material, double Heat)
{
    public static NetFlow operator +(NetFlow a, NetFlow b) => new(a.Material + b.Material, a.Heat + b.Heat);

    public static NetFlow operator -(NetFlow a, NetFlow b) => new(a.Material - b.Material, a.Heat - b.Heat);

    /// <summary>L, where liquid and vapor of these enthalpies pass each other.</summary>
    public double LiquidFlow(double liquid, double vapor) => (Heat - (Material.Total * vapor)) / (vapor - liquid);

    /// <summary>V, where liquid and vapor of these enthalpies pass each other.</summary>
    public double VaporFlow(double liquid, double vapor) => (Heat - (Material.Total * liquid)) / (vapor - liquid);

    /// <summary>The stream of one phase that passes a known stream of the other: a step to the operating line.</summary>
    public TieLine Passing(BinaryCurve curve, Phase wanted, TieLine known)
    {
        var guess = known.Enthalpy(wanted);
        return curve.Basis.IsConstantOverflow ? curve.At(wanted, Composition(wanted, known, guess)) : OnRay(curve, wanted, known);
    }

    /// <summary>Where the ray from the pole through the known stream meets the other phase's enthalpy line.</summary>
    private TieLine OnRay(BinaryCurve curve, Phase wanted, TieLine known)
    {
        var (net, found) = (this, known);
        Roots.Secant(Miss, known.Enthalpy(wanted), slope: -1, 1e-11 * (known.VaporEnthalpy - known.LiquidEnthalpy));
        return found;

        double Miss(double enthalpy)
        {
            found = curve.At(wanted, net.Composition(wanted, known, enthalpy));
            return found.Enthalpy(wanted) - enthalpy;
        }
    }

    /// <summary>A flow that would be negative counts as zero, so that a search can pass through impossible columns.</summary>
    private Pair Composition(Phase wanted, TieLine known, double enthalpy)
    {
        if (double.IsPositiveInfinity(Heat))
            return wanted == Phase.Vapor ? known.X : known.Y;
        var flows = wanted == Phase.Vapor
            ? (Math.Max(0, LiquidFlow(known.LiquidEnthalpy, enthalpy)) * known.X) + Material
            : (Math.Max(0, VaporFlow(enthalpy, known.VaporEnthalpy)) * known.Y) - Material;
        return flows.Fractions;
    }
}
