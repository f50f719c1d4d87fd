namespace ProcessSim.Methods;

/// <summary>Fills in the residuals of some equations at x. Where they have no value, it makes one of them NaN.</summary>
public delegate void Residuals(ReadOnlySpan<double> x, Span<double> residuals);
