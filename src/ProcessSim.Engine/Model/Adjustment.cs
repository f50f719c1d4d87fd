namespace ProcessSim.Engine;

/// <summary>An entry of <c>adjust</c>, with its addresses resolved and its values in SI.</summary>
internal sealed record Adjustment(Site Site, InputAddress Vary, double Low, double High, OutputAddress Until, double Target)
{
    /// <summary>The flowsheet's own value if it lies between the bounds, else their middle.</summary>
    public double Start => Vary.Target.Current is { } current && current >= Low && current <= High ? current : (Low + High) / 2;

    /// <summary>The setting a share of the way from the low bound to the high.</summary>
    public double At(double share) => double.Lerp(Low, High, share);

    public double ShareOf(double setting) => (setting - Low) / (High - Low);

    public string Setting(double value) => Vary.Number.Dimension.Format(value);

    public string Result(double value) => Until.Dimension.Format(value);

    public AdjustmentResult MetAt(double value) => new(Vary.Address, value, Vary.Number.Dimension, Until.Address);
}
