using System.Numerics;

namespace ProcessSim.Units.Control;

/// <summary>Judges a PI controller on a process by Nyquist's criterion.</summary>
internal sealed class Nyquist
{
    private const double Spacing = 1.08;

    private readonly List<(double Frequency, Complex Gain)> curve = [];

    public Nyquist(StepTest process)
    {
        for (var frequency = process.Band.Low; frequency < process.Band.High; frequency *= Spacing)
            curve.Add((frequency, process.At(frequency)));
    }

    /// <summary>The peak Ms of 1/|1 + L|, which is infinite if the closed loop is unstable.</summary>
    public double PeakSensitivity(Tuning tuning)
    {
        // At low frequency each integrator turns 1 + L back by a quarter. A stable loop ends where it has no phase at all.
        double phase = double.NaN, nearest = 1;
        Complex before = 0;
        foreach (var (frequency, gain) in curve)
        {
            var point = 1 + (tuning.Gain * new Complex(1, -1 / (frequency * tuning.IntegralTime)) * gain);
            phase = double.IsNaN(phase)
                ? point.Phase - (point.Phase > Math.PI / 3 ? Math.Tau : 0)
                : phase + (point / before).Phase;
            (before, nearest) = (point, Math.Min(nearest, point.Magnitude));
        }

        return Math.Abs(phase) < Math.PI ? 1 / nearest : double.PositiveInfinity;
    }
}
