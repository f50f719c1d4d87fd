using System.Numerics;

namespace ProcessSim.Units.Control;

/// <summary>
/// How a loop's reading answers a unit step in its valve, in the linearised column with the loops before it closed.
/// </summary>
internal sealed class StepTest
{
    private const int StepsPerDoubling = 8;

    private readonly List<(double Time, double Value, double Slope)> samples = [(0, 0, 0)];

    /// <summary>Steps by the L-stable SDIRK of order 2, in steps that grow with the time.</summary>
    public StepTest(ColumnDynamics column, Loop loop, double horizon, CancellationToken cancellation)
    {
        var (variables, gamma) = (column.Variables, 1 - Math.Sqrt(0.5));
        var (jacobian, system) = (new Jacobian(column), new BorderedSystem(variables));
        jacobian.Update(0, [.. variables.Steady]);
        double[] x = new double[variables.Length], known = new double[variables.Length];
        void Stage(double s)
        {
            Array.Clear(x);
            x[variables.Flow(loop.Valve)] = 1;
            jacobian.AddStored(known, s, x);
            system.Solve(x);
        }

        var first = Math.Min(column.Plant.ValveLag, column.Plant.ReboilerLag) / 16;
        for (double time = 0, h = first; time < horizon; h = time / StepsPerDoubling)
        {
            cancellation.ThrowIfCancellationRequested();
            var s = 1 / (gamma * h);
            if (!system.Factor(jacobian, s))
                break;
            for (var step = 0; step < StepsPerDoubling; step++)
            {
                x.CopyTo(known, 0);
                Stage(s);
                for (var k = 0; k < x.Length; k++)
                    known[k] += (x[k] - known[k]) * (1 - gamma) / gamma;
                Stage(s);
                var value = loop.Reading.Change(x) / loop.Span;
                samples.Add((time += h, value, s * (value - (loop.Reading.Change(known) / loop.Span))));
            }
        }
    }

    /// <summary>Where the reading is at the end.</summary>
    public double Final => samples[^1].Value;

    /// <summary>The lowest and highest angular frequencies that the test resolves, in 1/s.</summary>
    public (double Low, double High) Band => (1 / samples[^1].Time, 0.5 / samples[1].Time);

    /// <summary>Forgets the response after a time, so that it goes on with the slope that it has then.</summary>
    public void CutAt(double time) => samples.RemoveAll(sample => sample.Time > time);

    /// <summary>
    /// The response as a delay θ and a lag τ with the initial slope k': the steepest tangent of the first rise. SIMC's gain
    /// depends only on how the response starts, so the search ends at four times θ. Null if it never rises.
    /// </summary>
    /// <param name="direction">1 if the reading is to rise with the valve, else -1.</param>
    /// <param name="leastPace">A first rise is passed over if its slope is below this share of the greatest mean slope.</param>
    public ProcessFit? Fit(int direction, double leastPace)
    {
        double steepest = 0, delay = 0, touch = 0, reach = samples.Max(sample => direction * sample.Value);
        var pace = samples.Skip(1).Select(sample => direction * sample.Value / sample.Time).DefaultIfEmpty().Max();
        foreach (var (time, value, slope) in samples.Skip(StepsPerDoubling))
        {
            if (direction * value > 0 && direction * slope > steepest)
                (steepest, delay, touch) = (direction * slope, Math.Max(time - (value / slope), samples[1].Time), time);
            if (steepest > leastPace * pace && time >= 4 * delay)
                break;
        }

        return steepest > 0 && double.IsFinite(reach) ? new(steepest, delay, reach / steepest, touch) : null;
    }

    /// <summary>
    /// G(iω), the Fourier transform of the slope, which is taken as linear between samples and constant after them.
    /// </summary>
    public Complex At(double frequency)
    {
        Complex sum = 0, before = 1;
        for (var k = 1; k < samples.Count; k++)
        {
            var after = Complex.FromPolarCoordinates(1, -frequency * samples[k].Time);
            sum += (samples[k].Slope - samples[k - 1].Slope) / (samples[k].Time - samples[k - 1].Time) * (before - after);
            before = after;
        }

        return -sum / (frequency * frequency);
    }
}

/// <summary>A process as SIMC sees it. Times are in s.</summary>
/// <param name="Slope">k', the steepest slope of the first rise.</param>
/// <param name="Delay">θ, where that tangent leaves zero.</param>
/// <param name="Lag">τ, the whole rise over k'.</param>
/// <param name="Touch">Where the tangent touches the response.</param>
internal readonly record struct ProcessFit(double Slope, double Delay, double Lag, double Touch);
