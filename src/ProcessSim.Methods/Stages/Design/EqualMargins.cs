namespace ProcessSim.Methods.Stages;

/// <summary>A specification of a product in a design, which may be bettered.</summary>
/// <param name="Specification">What is asked.</param>
/// <param name="Sign">1 if a sharper column raises it, -1 if it lowers it.</param>
internal readonly record struct Goal(SplitSpecification Specification, int Sign)
{
    /// <summary>Whether its component is to go up, so that more distillate betters it.</summary>
    public bool IsLight => Sign > 0 == (Specification.Given.Product == ColumnProduct.Distillate);

    public Goal Reverse() => this with { Sign = -Sign };

    /// <summary>By how much it is bettered: about the logarithm of the impurity allowed over the impurity left.</summary>
    public double Margin(ColumnState state) => Sign * Specification.Residual(state);
}

/// <summary>
/// A whole number of stages does a little more than is asked. This shares the excess equally between two goals.
/// </summary>
internal sealed record EqualMargins(Goal First, Goal Second) : Specification(First.Specification.Setting, 0)
{
    public override bool SetsFlows => false;

    public override double Level(ColumnState state, ColumnGradient? gradient = null)
    {
        if (gradient is not null)
        {
            First.Specification.Level(state, gradient);
            gradient.Scale(-First.Sign * Second.Sign);
            Second.Specification.Level(state, gradient);
            gradient.Scale(-Second.Sign);
        }

        return First.Margin(state) - Second.Margin(state);
    }

    protected override double ToScale(double value) => value;

    protected override double FromScale(double level) => level;
}
