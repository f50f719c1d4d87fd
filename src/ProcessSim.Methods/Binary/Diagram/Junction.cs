namespace ProcessSim.Methods;

/// <summary>A feed or a side draw: a place where the operating line changes.</summary>
/// <param name="Flow">Into the column, so negative for a draw.</param>
/// <param name="Composition">Its mole fractions.</param>
/// <param name="Enthalpy">Per mole, on the curve's scale.</param>
internal sealed record Junction(double Flow, Pair Composition, double Enthalpy)
{
    /// <summary>The stage that the user fixed. Null leaves it to the construction.</summary>
    public int? Stage { get; init; }

    /// <summary>The tie line that it lies on, if it is saturated.</summary>
    public TieLine? Tie { get; init; }

    /// <summary>Null for a feed.</summary>
    public BinarySideDraw? Draw { get; init; }

    /// <summary>Whether this is a draw that takes whatever its stage holds.</summary>
    public bool IsFloating => Draw is not null && Stage is not null;

    public NetFlow Inflow => new(Flow * Composition, Flow * Enthalpy);

    /// <summary>A draw of one end of a tie line.</summary>
    public static Junction Drawn(BinarySideDraw draw, TieLine tie)
    {
        var flow = draw.Flow.Moles(tie.State.Model, draw.Phase == Phase.Liquid ? tie.State.X : tie.State.Y);
        return new(-flow, tie.Of(draw.Phase), tie.Enthalpy(draw.Phase)) { Draw = draw, Tie = tie, Stage = draw.Stage };
    }

    /// <summary>
    /// How far a liquid and a vapor lie below this junction, in mole fraction; negative while they are above it. For a feed
    /// it is the distance from the feed's point to the line that joins them on the enthalpy diagram, which at constant
    /// overflow is z - q x - (1 - q) y: zero on the q-line.
    /// </summary>
    public double Overshoot(TieLine liquid, TieLine vapor)
    {
        if (Draw is not null)
            return Composition.Minus(Draw.Phase == Phase.Liquid ? liquid.X : vapor.Y);
        var vaporShare = (Enthalpy - liquid.LiquidEnthalpy) / (vapor.VaporEnthalpy - liquid.LiquidEnthalpy);
        return Composition.Minus(liquid.X) - (vaporShare * vapor.Y.Minus(liquid.X));
    }

    /// <summary>The tie line that passes through it, extended if need be: where a q-line meets the equilibrium curve.</summary>
    public TieLine TieThrough(BinaryCurve curve)
    {
        return Tie ?? curve.AtLogit(Phase.Liquid, Roots.FindRising(Shortfall, Composition.Logit, -600, 600, 0.25, 1e-11));

        double Shortfall(double logit)
        {
            var tie = curve.AtLogit(Phase.Liquid, logit);
            return -Overshoot(tie, tie);
        }
    }
}
