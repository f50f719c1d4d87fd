namespace ProcessSim.Methods;

/// <summary>The part of a model that gives a liquid's activity coefficients. It is immutable and used by many threads.</summary>
public interface ILiquidActivity
{
    /// <summary>Fills in each component's ln γ in a liquid x at a temperature in K.</summary>
    void LnActivity(double t, ReadOnlySpan<double> x, Span<double> result);

    /// <summary>
    /// Fills in ln γ and ∂ ln γ / ∂T and, unless <paramref name="byMoles"/> is empty, ∂ ln γ[i] / ∂n[j] as in
    /// <see cref="PhaseDerivatives"/>. By default these are finite differences.
    /// </summary>
    void DifferentiateActivity(double t, ReadOnlySpan<double> x, Span<double> result, Span<double> byTemperature, Span<double> byMoles) =>
        Excess.Differentiate(this, t, x, result, byTemperature, byMoles);

    /// <summary>The excess enthalpy's derivative by temperature, in J/(mol K). By default it is a finite difference.</summary>
    double ExcessHeatCapacity(double t, ReadOnlySpan<double> x) => Excess.HeatCapacity(this, t, x);
}
