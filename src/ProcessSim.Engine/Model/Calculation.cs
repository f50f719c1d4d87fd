namespace ProcessSim.Engine;

/// <summary>What a name in a formula stands for: a cell, or else a result or a setting.</summary>
internal sealed record Operand(Cell? Cell, OutputAddress? Output)
{
    public Dimension Dimension => Cell?.Dimension ?? Output!.Dimension;

    public IReadOnlyCollection<Source>? Sources => Cell is null ? Output!.Sources : Cell.Calculation.Sources;
}

/// <summary>A formula whose names are resolved in a flowsheet, so that it can be evaluated again and again.</summary>
internal sealed class Calculation(Methods.Formula formula, Operand[] operands)
{
    public Methods.Formula Formula => formula;

    /// <summary>What must be solved before it can be evaluated, also through the cells that it reads. Null for everything.</summary>
    public IReadOnlyCollection<Source>? Sources { get; } = Array.Exists(operands, operand => operand.Sources is null)
        ? null
        : operands.SelectMany(operand => operand.Sources!).ToHashSet();

    /// <summary>The longest chain of cells that it reads.</summary>
    public int Depth { get; } = operands.Select(operand => operand.Cell?.Calculation.Depth + 1 ?? 0).DefaultIfEmpty().Max();

    /// <summary>In SI, and finite.</summary>
    /// <exception cref="SimulationException">A name or a step has no value.</exception>
    public double Evaluate(Solution solution, Dictionary<Cell, double>? known = null)
    {
        known ??= Depth > 2 ? [] : null;
        Span<double> values = stackalloc double[operands.Length];
        for (var i = 0; i < values.Length; i++)
            values[i] = operands[i].Cell?.Evaluate(solution, known) ?? operands[i].Output!.Number(solution) ?? double.NaN;

        var value = formula.Evaluate(values);
        return double.IsNaN(value) ? throw formula.Explain(values)! : value;
    }
}
