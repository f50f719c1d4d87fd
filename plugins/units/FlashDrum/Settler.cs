namespace ProcessSim.Units;

/// <summary>
/// The size of a horizontal gravity settler. Its diameter is the largest of three: for drops of each liquid to settle out of the other,
/// for each liquid's holdup, and for the vapor to let go of its mist. Lengths are in m and densities in kg/m³.
/// </summary>
internal sealed class Settler(SettlerSizing sizing, ReadOnlySpan<MaterialStream> outlets)
{
    private const double Gravity = 9.80665;

    /// <summary>In m/s. Drops that Stokes's law makes faster are hindered by each other and by eddies.</summary>
    private const double FastestDrop = 4e-3;

    /// <summary>Neither layer gets less than this share of the liquids' cross-section, so that its level can be controlled.</summary>
    private const double ThinnestLayer = 0.2;

    /// <summary>A vapor whose volume is a smaller share of the liquids' than this is only vented, and the vessel runs full.</summary>
    private const double VentedShare = 0.01;

    /// <summary>Below this difference in density, a liquid settles too slowly for gravity to be trusted.</summary>
    private const double LeastDensityRatio = 1.02;

    private readonly Layer vapor = new(outlets[0], null, null);
    private readonly Layer light = new(outlets[1], sizing.LightDensity, sizing.LightViscosity);
    private readonly Layer heavy = new(outlets[2], sizing.HeavyDensity, sizing.HeavyViscosity);

    private bool HasBoth => light.Flows && heavy.Flows;

    /// <summary>The key under sizing of the first property that is needed and unknown.</summary>
    private string? Unknown =>
        light.Flows && double.IsNaN(light.Density) ? "light_density"
        : heavy.Flows && double.IsNaN(heavy.Density) ? "heavy_density"
        : HasBoth && double.IsNaN(light.Viscosity) ? "light_viscosity"
        : HasBoth && double.IsNaN(heavy.Viscosity) ? "heavy_viscosity"
        : null;

    /// <summary>Null, with a warning, where there is nothing that gravity can part.</summary>
    public SettlerSize? Size(Findings findings)
    {
        if (Unknown is { } key)
        {
            throw new SimulationException(
                ErrorCode.MissingData, $"the {key.Replace("_", " liquid's ")} is unknown", $"Give {key} under sizing.", "sizing");
        }

        var size = TrySize();
        if (size is null)
            findings.Warn(WarningCode.OutOfRange, "the vessel is not sized, as it holds no liquid denser than what is above it");
        else if (HasBoth && heavy.Density < LeastDensityRatio * light.Density)
            findings.Warn(WarningCode.OutOfRange, "the liquids differ in density by less than 2 %, too little for gravity to be trusted");
        return size;
    }

    /// <summary>Null where a property is unknown, or there is nothing that gravity can part.</summary>
    public SettlerSize? TrySize()
    {
        var liquidFlow = light.VolumeFlow + heavy.VolumeFlow;
        if (Unknown is not null || !(liquidFlow > 0) || (HasBoth && heavy.Density <= light.Density))
            return null;

        // Shares of the cross-section: the liquids fill half of it under a vapor, each layer in proportion to its flow.
        var hasVapor = vapor.VolumeFlow > VentedShare * liquidFlow;
        var liquidShare = hasVapor ? 0.5 : 1;
        var ofHeavy = heavy.VolumeFlow / liquidFlow;
        var heavyShare = liquidShare * (HasBoth ? Math.Clamp(ofHeavy, ThinnestLayer, 1 - ThinnestLayer) : ofHeavy);
        var lightShare = liquidShare - heavyShare;

        var forSettling = HasBoth ? SettlingDiameter(Circle.Level(heavyShare)) : 0;
        var forHoldup = Math.Max(HoldupDiameter(light, lightShare), HoldupDiameter(heavy, heavyShare));
        var forVapor = hasVapor ? VaporDiameter(1 - liquidShare) : 0;
        var diameter = Math.Max(forSettling, Math.Max(forHoldup, forVapor));
        if (!double.IsFinite(diameter))
            return null;

        var volume = Watkins.AreaOf(diameter) * sizing.LengthToDiameter * diameter;
        return new SettlerSize
        {
            Diameter = diameter,
            Length = sizing.LengthToDiameter * diameter,
            SizedBy = diameter == forSettling ? SettlerLimit.Settling : diameter == forHoldup ? SettlerLimit.Holdup : SettlerLimit.Vapor,
            LiquidLevel = diameter * liquidShare,
            InterfaceLevel = HasBoth ? diameter * Circle.Level(heavyShare) : null,
            SettlingVelocity = HasBoth ? DropVelocity(light) : null,
            RisingVelocity = HasBoth ? DropVelocity(heavy) : null,
            LightResidenceTime = light.Flows ? lightShare * volume / light.VolumeFlow : null,
            HeavyResidenceTime = heavy.Flows ? heavyShare * volume / heavy.VolumeFlow : null,
        };
    }

    /// <summary>Stokes's law: u = g d² Δρ / (18 μ), with the viscosity of the liquid around the drop.</summary>
    private double DropVelocity(Layer around)
    {
        var stokes = Gravity * sizing.DropDiameter * sizing.DropDiameter * (heavy.Density - light.Density) / (18 * around.Viscosity);
        return Math.Min(stokes, FastestDrop);
    }

    /// <summary>Each liquid must leave the interface more slowly than the other's drops return to it: Q / area ≤ u.</summary>
    private double SettlingDiameter(double interfaceLevel)
    {
        var area = Math.Max(light.VolumeFlow / DropVelocity(light), heavy.VolumeFlow / DropVelocity(heavy));
        return Math.Sqrt(area / (Circle.Chord(interfaceLevel) * sizing.LengthToDiameter));
    }

    private double HoldupDiameter(Layer layer, double share) =>
        layer.Flows ? Math.Cbrt(layer.VolumeFlow * sizing.ResidenceTime / (share * Watkins.AreaOf(1) * sizing.LengthToDiameter)) : 0;

    /// <summary>Souders and Brown's velocity, with Watkins's K for a horizontal vessel and the upper liquid's density.</summary>
    private double VaporDiameter(double share)
    {
        var upper = light.Flows ? light : heavy;
        var flowParameter = (light.MassFlow + heavy.MassFlow) / vapor.MassFlow * Math.Sqrt(vapor.Density / upper.Density);
        var velocity = Watkins.HorizontalGain * Watkins.KFactor(flowParameter, null) * Math.Sqrt((upper.Density / vapor.Density) - 1);
        return Math.Sqrt(vapor.VolumeFlow / (velocity * share * Watkins.AreaOf(1)));
    }

    /// <summary>One outlet's flows and properties. What is unknown is NaN.</summary>
    private sealed class Layer(MaterialStream stream, double? density, double? viscosity)
    {
        public bool Flows => stream.Flow > 0;

        public double MassFlow => stream.MassFlow ?? double.NaN;

        public double VolumeFlow => Flows ? MassFlow / Density : 0;

        public double Density => density ?? (stream.State.Density * stream.State.Model.MolarMass(stream.Composition)) ?? double.NaN;

        public double Viscosity =>
            viscosity ?? stream.State.Model.LiquidViscosity(stream.State.Temperature, stream.Composition) ?? double.NaN;
    }
}
