namespace ProcessSim.Methods;

/// <summary>Reads a formula by recursive descent, checks its dimensions on the way, and writes it as steps on a stack.</summary>
internal sealed class FormulaParser(FormulaText text, Func<string, Dimension?> dimensionOf)
{
    private const int MostCharacters = 2000, MostNesting = 32;

    private readonly DimensionRules rules = new(text);
    private readonly FormulaWords words = new(text, dimensionOf);
    private readonly List<Instruction> program = [];
    private readonly List<string> names = [];
    private int position, nesting;

    public Formula Parse()
    {
        if (text.Text.Length > MostCharacters)
            throw Limit(..1, $"the length of the formula passes the limit of {MostCharacters} characters");

        Take("=");
        var whole = Sum();
        if (position < text.Text.Length)
        {
            var hint = text[position] == ')' ? "Remove it, or open it before." : "Put an operator, with a space on each side, before it.";
            throw Syntax(position.., $"{text.Quote(position..)} is not expected here", hint);
        }

        return new Formula(text.Text, text.Setting, [.. program], names, whole);
    }

    private Term Sum()
    {
        var left = Product();
        while (Take("+-") is { } sign)
            left = Emit(sign == '+' ? Operation.Add : Operation.Subtract, left, Product());
        return left;
    }

    private Term Product()
    {
        var left = Signed();
        while (Take("*/") is { } sign)
            left = Emit(sign == '*' ? Operation.Multiply : Operation.Divide, left, Signed());
        return left;
    }

    /// <summary>A power binds tighter than a sign, and to the right: -2 ^ 3 ^ 2 is -(2 ^ 9).</summary>
    private Term Signed()
    {
        var start = position = text.SkipSpace(position);
        if (++nesting > MostNesting)
            throw Limit(start.., $"the nesting of the formula passes the limit of {MostNesting} levels");

        var sign = words.IsNegativeReading(start) ? null : Take("+-");
        var term = sign switch
        {
            '-' => Emit(Operation.Negate, start, Signed()),
            '+' => Signed(),
            _ => Power(),
        };
        nesting--;
        return term;
    }

    private Term Power()
    {
        var root = Operand();
        return Take("^") is null ? root : Emit(Operation.Power, root, Signed());
    }

    private Term Operand()
    {
        var start = position;
        if (Take("(") is not null)
        {
            var inner = Sum();
            Close(start);
            return inner with { Place = start..position };
        }

        if (words.Function(start) is var (function, open))
            return Call(function, start, open);

        var (term, name) = words.Read(start);
        position = term.Place.End.Value;
        program.Add(name is null
            ? new Instruction(Operation.Constant, term.Place, term.Place, Constant: term.Constant.GetValueOrDefault())
            : new Instruction(Operation.Load, term.Place, term.Place, Name: IndexOf(name)));
        return term;
    }

    private Term Call(Operation function, int start, int open)
    {
        position = open + 1;
        var term = Sum();
        while (function.IsBinary() && Take(",") is not null)
            term = Emit(function, term, Sum());
        if (text[position] == ',')
            throw Syntax(start..open, $"{text.Quote(start..open)} takes one value", "Remove the others.");

        Close(open);
        return function.IsBinary() ? term with { Place = start..position } : Emit(function, start, term);
    }

    private void Close(int open)
    {
        if (Take(")") is null)
            throw Syntax(open..(open + 1), "this bracket is not closed", "Add ')', or an operator that is missing inside it.");
    }

    private Term Emit(Operation operation, Term left, Term right)
    {
        var term = rules.Join(operation, left, right);
        program.Add(new Instruction(operation, term.Place, right.Place));
        return term;
    }

    private Term Emit(Operation operation, int start, Term operand)
    {
        var term = rules.Apply(operation, operand) with { Place = start..position };
        program.Add(new Instruction(operation, term.Place, operand.Place));
        return term;
    }

    /// <summary>Passes over the next character, if it is one of these.</summary>
    private char? Take(string signs)
    {
        position = text.SkipSpace(position);
        return signs.Contains(text[position]) ? text[position++] : null;
    }

    private int IndexOf(string name)
    {
        if (!names.Contains(name))
            names.Add(name);
        return names.IndexOf(name);
    }

    private SimulationException Syntax(Range place, string message, string hint) => text.Error(place, message, hint, ErrorCode.Syntax);

    private SimulationException Limit(Range place, string message) =>
        text.Error(place, message, "Give parts of it names under values.", ErrorCode.Limit);
}
