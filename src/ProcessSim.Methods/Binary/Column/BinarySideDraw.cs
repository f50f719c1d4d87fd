namespace ProcessSim.Methods;

/// <summary>A side product of a binary column.</summary>
public sealed class BinarySideDraw
{
    /// <summary>The phase that is drawn.</summary>
    [Setting("The phase that is drawn, saturated.")]
    public Phase Phase { get; init; }

    /// <summary>By moles or by mass.</summary>
    [Setting("The draw's molar or mass flow.", Above = 0)]
    public required FlowRate Flow { get; init; }

    /// <summary>A mole fraction.</summary>
    [Setting("One component's mole fraction in the draw. The stage follows from it.", Dimension.Fraction, Above = 0, Below = 1)]
    public IReadOnlyDictionary<Component, double>? Composition { get; init; }

    /// <summary>A mass fraction.</summary>
    [Setting("One component's mass fraction in the draw. The stage follows from it.", Dimension.Fraction, Above = 0, Below = 1)]
    public IReadOnlyDictionary<Component, double>? MassComposition { get; init; }

    /// <summary>From 1 at the top.</summary>
    [Setting("In a column with given stages and feed_stage: the stage to draw from. The composition follows from it.", Min = 1)]
    public int? Stage { get; init; }
}
