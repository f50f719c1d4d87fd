using System.Runtime.CompilerServices;

namespace ProcessSim.Methods;

/// <summary>
/// What brings a cubic equation's enthalpies to those of <see cref="RealLiquid"/> and <see cref="VirialGas"/>, which follow measurements.
/// With the reduced density η = b / v, it adds σ(η) Σ x L(T) + (1 - σ(η)) η Σ x² V(T), where σ rises from a gas's 0 to a liquid's 1.
/// Only polar liquids have a V, for the hydrogen bonds and dipoles of their vapor. Fugacities are not changed.
/// </summary>
internal sealed class HeatCorrection(IReadOnlyList<Component> components)
{
    private const double Thin = 0.15, Dense = 0.5;

    private static readonly ConditionalWeakTable<Component, Pure> Known = [];

    private readonly Pure[] pure = [.. components.Select(component => Known.GetValue(component, static c => new Pure(c)))];
    private readonly double[] covolumes = [.. components.Select(CubicForm.PengRobinson.Covolume)];

    public double Enthalpy(double t, double density, ReadOnlySpan<double> x) =>
        Blend(density, Sums(t, density, x, [], [])).Value;

    /// <summary>What a polar vapor's Z has beyond the equation's.</summary>
    public double Compressibility(double t, double density, ReadOnlySpan<double> x)
    {
        double sum = 0;
        for (var i = 0; i < x.Length; i++)
            sum += x[i] * x[i] * (pure[i].Compressibility?.At(t) ?? 0);
        return (1 - Liquidness(density).Value) * Math.Max(density * sum, -0.1);
    }

    /// <param name="result">Has the equation's own enthalpies.</param>
    /// <param name="t">In K.</param>
    /// <param name="density">η, with its slope by temperature.</param>
    /// <param name="x">The mole fractions.</param>
    /// <param name="volumes">The partial molar volumes over the molar volume.</param>
    public void AddTo(PhaseDerivatives result, double t, Jet density, ReadOnlySpan<double> x, ReadOnlySpan<double> volumes)
    {
        Span<double> ofLiquid = stackalloc double[x.Length], ofVapor = stackalloc double[x.Length];
        var (eta, perB) = (density.Value, 1 / Vectors.Dot(x, covolumes));
        var (liquid, vapor) = Sums(t, eta, x, ofLiquid, ofVapor);
        var total = Blend(density, (liquid, vapor));
        var (sigma, byDensity) = (Liquidness(eta).Value, Blend(Jet.Of(eta), (liquid.Value, vapor.Value)).Slope);
        result.Enthalpy += total.Value;
        result.HeatCapacity += total.Slope;
        for (var i = 0; i < x.Length; i++)
        {
            var direct = (sigma * ofLiquid[i]) + ((1 - sigma) * eta * ((2 * x[i] * ofVapor[i]) - vapor.Value));
            result.PartialEnthalpy[i] += direct + (byDensity * eta * ((covolumes[i] * perB) - volumes[i]));
        }
    }

    private static Jet Liquidness(Jet density)
    {
        var s = 1 / (Dense - Thin) * (density - Thin);
        return s.Value <= 0 ? 0 : s.Value >= 1 ? 1 : s * s * (3 - (2 * s));
    }

    private static Jet Blend(Jet density, (Jet Liquid, Jet Vapor) sums)
    {
        var sigma = Liquidness(density);
        return (sigma * sums.Liquid) + ((1 - sigma) * density * sums.Vapor);
    }

    /// <summary>Σ x L and Σ x² V with their slopes by temperature, and each L and V if there is room.</summary>
    private (Jet Liquid, Jet Vapor) Sums(double t, double density, ReadOnlySpan<double> x, Span<double> ofLiquid, Span<double> ofVapor)
    {
        Jet liquid = 0, vapor = 0;
        for (var i = 0; i < x.Length; i++)
        {
            var l = density > Thin && pure[i].Liquid is { } first ? first.Expand(t) : 0;
            var v = density < Dense && pure[i].Vapor is { } second ? second.Expand(t) : 0;
            (liquid, vapor) = (liquid + (x[i] * l), vapor + (x[i] * x[i] * v));
            if (!ofLiquid.IsEmpty)
                (ofLiquid[i], ofVapor[i]) = (l.Value, v.Value);
        }

        return (liquid, vapor);
    }

    /// <summary>The corrections of one component.</summary>
    private sealed class Pure
    {
        private readonly Component component;
        private readonly PolarRule rule;
        private readonly RealVapor vapor;
        private readonly double critical;

        public Pure(Component component)
        {
            (this.component, critical) = (component, component.CriticalTemperature!.Value);
            (rule, vapor) = (new PolarRule([component], []), new RealVapor([component]));
            if (component.IsGas() || RealLiquid.Of(component) is not { Heat: not null, LnCorrection: not null } reference)
                return;
            Liquid = Sample(t => LiquidGap(reference, t), last: 0.9, gone: 1);
            if (!component.IsPolarLiquid() || component.IsCarboxylicAcid())
                return;
            Vapor = Sample(t => VaporGap(t).Enthalpy, last: 1.4, gone: 1.7);
            Compressibility = Sample(t => VaporGap(t).Compressibility, last: 1.4, gone: 1.7);
        }

        public SampledCorrelation? Liquid { get; }

        public SampledCorrelation? Vapor { get; }

        public SampledCorrelation? Compressibility { get; }

        /// <summary>A gap that holds up to one reduced temperature, and has faded by another. In the cold it goes on straight.</summary>
        private SampledCorrelation Sample(Func<double, double> gap, double last, double gone)
        {
            const double Coldest = 0.35, Step = 0.025;
            var atLast = gap(last * critical);
            double Faded(double t) =>
                t <= last * critical ? gap(t) : atLast * RealLiquid.Fading(Math.Min(((t / critical) - last) / (gone - last), 1));
            return new(Faded, Coldest * critical, (gone + Step) * critical, (int)Math.Round((gone - Coldest) / Step) + 1);
        }

        private double LiquidGap(ReferenceState reference, double t)
        {
            var p = Math.Exp(component.LnVaporPressure!.At(t));
            var departure = new CubicPhase(rule, Phase.Liquid, t, p, [1], stackalloc double[1]).Departure;
            return -reference.BelowIdealGas(t, LiquidVolume.Effective(p), out _) - departure;
        }

        /// <summary>Per unit of η, near the vapor pressure or half the critical pressure, whichever is less.</summary>
        private (double Enthalpy, double Compressibility) VaporGap(double t)
        {
            double saturation = Math.Exp(component.LnVaporPressure!.At(t)) + 10, highest = 0.48 * component.CriticalPressure!.Value;
            var p = saturation / Math.Pow(1 + Math.Pow(saturation / highest, 12), 1 / 12.0);
            var real = vapor.Evaluate(t, p, [1]);
            var fluid = new CubicPhase(rule, Phase.Vapor, t, p, [1], stackalloc double[1]);
            return ((real.Enthalpy(t) - fluid.Departure) / fluid.ReducedDensity, (1 + real.ExcessVolume - fluid.Z) / fluid.ReducedDensity);
        }
    }
}
