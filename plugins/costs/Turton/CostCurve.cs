namespace ProcessSim.Costs;

/// <summary>log10 y = A + B log10 x + C (log10 x)², the form of Turton's purchased costs and of his factors.</summary>
internal readonly record struct LogQuadratic(double A, double B, double C)
{
    public double At(double x)
    {
        var log = Math.Log10(x);
        return Math.Pow(10, A + (B * log) + (C * log * log));
    }
}

/// <summary>The purchased cost of one kind of equipment, in carbon steel at ambient pressure, in USD of 2001.</summary>
/// <param name="Cost">Against its size.</param>
/// <param name="Least">The smallest size that the curve holds for.</param>
/// <param name="Most">The largest.</param>
/// <param name="Unit">Of the size.</param>
internal sealed record CostCurve(LogQuadratic Cost, double Least, double Most, string Unit)
{
    // Turton, Bailie, Whiting, Shaeiwitz and Bhattacharyya, Analysis, Synthesis, and Design of Chemical Processes, table A.1.
    public static readonly CostCurve
        VerticalVessel = new(new(3.4974, 0.4485, 0.1074), 0.3, 520, "m3"),
        HorizontalVessel = new(new(3.5565, 0.3776, 0.0905), 0.1, 628, "m3"),
        SieveTray = new(new(2.9949, 0.4465, 0.3961), 0.07, 12.3, "m2"),
        ValveTray = new(new(3.3322, 0.4838, 0.3434), 0.7, 10.5, "m2"),
        Packing = new(new(2.4493, 0.9744, 0.0055), 0.03, 628, "m3"),
        DoublePipe = new(new(3.3444, 0.2745, -0.0472), 1, 10, "m2"),
        MultiplePipe = new(new(2.7652, 0.7282, 0.0783), 10, 100, "m2"),
        FloatingHead = new(new(4.8306, -0.8509, 0.3187), 10, 1000, "m2"),
        FiredHeater = new(new(7.3488, -1.1666, 0.2028), 1000, 100_000, "kW"),
        Pump = new(new(3.3892, 0.0536, 0.1538), 1, 300, "kW"),
        Compressor = new(new(2.2897, 1.3604, -0.1027), 450, 3000, "kW"),
        Motor = new(new(1.9560, 1.7142, -0.2282), 75, 2600, "kW"),
        Turbine = new(new(2.7051, 1.4398, -0.1776), 100, 4000, "kW");

    private const double SixTenths = 0.6;

    /// <summary>How many equal units a size takes, if none is to be above the range.</summary>
    public double CountFor(double size) => Math.Max(1, Math.Ceiling(size / Most));

    /// <summary>The purchased cost times a factor. Above the range it is that of parallel units; below, by the six-tenths rule.</summary>
    public EquipmentCost Price(double size, double factor)
    {
        if (size < Least)
        {
            var scaled = Cost.At(Least) * Math.Pow(size / Least, SixTenths);
            return new(factor * scaled) { Remark = $"scaled down from {Dimension.None.Format(Least)} {Unit}", IsExtrapolated = true };
        }

        var count = CountFor(size);
        return new(factor * count * Cost.At(size / count)) { Remark = count > 1 ? $"{Dimension.None.Format(count)} in parallel" : null };
    }
}
