namespace ProcessSim.Data;

/// <summary>A measurement on a gas, which is the first component, and its partner.</summary>
internal abstract class GasPoint(double temperature)
{
    public double T { get; } = temperature;

    /// <summary>Whether it says anything about the phase that is rich in the gas.</summary>
    public abstract bool SeesGasPhase { get; }

    /// <summary>
    /// The relative deviations of the model: the main one, and that of the other phase or zero. Null if it has no such state.
    /// </summary>
    public abstract (double Main, double Other)? Deviations(PolarRule rule);

    /// <summary>Keeps the model's last answer as the start of the next search.</summary>
    public virtual void Accept()
    {
    }

    protected static double Logit(double x) => Math.Log(x / (1 - x));

    /// <summary>Both ln φ, and Z.</summary>
    protected (double First, double Second, double Z) LnFugacity(PolarRule rule, Phase phase, double p, double x, double rest)
    {
        Span<double> lnPhi = stackalloc double[2];
        var fluid = new CubicPhase(rule, phase, T, p, [x, rest], stackalloc double[2]);
        fluid.LnFugacity(lnPhi);
        return (lnPhi[0], lnPhi[1], fluid.Z);
    }
}

/// <summary>A bubble pressure, perhaps with its vapor.</summary>
internal sealed class GasBubblePoint(double t, double pressure, double x, double? y) : GasPoint(t)
{
    /// <summary>An error of one per cent in the pressure weighs as much as this one in y / (1 - y).</summary>
    private const double VaporTolerance = 10;

    private static readonly NewtonOptions Options = new() { Tolerance = 1e-11, MaxIterations = 14, MaxStep = 0.7 };

    /// <summary>ln P and the logit of y.</summary>
    private double[]? start, last;

    public override bool SeesGasPhase => y is not null || x > 0.5;

    public override (double Main, double Other)? Deviations(PolarRule rule)
    {
        last = (start is null ? null : Solve(rule, [.. start])) ?? Solve(rule, Guess(rule));
        return last is null
            ? null : (last[0] - Math.Log(pressure), y is > 1e-4 and < 0.9995 ? (last[1] - Logit(y.Value)) / VaporTolerance : 0);
    }

    public override void Accept() => start = last ?? start;

    private double[] Guess(PolarRule rule)
    {
        var liquid = LnFugacity(rule, Phase.Liquid, pressure, x, 1 - x);
        return [Math.Log(pressure), y is > 1e-4 and < 0.9995 ? Logit(y.Value) : Logit(x) + liquid.First - liquid.Second];
    }

    private double[]? Solve(PolarRule rule, double[] unknowns)
    {
        void Equilibrium(ReadOnlySpan<double> u, Span<double> residuals)
        {
            double p = Math.Exp(u[0]), first = 1 / (1 + Math.Exp(-u[1])), second = 1 / (1 + Math.Exp(u[1]));
            var (liquid, vapor) = (LnFugacity(rule, Phase.Liquid, p, x, 1 - x), LnFugacity(rule, Phase.Vapor, p, first, second));

            // Dividing by the difference between the phases keeps the search from two copies of one.
            var scale = 1 + (1 / double.Hypot(u[1] - Logit(x), Math.Log(vapor.Z / liquid.Z)));
            residuals[0] = scale * (Math.Log(x / first) + liquid.First - vapor.First);
            residuals[1] = scale * (Math.Log((1 - x) / second) + liquid.Second - vapor.Second);
        }

        // Past the critical point the search finds a dew point instead, with less gas in the "vapor".
        var isSolved = DampedNewton.TrySolve(Equilibrium, unknowns, Options);
        var isDewPoint = unknowns[1] < Logit(x) && pressure > 2e6 && !(y < x + 0.02);
        return isSolved && !isDewPoint ? unknowns : null;
    }
}

/// <summary>The gas in water, the water in the gas, or both, at a temperature and pressure.</summary>
internal sealed class WetGasPoint(double t, double pressure, double? dissolved, double? moisture) : GasPoint(t)
{
    /// <summary>Water contents scatter about twice as much as solubilities.</summary>
    private const double MoistureTolerance = 2;

    private (double X, double Y) start = (dissolved ?? 1e-3, moisture ?? 1e-2), last;

    public override bool SeesGasPhase => moisture is not null;

    public override (double Main, double Other)? Deviations(PolarRule rule)
    {
        // A fixed number of substitutions keeps the answer smooth in the parameters.
        var (x, y) = last = start;
        for (var pass = 0; pass < 6; pass++)
        {
            var water = LnFugacity(rule, Phase.Liquid, pressure, x, 1 - x);
            var (thin, dense) = (LnFugacity(rule, Phase.Vapor, pressure, 1 - y, y), LnFugacity(rule, Phase.Liquid, pressure, 1 - y, y));
            var gas = ((1 - y) * (thin.First - dense.First)) + (y * (thin.Second - dense.Second)) < 0 ? thin : dense;
            double ofGas = Math.Exp(water.First - gas.First), ofWater = Math.Exp(water.Second - gas.Second);
            x = (1 - ofWater) / (ofGas - ofWater);
            y = ofWater * (1 - x);
            if (!(x is > 0 and < 0.5 && y is > 0 and < 1))
                return null;
        }

        last = (x, y);
        return (Math.Log(x / dissolved ?? 1), Math.Log(y / moisture ?? 1) / MoistureTolerance);
    }

    public override void Accept() => start = last;
}

/// <summary>A Henry's constant, in Pa.</summary>
internal sealed class HenryPoint(double t, double constant) : GasPoint(t)
{
    private const double Pressure = 1e4;

    public override bool SeesGasPhase => false;

    public override (double Main, double Other)? Deviations(PolarRule rule) =>
        (LnFugacity(rule, Phase.Liquid, Pressure, 0, 1).First + Math.Log(Pressure / constant), 0);
}
