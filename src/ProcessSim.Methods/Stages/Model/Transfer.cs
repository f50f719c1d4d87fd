namespace ProcessSim.Methods.Stages;

/// <summary>A stream from one stage to any other: a pumparound, or the feed or the vapor of a side stripper.</summary>
/// <param name="Draw">How it leaves its stage.</param>
/// <param name="To">The position in <see cref="ColumnLayout.Stages"/> of the stage that it enters.</param>
internal sealed record Transfer(Product Draw, int To)
{
    /// <summary>The heat put into it on the way, in W.</summary>
    public double Duty { get; init; }

    /// <summary>In place of a duty: the temperature that it is brought to, in K.</summary>
    public double? ReturnTemperature { get; init; }

    public bool IsPumparound => Draw.Rule == FlowRule.Given;

    public bool FeedsStripper => Draw.Rule == FlowRule.Free;
}
