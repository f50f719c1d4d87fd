namespace ProcessSim.Methods;

/// <summary>
/// Integrates dq(u)/dt = f(u) by Hairer and Wanner's SDIRK4: five implicit stages, L-stable, of order 4 with an embedded
/// error estimate. It advances the inventories q themselves, so it conserves them. No stage is explicit, so an algebraic
/// unknown may jump with an input. Time starts at 0.
/// </summary>
public sealed class StiffIntegrator
{
    private const double Gamma = 0.25;

    private static readonly double[][] Tableau =
    [
        [],
        [1.0 / 2],
        [17.0 / 50, -1.0 / 25],
        [371.0 / 1360, -137.0 / 2720, 15.0 / 544],
        [25.0 / 24, -49.0 / 48, 125.0 / 16, -85.0 / 12],
    ];

    private static readonly double[] Nodes = [1.0 / 4, 3.0 / 4, 11.0 / 20, 1.0 / 2, 1];
    private static readonly double[] Embedded = [59.0 / 48, -17.0 / 96, 225.0 / 32, -85.0 / 12];
    private static readonly double[] ErrorWeights = [.. Tableau[^1].Zip(Embedded, (b, embedded) => b - embedded), Gamma];

    private readonly IStiffSystem system;
    private readonly ImplicitStage stage;
    private readonly double firstStep;
    private readonly bool[] canJump;
    private readonly double[] stored, known, origin, trial, weights, state, slope, earlier, earlierSlope;

    // For each stage, dq/dt and du/dt.
    private readonly double[][] rates, slopes;
    private double step;
    private bool isRestart = true;

    /// <summary>For equations with their own matrices.</summary>
    /// <param name="system">The equations.</param>
    /// <param name="start">u at time 0, where the equations must have a value.</param>
    /// <param name="firstStep">The step to try first, and after each <see cref="Restart"/>.</param>
    public StiffIntegrator(IStiffSystem system, ReadOnlySpan<double> start, double firstStep)
    {
        var length = start.Length;
        double[] Vector() => new double[length];

        (this.system, stage, state) = (system, new(system, length), [.. start]);
        step = this.firstStep = firstStep;
        canJump = [.. Enumerable.Range(0, length).Select(system.CanJump)];
        (stored, known, origin, trial) = (Vector(), Vector(), Vector(), Vector());
        (weights, slope, earlier, earlierSlope) = (Vector(), Vector(), Vector(), Vector());
        (rates, slopes) = ([.. Nodes.Select(_ => Vector())], [.. Nodes.Select(_ => Vector())]);
        system.Evaluate(0, state, stored, rates[0]);
    }

    /// <summary>For dy/dt = f(t, y) with a few unknowns.</summary>
    /// <param name="rates">f.</param>
    /// <param name="start">y at time 0, where f must have a value.</param>
    /// <param name="relativeError">What is allowed in each step, as a share of each unknown.</param>
    /// <param name="absoluteErrors">What is allowed besides in each unknown, above zero.</param>
    public static StiffIntegrator For(Rates rates, ReadOnlySpan<double> start, double relativeError, ReadOnlySpan<double> absoluteErrors)
    {
        var system = new DenseOde(rates, relativeError, [.. absoluteErrors]);
        var integrator = new StiffIntegrator(system, start, system.FirstStep(start));
        rates(0, start, integrator.slope);
        return integrator;
    }

    /// <summary>u at <see cref="Time"/>.</summary>
    public ReadOnlySpan<double> State => state;

    /// <summary>The start of the last step.</summary>
    public double StepStart { get; private set; }

    /// <summary>The end of the last step.</summary>
    public double Time { get; private set; }

    /// <summary>Says that an input jumps or bends now.</summary>
    public void Restart() => (step, isRestart) = (Math.Min(step, firstStep), true);

