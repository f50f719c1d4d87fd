namespace ProcessSim.Costs;

/// <summary>What pressure adds to a purchased cost, from table A.2 of Turton et al.</summary>
/// <param name="Factor">Against the pressure in barg.</param>
/// <param name="From">The pressure in barg up to which the factor is 1.</param>
/// <param name="To">The highest that the curve holds for.</param>
internal sealed record PressureFactor(LogQuadratic Factor, double From, double To)
{
    public static readonly PressureFactor
        ShellAndTube = new(new(0.03881, -0.11272, 0.08183), 5, 140),
        Pipes = new(new(0.6072, -0.9120, 0.3327), 40, 100),
        Furnace = new(new(0.1347, -0.2368, 0.1021), 10, 200),
        Pump = new(new(-0.3935, 0.3957, -0.00226), 10, 100);

    /// <summary>
    /// The wall that a vessel needs over the thinnest that is built, 6.3 mm: t = (P + 1) D/(2 (850 - 0.6 (P + 1))) + 3.15 mm, with P in
    /// barg and D in m. A vacuum below -0.5 barg takes 1.25.
    /// </summary>
    public static double OfVessel(double pressure, double diameter)
    {
        const double Stress = 850, Corrosion = 0.00315, ThinnestWall = 0.0063, Highest = 1000;
        var absolute = Math.Min(Gauge(pressure), Highest) + 1;
        var wall = (absolute * diameter / (2 * (Stress - (0.6 * absolute)))) + Corrosion;
        return Math.Max(wall / ThinnestWall, Gauge(pressure) < -0.5 ? 1.25 : 1);
    }

    public bool Covers(double pressure) => Gauge(pressure) <= To;

    /// <summary>Prices something with the factor for a pressure in Pa, and marks the price if that is past the curve's end.</summary>
    public EquipmentCost Apply(double pressure, Func<double, EquipmentCost> price)
    {
        var cost = price(Gauge(pressure) > From ? Math.Max(1, Factor.At(Gauge(pressure))) : 1);
        return Covers(pressure) ? cost : cost with { Remark = $"above {Dimension.None.Format(To)} barg", IsExtrapolated = true };
    }

    private static double Gauge(double pressure) => (pressure - 101325) / 1e5;
}
