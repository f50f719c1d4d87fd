namespace ProcessSim.Methods;

/// <summary>What lies beyond a <see cref="Limit"/>.</summary>
internal enum LimitKind
{
    /// <summary>Above it, the column floods.</summary>
    Flood,
    /// <summary>Above it, the column works badly.</summary>
    Upper,
    /// <summary>Below it, the column works badly.</summary>
    Lower,
    /// <summary>Nothing wrong: it is only drawn.</summary>
    Guide,
}

/// <summary>One edge of the window in which trays or packing work.</summary>
/// <param name="Name">What happens there, such as "jet flooding".</param>
/// <param name="Kind">On which side that is.</param>
/// <param name="Ratio">It is 1 at the edge, and rises with the throughput.</param>
internal sealed record Limit(string Name, LimitKind Kind, Func<Load, double> Ratio)
{
    private const double LnReach = 14;

    /// <summary>A load over the one, with the same ratio of liquid to vapor, that lies on this edge.</summary>
    public double Fraction(Load load)
    {
        var start = -Math.Log(Ratio(load));
        return Math.Exp(-Roots.FindRising(ln => Math.Log(Ratio(load.Times(Math.Exp(ln)))), start, -LnReach, LnReach, 0.2, 1e-11));
    }
}

/// <summary>One figure of a tray or of a stage's packing, for the table <c>hydraulics</c>.</summary>
internal readonly record struct Figure(string Name, Dimension Dimension, double? Value);

/// <summary>Trays or packing of one diameter.</summary>
internal abstract class Contactor(double diameter)
{
    public double Diameter => diameter;

    /// <summary>Of the empty tower, in m².</summary>
    public double Area { get; } = Math.PI / 4 * diameter * diameter;

    /// <summary>The first is the one that the vapor sets.</summary>
    public abstract IReadOnlyList<Limit> Limits { get; }

    /// <summary>The diameter, in m, at which the worst of some loads is at a share of flooding; null if none is wide enough.</summary>
    public static double? Size(Func<double, Contactor> build, IReadOnlyList<Load> loads, double floodingFraction)
    {
        const double Narrowest = 1e-4, Widest = 1e3;
        var start = loads.Max(load => Fair.Diameter(load, ColumnEquipment.UsualSpacing, floodingFraction));
        var ln = Roots.FindRising(Margin, Math.Log(start), Math.Log(Narrowest), Math.Log(Widest), 0.1, 1e-11);
        return ln < Math.Log(Widest) ? Math.Exp(ln) : null;

        double Margin(double lnDiameter)
        {
            var ratios = from limit in build(Math.Exp(lnDiameter)).Limits
                         where limit.Kind == LimitKind.Flood
                         from load in loads
                         select limit.Ratio(load.Times(1 / floodingFraction));
            return -Math.Log(ratios.Max());
        }
    }

    /// <summary>In Pa, over one tray or one metre of packing.</summary>
    public abstract double PressureDrop(Load load);

    /// <summary>The equilibrium stages that one tray or one metre of packing is worth.</summary>
    public abstract double Stages(Load load, Diffusion diffusion);

    public abstract IEnumerable<Figure> Figures(Load load);
}
