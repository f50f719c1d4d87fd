namespace ProcessSim.Methods;

/// <summary>
/// A gas's fugacity over its mole fraction, as a trace in one solvent: ln(H / Pa) = ln H0 + b (1/T - 1/T0) + c ln(T / T0) + d (T - T0).
/// Outside its range, ln H goes on straight in 1/T.
/// </summary>
internal sealed record HenryConstant(double H0, double T0, double B, double C, double D)
{
    public double MinTemperature { get; init; }

    public double MaxTemperature { get; init; } = double.PositiveInfinity;

    /// <summary>The dissolved gas's partial molar volume, in m³/mol.</summary>
    public double Volume { get; init; }

    private double LnH0 { get; } = Math.Log(H0);

    public Jet Ln(double t)
    {
        var inside = Jet.Of(Math.Clamp(t, MinTemperature, MaxTemperature));
        var ln = LnH0 + (B * (inside.Inverse() - (1 / T0))) + (C * (1 / T0 * inside).Log()) + (D * (inside - T0));
        return t == inside.Value ? ln : ln.Value - (ln.Slope * inside.Value * inside.Value * (Jet.Of(t).Inverse() - (1 / inside.Value)));
    }
}
