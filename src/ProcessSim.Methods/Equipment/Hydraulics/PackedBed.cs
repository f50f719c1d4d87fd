namespace ProcessSim.Methods;

/// <summary>The hydraulics of random or structured packing, in SI. Velocities are over the empty tower.</summary>
internal sealed class PackedBed : Contactor
{
    /// <summary>Where a packing with no constant for it starts to load, as a share of flooding.</summary>
    private const double UsualLoading = 0.7;

    private readonly double foaming;

    public PackedBed(PackingConstants packing, double diameter, double foamingFactor)
        : base(diameter)
    {
        (Packing, foaming) = (packing, foamingFactor);
        Limits =
        [
            new("flooding", LimitKind.Flood, load => Flooding(load.Times(1 / foaming))),
            new("loading", LimitKind.Guide, Loading),
            new("poor wetting", LimitKind.Lower, load => Flux(load).Liquid / LeastLiquid),
        ];
    }

    public PackingConstants Packing { get; }

    public override IReadOnlyList<Limit> Limits { get; }

    /// <summary>The usual least liquid that wets each surface, in m/s, from m³/(h m²).</summary>
    private double LeastLiquid => Packing switch
    {
        { Form: PackingForm.Gauze } => 0.12,
        { Form: PackingForm.Structured } => 0.25,
        { Material: PackingMaterial.Ceramic } => 0.5,
        { Material: PackingMaterial.Metal } => 1.2,
        _ => 4,
    } / 3600;

    public override double PressureDrop(Load load) => Packing.HasBilletConstants
        ? BilletSchultes.PressureDrop(Packing, Flux(load), Diameter)
        : Robbins.PressureDrop(Packing.PackingFactor!.Value, Flux(load));

    /// <summary>1/HETP, where HETP = (HV + λ HL) ln λ/(λ - 1).</summary>
    public override double Stages(Load load, Diffusion diffusion)
    {
        var (vapor, liquid) = Packing.Form == PackingForm.Gauze
            ? PackingTransfer.OfGauze(Packing, Flux(load), diffusion)
            : PackingTransfer.OfBilletAndSchultes(Packing, Flux(load), diffusion);
        return 1 / ((vapor + (diffusion.StrippingFactor * liquid)) * diffusion.UnitsPerStage);
    }

    public override IEnumerable<Figure> Figures(Load load) =>
    [
        new("loading", Dimension.None, Limits[1].Fraction(load)),
        new("liquid_load", Dimension.Velocity, Flux(load).Liquid),
        new("holdup", Dimension.Fraction, BilletSchultes.Holdup(Packing, Flux(load), Math.Min(1, Limits[0].Fraction(load)))),
    ];

    private BedFlux Flux(Load load) => new(load, load.LiquidVolume / Area, load.VaporVolume / Area);

    private double Flooding(Load load) => Packing.HasBilletConstants
        ? Flux(load).Vapor / BilletSchultes.FloodPoint(Packing, load).Velocity
        : Math.Sqrt(PressureDrop(load) / Robbins.FloodingDrop(Packing.PackingFactor!.Value));

    private double Loading(Load load) => Packing.HasBilletConstants
        ? Flux(load).Vapor / BilletSchultes.LoadingVelocity(Packing, Flux(load))
        : Flooding(load.Times(1 / UsualLoading));
}

/// <summary>A load, with the velocities of its liquid and its vapor over the empty tower, in m/s.</summary>
internal readonly record struct BedFlux(Load Load, double Liquid, double Vapor)
{
    /// <summary>In m²/s.</summary>
    public double LiquidKinematic => Load.LiquidViscosity / Load.LiquidDensity;

    /// <summary>In m²/s.</summary>
    public double VaporKinematic => Load.VaporViscosity / Load.VaporDensity;
}
