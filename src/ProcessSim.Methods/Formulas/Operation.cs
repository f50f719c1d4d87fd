namespace ProcessSim.Methods;

/// <summary>One step of a formula, which works on a stack of numbers.</summary>
/// <param name="Operation">What it does.</param>
/// <param name="Whole">The text whose value it gives.</param>
/// <param name="Operand">The text of its last operand.</param>
/// <param name="Constant">The number to push.</param>
/// <param name="Name">The index of the name whose value to push.</param>
internal readonly record struct Instruction(Operation Operation, Range Whole, Range Operand, double Constant = 0, int Name = 0);

/// <summary>Those from <see cref="Add"/> on take two operands.</summary>
internal enum Operation
{
    Constant,
    Load,
    Negate,
    Abs,
    Round,
    Sqrt,
    Exp,
    Ln,
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Min,
    Max,
}

internal static class Operations
{
    public const string Functions = "min, max, sum, abs, round, sqrt, exp and ln";

    public static Operation? Function(string name) => name.ToUpperInvariant() switch
    {
        "MIN" => Operation.Min,
        "MAX" => Operation.Max,
        "SUM" => Operation.Add,
        "ABS" => Operation.Abs,
        "ROUND" => Operation.Round,
        "SQRT" => Operation.Sqrt,
        "EXP" => Operation.Exp,
        "LN" => Operation.Ln,
        _ => null,
    };

    public static bool IsBinary(this Operation operation) => operation >= Operation.Add;

    /// <summary>An operation with one operand ignores the first.</summary>
    public static double Apply(this Operation operation, double a, double b) => operation switch
    {
        Operation.Add => a + b,
        Operation.Subtract => a - b,
        Operation.Multiply => a * b,
        Operation.Divide => a / b,
        Operation.Power => Math.Pow(a, b),
        Operation.Min => Math.Min(a, b),
        Operation.Max => Math.Max(a, b),
        Operation.Negate => -b,
        Operation.Abs => Math.Abs(b),
        Operation.Round => Math.Round(b, MidpointRounding.AwayFromZero),
        Operation.Sqrt => Math.Sqrt(b),
        Operation.Exp => Math.Exp(b),
        _ => Math.Log(b),
    };
}
