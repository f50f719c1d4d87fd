using ProcessSim.Methods;

namespace ProcessSim.Engine;

/// <summary>What the <c>uncertainty</c> section asks for.</summary>
/// <param name="Key">The section's key, for warnings to point at.</param>
/// <param name="Report">The results that get a range.</param>
/// <param name="Inputs">The settings that are in doubt.</param>
/// <param name="Cases">How many random cases the ranges rest on.</param>
internal sealed record UncertaintyPlan(Node Key, IReadOnlyList<OutputAddress> Report, IReadOnlyList<UncertainInput> Inputs, int Cases);

/// <summary>A setting that lies within a range nine times in ten. Each side of its value is half of a normal distribution.</summary>
/// <param name="Input">The setting.</param>
/// <param name="Written">Its range as the user wrote it.</param>
/// <param name="Below">How far the range reaches below the value, in SI or as a fraction of the value.</param>
/// <param name="Above">And above.</param>
/// <param name="IsRelative">Whether these are fractions of the value.</param>
internal sealed record UncertainInput(InputAddress Input, string Written, double Below, double Above, bool IsRelative)
{
    /// <summary>
    /// The setting so many standard deviations from its value. It stops at the ends of what it can be, as a fraction does at 0.
    /// </summary>
    public double At(double value, double deviations)
    {
        var number = Input.Number;
        var reach = (deviations < 0 ? Below : Above) * (IsRelative ? Math.Abs(value) : 1);
        var drawn = value + (reach * deviations / Normal.NineInTen);
        if (number.IsInteger)
            drawn = Math.Round(drawn);
        if (number.Allows(drawn))
            return drawn;
        var end = deviations < 0 ? number.Low : number.High;
        return number.Allows(end) ? end : number.IsInteger ? end - Math.Sign(deviations) : double.Lerp(end, value, 1e-3);
    }
}
