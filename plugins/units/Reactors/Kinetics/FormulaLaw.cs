namespace ProcessSim.Units;

/// <summary>A net rate that the user wrote as a formula.</summary>
internal sealed class FormulaLaw : RateLaw
{
    private readonly RateFormula formula;
    private readonly double[] values;

    /// <exception cref="SimulationException">The reaction has settings that the formula would ignore.</exception>
    public FormulaLaw(KineticReaction reaction, RateFormula formula, string key)
        : base(reaction)
    {
        (this.formula, values) = (formula, new double[formula.Inputs.Length]);
        if (reaction.Orders is not null)
            throw Unused("orders are given as well as a rate", "Write the powers in the formula.", $"{key}.orders");
        var hasConstant = reaction is not { K: null, At: null, ActivationEnergy: 0 };
        if (hasConstant && !formula.Reads(RateVariable.RateConstant))
            throw Unused("the rate does not read k, so k, at and activation_energy have no effect", "Use k in it.", $"{key}.rate");
        var readsProduct = formula.Inputs.Any(input => input.Component is { } read && reaction.Equation.Coefficients[read.Index] > 0);
        if (reaction.Equation.IsReversible && !readsProduct && !formula.ReadsEquilibrium)
            throw Unused("the equation is reversible, but nothing in its rate can stop it", "Multiply it by (1 - beta).", $"{key}.rate");
    }

    public override bool IsPerMass => formula.IsPerMass;

    public override double Rate(ReactingPhase phase)
    {
        var rate = formula.Formula.Evaluate(Read(phase));
        var coefficients = Reaction.Equation.Coefficients;
        for (var i = 0; i < coefficients.Length; i++)
            rate *= coefficients[i] * rate < 0 ? Math.Min(phase.X[i] / Scarce, 1) : 1;
        return rate;
    }

    public override SimulationException? Explain(ReactingPhase phase) => formula.Formula.Explain(Read(phase));

    private static SimulationException Unused(string message, string hint, string setting) =>
        new(ErrorCode.Specification, message, hint, setting);

    private double[] Read(ReactingPhase phase)
    {
        for (var k = 0; k < values.Length; k++)
        {
            values[k] = formula.Inputs[k] switch
            {
                (var variable, { } component) => OfComponent(variable, component, phase),
                (RateVariable.Temperature, _) => phase.Temperature,
                (RateVariable.Pressure, _) => phase.Pressure,
                (RateVariable.RateConstant, _) => Reaction.RateConstant(phase.Temperature),
                _ => Math.Exp(LnBeta(phase)),
            };
        }

        return values;
    }

    private static double OfComponent(RateVariable variable, Component component, ReactingPhase phase)
    {
        var i = component.Index;
        return Math.Max(phase.X[i], Trace) * variable switch
        {
            RateVariable.Concentration => phase.Density,
            RateVariable.PartialPressure => phase.PressureRatio(i),
            RateVariable.Fugacity => Math.Exp(phase.LnFugacityRatio(i)) * Fugacities.Bar,
            RateVariable.Activity =>
                Math.Exp(phase.LnFugacityRatio(i) - PureLiquid.LnFugacity(phase.Model, component, phase.Temperature, phase.Pressure)),
            _ => 1,
        };
    }
}
