namespace ProcessSim.Methods;

/// <summary>
/// Built-in Henry's constants. They are what <see cref="PolarRule"/> gives for a trace of the gas, so that one set of measured pairs serves
/// both Henry's law and the equation of state.
/// </summary>
internal static class HenryConstants
{
    private const int Samples = 12;
    private const double Room = 298.15, LowPressure = 1e3;

    /// <summary>Null if either lacks its critical constants, or if they are two liquids with neither data nor groups.</summary>
    public static ChosenPair? Of(Component gas, Component solvent)
    {
        if (!gas.HasCriticalConstants() || !solvent.HasCriticalConstants())
            return null;
        var pair = gas.IsGas() || solvent.IsGas() ? GasPairs.Of(gas, solvent)
            : ChosenPair.OfLiquids(gas, solvent) is { } liquids ? CubicLiquids.Refine(liquids)
            : CubicLiquids.FromSolubility(gas, solvent);
        if (pair is null)
            return null;
        var source = pair.Source with { Description = $"Henry's law from {pair.Source.Description}" };
        return new(source) { Henry = Fit(pair.BinaryRule(), solvent.CriticalTemperature!.Value) };
    }

    private static HenryConstant Fit(PolarRule rule, double critical)
    {
        double low = Math.Round(Math.Min(260, 0.45 * critical)), high = Math.Round(0.8 * critical), middle = Math.Clamp(Room, low, high);
        var temperatures = Enumerable.Range(0, Samples).Select(i => 1 / double.Lerp(1 / low, 1 / high, i / (Samples - 1.0))).ToArray();
        double[] Column(Func<double, double> term) => [.. temperatures.Select(term)];
        var terms = LeastSquares.Solve(
            [Column(_ => 1), Column(t => (1 / t) - (1 / Room)), Column(t => Math.Log(t / Room)), Column(t => t - Room)],
            Column(t => LnFugacity(rule, t, LowPressure)));

        // Poynting's factor gives the partial volume.
        const double Squeezed = 1e6;
        var volume =
            (LnFugacity(rule, middle, Squeezed) - LnFugacity(rule, middle, LowPressure)) * PropertyModel.GasConstant * middle / Squeezed;
        return new(Math.Exp(terms[0]), Room, terms[1], terms[2], terms[3]) { MinTemperature = low, MaxTemperature = high, Volume = volume };
    }

    /// <summary>ln(f / x) of a trace of the first component in the second.</summary>
    private static double LnFugacity(PolarRule rule, double t, double p)
    {
        Span<double> lnPhi = stackalloc double[2];
        new CubicPhase(rule, Phase.Liquid, t, p, [0, 1], stackalloc double[2]).LnFugacity(lnPhi);
        return lnPhi[0] + Math.Log(p);
    }
}
