namespace ProcessSim.Methods.Stages;

/// <summary>
/// A stage from which the light or the heavy liquid is drawn. Its unknowns are the flows of both liquids before these draws, so
/// the equations hold as they are when one of the liquids vanishes. With one liquid the draws take nothing.
/// </summary>
internal sealed class Decantation(ColumnLayout layout, Product[] draws)
{
    private readonly LiquidPart[] parts = [new(layout), new(layout)];
    private readonly LiquidPart remainder = new(layout);
    private readonly Product?[] drawOf =
        [Array.Find(draws, draw => draw.Rule == FlowRule.LightLiquid), Array.Find(draws, draw => draw.Rule == FlowRule.HeavyLiquid)];

    /// <summary>The liquid that a draw takes from.</summary>
    public LiquidPart PartOf(Product draw) => parts[draw.Rule == FlowRule.LightLiquid ? 0 : 1];

    /// <summary>The share of its liquid that a draw takes: all, unless it is given a smaller flow.</summary>
    public double ShareOf(Product draw)
    {
        var part = PartOf(draw);
        return draw.Rate is { } rate && part.Flow > 0 ? Math.Min(1, rate.Moles(layout.Model, part.Composition) / part.Flow) : 1;
    }

    /// <summary>Divides a liquid, and returns what the draws leave of it.</summary>
    public StageStream Divide(PhaseState whole)
    {
        if (whole.Liquids is not { } liquids)
        {
            foreach (var part in parts)
            {
                part.Reset(whole.Fractions, whole.Enthalpy);
                part.Flow = 0;
            }

            return whole;
        }

        liquids.Fill(parts[0], parts[1], whole);
        FindRemainder();
        AddRemainderGradients(0);
        AddRemainderGradients(1);
        return remainder;
    }

    /// <summary>The flows of the light and of the heavy liquid in a part or in what the draws leave, in mol/s.</summary>
    public (double Light, double Heavy) LiquidsIn(StageStream stream) =>
        ReferenceEquals(stream, remainder) ? ((1 - Taken(0)) * parts[0].Flow, (1 - Taken(1)) * parts[1].Flow)
        : ReferenceEquals(stream, parts[0]) ? (stream.Flow, 0)
        : (0, stream.Flow);

    private double Taken(int part) => drawOf[part] is { } draw ? ShareOf(draw) : 0;

    private void FindRemainder()
    {
        var (light, heavy) = LiquidsIn(remainder);
        Span<double> flows = stackalloc double[layout.Components.Length];
        for (var i = 0; i < flows.Length; i++)
            flows[i] = (light * parts[0].Fractions[i]) + (heavy * parts[1].Fractions[i]);
        remainder.Reset(flows, ((light * parts[0].Enthalpy) + (heavy * parts[1].Enthalpy)) / (light + heavy));
    }

    /// <summary>What is left of a part is (1 - θ) of it. Where the draw's flow is given, dθ = -θ d ln(the part's flow).</summary>
    private void AddRemainderGradients(int index)
    {
        var (part, taken) = (parts[index], Taken(index));
        if (taken == 1)
            return;
        Span<double> spared = stackalloc double[layout.Unknowns];
        part.AddFlowGradient(taken, spared);
        if (drawOf[index]?.Rate is { IsMass: true })
            part.AddMolarMassGradient(taken, spared);

        for (var i = 0; i < part.Fractions.Length; i++)
        {
            var weight = part.FlowOf(i) / remainder.FlowOf(i);
            part.AddFlowGradient(i, (1 - taken) * weight, remainder.Gradient(i));
            Vectors.Subtract(remainder.Gradient(i), -weight, spared);
        }

        var (share, excess) = (part.Flow / remainder.Flow, part.Enthalpy - remainder.Enthalpy);
        part.AddEnthalpyGradient((1 - taken) * share, remainder.EnthalpyGradient);
        part.AddFlowGradient((1 - taken) * share * excess, remainder.EnthalpyGradient);
        Vectors.Subtract(remainder.EnthalpyGradient, -share * excess, spared);
    }
}
