namespace ProcessSim.Methods;

/// <summary>A component on one side of an equation.</summary>
/// <param name="Component">The component.</param>
/// <param name="Coefficient">Its moles, above zero.</param>
public readonly record struct ReactionTerm(Component Component, double Coefficient);

/// <summary>
/// A balanced chemical equation, such as <c>2 ethanol -> diethyl ether + water</c> or <c>CO + 1/2 O2 = CO2</c>. A setting may be of
/// this type, and the engine then reads and checks it. Immutable.
/// </summary>
public sealed class ReactionEquation
{
    private readonly string text;
    private readonly double[] coefficients;
    private readonly Component[] changed;

    internal ReactionEquation(string text, ReactionTerm[] reactants, ReactionTerm[] products, bool isReversible, int componentCount)
    {
        (this.text, Reactants, Products, IsReversible) = (text, reactants, products, isReversible);
        coefficients = new double[componentCount];
        foreach (var (component, moles) in reactants)
            coefficients[component.Index] -= moles;
        foreach (var (component, moles) in products)
            coefficients[component.Index] += moles;
        changed = [.. reactants.Concat(products).Select(term => term.Component).Distinct().Where(each => coefficients[each.Index] != 0)];
    }

    /// <summary>The left side.</summary>
    public IReadOnlyList<ReactionTerm> Reactants { get; }

    /// <summary>The right side. A catalyst stands on both.</summary>
    public IReadOnlyList<ReactionTerm> Products { get; }

    /// <summary>Whether it is written with a double arrow or an equals sign.</summary>
    public bool IsReversible { get; }

    /// <summary>The moles made of each of the flowsheet's components, negative for those used up.</summary>
    public ReadOnlySpan<double> Coefficients => coefficients;

    /// <summary>The components that it makes or uses up, in the order written.</summary>
    public IReadOnlyList<Component> Components => changed;

    /// <summary>Between the ideal gases at 298.15 K, in J for each mole of the equation; null if a heat of formation is unknown.</summary>
    public double? HeatOfReaction
    {
        get
        {
            double? heat = 0;
            foreach (var component in changed)
                heat += coefficients[component.Index] * component.HeatOfFormation;
            return heat;
        }
    }

    /// <summary>Reads an equation and checks its elements, or its mass where a formula is unknown.</summary>
    /// <param name="text">Names or formulas, with whole, decimal or fractional coefficients.</param>
    /// <param name="components">The flowsheet's components.</param>
    /// <param name="find">Finds a component by another name of its own, or gives null.</param>
    /// <exception cref="SimulationException">It is malformed, names something unknown or ambiguous, or does not balance.</exception>
    public static ReactionEquation Parse(string text, IReadOnlyList<Component> components, Func<string, Component?>? find = null)
    {
        var equation = new EquationReader(components, find).Read(text);
        EquationBalance.Check(equation, components);
        return equation;
    }

    /// <summary>
    /// A component's G/RT as an ideal gas at 1 bar, from the elements at 298.15 K: G = ΔHf + ∫cp dT - T (ΔSf + ∫cp/T dT).
    /// Null if it lacks any of these data.
    /// </summary>
    public static double? StandardPotential(Component component, double temperature)
    {
        var enthalpy = component.HeatOfFormation + component.IdealGasEnthalpy?.At(temperature);
        var entropy = component.EntropyOfFormation + component.IdealGasEntropy?.At(temperature);
        return ((enthalpy / temperature) - entropy) / PropertyModel.GasConstant;
    }

    /// <summary>ln K = -ΔG°/RT at a temperature in K, for fugacities in bar; null if formation data are unknown.</summary>
    public double? LnK(double temperature)
    {
        double? lnK = 0;
        foreach (var component in changed)
            lnK -= coefficients[component.Index] * StandardPotential(component, temperature);
        return lnK;
    }

    /// <summary>The equation as it was written.</summary>
    public override string ToString() => text;
}
