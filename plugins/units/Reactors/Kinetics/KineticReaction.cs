namespace ProcessSim.Units;

public sealed class KineticReaction : ReversibleReaction
{
    private RateFormula? formula;

    [Setting("The rate constant. Its unit says whether the rate is per volume or catalyst mass, in concentrations or pressures.", Min = 0)]
    public Measurement? K { get; init; }

    [Setting("The temperature at which k holds. Without it, k is the factor before exp(-E/RT).", Dimension.Temperature)]
    public double? At { get; init; }

    [Setting("Arrhenius's E.", Dimension.MolarEnergy)]
    public double ActivationEnergy { get; init; }

    [Setting("The power of each concentration. By default the reactants' coefficients.", Min = -5, Max = 10)]
    public IReadOnlyDictionary<Component, double>? Orders { get; init; }

    [Setting("The net rate as a formula of T, P, k, beta (Q/K), and c, p, f, x and a of a component, as in c.water.")]
    public string? Rate { get; init; }

    internal override bool HasEquilibrium => Rate is null ? Equation.IsReversible : formula?.ReadsEquilibrium == true;

    /// <summary>k exp(-E/R (1/T - 1/at)), in SI.</summary>
    internal double RateConstant(double t) =>
        K.GetValueOrDefault().Value * Math.Exp(-ActivationEnergy / PropertyModel.GasConstant * ((1 / t) - (1 / At ?? 0)));

    /// <summary>A formula is compiled once, and shared with the copies of this reaction that have other numbers.</summary>
    /// <exception cref="SimulationException">The rate's settings are wrong.</exception>
    internal RateLaw Law(IReadOnlyList<Component> components, string key) =>
        Rate is null ? new PowerLaw(this, key) : new FormulaLaw(this, formula ??= new RateFormula(this, components, $"{key}.rate"), key);

    internal override void Validate(PropertyModel model, Findings findings, string key)
    {
        // An error in the rate is thrown on, because it knows its place inside a formula.
        Law(model.Components, key);
        base.Validate(model, findings, key);
        if (LnK is not null && !HasEquilibrium)
        {
            findings.Error(ErrorCode.Specification, "ln_k is given, but this rate does not use it",
                Rate is null ? "Write the equation with <=>, or leave ln_k out." : "Multiply the rate by (1 - beta).", $"{key}.ln_k");
        }
    }
}
