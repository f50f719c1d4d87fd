namespace ProcessSim.Methods;

/// <summary>A number of a pair that a fit may vary. Values are SI.</summary>
/// <param name="Key">Its key. The keys a_X, b_X and e_X are taken as one a + b / T + e ln T, and alpha as NRTL's.</param>
/// <param name="Dimension">What it measures, which gives its usual size.</param>
/// <param name="Usual">Its value where nothing is known.</param>
/// <param name="Lower">Its least value.</param>
/// <param name="Upper">Its greatest.</param>
public sealed record FitParameter(string Key, Dimension Dimension, double Usual, double Lower, double Upper);
