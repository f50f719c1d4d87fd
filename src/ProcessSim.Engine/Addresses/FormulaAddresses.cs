namespace ProcessSim.Engine;

/// <summary>Formulas over a flowsheet's addresses. Each method throws <see cref="SimulationException"/> for one that is wrong.</summary>
internal static class FormulaAddresses
{
    /// <param name="plant">The flowsheet.</param>
    /// <param name="text">The formula.</param>
    /// <param name="find">Resolves an address, in place of <see cref="OutputAddresses.Operand"/>.</param>
    public static Calculation Calculate(this Plant plant, string text, Func<string, Operand>? find = null)
    {
        Dictionary<string, Operand> operands = [];
        Dimension? DimensionOf(string name)
        {
            if (!name.Contains('.'))
            {
                var isValue = plant.Plan.Formulas.Values.ContainsKey(name);
                throw new SimulationException(ErrorCode.UnknownName, $"{Wording.Quote(name)} is not an address",
                    isValue ? $"Write values.{name}." : "Write NAME.key, such as drum.duty or values.cut, and a unit after its number.");
            }

            var operand = operands[name] = find?.Invoke(name) ?? plant.Operand(name);
            return operand.Output is { IsNumeric: false }
                ? throw Quantity.Bad($"{Wording.Quote(name)} is not a number", "Name a result that is one.")
                : operand.Dimension;
        }

        var formula = Methods.Formula.Compile(text, DimensionOf);
        return new Calculation(formula, [.. formula.Names.Select(name => operands[name])]);
    }

    /// <summary>A quantity or a formula that a section wants, such as a target.</summary>
    public static OutputAddress Amount(this Plant plant, string text, Dimension dimension, bool byMass = false)
    {
        if (text is not ['=', ..])
        {
            object value = Quantity.Parse(text, dimension, byMass).Value;
            return new OutputAddress(text, dimension, true, _ => value) { Sources = [] };
        }

        var calculation = plant.Calculate(text);
        calculation.Formula.Require(dimension);
        return calculation.AsOutput(text) with { Dimension = dimension };
    }

    /// <summary>The same for a value of a setting that must be known before anything is solved, such as a bound.</summary>
    public static OutputAddress Bound(this Plant plant, string text, NumberShape number)
    {
        var bound = plant.Amount(text, number.Dimension, number.IsByMass);
        if (bound.Sources is not { Count: 0 })
            throw Quantity.Bad("a bound cannot read a result, because it is needed before the solve", "Use values and settings.");

        var value = bound.Number(new Solution(plant)).GetValueOrDefault();
        return number.Allows(value) ? bound : throw number.Refuse(value, text);
    }

    /// <summary>Whether a quantity or a formula is a flow by mass or by moles.</summary>
    public static Dimension FlowDimension(this Plant plant, string text) =>
        text is ['=', ..] ? TargetScope.FlowBasis(plant.Calculate(text).Formula.Dimension) : Quantity.FlowDimension(text);

    public static OutputAddress AsOutput(this Calculation calculation, string address) =>
        Output(address, calculation.Formula.Dimension, calculation.Sources, solution => calculation.Evaluate(solution));

    public static OutputAddress AsOutput(this Operand operand, string address) =>
        operand.Cell is { } cell ? Output(address, cell.Dimension, operand.Sources, solution => cell.Evaluate(solution)) : operand.Output!;

    /// <summary>Reading it throws if the formula has no value, unless the solve failed: then it is unknown, like any result.</summary>
    private static OutputAddress Output(string address, Dimension dimension, IReadOnlyCollection<Source>? sources,
        Func<Solution, double> evaluate)
    {
        object? Read(Solution solution)
        {
            try
            {
                return evaluate(solution);
            }
            catch (SimulationException) when (!solution.IsSolved)
            {
                return null;
            }
        }

        return new OutputAddress(address, dimension, true, Read) { Sources = sources };
    }
}
