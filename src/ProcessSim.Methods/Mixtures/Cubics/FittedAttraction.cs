using System.Runtime.CompilerServices;

namespace ProcessSim.Methods;

/// <summary>
/// A component's √a(T) in Peng and Robinson's equation, fitted to its vapor pressure after Mathias and Copeman: √(a / ac) is a
/// polynomial in s = 1 - √(T / Tc). Above the critical point it bends smoothly onto the classical 1 + κ s, and below the lowest
/// vapor pressure it goes on straight.
/// </summary>
internal sealed class FittedAttraction
{
    private const int Degree = 5, Samples = 14;

    /// <summary>The range of reduced temperatures that is fitted, and the s over which the bend above Tc takes place.</summary>
    private const double Coldest = 0.3, Warmest = 0.96, Bend = 0.03;

    /// <summary>The s at a reduced temperature of 0.85.</summary>
    private const double Hot = 0.078;

    /// <summary>How firmly the slope at the critical point is held to κ, and the higher terms to zero.</summary>
    private const double SlopeWeight = 1e-3, TermWeight = 2e-6;

    private static readonly CubicForm Form = CubicForm.PengRobinson;
    private static readonly ConditionalWeakTable<Component, FittedAttraction> Known = [];

    private readonly double criticalRoot, perRootCritical, kappa, lastFitted;

    /// <summary>What the polynomial has beyond 1 + κ s: the terms in s, s² and so on.</summary>
    private readonly double[] terms = new double[Degree];

    private FittedAttraction(Component component)
    {
        double tc = component.CriticalTemperature!.Value, omega = component.AcentricFactor!.Value;
        (criticalRoot, perRootCritical) = (Form.CriticalRoot(component), 1 / Math.Sqrt(tc));

        // Robinson and Peng's κ of 1978 for heavy components.
        kappa = omega <= 0.491 ? Form.Kappa(omega) : 0.379642 + (omega * (1.48503 + (omega * (-0.164423 + (omega * 0.016666)))));
        if (component.LnVaporPressure is not { } lnPressure)
            return;
        lastFitted = 1 - Math.Sqrt(Math.Clamp(Math.Min(lnPressure.MinTemperature, 250) / tc, Coldest, 0.55));
        terms = Fit(component, lnPressure);
    }

    public static FittedAttraction Of(Component component) => Known.GetValue(component, static c => new FittedAttraction(c));

    /// <summary>√a, from √T.</summary>
    public Jet Root(Jet rootT)
    {
        var s = 1 - (perRootCritical * rootT);
        return criticalRoot * (1 + (kappa * s) + s.Through(Beyond(s.Value)));
    }

    /// <summary>The √(a / ac) at which liquid and vapor are in equilibrium at this T and P, or null if there is none nearby.</summary>
    private static double? Saturating(Component component, double t, double p, double guess)
    {
        var perRT = 1 / (PropertyModel.GasConstant * t);
        double b = Form.Covolume(component) * p * perRT, critical = Math.Pow(Form.CriticalRoot(component) * perRT, 2) * p;
        double LnPhi(double z, double a) => z - 1 - Math.Log(z - b) - (a * Form.Packing(z, b));
        double Gap(double root)
        {
            var a = critical * root * root;
            double liquid = Form.Compressibility(Phase.Liquid, a, b), vapor = Form.Compressibility(Phase.Vapor, a, b);
            return vapor > 1.01 * liquid ? LnPhi(liquid, a) - LnPhi(vapor, a) : double.NaN;
        }

        return Roots.Secant(Gap, guess, slope: -critical * guess / b, tolerance: 1e-11, maxStep: 0.2);
    }

    private double[] Fit(Component component, Correlation lnPressure)
    {
        var columns = new double[Degree][];
        for (var k = 0; k < Degree; k++)
        {
            columns[k] = new double[Samples + Degree];
            columns[k][Samples + k] = k == 0 ? SlopeWeight : TermWeight;
        }

        var (target, first) = (new double[Samples + Degree], 1 - Math.Sqrt(Warmest));
        for (var i = 0; i < Samples; i++)
        {
            var s = first + ((lastFitted - first) * i / (Samples - 1));
            var t = component.CriticalTemperature!.Value * (1 - s) * (1 - s);
            if (Saturating(component, t, Math.Exp(lnPressure.At(t)), 1 + (kappa * s)) is not { } root)
                continue;

            // Beyond its range, and far above the boiling point, a vapor pressure is itself often an estimate.
            var isMeasured = t >= lnPressure.MinTemperature && t <= lnPressure.MaxTemperature;
            var weight = (isMeasured ? 1 : 0.2) * (s < Hot && !component.IsGas() ? 0.3 : 1);
            target[i] = weight * (root - 1 - (kappa * s));
            for (var k = 0; k < Degree; k++)
                columns[k][i] = weight * Math.Pow(s, k + 1);
        }

        return LeastSquares.Solve(columns, target);
    }

    /// <summary>√(a / ac) - 1 - κ s, with its derivatives by s.</summary>
    private Jet Beyond(double s)
    {
        if (s < 0)
        {
            var damping = new Jet(1 + (s * s / (Bend * Bend)), 2 * s / (Bend * Bend), 2 / (Bend * Bend)).Inverse();
            return new Jet(s * (terms[0] + (terms[1] * s)), terms[0] + (2 * terms[1] * s), 2 * terms[1]) * damping * damping;
        }

        double inside = Math.Min(s, lastFitted), value = terms[Degree - 1], slope = 0, curvature = 0;
        for (var k = Degree - 2; k >= -1; k--)
            (value, slope, curvature) =
                ((value * inside) + (k < 0 ? 0 : terms[k]), (slope * inside) + value, (curvature * inside) + (2 * slope));
        return s > inside ? new Jet(value + (slope * (s - inside)), slope) : new Jet(value, slope, curvature);
    }
}