    /// <summary>Takes one step. False if not even a tiny one succeeds.</summary>
    /// <param name="limit">The step ends here at the latest, and exactly here if it gets this far.</param>
    /// <param name="longest">The longest step, which must be finite.</param>
    /// <param name="cancellation">Checked before each try.</param>
    public bool Advance(double limit, double longest, CancellationToken cancellation)
    {
        var (isLinearized, mostGrowth) = (false, 5.0);
        step = Math.Min(step, longest);
        while (step > Math.Max(1e-7 * Math.Min(firstStep, longest), 1e-14 * Time))
        {
            cancellation.ThrowIfCancellationRequested();
            var left = limit - Time;
            var reachesLimit = left <= 1.05 * step;
            var h = reachesLimit ? left : Math.Min(step, left / 2);
            var end = reachesLimit ? limit : Time + h;
            if (!isLinearized && (stage.IsStale || system.HasOutgrownJacobian(state)))
            {
                stage.Linearize(Time + (Gamma * h), state);
                isLinearized = true;
            }

            if (!TryStages(h, end))
            {
                (step, mostGrowth) = (isLinearized ? h / 3 : h, 1);
                continue;
            }

            var error = Error(h);
            var growth = Math.Clamp(0.85 * Math.Pow(error, -0.25), 0.1, mostGrowth);
            if (error <= 1)
            {
                step = NextStep(h, growth);
                Accept(end);
                return true;
            }

            (step, mostGrowth) = (h * (double.IsNaN(growth) ? 0.1 : growth), 1);
        }

        return false;
    }

    /// <summary>The state at a time within the last step, by Hermite's cubic.</summary>
    public void Interpolate(double time, Span<double> u)
    {
        var h = Time - StepStart;
        double x = (time - StepStart) / h, blend = x * x * (3 - (2 * x)), bend = h * x * (1 - x);
        for (var k = 0; k < u.Length; k++)
            u[k] = earlier[k] + (blend * (state[k] - earlier[k])) + (bend * (((1 - x) * earlierSlope[k]) - (x * slope[k])));
    }

    private static void Combine(double[] start, double h, double[] coefficients, double[][] terms, double[] sum)
    {
        start.CopyTo(sum, 0);
        for (var i = 0; i < coefficients.Length; i++)
        {
            var (weight, term) = (h * coefficients[i], terms[i]);
            for (var k = 0; k < sum.Length; k++)
                sum[k] += weight * term[k];
        }
    }

    /// <summary>An unchanged step keeps its factors. One that the limit cut short says little about the next.</summary>
    private double NextStep(double h, double growth) => growth switch
    {
        < 1 => h * growth,
        < 1.3 => Math.Max(h, step),
        _ => Math.Max(h * growth, step),
    };

    private bool TryStages(double h, double end)
    {
        var s = 1 / (Gamma * h);
        if (!stage.Prepare(s))
            return false;
        system.Weigh(state, h, weights);
        state.CopyTo(trial, 0);
        for (var i = 0; i < Nodes.Length; i++)
        {
            Combine(stored, h, Tableau[i], rates, known);
            Combine(state, h, Tableau[i], slopes, origin);
            if (!isRestart)
                Predict(i, h);

            // An input still has its old value at the very time of a step, so every stage must lie after it.
            var time = Math.Max(Math.Min(Time + (Nodes[i] * h), end), Math.BitIncrement(Time));
            if (!stage.Solve(time, known, trial, weights))
                return false;
            for (var k = 0; k < trial.Length; k++)
                (rates[i][k], slopes[i][k]) = (s * (stage.Stored[k] - known[k]), s * (trial[k] - origin[k]));
        }

        return true;
    }

    private void Predict(int index, double h)
    {
        if (index == Nodes.Length - 1)
        {
            Combine(state, h, Embedded, slopes, trial);
            return;
        }

        var latest = index == 0 ? slope : slopes[index - 1];
        for (var k = 0; k < trial.Length; k++)
            trial[k] = origin[k] + (Gamma * h * latest[k]);
    }

    /// <summary>The largest error of the step, over what is allowed.</summary>
    private double Error(double h)
    {
        Array.Clear(origin);
        Combine(origin, h, ErrorWeights, rates, known);
        stage.Filter(known);
        double largest = 0;
        for (var k = 0; k < known.Length; k++)
            largest = Math.Max(largest, canJump[k] ? 0 : Math.Abs(known[k]) * weights[k]);
        return largest;
    }

    private void Accept(double end)
    {
        state.CopyTo(earlier, 0);
        slope.CopyTo(earlierSlope, 0);
        trial.CopyTo(state, 0);
        slopes[^1].CopyTo(slope, 0);
        stage.Stored.CopyTo(stored, 0);
        for (var k = 0; k < slope.Length && isRestart; k++)
            slope[k] = canJump[k] ? 0 : slope[k];
        (StepStart, Time, isRestart) = (Time, end, false);
    }
}
