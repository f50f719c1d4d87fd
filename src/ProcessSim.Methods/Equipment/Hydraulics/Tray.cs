namespace ProcessSim.Methods;

/// <summary>The hydraulics of a sieve or valve tray, in SI.</summary>
internal sealed class Tray : Contactor
{
    /// <summary>Above 110 m³/(h m) the liquid is thrown across the downcomer's mouth.</summary>
    private const double HighestWeirLoad = 110.0 / 3600;

    /// <summary>Where the data behind the flooding correlation end, in m³/(h m).</summary>
    private const double LowestWeirLoad = 4.5;

    private const double DeckThickness = 0.002;

    /// <summary>The weight of a steel valve 1.5 mm thick, with its legs, over its area, in Pa.</summary>
    private const double ValveWeight = 1.35 * 0.0015 * 7850 * Load.Gravity;

    /// <summary>Valves close as the vapor falls. That they then leak through a third of their holes gives the usual turndown.</summary>
    private const double ValveLeak = 1.0 / 3;

    /// <summary>A tray loses little efficiency until this share of its liquid weeps.</summary>
    private const double MostWeeping = 0.1;

    /// <summary>Lockett and Banik's weeping is a/Fr - b, in m³/s per m² of holes, with the holes' Froude number Fr.</summary>
    private const double WeepA = 0.020, WeepB = 0.030;

    private readonly double foaming;

    public Tray(TrayLayout layout, double foamingFactor)
        : base(layout.Diameter)
    {
        (Layout, foaming) = (layout, foamingFactor);
        Limits =
        [
            new("jet flooding", LimitKind.Flood, JetFlooding),
            new("downcomer backup", LimitKind.Flood, Backup),
            new("downcomer choking", LimitKind.Flood, Choking),
            new("weir overload", LimitKind.Upper, load => WeirLoad(load) / HighestWeirLoad),
            new("weeping", LimitKind.Lower, load => HoleFroude(load) * (WeepB + (MostWeeping * load.LiquidVolume / LeakArea)) / WeepA),
        ];
    }

    public TrayLayout Layout { get; }

    public override IReadOnlyList<Limit> Limits { get; }

    /// <summary>The dry tray's, the clear liquid's and that of forming bubbles, by Bennett, Agrawal and Cook.</summary>
    public override double PressureDrop(Load load)
    {
        var buoyancy = Load.Gravity * (load.LiquidDensity - load.VaporDensity);
        var bubbleDiameter = 1.27 * Math.Cbrt(Layout.HoleDiameter * load.SurfaceTension / buoyancy);
        return DryDrop(load) + (load.LiquidDensity * Load.Gravity * ClearLiquid(load)) + (6 * load.SurfaceTension / bubbleDiameter);
    }

    /// <summary>Lewis's overall efficiency, ln(1 + E (λ - 1))/ln λ.</summary>
    public override double Stages(Load load, Diffusion diffusion) => diffusion.StagesOf(TrayTransfer.Murphree(this, load, diffusion));

    public override IEnumerable<Figure> Figures(Load load) =>
    [
        new("jet_flooding", Dimension.None, JetFlooding(load)),
        new("downcomer_backup", Dimension.None, Backup(load)),
        new("downcomer_choking", Dimension.None, Choking(load)),
        new("weir_load", Dimensions.Of("m3/(h m)"), WeirLoad(load)),
        new("weeping", Dimension.Fraction, Weeping(load)),
        new("entrainment", Dimension.Fraction, Entrainment(load)),
    ];

    /// <summary>
    /// Bennett's height of the liquid without its vapor: φ (hw + C (q/φ)^(2/3)), with the froth's density φ = exp(-12.55 Ks^0.91),
    /// C = 0.501 + 0.438 exp(-137.8 hw), the weir load q and the capacity factor Ks over the active area.
    /// </summary>
    public double ClearLiquid(Load load)
    {
        var capacityFactor = Math.Min(load.VaporVolume / Layout.ActiveArea * load.DensityFactor, 1);
        var froth = Math.Exp(-12.55 * Math.Pow(capacityFactor, 0.91));
        var crest = (0.501 + (0.438 * Math.Exp(-137.8 * Layout.WeirHeight))) * Math.Pow(WeirLoad(load) / froth, 2.0 / 3);
        return froth * (Layout.WeirHeight + crest);
    }

