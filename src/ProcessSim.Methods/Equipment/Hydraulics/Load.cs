namespace ProcessSim.Methods;

/// <summary>What a stage carries, in the terms of hydraulics: mass flows in kg/s, densities in kg/m³, surface tension in N/m.</summary>
internal readonly record struct Load(double LiquidMass, double VaporMass, double LiquidDensity, double VaporDensity, double SurfaceTension)
{
    public const double Gravity = 9.80665;

    /// <summary>A phase that does not flow is given this share of the other, so that ratios stay finite.</summary>
    private const double Trickle = 1e-6;

    /// <summary>In Pa s; not a number if it is unknown.</summary>
    public double LiquidViscosity { get; init; } = double.NaN;

    /// <summary>In Pa s; not a number if it is unknown.</summary>
    public double VaporViscosity { get; init; } = double.NaN;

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
        var liquidDensity = state.Liquid.Density * liquidMolarMass;
        var vaporDensity = model.Density(Phase.Vapor, t, p, state.Y) * vaporMolarMass;
        var tension = model.SurfaceTension(t, state.X);
        if (!(tension > 0 && liquidDensity > vaporDensity))
            return null;
        var (liquid, vapor) = (flows.Liquid.Flow * liquidMolarMass, flows.VaporFlow * vaporMolarMass);
        return new(
            Math.Max(liquid, Trickle * vapor), Math.Max(vapor, Trickle * liquid), liquidDensity.Value, vaporDensity.Value, tension.Value);
    }

    /// <summary>The same with its viscosities.</summary>
    public Load WithViscosities(EquilibriumState state) => this with
    {
        LiquidViscosity = state.Model.LiquidViscosity(state.Temperature, state.X) ?? double.NaN,
        VaporViscosity = state.Model.VaporViscosity(state.Temperature, state.Pressure, state.Y) ?? double.NaN,
    };

    /// <summary>The load at another throughput, with the same ratio of liquid to vapor.</summary>
    public Load Times(double factor) => this with { LiquidMass = factor * LiquidMass, VaporMass = factor * VaporMass };
}
