namespace ProcessSim.Methods;

/// <summary>One measured state of a liquid. It belongs to one regression at a time, since it keeps what it last computed.</summary>
internal abstract class Observation(double temperature)
{
    /// <summary>In K.</summary>
    public double Temperature { get; protected set; } = temperature;

    /// <summary>The number of residuals.</summary>
    public abstract int Count { get; }

    /// <summary>Updates whatever depends on the liquid too weakly to be computed at every trial.</summary>
    public virtual void Prepare(ILiquidActivity liquid)
    {
    }

    /// <summary>Fills in calculated less measured, each over the scatter of a good measurement.</summary>
    public abstract void Residuals(ILiquidActivity liquid, Span<double> residuals);

    /// <summary>The size of the miss in what was measured, as a fraction of it.</summary>
    public abstract double Deviation(ILiquidActivity liquid);
}
