namespace ProcessSim.Methods;

/// <summary>The geometry of a tray, with the usual values wherever the user gave none. Lengths are in m and areas in m².</summary>
internal sealed class TrayLayout
{
    /// <summary>The weir load, in m³/s per m, above which another pass is usual: 80 m³/(h m).</summary>
    private const double UsualWeirLoad = 80.0 / 3600;

    /// <summary>The shortest path across a tray that leaves room for a manway.</summary>
    private const double ShortestPath = 0.4;

    private const int MostPasses = 4;

    /// <summary>The slots under an open valve pass vapor as a hole of about this diameter does.</summary>
    private const double ValveSlot = 0.016;

    /// <param name="section">The user's settings.</param>
    /// <param name="spacing">The distance between trays.</param>
    /// <param name="downcomerShare">The share of the tower that a tray's downcomers take at their top.</param>
    /// <param name="passes">The liquid's paths.</param>
    /// <param name="diameter">Of the tower.</param>
    public TrayLayout(ColumnInternals section, double spacing, double downcomerShare, int passes, double diameter)
    {
        var tower = Math.PI / 4 * diameter * diameter;
        (Diameter, Spacing, Passes, HasValves) = (diameter, spacing, passes, section.Kind == InternalsKind.Valve);
        DowncomerArea = downcomerShare * tower;
        NetArea = tower - DowncomerArea;
        ActiveArea = NetArea - DowncomerArea;
        HoleShare = section.HoleArea ?? (HasValves ? 0.14 : 0.10);
        HoleDiameter = HasValves ? ValveSlot : section.HoleDiameter ?? 0.0127;
        WeirHeight = section.WeirHeight ?? 0.05;

        // With several passes, the tray whose downcomers lie at the wall has the shorter weirs. Inner ones are nearly a diameter long.
        var chord = Chord(downcomerShare / passes);
        WeirLength = section.WeirLength ?? (diameter * ((Math.Min(passes, 2) * chord) + (Math.Max(passes - 2, 0) * 0.9)));
        ApronArea = WeirLength * (section.DowncomerClearance ?? Math.Max(WeirHeight - 0.01, 0.025));
        PathLength = diameter * Math.Sqrt(1 - Math.Pow(Chord(downcomerShare), 2)) / passes;
    }

    public double Diameter { get; }

    public double Spacing { get; }

    public int Passes { get; }

    public bool HasValves { get; }

    public double DowncomerArea { get; }

    /// <summary>What the vapor has between two trays.</summary>
    public double NetArea { get; }

    /// <summary>Where it bubbles.</summary>
    public double ActiveArea { get; }

    /// <summary>Of the active area.</summary>
    public double HoleShare { get; }

    public double HoleDiameter { get; }

    public double WeirHeight { get; }

    public double WeirLength { get; }

    /// <summary>Of the gap under the downcomers.</summary>
    public double ApronArea { get; }

    /// <summary>How far the liquid runs from a downcomer to a weir.</summary>
    public double PathLength { get; }

    /// <summary>
    /// The share at which the downcomers choke as the tray floods. It depends on the ratio of liquid to vapor and not on the
    /// throughput, so a column that is rated at several feed rates stays the same column.
    /// </summary>
    public static double UsualDowncomerShare(IReadOnlyList<Load> loads, double spacing) => loads.Max(load =>
    {
        var forLiquid = load.LiquidVolume / Downcomer.FastestVelocity(load, spacing);
        var forVapor = load.VaporVolume / Fair.FloodingVelocity(load, spacing);
        return Math.Clamp(forLiquid / (forLiquid + forVapor), 0.1, 0.3);
    });

    /// <summary>The fewest passes that keep the weir load usual when the tower runs at the usual share of flooding.</summary>
    public static int UsualPasses(
        ColumnInternals section, IReadOnlyList<Load> loads, double spacing, double downcomerShare, double diameter)
    {
        var layout = new TrayLayout(section, spacing, downcomerShare, 1, diameter);
        var liquid = loads.Max(load =>
            load.LiquidVolume / load.VaporVolume * ColumnEquipment.UsualFlooding * Fair.FloodingVelocity(load, spacing) * layout.NetArea);
        while (layout.Passes < MostPasses && liquid > UsualWeirLoad * layout.WeirLength)
        {
            var next = new TrayLayout(section, spacing, downcomerShare, layout.Passes + 1, diameter);
            if (next.PathLength < ShortestPath || section.WeirLength is not null)
                break;
            layout = next;
        }

        return layout.Passes;
    }

    /// <summary>The chord, in diameters, that cuts a share off a circle: the share is (θ - sin θ)/2π, and the chord sin(θ/2).</summary>
    private static double Chord(double share) =>
        Math.Sin(Roots.Find(angle => angle - Math.Sin(angle) - (Math.Tau * share), 0, Math.PI) / 2);
}
