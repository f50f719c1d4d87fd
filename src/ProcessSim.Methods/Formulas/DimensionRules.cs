namespace ProcessSim.Methods;

/// <summary>The dimension of each step of a formula, or an error where the operands do not fit.</summary>
internal sealed class DimensionRules(FormulaText text)
{
    /// <summary>No physical quantity has a higher power, and each new dimension is kept for good.</summary>
    private const double HighestPower = 12;

    private const string KelvinHint = "degC and degF mean a temperature, also in a sum. Write a difference in K.";
    private const string DivideHint = "Divide it by a quantity of its kind first.";

    /// <summary>For dimensions with no name, whose base units an engineer would not recognise.</summary>
    private static readonly string[] UsualUnits =
        ["kJ", "kJ/kg", "kJ/(kg K)", "W/m2", "W/(m2 K)", "kmol/m3", "m3/kmol", "USD/t", "USD/kmol", "USD/GJ", "kg/GJ"];

    public Term Join(Operation operation, Term left, Term right)
    {
        var place = left.Place.Start..right.Place.End;
        var constant = (left.Constant, right.Constant) is ({ } a, { } b) ? operation.Apply(a, b) : (double?)null;
        var term = operation switch
        {
            Operation.Multiply or Operation.Divide => Product(operation, left, right, place),
            Operation.Power => Power(left, right, place),
            _ => Sum(operation, left, right, place),
        };
        return Shown(term with { Place = place, Constant = constant });
    }

    public Term Apply(Operation operation, Term operand)
    {
        var term = operation switch
        {
            Operation.Negate => operand with { Temperatures = -operand.Temperatures },
            Operation.Abs => operand,
            Operation.Sqrt => Of(operand.Exponents.Pow(0.5), operand.Place),
            _ when operand.IsPure => Of(default, operand.Place),
            _ => throw text.Error(operand.Place, $"{Is(operand)}, but this function takes a plain number",
                DivideHint),
        };
        return Shown(term with { Constant = operand.Constant is { } value ? operation.Apply(0, value) : null });
    }

    public void Require(Term whole, Dimension wanted)
    {
        if (whole.Exponents != wanted.Exponents() && !(whole.IsZero && wanted is not (Dimension.Temperature or Dimension.Pressure)))
            throw text.Error(whole.Place, $"the formula gives {Kind(whole.Dimension)}, not {Kind(wanted)}", "Check its terms' units.");
        if (wanted == Dimension.Temperature && whole.IsCountSure && whole.Temperatures != 1)
        {
            var kind = whole.Temperatures == 0 ? "the difference of two temperatures" : "a sum of temperatures";
            throw text.Error(whole.Place, $"the formula gives {kind}, not a temperature", KelvinHint);
        }

        if (wanted == Dimension.TemperatureDifference && whole.IsCountSure && whole.Temperatures != 0)
            throw text.Error(whole.Place, "the formula gives a temperature, not a difference", KelvinHint);
    }

    private static Term Shown(Term term) => term.Dimension is not (Dimension.Temperature or Dimension.TemperatureDifference) ? term
        : term with { Dimension = term.Temperatures == 1 ? Dimension.Temperature : Dimension.TemperatureDifference };

    private static string Kind(Dimension dimension)
    {
        if (dimension.Exponents() == default)
            return "a plain number";
        if (!Enum.IsDefined(dimension))
            return $"a quantity in {dimension.Exponents()}";

        var name = string.Concat($"{dimension}".Select(letter => char.IsUpper(letter) ? $" {char.ToLowerInvariant(letter)}" : $"{letter}"));
        return (name[1] == 'a' ? "an" : "a") + name;
    }

    private string Is(Term term) => $"{text.Quote(term.Place)} is {Kind(term.Dimension)}";

    private Term Sum(Operation operation, Term left, Term right, Range place)
    {
        if (left.Exponents != right.Exponents && !left.IsZero && !right.IsZero)
        {
            var hint = (left.IsPure ? left : right) is { IsPure: true, Constant: not null }
                ? "Give the number its unit."
                : "Only quantities of one kind can be added, subtracted or compared.";
            throw text.Error(place, $"{Is(left)}, but {Is(right)}", hint);
        }

        var (a, b) = (left.Temperatures, right.Temperatures);
        var isChoice = operation is Operation.Min or Operation.Max;
        var dimension = (left.IsZero ? right : left).Dimension;
        return new Term(place, dimension == Dimension.Fraction ? Dimension.None : dimension, null)
        {
            Temperatures = isChoice ? Math.Max(a, b) : operation.Apply(a, b),
            IsCountSure = left.IsCountSure && right.IsCountSure && !(isChoice && a != b),
        };
    }

    /// <summary>A plain factor leaves a dimension as it is shown.</summary>
    private Term Product(Operation operation, Term left, Term right, Range place)
    {
        var (scaled, factor) = left.IsPure && operation == Operation.Multiply ? (right, left) : (left, right);
        if (!factor.IsPure || scaled.IsPure)
            return Of(operation == Operation.Multiply ? left.Exponents * right.Exponents : left.Exponents / right.Exponents, place);

        var count = scaled.Temperatures == 0 ? 0 : operation.Apply(scaled.Temperatures, factor.Constant ?? 1);
        return scaled with { Temperatures = count, IsCountSure = false };
    }

    private Term Power(Term root, Term exponent, Range place)
    {
        if (!exponent.IsPure)
            throw text.Error(exponent.Place, $"{Is(exponent)}, so it cannot be an exponent", DivideHint);
        if (root.IsPure)
            return Of(default, place);

        return exponent.Constant is { } power
            ? Of(root.Exponents.Pow(power), place)
            : throw text.Error(exponent.Place, $"{Is(root)}, so its exponent must be a fixed number", DivideHint);
    }

    private Term Of(Exponents exponents, Range place)
    {
        var (mass, length, time, amount, temperature, money) = exponents;
        if (!Array.TrueForAll([mass, length, time, amount, temperature, money], power => Math.Abs(power) <= HighestPower))
            throw text.Error(place, $"{text.Quote(place)} has a unit to a power above {HighestPower}", DivideHint);

        // Kelvins that come out of a product, such as a duty over a heat capacity flow, are a difference.
        var dimension = Dimensions.Of(exponents);
        if (!Enum.IsDefined(dimension))
            dimension = UsualUnits.Select(Dimensions.Of).FirstOrDefault(usual => usual.Exponents() == exponents, dimension);
        return new Term(place, dimension, null);
    }
}