    /// <summary>The share of the liquid that falls through the holes.</summary>
    public double Weeping(Load load) => Math.Clamp(LeakArea * ((WeepA / HoleFroude(load)) - WeepB) / load.LiquidVolume, 0, 1);

    /// <summary>
    /// The share of the liquid that the vapor carries up, from Economopoulos's fit of Fair's chart:
    /// ψ = exp(-(6.692 + 1.956 f) F^(0.654 f - 0.132)), with the share of flooding f and the flow parameter F.
    /// </summary>
    public double Entrainment(Load load)
    {
        var flooding = Math.Min(JetFlooding(load), 1);
        var flowParameter = Math.Clamp(load.FlowParameter, Fair.LeastFlowParameter, Fair.MostFlowParameter);
        return Math.Exp(-(6.692 + (1.956 * flooding)) * Math.Pow(flowParameter, (0.654 * flooding) - 0.132));
    }

    public double WeirLoad(Load load) => load.LiquidVolume / Layout.WeirLength;

    private double LeakArea => Layout.HoleShare * Layout.ActiveArea * (Layout.HasValves ? ValveLeak : 1);

    /// <summary>
    /// The capacity factor over the net area, as a share of Kister and Haas's C = 0.0277 (d² σ/ρL)^0.125 (ρV/ρL)^0.1 (S/h)^0.5 m/s. The
    /// hole d, the spacing S and the clear liquid h at which froth turns to spray are in mm, and σ is in mN/m, up to 25.
    /// </summary>
    private double JetFlooding(Load load)
    {
        var (hole, share, weirLoad) = (1000 * Layout.HoleDiameter, Layout.HoleShare, Math.Max(3600 * WeirLoad(load), LowestWeirLoad));
        var forWater = 0.497 * Math.Pow(share, -0.791) * Math.Pow(hole, 0.833)
            / (1 + (0.013 * Math.Pow(weirLoad, -0.59) * Math.Pow(share, -1.79)));
        var clearLiquid = forWater * Math.Pow(996 / load.LiquidDensity, 0.5 * (1 - (0.00091 * hole / share)));
        var tension = Math.Min(1000 * load.SurfaceTension, 25);
        var capacity = 0.0277 * Math.Pow(hole * hole * tension / load.LiquidDensity, 0.125)
            * Math.Pow(load.VaporDensity / load.LiquidDensity, 0.1) * Math.Sqrt(1000 * Layout.Spacing / clearLiquid);
        return load.VaporVolume / Layout.NetArea * load.DensityFactor / (foaming * capacity);
    }

    private double Backup(Load load) => Downcomer.Backup(Layout, load, PressureDrop(load));

    private double Choking(Load load) =>
        load.LiquidVolume / Layout.DowncomerArea / (foaming * Downcomer.FastestVelocity(load, Layout.Spacing));

    private double HoleFroude(Load load) =>
        load.VaporVolume / LeakArea * Math.Sqrt(load.VaporDensity / (load.LiquidDensity * Load.Gravity * ClearLiquid(load)));

    /// <summary>
    /// A sieve is an orifice with Liebson's coefficient, 0.74 A + exp(0.29 t/d - 0.56). Valves lose 0.54 ρ u² beside their weight until
    /// they are all open, and then 2.47 ρ u², by the Glitsch design manual.
    /// </summary>
    private double DryDrop(Load load)
    {
        var momentum = load.VaporDensity * Math.Pow(load.VaporVolume / (Layout.HoleShare * Layout.ActiveArea), 2);
        if (Layout.HasValves)
            return Math.Max(ValveWeight + (0.54 * momentum), 2.47 * momentum);
        var orifice = (0.74 * Layout.HoleShare) + Math.Exp((0.29 * DeckThickness / Layout.HoleDiameter) - 0.56);
        return momentum / (2 * orifice * orifice);
    }
}
