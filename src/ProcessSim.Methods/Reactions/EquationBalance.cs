using System.Globalization;

namespace ProcessSim.Methods;

/// <summary>Checks that an equation conserves each element, or mass where a formula is unknown.</summary>
internal static class EquationBalance
{
    /// <summary>A third may be written 0.333333, and databanks round molar masses.</summary>
    private const double AtomTolerance = 1e-5, MassTolerance = 2e-4;

    /// <exception cref="SimulationException">It does not.</exception>
    public static void Check(ReactionEquation equation, IReadOnlyList<Component> components)
    {
        var elements = new ElementMatrix(components);
        if (elements.Covers(equation.Coefficients))
            CheckElements(equation, elements);
        else
            CheckMass(equation);
    }

    private static void CheckElements(ReactionEquation equation, ElementMatrix elements)
    {
        List<string> faults = [];
        for (var e = 0; e < elements.Symbols.Count; e++)
        {
            double Count(IEnumerable<ReactionTerm> side) => side.Sum(term => term.Coefficient * elements.Atoms(e)[term.Component.Index]);
            var (left, right) = (Count(equation.Reactants), Count(equation.Products));
            if (Math.Abs(left - right) > AtomTolerance * left)
                faults.Add($"{Shown(left)} {elements.Symbols[e]} on the left and {Shown(right)} on the right");
        }

        if (faults.Count > 0)
        {
            throw new SimulationException(ErrorCode.BadValue, $"the equation does not balance: it has {string.Join("; ", faults)}",
                Balanced(equation, elements) is { } balanced ? $"Did you mean {balanced}?" : "Check its components and coefficients.");
        }
    }

    private static void CheckMass(ReactionEquation equation)
    {
        double? gain = 0, turnover = 0;
        foreach (var component in equation.Components)
        {
            var mass = equation.Coefficients[component.Index] * component.MolarMass;
            (gain, turnover) = (gain + mass, turnover + (mass < 0 ? -mass : mass));
        }

        if (gain is { } change && Math.Abs(change) > MassTolerance * turnover)
        {
            throw new SimulationException(ErrorCode.BadValue,
                $"the equation does not balance: it {(change > 0 ? "gains" : "loses")} {Dimension.MolarMass.Format(Math.Abs(change))}",
                "Check its coefficients, and the molar masses of its components.");
        }
    }

    /// <summary>The same components with coefficients that balance, the first kept as it is; null if there are none.</summary>
    private static string? Balanced(ReactionEquation equation, ElementMatrix elements)
    {
        ReactionTerm[] terms = [.. equation.Reactants, .. equation.Products];
        var leftCount = equation.Reactants.Count;
        double[] Atoms(int term, double factor) =>
            [.. elements.Symbols.Select((_, e) => factor * elements.Atoms(e)[terms[term].Component.Index])];

        var remainder = Atoms(0, terms[0].Coefficient);
        double[][] others = [.. Enumerable.Range(1, terms.Length - 1).Select(term => Atoms(term, term < leftCount ? -1 : 1))];
        double[] moles = [terms[0].Coefficient, .. LeastSquares.Solve(others, remainder, 1e-9)];
        if (Vectors.MaxNorm(remainder) > 1e-9 || moles.Min() < 1e-6)
            return null;
        string[] written =
            [.. terms.Select((term, i) => $"{(Math.Abs(moles[i] - 1) < 1e-9 ? "" : $"{Shown(moles[i])} ")}{term.Component}")];
        var arrow = equation.IsReversible ? "<=>" : "->";
        return $"{string.Join(" + ", written[..leftCount])} {arrow} {string.Join(" + ", written[leftCount..])}";
    }

    private static string Shown(double number) => number.ToString("g7", CultureInfo.InvariantCulture);
}
