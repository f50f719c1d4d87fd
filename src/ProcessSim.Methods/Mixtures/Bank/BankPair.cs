namespace ProcessSim.Methods;

/// <summary>A pair's NRTL parameters, fitted to measurements or to a prediction, and how far they can be trusted.</summary>
/// <param name="Parameters">For the components in the order that they were asked for.</param>
/// <param name="MinTemperature">The lowest temperature of the fit, in K.</param>
/// <param name="MaxTemperature">The highest.</param>
/// <param name="Points">The number of measured points; none for a prediction.</param>
/// <param name="Error">The mean relative deviation of the measurements from the fit; null for a prediction.</param>
/// <param name="Doubt">The standard deviation of ln γ at infinite dilution, as cross-validation finds it.</param>
internal sealed record BankPair(
    NrtlParameters Parameters, double MinTemperature, double MaxTemperature, int Points, double? Error, double Doubt);
