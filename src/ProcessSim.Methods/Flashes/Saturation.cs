namespace ProcessSim.Methods;

/// <summary>The request for a state of given vapor fraction, at either a given pressure or a given temperature.</summary>
/// <param name="VaporFraction">0 for a bubble point, 1 for a dew point.</param>
/// <param name="Given">The pressure, or the temperature if that is not what is sought.</param>
/// <param name="FindsTemperature">Whether the temperature is the unknown.</param>
internal readonly record struct Saturation(double VaporFraction, double Given, bool FindsTemperature)
{
    public const double MinTemperature = 1, MaxTemperature = 10_000, MinPressure = 1e-60, MaxPressure = 1e11;

    public double Lowest => FindsTemperature ? MinTemperature : MinPressure;

    public double Highest => FindsTemperature ? MaxTemperature : MaxPressure;

    public (double Vapor, double Liquid) Split => (VaporFraction, 1 - VaporFraction);

    public (double T, double P) Conditions(double unknown) => FindsTemperature ? (unknown, Given) : (Given, unknown);

    public double UnknownOf(EquilibriumState state) => FindsTemperature ? state.Temperature : state.Pressure;

    /// <summary>
    /// Raises the unknown by a relative step, taken in 1/T or in ln P because ln K is nearly straight in those.
    /// </summary>
    public double Move(double unknown, double step) => FindsTemperature ? unknown / (1 - step) : unknown * Math.Exp(step);

    /// <summary>Fills in ln K and its change per unit step of <see cref="Move"/>.</summary>
    public void LnK(
        PropertyModel model, double unknown, ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> lnK, Span<double> slope)
    {
        const double Step = 1e-7;
        var (t, p) = Conditions(unknown);
        model.LnK(t, p, x, y, lnK, FindsTemperature ? slope : []);
        if (!FindsTemperature)
            model.LnK(t, Move(p, Step), x, y, slope, []);
        for (var i = 0; i < lnK.Length; i++)
            slope[i] = FindsTemperature ? slope[i] * t : (slope[i] - lnK[i]) / Step;
    }

    public string Show(double given) => (FindsTemperature ? Dimension.Pressure : Dimension.Temperature).Format(given);

    /// <summary>As a message names it: "bubble point at 100 kPa".</summary>
    public override string ToString() => VaporFraction switch
    {
        0 => "bubble point",
        1 => "dew point",
        _ => $"state with a vapor fraction of {Dimension.None.Format(VaporFraction)}",
    } + $" at {Show(Given)}";
}
