namespace ProcessSim.Engine;

/// <summary>
/// How far a pass is from closing the loop's balances. What the tears gain in a pass is exactly what the loop fails to pass
/// on, so it is measured against what enters the loop: against the recycled flow, a loop that is still filling would look settled.
/// </summary>
internal sealed class Mismatch
{
    /// <summary>A component that circulates this many times its feed has no steady state that doubles can show.</summary>
    private const double EndlessRatio = 1e9;

    public Mismatch(MaterialStream[] guesses, MaterialStream[] results, double[] throughput)
    {
        for (var i = 0; i < throughput.Length; i++)
        {
            double gap = 0, gain = 0, held = 0;
            for (var s = 0; s < results.Length; s++)
            {
                var (guessed, returned) = (guesses[s].Flow * guesses[s].Composition[i], results[s].Flow * results[s].Composition[i]);
                (gap, gain, held) = (gap + Math.Abs(returned - guessed), gain + returned - guessed, Math.Max(held, guessed));
            }

            if (!IsEndless && (gap / throughput[i] > Size || held > EndlessRatio * throughput[i]))
                (Size, Component, Gain, IsEndless) = (gap / throughput[i], i, gain, held > EndlessRatio * throughput[i]);
        }

        var total = throughput.Sum();
        for (var s = 0; s < results.Length && !IsEndless; s++)
        {
            var (guess, result, share) = (guesses[s], results[s], Math.Min(guesses[s].Flow, results[s].Flow) / total);
            var heat = result.Enthalpy - guess.Enthalpy is { } change
                ? Math.Abs(change) / (Math.Abs(result.Enthalpy.GetValueOrDefault()) + (10 * PropertyModel.GasConstant * 298.15))
                : Math.Abs(result.VaporFraction - guess.VaporFraction) + Math.Abs((result.State.Temperature / guess.State.Temperature) - 1);
            var pressure = share > 0 ? Math.Abs((result.Pressure / guess.Pressure) - 1) : 0;
            if (share > 0 && Math.Max(share * heat, pressure) > Size)
                (Size, Component, IsPressure) = (Math.Max(share * heat, pressure), null, pressure > share * heat);
        }
    }

    /// <summary>The worst relative imbalance.</summary>
    public double Size { get; }

    /// <summary>The index of the component that has it; null if it is in the heat or the pressure.</summary>
    public int? Component { get; }

    /// <summary>What that component gained in the pass, in mol/s.</summary>
    public double Gain { get; }

    public bool IsPressure { get; }

    /// <summary>Whether that component has built up past all reason.</summary>
    public bool IsEndless { get; }
}
