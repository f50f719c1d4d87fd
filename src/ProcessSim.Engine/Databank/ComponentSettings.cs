namespace ProcessSim.Engine;

/// <summary>A component written as a mapping: values that override a databank's, or that define a new one.</summary>
internal sealed class ComponentSettings
{
    internal enum Volatility
    {
        Noncondensable,
        Nonvolatile,
    }

    [Setting("A databank name, alias or CAS number, or a new name.")]
    public required string Name { get; init; }

    [Setting("The CAS number, by which files of pair parameters know it.")]
    public string? Cas { get; init; }

    [Setting("Keeps it in one phase: K is infinite or zero.")]
    public Volatility? Phase { get; init; }

    [Setting("The molar mass.", Dimension.MolarMass)]
    public double? MolarMass { get; init; }

    [Setting("Antoine's constants for the vapor pressure: log p = a - b/(t + c).")]
    public AntoineSettings? Antoine { get; init; }

    [Setting("The normal boiling point.", Dimension.Temperature)]
    public double? BoilingPoint { get; init; }

    [Setting("The latent heat at the boiling point.", Dimension.MolarEnergy, Above = 0)]
    public double? LatentHeat { get; init; }

    [Setting("The liquid's heat capacity, taken as constant.", Dimension.MolarHeatCapacity, Above = 0)]
    public double? LiquidCp { get; init; }

    [Setting("The ideal gas's heat capacity, taken as constant.", Dimension.MolarHeatCapacity, Above = 0)]
    public double? VaporCp { get; init; }

    [Setting("The critical temperature.", Dimension.Temperature)]
    public double? CriticalTemperature { get; init; }

    [Setting("The critical pressure.", Dimension.Pressure)]
    public double? CriticalPressure { get; init; }

    [Setting("Pitzer's acentric factor.", Min = -0.5, Max = 3)]
    public double? AcentricFactor { get; init; }

    [Setting("The ideal gas's heat of formation at 298.15 K.", Dimension.MolarEnergy)]
    public double? HeatOfFormation { get; init; }

    [Setting("The liquid's density, taken as constant.", Dimension.Density)]
    public double? LiquidDensity { get; init; }

    [Setting("The liquid's viscosity, taken as constant.", Dimension.Viscosity)]
    public double? LiquidViscosity { get; init; }

    [Setting("The surface tension, taken as constant.", Dimension.SurfaceTension)]
    public double? SurfaceTension { get; init; }

    [Setting("UNIQUAC's volume parameter.", Above = 0)]
    public double? UniquacR { get; init; }

    [Setting("UNIQUAC's area parameter.", Above = 0)]
    public double? UniquacQ { get; init; }

    /// <exception cref="SimulationException">A value needs another that is unknown.</exception>
    public Component ApplyTo(Component known)
    {
        var molarMass = MolarMass ?? known.MolarMass;
        var gas = (VaporCp ?? (Phase == Volatility.Nonvolatile && known.IdealGasEnthalpy is null ? LiquidCp : null)) is { } cp
            ? new PolynomialGas(cp)
            : null;
        var component = known with
        {
            Cas = Cas ?? known.Cas,
            OnlyPhase = Phase is null ? known.OnlyPhase : Phase == Volatility.Nonvolatile ? Sdk.Phase.Liquid : Sdk.Phase.Vapor,
            MolarMass = molarMass,
            LnVaporPressure = Antoine?.ToCorrelation() ?? known.LnVaporPressure,
            BoilingPoint = BoilingPoint ?? known.BoilingPoint ?? Antoine?.BoilingPoint(),
            CriticalTemperature = CriticalTemperature ?? known.CriticalTemperature,
            CriticalPressure = CriticalPressure ?? known.CriticalPressure,
            AcentricFactor = AcentricFactor ?? known.AcentricFactor,
            HeatOfFormation = HeatOfFormation ?? known.HeatOfFormation,
            UniquacR = UniquacR ?? known.UniquacR,
            UniquacQ = UniquacQ ?? known.UniquacQ,
            IdealGasEnthalpy = gas?.Enthalpy ?? known.IdealGasEnthalpy,
            IdealGasEntropy = gas?.Entropy ?? known.IdealGasEntropy,
            LiquidDensity = LiquidDensity is null ? known.LiquidDensity
                : Constant(LiquidDensity / (molarMass ?? throw Needs("liquid_density", "molar_mass"))),
            LiquidViscosity = Constant(LiquidViscosity) ?? known.LiquidViscosity,
            SurfaceTension = Constant(SurfaceTension) ?? known.SurfaceTension,
        };
        return LatentHeat is null && LiquidCp is null ? component : component with { LatentHeat = LatentHeatOf(component) };
    }

    private Correlation LatentHeatOf(Component component)
    {
        var given = LatentHeat is null ? "liquid_cp" : "latent_heat";
        var gas = component.IdealGasEnthalpy ?? throw Needs(given, "vapor_cp");

        // What never boils needs no latent heat: any constant in its enthalpy cancels.
        if (component is { OnlyPhase: Sdk.Phase.Liquid, LatentHeat: null } && LatentHeat is null && LiquidCp is { } oilCp)
            return new KirchhoffLatentHeat(298.15, 0, oilCp, gas);
        var boiling = component.BoilingPoint ?? throw Needs(given, "boiling_point");
        var latent = LatentHeat ?? component.LatentHeat?.At(boiling) ?? throw Needs(given, "latent_heat");
        if (LiquidCp is { } cp)
            return new KirchhoffLatentHeat(boiling, latent, cp, gas);

        // Watson's rule carries a single latent heat to other temperatures.
        return component.CriticalTemperature is { } tc && tc > boiling
            ? new CriticalPowerLaw(tc, latent / Math.Pow(1 - (boiling / tc), 0.38), 0.38) { MaxTemperature = tc }
            : throw Needs(given, "liquid_cp");
    }

    private static Formula? Constant(double? value) => value is { } constant ? new Formula(_ => constant) : null;

    private SimulationException Needs(string given, string missing) =>
        new(ErrorCode.MissingData, $"{given} of {Wording.Quote(Name)} is of no use without {missing}", $"Add {missing}.", given);
}
