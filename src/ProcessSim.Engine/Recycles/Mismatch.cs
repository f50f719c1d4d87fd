namespace ProcessSim.Engine;

/// <summary>
/// How far a pass is from closing the loop's balances. What the tears gain in a pass is exactly what the loop fails to pass
/// on, so it is measured against what enters the loop: against the recycled flow, a loop that is still filling would look settled.
/// </summary>
internal sealed class Mismatch
{
    /// <summary>A component that circulates this many times its feed has no steady state that doubles can show.</summary>
    private const double EndlessRatio = 1e9;

    public Mismatch(Pass pass)
    {
        for (var i = 0; i < pass.Throughput.Length && !IsEndless; i++)
            CompareComponent(pass, i);
        for (var s = 0; s < pass.Result.Streams.Length && !IsEndless; s++)
            CompareState(pass.Guess.Streams[s], pass.Result.Streams[s], pass.Throughput.Sum());
        for (var i = 0; i < pass.Scales.Length && !IsEndless; i++)
            Consider(Math.Abs(pass.Result.Settings[i] - pass.Guess.Settings[i]) / pass.Scales[i], MismatchKind.Setting, i);
    }

    /// <summary>The worst relative imbalance.</summary>
    public double Size { get; private set; }

    /// <summary>What has it.</summary>
    public MismatchKind Kind { get; private set; }

    /// <summary>Which component or torn setting.</summary>
    public int Index { get; private set; }

    /// <summary>What that component gained in the pass, in mol/s.</summary>
    public double Gain { get; private set; }

    /// <summary>Whether that component has built up past all reason.</summary>
    public bool IsEndless { get; private set; }

    private void CompareComponent(Pass pass, int component)
    {
        double gap = 0, gain = 0, held = 0;
        for (var s = 0; s < pass.Result.Streams.Length; s++)
        {
            var (guess, result) = (pass.Guess.Streams[s], pass.Result.Streams[s]);
            var guessed = guess.Flow * guess.Composition[component];
            var change = (result.Flow * result.Composition[component]) - guessed;
            (gap, gain, held) = (gap + Math.Abs(change), gain + change, Math.Max(held, guessed));
        }

        var entering = pass.Throughput[component];
        IsEndless = held > EndlessRatio * entering;
        if (IsEndless || gap / entering > Size)
            (Size, Kind, Index, Gain) = (gap / entering, MismatchKind.Component, component, gain);
    }

    private void CompareState(MaterialStream guess, MaterialStream result, double entering)
    {
        var share = Math.Min(guess.Flow, result.Flow) / entering;
        if (!(share > 0))
            return;

        var heat = result.Enthalpy - guess.Enthalpy is { } change
            ? Math.Abs(change) / (Math.Abs(result.Enthalpy.GetValueOrDefault()) + (10 * PropertyModel.GasConstant * 298.15))
            : Math.Abs(result.VaporFraction - guess.VaporFraction) + Math.Abs((result.State.Temperature / guess.State.Temperature) - 1);
        Consider(share * heat, MismatchKind.Heat, 0);
        Consider(Math.Abs((result.Pressure / guess.Pressure) - 1), MismatchKind.Pressure, 0);
    }

    private void Consider(double size, MismatchKind kind, int index)
    {
        if (size > Size)
            (Size, Kind, Index) = (size, kind, index);
    }
}

internal enum MismatchKind
{
    Heat,
    Pressure,
    Component,
    Setting,
}
