namespace ProcessSim.Methods;

/// <summary>
/// Arithmetic that a user wrote, such as <c>= 0.02 1/s * exp(-5000 K / T) * c.ethanol</c>, read and checked once. It has
/// quantities, names, <c>+ - * / ^</c>, brackets and a few functions, and can call no code. Thread-safe.
/// </summary>
public sealed class Formula
{
    private const string PlaceKey = "ProcessSim.FormulaPlace", Guard = "Guard it with max(...), or change the formula.";

    private readonly string? setting;
    private readonly Instruction[] program;
    private readonly Term whole;

    internal Formula(string text, string? setting, Instruction[] program, IReadOnlyList<string> names, Term whole) =>
        (Text, this.setting, this.program, Names, this.whole) = (text, setting, program, names, whole);

    /// <summary>As it was written.</summary>
    public string Text { get; }

    /// <summary>The names that it reads, each once. <see cref="Evaluate"/> takes their values in this order.</summary>
    public IReadOnlyList<string> Names { get; }

    /// <summary>What its value measures.</summary>
    public Dimension Dimension => whole.Dimension;

    /// <summary>Reads a formula, with or without its leading '='.</summary>
    /// <param name="text">The formula.</param>
    /// <param name="dimensionOf">
    /// What a name measures. For one that it does not know it returns null, or throws a <see cref="SimulationException"/> that
    /// says why. Names may hold hyphens and spaces, so it is also asked about pieces of text that are none.
    /// </param>
    /// <param name="setting">The key that errors point at.</param>
    /// <exception cref="SimulationException">It is malformed, too long, or joins dimensions that do not fit.</exception>
    public static Formula Compile(string text, Func<string, Dimension?> dimensionOf, string? setting = null) =>
        new FormulaParser(new FormulaText(text, setting), dimensionOf).Parse();

    /// <summary>The piece of a formula's text that an error is about; null for any other error.</summary>
    public static Range? PlaceOf(SimulationException error) => error.Data[PlaceKey] as Range?;

    /// <summary>Checks that its value can stand for a quantity of this dimension.</summary>
    /// <exception cref="SimulationException">It cannot.</exception>
    public void Require(Dimension dimension) => new DimensionRules(new FormulaText(Text, setting)).Require(whole, dimension);

    /// <summary>Its value in SI; NaN if a step has no finite value, which <see cref="Explain"/> then names.</summary>
    /// <param name="values">Those of <see cref="Names"/>, in SI. NaN stands for one that is unknown.</param>
    public double Evaluate(ReadOnlySpan<double> values) => Run(values, out _, out _);

    /// <summary>Why it has no value, or null if it has one.</summary>
    public SimulationException? Explain(ReadOnlySpan<double> values)
    {
        if (!double.IsNaN(Run(values, out var failed, out var operand)))
            return null;

        var (step, text) = (program[failed], new FormulaText(Text, setting));
        var piece = text.Quote(step.Operand);
        return step.Operation switch
        {
            Operation.Load => text.Error(step.Operand, $"{piece} has no value", "Use one that is known here.", ErrorCode.MissingData),
            Operation.Divide when operand == 0 => text.Error(step.Operand, $"the formula divides by {piece}, which is zero", Guard),
            Operation.Sqrt => text.Error(step.Operand, $"{piece} is negative, so it has no square root", Guard),
            Operation.Ln => text.Error(step.Operand, $"{piece} is not above zero, so it has no logarithm", Guard),
            _ => text.Error(step.Whole, $"{text.Quote(step.Whole)} has no finite value", "Check its numbers and their units."),
        };
    }

    /// <summary>The text.</summary>
    public override string ToString() => Text;

    internal static SimulationException Placed(SimulationException error, Range place)
    {
        error.Data[PlaceKey] = place;
        return error;
    }

    private double Run(ReadOnlySpan<double> values, out int at, out double operand)
    {
        Span<double> stack = stackalloc double[program.Length];
        var top = -1;
        operand = 0;
        for (at = 0; at < program.Length; at++)
        {
            ref readonly var step = ref program[at];
            if (step.Operation is Operation.Constant or Operation.Load)
            {
                stack[++top] = step.Operation == Operation.Constant ? step.Constant : values[step.Name];
            }
            else
            {
                operand = stack[top];
                top -= step.Operation.IsBinary() ? 1 : 0;
                stack[top] = step.Operation.Apply(stack[top], operand);
            }

            if (!double.IsFinite(stack[top]))
                return double.NaN;
        }

        return stack[0];
    }
}
