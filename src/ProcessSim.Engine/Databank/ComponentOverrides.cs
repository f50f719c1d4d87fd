using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>Lays what a flowsheet says of a component over what a databank has, or over estimates for a new one.</summary>
internal sealed class ComponentOverrides(ComponentSettings given, Action<WarningCode, string> warn)
{
    private readonly GroupContributions? groups = given.Groups is null ? null : new(given.Groups);
    private readonly double? formulaMass = given.Formula is null ? null : AtomicWeights.MolarMass(given.Formula);

    private bool IsNonvolatile => given.Phase == ComponentSettings.Volatility.Nonvolatile;

    /// <exception cref="SimulationException">A value needs another that is unknown.</exception>
    public Component Define(string name)
    {
        var boiling = given.BoilingPoint ?? given.Antoine?.BoilingPoint();
        if (groups is null || formulaMass is null || boiling is null || given.Phase is not null)
            return ApplyTo(new Component { Name = name });

        var known = new Component
        {
            Name = name,
            MolarMass = given.MolarMass ?? formulaMass,
            BoilingPoint = boiling,
            CriticalTemperature = given.CriticalTemperature,
            CriticalPressure = given.CriticalPressure,
            LnVaporPressure = given.Antoine?.ToCorrelation(),
        };
        var component = ApplyTo(CompoundEstimate.Complete(known, groups));
        if (Estimated() is { Count: > 0 } estimated)
            warn(WarningCode.EstimatedParameters,
                $"for {name}, these are estimated from its groups and boiling point: {Wording.List(estimated)}");
        return component;
    }

    /// <summary>
    /// A flowsheet may have defined a compound before the databank had it. What follows from its own keys then stands, and the
    /// databank only fills the gaps.
    /// </summary>
    public Component WithoutWhatFollows(Component known)
    {
        if (given.Antoine?.BoilingPoint() is not null)
            known = known with { BoilingPoint = null };
        return IsNonvolatile && given.LiquidCp is not null
            ? known with { IdealGasEnthalpy = null, IdealGasEntropy = null, LatentHeat = null }
            : known;
    }

    /// <exception cref="SimulationException">A value needs another that is unknown.</exception>
    public Component ApplyTo(Component known)
    {
        var component = WithCorrelations(WithConstants(known));
        if (groups is not null && component.MolarMass is { } molarMass && Math.Abs(groups["molar_mass"] - (1000 * molarMass)) > 2.5)
        {
            warn(WarningCode.SuspectData,
                $"the groups of {known.Name} add up to {Dimension.MolarMass.Format(groups["molar_mass"] / 1000)}, "
                + $"but its molar mass is {Dimension.MolarMass.Format(molarMass)}");
        }

        return component with
        {
            LatentHeat = given.LatentHeat is null && given.LiquidCp is null ? component.LatentHeat : LatentHeatOf(component),
            VaporViscosity = component.VaporViscosity ?? Viscosities.Chung(component),
        };
    }

    private static Formula? Constant(double? value) => value is { } constant ? new Formula(_ => constant) : null;

    private Component WithConstants(Component known)
    {
        var heat = given.HeatOfFormation ?? known.HeatOfFormation;
        return known with
        {
            Cas = given.Cas ?? known.Cas,
            Formula = given.Formula ?? known.Formula,
            Groups = groups?.Groups ?? known.Groups,
            OnlyPhase = given.Phase is null ? known.OnlyPhase : IsNonvolatile ? Phase.Liquid : Phase.Vapor,
            MolarMass = given.MolarMass ?? known.MolarMass ?? formulaMass,
            BoilingPoint = given.BoilingPoint ?? known.BoilingPoint ?? given.Antoine?.BoilingPoint(),
            MeltingPoint = given.MeltingPoint ?? known.MeltingPoint,
            HeatOfFusion = given.HeatOfFusion ?? known.HeatOfFusion,
            CriticalTemperature = given.CriticalTemperature ?? known.CriticalTemperature,
            CriticalPressure = given.CriticalPressure ?? known.CriticalPressure,
            CriticalVolume = given.CriticalVolume ?? known.CriticalVolume,
            AcentricFactor = given.AcentricFactor ?? known.AcentricFactor,
            DipoleMoment = (given.DipoleMoment * CompoundDetails.Debye) ?? known.DipoleMoment,
            HeatOfFormation = heat,
            EntropyOfFormation = given.GibbsEnergyOfFormation is { } gibbs
                ? ((heat ?? throw Needs("gibbs_energy_of_formation", "heat_of_formation")) - gibbs) / 298.15
                : known.EntropyOfFormation,
            VaporPressureError = (given.VaporPressureError / Normal.NineInTen) ?? (given.Antoine is null ? known.VaporPressureError : null),
            UniquacR = given.UniquacR ?? known.UniquacR,
            UniquacQ = given.UniquacQ ?? known.UniquacQ,
        };
    }

