using System.Runtime.CompilerServices;

namespace ProcessSim.Methods;

/// <summary>
/// The liquid to which a component's activity coefficient refers. Its fugacity is ln f = ln P° + correction + v P / RT, and its
/// enthalpy the ideal gas's - heat + (v - T dv/dT) P. Raoult's law has the vapor pressure and the latent heat alone.
/// </summary>
/// <param name="LnPressure">ln(P° / Pa): a vapor pressure or Henry's constant.</param>
/// <param name="Heat">In J/mol.</param>
/// <param name="LnCorrection">What turns P° into the fugacity at zero pressure.</param>
/// <param name="Volume">For Poynting's factor.</param>
internal readonly record struct ReferenceState(
    Correlation? LnPressure, Correlation? Heat, SampledCorrelation? LnCorrection = null, LiquidVolume? Volume = null)
{
    public static ReferenceState Raoult(Component component) => new(component.LnVaporPressure, component.LatentHeat);

    /// <summary>What ln f has beyond ln P°, at a pressure that has passed <see cref="LiquidVolume.Effective"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Value, double Slope) LnFactor(double t, double perT, double p)
    {
        var (value, slope, _) = LnCorrection is null ? default : LnCorrection.Expand(t);
        if (Volume is null)
            return (value, slope);
        var (volume, scale) = (Volume.At(t), p * perT * (1 / PropertyModel.GasConstant));
        return (value + (scale * volume.Value), slope + (scale * (volume.Slope - (volume.Value * perT))));
    }

    /// <summary>The ideal gas's enthalpy less this liquid's, at a pressure that has passed <see cref="LiquidVolume.Effective"/>.</summary>
    public double BelowIdealGas(double t, double p, out double slope)
    {
        double heat = slope = 0;
        if (Heat is not null)
            heat = Heat.At(t, out slope);
        if (Volume is null)
            return heat;
        var volume = Volume.At(t);
        slope += t * volume.Curvature * p;
        return heat - ((volume.Value - (t * volume.Slope)) * p);
    }
}
