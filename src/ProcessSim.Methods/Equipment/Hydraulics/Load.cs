namespace ProcessSim.Methods;

/// <summary>What a stage carries, in the terms of hydraulics: mass flows in kg/s, densities in kg/m³, surface tension in N/m.</summary>
internal sealed record Load(double LiquidMass, double VaporMass, double LiquidDensity, double VaporDensity, double SurfaceTension)
{
    public const double Gravity = 9.80665;

    /// <summary>In m³/s.</summary>
    public double LiquidVolume => LiquidMass / LiquidDensity;

    /// <summary>In m³/s.</summary>
    public double VaporVolume => VaporMass / VaporDensity;

    /// <summary>(L/V) √(ρV/ρL), by mass.</summary>
    public double FlowParameter => LiquidMass / VaporMass * Math.Sqrt(VaporDensity / LiquidDensity);

    /// <summary>√(ρV/(ρL - ρV)), which turns a vapor velocity into Souders and Brown's capacity factor.</summary>
    public double DensityFactor => Math.Sqrt(VaporDensity / (LiquidDensity - VaporDensity));

    /// <summary>Null if a density or the surface tension is unknown, or the phases cannot be told apart.</summary>
    public static Load? Of(StageFlows flows)
    {
        var state = flows.Liquid.State;
        var (model, t, p) = (state.Model, state.Temperature, state.Pressure);
        if (model.MolarMass(state.X) is not { } liquidMolarMass || model.MolarMass(state.Y) is not { } vaporMolarMass)
            return null;
        var liquidDensity = model.Density(Phase.Liquid, t, p, state.X) * liquidMolarMass;
        var vaporDensity = model.Density(Phase.Vapor, t, p, state.Y) * vaporMolarMass;
        var tension = model.SurfaceTension(t, state.X);
        var (liquidMass, vaporMass) = (flows.Liquid.Flow * liquidMolarMass, flows.VaporFlow * vaporMolarMass);
        return tension > 0 && liquidDensity > vaporDensity
            ? new(liquidMass, vaporMass, liquidDensity.Value, vaporDensity.Value, tension.Value)
            : null;
    }
}
