namespace ProcessSim.Methods;

/// <summary>How a binary column accounts for heat.</summary>
/// <param name="IsConstantOverflow">
/// McCabe and Thiele's assumption. It is Ponchon and Savarit's diagram with every saturated liquid at enthalpy 0 and every
/// saturated vapor at 1, so one construction serves both methods.
/// </param>
/// <param name="HeatOfMixing">Added to a liquid's enthalpy, by the mole fraction of the component that is listed first.</param>
internal readonly record struct HeatBasis(bool IsConstantOverflow, Func<double, double>? HeatOfMixing = null);

/// <summary>
/// The equilibrium and saturated enthalpies of two components at one pressure. Every point is a flash, started from the
/// one before, so an instance serves one solve. Two liquids count as one, of
/// their joint composition, so the curve is flat across their gap.
/// </summary>
internal sealed class BinaryCurve(Flash flash, Component light, Component heavy, HeatBasis basis, EquilibriumState start)
{
    private readonly double[] composition = new double[flash.Model.Components.Count];
    private EquilibriumState near = start;

    public Flash Flash => flash;

    public Component Light => light;

    public Component Heavy => heavy;

    public HeatBasis Basis => basis;

    public double Pressure { get; } = start.Pressure;

    /// <summary>The tie line whose liquid, or whose vapor, has these mole fractions.</summary>
    /// <exception cref="SimulationException">There is none. It may be only a trial that asked, so this proves nothing.</exception>
    public TieLine At(Phase phase, Pair fractions)
    {
        try
        {
            return OfProduct(phase, fractions);
        }
        catch (SimulationException failure) when (failure.Code == ErrorCode.Infeasible)
        {
            throw new SimulationException(
                ErrorCode.NotConverged,
                $"the construction has left the x-y curve at {fractions} {light}: {failure.Message}",
                "The curve ends at a critical point. Lower the pressure, or use RigorousColumn.");
        }
    }

    /// <summary>The same for a product that is fixed, which no column can make if it has no tie line.</summary>
    public TieLine OfProduct(Phase phase, Pair fractions)
    {
        (composition[light.Index], composition[heavy.Index]) = fractions;
        return Through(near = flash.AtPV(composition, Pressure, phase == Phase.Liquid ? 0 : 1, near));
    }

    public TieLine AtLogit(Phase phase, double logit) => At(phase, Pair.FromLogit(logit));

    /// <summary>The tie line of a saturated state.</summary>
    public TieLine Through(EquilibriumState state)
    {
        if (basis.IsConstantOverflow)
            return new(Pick(state.X).Fractions, Pick(state.Y).Fractions, 0, 1, state);
        var liquid = state.LiquidCount > 1
            ? state.Liquid.Enthalpy!.Value
            : flash.Model.Enthalpy(Phase.Liquid, state.Temperature, Pressure, state.X);
        var vapor = flash.Model.Enthalpy(Phase.Vapor, state.Temperature, Pressure, state.Y);
        return new(Pick(state.X).Fractions, Pick(state.Y).Fractions, liquid + HeatOfMixing(state), vapor, state);
    }

    public double SaturatedEnthalpy(Phase phase, Pair fractions) =>
        !basis.IsConstantOverflow ? At(phase, fractions).Enthalpy(phase) : phase == Phase.Liquid ? 0 : 1;

    public double Enthalpy(ColumnFeed feed)
    {
        var (flow, state) = feed.Stream;
        return basis.IsConstantOverflow
            ? 1 - feed.Q
            : (feed.EnthalpyFlow!.Value / flow) + (state.LiquidFraction * HeatOfMixing(state));
    }

    /// <summary>The two components' entries in a list of all the flowsheet's.</summary>
    public Pair Pick(ReadOnlySpan<double> values) => new(values[light.Index], values[heavy.Index]);

    /// <summary>The reverse of <see cref="Pick"/>: every other component has zero.</summary>
    public double[] Spread(Pair values)
    {
        var all = new double[composition.Length];
        (all[light.Index], all[heavy.Index]) = values;
        return all;
    }

    private double HeatOfMixing(EquilibriumState state) =>
        basis.HeatOfMixing?.Invoke(state.X[Math.Min(light.Index, heavy.Index)]) ?? 0;
}
