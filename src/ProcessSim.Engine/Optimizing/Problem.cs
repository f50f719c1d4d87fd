namespace ProcessSim.Engine;

/// <summary>The <c>optimize</c> section, with its addresses resolved. A point has a share from 0 to 1 of each variable's range.</summary>
internal sealed record Problem(
    Site Site, Plant Plant, OutputAddress Objective, bool Maximizes, Variable[] Variables, Constraint[] Constraints,
    OptimizeSettings Settings)
{
    private readonly InputAddress[] inputs = Array.ConvertAll(Variables, variable => variable.Input);

    /// <summary>The flowsheet's own values, where they lie within the ranges.</summary>
    public double[] Start => Array.ConvertAll(Variables, variable => variable.Start);

    public double[] ValuesAt(double[] point) => [.. Variables.Zip(point, (variable, share) => variable.At(share))];

    /// <exception cref="InvalidFlowsheetException">The values do not go with the other settings.</exception>
    public Plant PlantAt(double[] point) => Plant.With(inputs, ValuesAt(point));

    public string Describe(double[] point) => Wording.List(
        Variables.Zip(ValuesAt(point), (variable, value) => $"{variable.Input.Address} = {variable.Dimension.Format(value)}"), most: 8);
}

/// <summary>A setting to vary between two values in SI.</summary>
internal sealed record Variable(InputAddress Input, double Low, double High)
{
    public Dimension Dimension => Input.Number.Dimension;

    public bool IsWhole => Input.Number.IsInteger;

    /// <summary>The share that one more of a whole number takes.</summary>
    public double One => 1 / (High - Low);

    public double Start => Input.Target.Current is { } current ? ShareOf(Math.Clamp(current, Low, High)) : 0.5;

    /// <summary>A range of several decades is searched by ratios, or its low end would hardly be seen.</summary>
    private bool IsLogarithmic => !IsWhole && Low > 0 && High > 20 * Low;

    public double At(double share) => share switch
    {
        <= 0 => Low,
        >= 1 => High,
        _ when IsLogarithmic => Low * Math.Pow(High / Low, share),
        _ => IsWhole ? Math.Round(double.Lerp(Low, High, share)) : double.Lerp(Low, High, share),
    };

    /// <summary>The nearest share that is in the range, and that is whole if it must be.</summary>
    public double Snap(double share) => IsWhole ? ShareOf(At(share)) : Math.Round(Math.Clamp(share, 0, 1), 14);

    private double ShareOf(double value) => IsLogarithmic ? Math.Log(value / Low) / Math.Log(High / Low) : (value - Low) / (High - Low);
}

/// <summary>One limit on a result.</summary>
internal sealed record Constraint(ScalarNode Key, OutputAddress Output, OutputAddress Bound, bool IsMax)
{
    /// <summary>The size against which an excess is measured: the bound's, or for a bound of zero that of a typical value.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>How far the bound is moved outward, in SI.</summary>
    public double Relaxation { get; init; }

    public string Limit => IsMax ? "max" : "min";

    /// <summary>
    /// Above zero where it is broken. A limit on a purity is one on what is left of the impurity, which falls by a factor with each
    /// stage, so it is measured by the logarithm.
    /// </summary>
    public double Excess(double value, double bound)
    {
        bound += IsMax ? Relaxation : -Relaxation;
        var (found, allowed) = IsMax ? (value, bound) : (1 - value, 1 - bound);
        return Output.Dimension == Dimension.Fraction && allowed is > 0 and < 0.2
            ? Math.Log(Math.Max(found / allowed, 1e-6))
            : (IsMax ? value - bound : bound - value) / Scale;
    }

    /// <summary>A small step outward: a hundredth of the bound, or a tenth of an impurity.</summary>
    public double SmallStep(double bound) =>
        Output.Dimension == Dimension.Fraction && (IsMax ? bound : 1 - bound) is > 0 and < 0.2 and var impurity ? impurity / 10
        : Output.Dimension == Dimension.Temperature ? 1
        : Scale / 100;
}
