namespace ProcessSim.Methods;

/// <summary>What a vapor's residual Gibbs energy G / RT gives besides ln φ.</summary>
/// <param name="Gibbs">G / RT, with its derivatives by temperature.</param>
/// <param name="ExcessVolume">Z - 1.</param>
internal readonly record struct Residual(Jet Gibbs, double ExcessVolume)
{
    public static Residual operator +(Residual a, Residual b) => new(a.Gibbs + b.Gibbs, a.ExcessVolume + b.ExcessVolume);

    /// <summary>H - H(ideal gas), in J/mol.</summary>
    public double Enthalpy(double t) => -PropertyModel.GasConstant * t * t * Gibbs.Slope;

    /// <summary>Cp - Cp(ideal gas), in J/(mol K).</summary>
    public double HeatCapacity(double t) => -PropertyModel.GasConstant * t * ((2 * Gibbs.Slope) + (t * Gibbs.Curvature));
}

/// <summary>The vapor over an activity model: a virial gas, in which carboxylic acids form dimers.</summary>
internal sealed class RealVapor(IReadOnlyList<Component> components)
{
    private readonly VirialGas gas = new(components);
    private readonly AcidDimers? dimers = AcidDimers.Among(components);

    /// <summary>Fills in ln φ, and those of its derivatives for which there is room.</summary>
    public Residual Evaluate(
        double t, double p, ReadOnlySpan<double> y, Span<double> lnPhi, Span<double> byTemperature, Span<double> byMoles)
    {
        var residual = gas.Evaluate(t, p, y, lnPhi, byTemperature, byMoles);
        return dimers is null ? residual : residual + dimers.Add(t, p, y, lnPhi, byTemperature, byMoles);
    }

    public Residual Evaluate(double t, double p, ReadOnlySpan<double> y) => Evaluate(t, p, y, stackalloc double[y.Length], [], []);

    /// <summary>Whether it is denser than saturated steam at 110 bar, or than most vapors at half their critical pressure.</summary>
    public bool IsPastItsRange(double t, double p, ReadOnlySpan<double> y) =>
        Math.Abs(gas.Evaluate(t, p, y, stackalloc double[y.Length], [], []).Gibbs.Value) > 0.3;

    /// <summary>Z. Dimers are molecules of the virial gas too, so the two factors multiply, and Z stays above zero.</summary>
    public double Compressibility(double t, double p, ReadOnlySpan<double> y)
    {
        Span<double> lnPhi = stackalloc double[y.Length];
        var ofGas = 1 + gas.Evaluate(t, p, y, lnPhi, [], []).ExcessVolume;
        return dimers is null ? ofGas : ofGas * (1 + dimers.Add(t, p, y, lnPhi, [], []).ExcessVolume);
    }
}