    private Component WithCorrelations(Component known)
    {
        var gasCp = given.VaporCp ?? (IsNonvolatile && known.IdealGasEnthalpy is null ? given.LiquidCp : null);
        var gas = gasCp is { } cp ? new PolynomialGas(cp) : null;
        return known with
        {
            LnVaporPressure = given.Antoine?.ToCorrelation() ?? known.LnVaporPressure,
            IdealGasEnthalpy = gas?.Enthalpy ?? known.IdealGasEnthalpy,
            IdealGasEntropy = gas?.Entropy ?? known.IdealGasEntropy,
            LiquidEnthalpy = given.LiquidCp is { } liquidCp ? new PolynomialGas(liquidCp).Enthalpy : known.LiquidEnthalpy,
            LiquidDensity = given.LiquidDensity is null
                ? known.LiquidDensity
                : Constant(given.LiquidDensity / (known.MolarMass ?? throw Needs("liquid_density", "molar_mass"))),
            LiquidViscosity = Constant(given.LiquidViscosity) ?? known.LiquidViscosity,
            VaporViscosity = Constant(given.VaporViscosity) ?? known.VaporViscosity,
            SurfaceTension = Constant(given.SurfaceTension) ?? known.SurfaceTension,
        };
    }

    private Correlation LatentHeatOf(Component component)
    {
        var key = given.LatentHeat is null ? "liquid_cp" : "latent_heat";
        var gas = component.IdealGasEnthalpy ?? throw Needs(key, "vapor_cp");

        // What never boils needs no latent heat: any constant in its enthalpy cancels.
        if (component is { OnlyPhase: Phase.Liquid, LatentHeat: null } && given is { LatentHeat: null, LiquidCp: { } oilCp })
            return new KirchhoffLatentHeat(298.15, 0, oilCp, gas);
        var boiling = component.BoilingPoint ?? throw Needs(key, "boiling_point");
        var latent = given.LatentHeat ?? component.LatentHeat?.At(boiling) ?? throw Needs(key, "latent_heat");
        if (given.LiquidCp is { } cp)
            return new KirchhoffLatentHeat(boiling, latent, cp, gas);
        return component.CriticalTemperature is { } tc && tc > boiling
            ? CriticalPowerLaw.Watson(latent, boiling, tc)
            : throw Needs(key, "liquid_cp");
    }

    private List<string> Estimated()
    {
        (object? Given, string Property)[] properties =
        [
            (given.Antoine, "vapor pressure"),
            (given.LatentHeat, "latent heat"),
            (given.VaporCp, "heat capacity"),
            (given.CriticalTemperature + given.CriticalPressure, "critical point"),
            (given.LiquidDensity, "density"),
            (given.LiquidViscosity, "viscosity"),
            (given.SurfaceTension, "surface tension"),
            (given.GibbsEnergyOfFormation, "formation data"),
        ];
        return [.. properties.Where(entry => entry.Given is null).Select(entry => entry.Property)];
    }

    private SimulationException Needs(string key, string missing) =>
        new(ErrorCode.MissingData, $"{key} of {Wording.Quote(given.Name)} is of no use without {missing}", $"Add {missing}.", key);
}
