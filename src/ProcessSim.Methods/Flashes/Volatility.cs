namespace ProcessSim.Methods;

/// <summary>
/// Turns a model's ln K into K values that arithmetic can bear, and knows the components that keep to one phase.
/// </summary>
internal sealed class Volatility(PropertyModel model)
{
    /// <summary>K stays within 1e±100, and at 1e±130 stands for infinity and zero.</summary>
    private const double LnLimit = 230, LnInfinity = 300;

    private readonly double[] fixedLnK = FixedLnK(model.Components);

    /// <summary>Whether a component's K is the model's, not infinite or zero.</summary>
    public bool Distributes(int component) => fixedLnK[component] == 0;

    public double Limit(int component, double lnK) =>
        !Distributes(component) ? fixedLnK[component] : lnK > LnLimit ? LnLimit : lnK < -LnLimit ? -LnLimit : lnK;

    public void Exponentiate(ReadOnlySpan<double> lnK, Span<double> k)
    {
        for (var i = 0; i < lnK.Length; i++)
            k[i] = Math.Exp(Limit(i, lnK[i]));
    }

    /// <summary>The vapor fraction of z lies strictly between these, or may reach a limit that is 0 or 1.</summary>
    public (double Noncondensable, double Nonvolatile) Confined(ReadOnlySpan<double> z)
    {
        double vapor = 0, liquid = 0;
        for (var i = 0; i < z.Length; i++)
        {
            if (fixedLnK[i] > 0)
                vapor += z[i];
            else if (fixedLnK[i] < 0)
                liquid += z[i];
        }

        return (vapor, liquid);
    }

    public bool Allows(ReadOnlySpan<double> z, double vaporFraction)
    {
        var (vapor, liquid) = Confined(z);
        return (vaporFraction > vapor || (vapor == 0 && vaporFraction == 0))
            && (1 - vaporFraction > liquid || (liquid == 0 && vaporFraction == 1));
    }

    /// <summary>Records a flash, with exact zeros for the components that keep out of a phase.</summary>
    public EquilibriumState State(
        double t, double p, (double Vapor, double Liquid) split, ReadOnlySpan<double> z,
        Span<double> x, Span<double> y, bool isSaturated)
    {
        for (var i = 0; i < z.Length; i++)
        {
            if (!double.IsFinite(x[i] + y[i]))
                throw FlashErrors.NotANumber(t, p);

            // More than a trace is left only in an absent phase that no component can form.
            if (fixedLnK[i] > 0 && x[i] < 1e-20)
                x[i] = 0;
            else if (fixedLnK[i] < 0 && y[i] < 1e-20)
                y[i] = 0;
        }

        return new EquilibriumState(model, t, p, split.Vapor, z, x, y, isSaturated) { LiquidFraction = split.Liquid };
    }

    private static double[] FixedLnK(IReadOnlyList<Component> components)
    {
        var result = new double[components.Count];
        for (var i = 0; i < result.Length; i++)
            result[i] = components[i].OnlyPhase switch { Phase.Vapor => LnInfinity, Phase.Liquid => -LnInfinity, _ => 0 };
        return result;
    }
}
