using System.Runtime.CompilerServices;

namespace ProcessSim.Methods;

/// <summary>
/// A pure liquid under its real vapor. Its fugacity is Psat φsat exp(v (P - Psat) / RT). Its enthalpy lies one latent heat below the
/// saturated vapor's at the boiling point, and from there follows the measured heat capacity. Where that ends, the latent heat takes over.
/// </summary>
internal sealed class RealLiquid
{
    /// <summary>Reduced temperatures: the highest at which a heat capacity is trusted, and the highest for the latent heat.</summary>
    private const double LastHeatCapacity = 0.85, LastLatentHeat = 0.95;

    private static readonly ConditionalWeakTable<Component, RealLiquid> Known = [];

    private readonly Component component;
    private readonly RealVapor vapor;
    private readonly LiquidVolume? volume;
    private readonly double critical;
    private readonly ReferenceState reference;

    private RealLiquid(Component component, double critical)
    {
        (this.component, this.critical) = (component, critical);
        (vapor, volume) = (new RealVapor([component]), LiquidVolume.Of(component));
        var heat = component is { LatentHeat: not null, IdealGasEnthalpy: not null } ? Sample(Heat()) : null;
        reference = new ReferenceState(component.LnVaporPressure, heat, Sample(LnCorrection), volume);
    }

    /// <summary>Raoult's reference serves a component that has no critical point or never evaporates.</summary>
    public static ReferenceState Of(Component component) =>
        component is { LnVaporPressure: not null, CriticalTemperature: not null, OnlyPhase: null }
            ? Known.GetValue(component, static c => new RealLiquid(c, c.CriticalTemperature!.Value)).reference
            : ReferenceState.Raoult(component);

    /// <summary>From one at the start to zero at the end, level at both.</summary>
    public static double Fading(double share) => 1 - (share * share * (3 - (2 * share)));

    private static double Slope(Func<double, double> f, double t) => (f(t + 0.01) - f(t - 0.01)) / 0.02;

    private SampledCorrelation Sample(Func<double, double> function) => new(function, 0.2 * critical, 1.7 * critical, steps: 60);

    private double VaporPressure(double t) => Math.Exp(component.LnVaporPressure!.At(t));

    /// <summary>ln φsat - v Psat / RT.</summary>
    private double LnCorrection(double t)
    {
        var p = VaporPressure(t);
        var poynting = (volume?.At(t).Value ?? 0) * LiquidVolume.Effective(p) / (PropertyModel.GasConstant * t);
        return vapor.Evaluate(t, p, [1]).Gibbs.Value - poynting;
    }

    /// <summary>The ideal gas's enthalpy less the liquid's at zero pressure.</summary>
    private Func<double, double> Heat()
    {
        var subcritical = component.LiquidEnthalpy is { } measured && measured.MinTemperature < LastHeatCapacity * critical
            ? FromBothHeats(measured)
            : FromLatentHeat;

        // A component that stays dissolved past its critical point keeps a heat of solution, which dies away.
        var last = LastLatentHeat * critical;
        double atLast = subcritical(last), decay = Math.Min(Slope(subcritical, last) / atLast, 0);
        return t => t <= last ? subcritical(t) : atLast * Math.Exp(decay * (t - last));
    }

    private Func<double, double> FromBothHeats(Correlation measured)
    {
        var join = Math.Min(measured.MaxTemperature, LastHeatCapacity * critical);
        var anchor = Math.Min(Math.Max(component.BoilingPoint ?? (0.65 * critical), measured.MinTemperature), join);
        var offset = FromLatentHeat(anchor) - FromHeatCapacity(anchor);
        var gap = offset + FromHeatCapacity(join) - FromLatentHeat(join);
        return t => t <= join
            ? offset + FromHeatCapacity(t)
            : FromLatentHeat(t) + (gap * Fading((t - join) / (critical - join)));
    }

    private double FromLatentHeat(double t)
    {
        var (p, v) = (VaporPressure(t), volume?.At(t) ?? 0);
        var compression = (v.Value - (t * v.Slope)) * LiquidVolume.Effective(p);
        return component.LatentHeat!.At(t) - vapor.Evaluate(t, p, [1]).Enthalpy(t) + compression;
    }

    /// <summary>Up to a constant. The heat capacity at zero pressure passes the saturated one by T (d²v/dT²) Psat.</summary>
    private double FromHeatCapacity(double t)
    {
        var p = Math.Exp(component.LnVaporPressure!.At(t, out var lnSlope));
        var expansion = t * (volume?.At(t).Curvature ?? 0) * p / (lnSlope + (4 / t));
        return component.IdealGasEnthalpy!.At(t) - component.LiquidEnthalpy!.At(t) - expansion;
    }
}
