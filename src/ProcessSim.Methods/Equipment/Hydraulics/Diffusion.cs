namespace ProcessSim.Methods;

/// <summary>How the keys pass between a stage's liquid and vapor.</summary>
/// <param name="InLiquid">Their diffusivity, in m²/s.</param>
/// <param name="InVapor">The light key's diffusivity, in m²/s.</param>
/// <param name="Slope">m, the slope of the equilibrium curve.</param>
/// <param name="VaporOverLiquid">V/L, by moles.</param>
internal readonly record struct Diffusion(double InLiquid, double InVapor, double Slope, double VaporOverLiquid)
{
    /// <summary>Keeps a ratio of two fractions finite where both have underflowed.</summary>
    private const double Trace = 1e-200;

    /// <summary>λ = m V/L.</summary>
    public double StrippingFactor => Slope * VaporOverLiquid;

    /// <summary>ln λ/(λ - 1): the equilibrium stage's height over that of a transfer unit.</summary>
    public double UnitsPerStage => Math.Abs(StrippingFactor - 1) < 1e-6 ? 1 : Math.Log(StrippingFactor) / (StrippingFactor - 1);

    /// <summary>The geometric mean of several pairs of keys, with weights that sum to one.</summary>
    public static Diffusion? Of(StageFlows flows, Load load, IEnumerable<(Component Light, Component Heavy, double Weight)> pairs)
    {
        Diffusion mean = new(1, 1, 1, 1);
        foreach (var (light, heavy, weight) in pairs)
        {
            if (Of(flows, load, light, heavy) is not var (inLiquid, inVapor, slope, ratio))
                return null;
            mean = new(
                mean.InLiquid * Math.Pow(inLiquid, weight),
                mean.InVapor * Math.Pow(inVapor, weight),
                mean.Slope * Math.Pow(slope, weight),
                ratio);
        }

        return mean;
    }

    /// <summary>Null if a viscosity, or a constant of a component, is unknown.</summary>
    public static Diffusion? Of(StageFlows flows, Load load, Component light, Component heavy)
    {
        var state = flows.Liquid.State;
        var (l, h) = (light.Index, heavy.Index);
        var lightShare = (state.X[l] + Trace) / (state.X[l] + state.X[h] + (2 * Trace));
        var nonideality = ThermodynamicFactor(state, l, h);

        // Vignes's rule blends the two keys' diffusivities.
        var inLiquid = nonideality * Math.Pow(Diffusivity.InLiquid(light, state, load.LiquidViscosity), 1 - lightShare)
            * Math.Pow(Diffusivity.InLiquid(heavy, state, load.LiquidViscosity), lightShare);
        var inVapor = Diffusivity.InVapor(light, heavy, state, load.VaporDensity);

        // In an ideal binary the slope is the product of the two K values.
        var (lightK, heavyK) = (K(state, l), K(state, h));
        var slope = nonideality * lightK * heavyK / double.Lerp(heavyK, lightK, lightShare);
        var ratio = load.VaporMass / load.LiquidMass * state.Model.MolarMass(state.X) / state.Model.MolarMass(state.Y);
        return inLiquid * inVapor * slope * ratio is > 0 and < double.PositiveInfinity ? new(inLiquid, inVapor, slope, ratio!.Value) : null;
    }

    /// <summary>The equilibrium stages that a tray of a Murphree vapor efficiency is worth: ln(1 + E (λ - 1))/ln λ.</summary>
    public double StagesOf(double murphree) =>
        Math.Abs(StrippingFactor - 1) < 1e-6 ? murphree : Math.Log(1 + (murphree * (StrippingFactor - 1))) / Math.Log(StrippingFactor);

    /// <summary>The inverse of <see cref="StagesOf"/>.</summary>
    public double MurphreeOf(double stages) =>
        Math.Abs(StrippingFactor - 1) < 1e-6 ? stages : (Math.Pow(StrippingFactor, stages) - 1) / (StrippingFactor - 1);

    /// <summary>A key can be so scarce that it has underflowed, and then the model is asked.</summary>
    private static double K(EquilibriumState state, int i)
    {
        if (state.X[i] > 0 && state.Y[i] > 0)
            return state.Y[i] / state.X[i];
        Span<double> lnK = stackalloc double[state.X.Length];
        state.Model.LnK(state.Temperature, state.Pressure, state.X, state.Y, lnK, []);
        return Math.Exp(lnK[i]);
    }

    /// <summary>Γ = 1 + d ln(γl/γh)/d ln(xl/xh). It falls to zero where the liquid would split, and is held above that.</summary>
    private static double ThermodynamicFactor(EquilibriumState state, int light, int heavy)
    {
        const double Step = 1e-4, Least = 0.1;
        if (state.Model.Kind == ModelKind.Ideal)
            return 1;
        var count = state.X.Length;
        Span<double> x = stackalloc double[count], before = stackalloc double[count], after = stackalloc double[count];
        state.X.CopyTo(x);
        state.Model.LnFugacity(Phase.Liquid, state.Temperature, state.Pressure, x, before);
        var moved = Step * x[light] * (x[heavy] / (x[light] + x[heavy] + Trace));
        (x[light], x[heavy]) = (x[light] + moved, x[heavy] - moved);
        state.Model.LnFugacity(Phase.Liquid, state.Temperature, state.Pressure, x, after);
        return Math.Max(Least, 1 + ((after[light] - before[light] - after[heavy] + before[heavy]) / Step));
    }
}
