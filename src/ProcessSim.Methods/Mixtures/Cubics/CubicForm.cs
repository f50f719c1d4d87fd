namespace ProcessSim.Methods;

/// <summary>
/// P = RT / (v - b) - a / ((v + δ1 b)(v + δ2 b)), with b = Ωb R Tc / Pc and a = Ωa (R Tc)² / Pc × (1 + κ(ω) (1 - √(T/Tc)))².
/// The two Ω are exact, so that the equation's critical point is the component's.
/// </summary>
internal sealed record CubicForm(
    string Name, double Delta1, double Delta2, double OmegaA, double OmegaB, Func<double, double> Kappa)
{
    public static CubicForm PengRobinson { get; } = new(
        "Peng-Robinson",
        Delta1: 1 + Math.Sqrt(2),
        Delta2: 1 - Math.Sqrt(2),
        OmegaA: 0.4572355289213822,
        OmegaB: 0.07779607390388846,
        Kappa: omega => 0.37464 + (1.54226 * omega) - (0.26992 * omega * omega));

    public static CubicForm SoaveRedlichKwong { get; } = new(
        "Soave-Redlich-Kwong",
        Delta1: 1,
        Delta2: 0,
        OmegaA: 0.4274802335403414,
        OmegaB: 0.08664034996495772,
        Kappa: omega => 0.480 + (1.574 * omega) - (0.176 * omega * omega));

    /// <summary>b, in m³/mol.</summary>
    public double Covolume(Component component) =>
        OmegaB * PropertyModel.GasConstant * component.CriticalTemperature!.Value / component.CriticalPressure!.Value;

    /// <summary>√a at the critical point, in √Pa m³/mol.</summary>
    public double CriticalRoot(Component component) =>
        PropertyModel.GasConstant * component.CriticalTemperature!.Value * Math.Sqrt(OmegaA / component.CriticalPressure!.Value);

    /// <summary>The residual Helmholtz energy of a fluid is -ln(1 - B/Z) - A f. This is f.</summary>
    public double Packing(double z, double b) => Math.Log((z + (Delta1 * b)) / (z + (Delta2 * b))) / (b * (Delta1 - Delta2));

    /// <summary>
    /// Z at A = aP/(RT)² and B = bP/RT: the smallest root for a liquid, the largest for a vapor, or the only one.
    /// </summary>
    public double Compressibility(Phase phase, double a, double b)
    {
        double u = Delta1 + Delta2, w = Delta1 * Delta2;
        double c2 = ((u - 1) * b) - 1, c1 = a - (b * (u + ((u - w) * b))), c0 = -b * (a + (w * b * (1 + b)));
        var z = Start(phase, b, c2, c1, c0);

        // Halley's method, which unlike Cardano's formula keeps every digit of a liquid's tiny root at low pressure.
        for (var iteration = 0; iteration < 100; iteration++)
        {
            double value = Cubic(z, c2, c1, c0), slope = (((3 * z) + (2 * c2)) * z) + c1;
            double squared = slope * slope, bend = value * ((3 * z) + c2);
            if (!(squared > 0))
                break;
            var step = value * slope / (bend < squared / 2 ? squared - bend : squared / 2);
            z -= step;
            if (Math.Abs(step) < 3e-7 * (z - b))
                break;
        }

        return z;
    }

    private static double Cubic(double z, double c2, double c1, double c0) => ((((z + c2) * z) + c1) * z) + c0;

    /// <summary>A point outside the wanted root with no turn or inflection between them. Every root lies in (B, 1 + B].</summary>
    private static double Start(Phase phase, double b, double c2, double c1, double c0)
    {
        var discriminant = (c2 * c2) - (3 * c1);
        if (discriminant <= 0)
            return -c2 / 3 > b && Cubic(-c2 / 3, c2, c1, c0) > 0 ? b : 1 + b;

        double spread = Math.Sqrt(discriminant), trough = (spread - c2) / 3, crest = c1 / (3 * trough);
        double atCrest = Cubic(crest, c2, c1, c0), atTrough = Cubic(trough, c2, c1, c0);
        var hasLowRoot = crest > b && trough > b && atCrest >= 0;
        return hasLowRoot && (phase == Phase.Liquid || atTrough > 0)
            ? Math.Max(b, crest - Math.Sqrt(atCrest / spread))
            : atTrough < 0 ? Math.Min(1 + b, trough + Math.Sqrt(-atTrough / spread)) : 1 + b;
    }
}
