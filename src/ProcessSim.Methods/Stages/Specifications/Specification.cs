namespace ProcessSim.Methods.Stages;

/// <summary>
/// A value that the column must meet. It is compared on a scale of its own, a logarithm or a logit, on which a column
/// answers almost linearly and a difference is a relative error.
/// </summary>
/// <param name="Setting">The key that the user wrote.</param>
/// <param name="Value">The value asked for, in SI.</param>
internal abstract record Specification(string Setting, double Value)
{
    /// <summary>The value asked for, on the scale.</summary>
    public double Target => ToScale(Value) + Shift;

    /// <summary>Whether it tells how much flows, and not what: a column answers such a specification steadily.</summary>
    public virtual bool SetsFlows => true;

    /// <summary>Moves the target along the scale, which keeps the digits that a fraction close to one would lose.</summary>
    protected double Shift { get; init; }

    protected virtual Dimension Dimension => Dimension.None;

    /// <summary>Where a column stands on the scale. The gradient is added if one is passed.</summary>
    public abstract double Level(ColumnState state, ColumnGradient? gradient = null);

    public double Residual(ColumnState state, ColumnGradient? gradient = null) => Level(state, gradient) - Target;

    /// <summary>A residual with the same root, which may rely on the column's overall balance.</summary>
    public virtual double SteadyResidual(ColumnState state, ColumnGradient gradient) => Residual(state, gradient);

    /// <summary>The same specification with another target.</summary>
    public Specification At(double level) => this with { Shift = level - ToScale(Value) };

    /// <summary>A level as the user would write it.</summary>
    public string Show(double level) => Format(FromScale(level));

    public sealed override string ToString() => $"{Setting} = {Format(Value)}";

    protected virtual string Format(double value) => Dimension.Format(value);

    protected virtual double ToScale(double value) => Math.Log(value);

    protected virtual double FromScale(double level) => Math.Exp(level);
}
