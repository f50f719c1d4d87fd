using System.Globalization;

namespace ProcessSim.Methods;

/// <summary>Reads the quantities and names of a formula. Either may hold signs, so the longest reading that is known counts.</summary>
internal sealed class FormulaWords(FormulaText text, Func<string, Dimension?> dimensionOf)
{
    private readonly Dictionary<string, (Dimension? Dimension, SimulationException? Refusal)> asked = [];

    /// <summary>The function whose name starts here, and where its bracket opens.</summary>
    public (Operation Function, int Open)? Function(int start)
    {
        var end = EndOfLetters(start);
        var open = text.SkipSpace(end);
        return text[open] == '(' && Operations.Function(text.Text[start..end]) is { } function ? (function, open) : null;
    }

    /// <summary>Whether a minus here is part of a reading on a scale with its own zero: -5 degC is not the negative of 5 degC.</summary>
    public bool IsNegativeReading(int start) =>
        text[start] == '-' && StartsNumber(start + 1) && Unit(text.EndOfNumber(start + 1))?.Unit.Offset is not (null or 0);

    /// <summary>The quantity or name that starts here.</summary>
    /// <exception cref="SimulationException">It is neither.</exception>
    public (Term Term, string? Name) Read(int start)
    {
        var isNumber = StartsNumber(text[start] == '-' ? start + 1 : start);
        if (!isNumber && (start == text.Text.Length || "*/^),=".Contains(text[start])))
        {
            var place = Math.Max(Math.Min(start, text.Text.Length - 1), 0)..Math.Min(start + 1, text.Text.Length);
            throw text.Error(place, "a value is missing here", "Write a number with its unit, or a name.", ErrorCode.Syntax);
        }

        if (isNumber && Quantity(start) is { } quantity)
            return (quantity, null);

        var ends = text.Ends(start);
        foreach (var end in Enumerable.Reverse(ends))
        {
            if (Ask(start..end).Dimension is { } dimension)
                return (Term.OfName(start..end, dimension), text.Text[start..end]);
        }

        throw isNumber ? UnknownUnit(start, ends[^1]) : UnknownName(start, ends);
    }

    private bool StartsNumber(int at) => char.IsAsciiDigit(text[at]) || (text[at] == '.' && char.IsAsciiDigit(text[at + 1]));

    private int EndOfLetters(int at)
    {
        while (char.IsAsciiLetterOrDigit(text[at]))
            at++;
        return at;
    }

    /// <summary>Null if what follows the number is no unit.</summary>
    private Term? Quantity(int start)
    {
        var end = text.EndOfNumber(text[start] == '-' ? start + 1 : start);
        if (text[end] == ',' && char.IsAsciiDigit(text[end + 1]))
            return null;
        if (!double.TryParse(text.Text.AsSpan(start..end), NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
            return null;
        if (Unit(end) is not var (unit, dimension, last))
            return null;

        var value = unit.ToSI(number);
        return double.IsFinite(value)
            ? Term.OfQuantity(start..last, value, dimension, hasOwnZero: unit.Offset != 0)
            : throw text.Error(start..last, $"{text.Quote(start..last)} is too large", "Check the number and its unit.");
    }

    /// <summary>The unit after a number, which may be none, and where it ends. Null if it is not known.</summary>
    private (UnitOfMeasure Unit, Dimension Dimension, int End)? Unit(int endOfNumber)
    {
        var start = text.SkipSpace(endOfNumber);
        if (start == text.Text.Length || $"{FormulaText.Operators}),".Contains(text[start]))
            return (new UnitOfMeasure("", 1), Dimension.None, endOfNumber);

        // In 5000 K/T the T is a name, though it could be tonnes.
        var ends = text.Ends(start);
        var kept = ends.Zip(ends.Skip(1)).TakeWhile(piece => Ask((text.SkipSpace(piece.First) + 1)..piece.Second).Dimension is null);
        foreach (var end in ends.Take(kept.Count() + 1).Reverse())
        {
            var symbol = text.Text[start..end];
            if (Share(symbol) is { } share)
                return (new UnitOfMeasure(symbol, share), Dimension.None, end);
            if (IsWhole(symbol) && UnitOfMeasure.TryParse(symbol, out var unit, out var exponents))
                return (unit, Enum.IsDefined(Dimensions.Of(exponents)) ? Dimensions.Of(exponents) : Dimensions.Of(symbol), end);
        }

        return null;
    }

    /// <summary>The reader of units forgives stray signs and brackets, which here belong to the formula.</summary>
    private static bool IsWhole(string symbol) =>
        symbol is [.., not ('-' or '*' or '/' or '^' or '(')] && !symbol.Contains("^(") && !symbol.Contains(" -")
        && symbol.AsSpan().Count('(') == symbol.AsSpan().Count(')');

    private static double? Share(string symbol) =>
        symbol.ToUpperInvariant() switch { "%" => 1e-2, "PPM" => 1e-6, "PPB" => 1e-9, _ => null };

    private (Dimension? Dimension, SimulationException? Refusal) Ask(Range place)
    {
        var name = place.Start.Value < place.End.Value ? text.Text[place] : "";
        if (name.Length == 0 || asked.TryGetValue(name, out _))
            return asked.GetValueOrDefault(name);

        try
        {
            return asked[name] = (dimensionOf(name), null);
        }
        catch (SimulationException refusal)
        {
            return asked[name] = (null, refusal);
        }
    }

    private SimulationException UnknownUnit(int start, int end)
    {
        var number = text.EndOfNumber(text[start] == '-' ? start + 1 : start);
        if (text[number] == ',')
        {
            return text.Error(start..end, $"the comma in {text.Quote(start..end)} can mean several things",
                "In a formula, write decimals with a point, and put a space after a comma between values.", ErrorCode.Syntax);
        }

        return text.Error(start..end, $"{text.Quote(start..end)} is not a number with a known unit",
            "Check the unit. To multiply, write ' * ' between the two.");
    }

    /// <summary>A hyphen or a comma is likelier to be part of the name than any other sign.</summary>
    private SimulationException UnknownName(int start, List<int> ends)
    {
        var letters = EndOfLetters(start);
        if (letters > start && text[text.SkipSpace(letters)] == '(')
        {
            return text.Error(start..letters, $"there is no function {text.Quote(start..letters)}",
                $"The functions are {Operations.Functions}.", ErrorCode.UnknownName);
        }

        var place = start..ends.FirstOrDefault(end => text[text.SkipSpace(end)] is not ('-' or ','), ends[^1]);
        return Ask(place).Refusal is { } refusal
            ? text.Error(place, refusal.Message, refusal.Hint, refusal.Code)
            : text.Error(place, $"{text.Quote(place)} is not known here", "Check its spelling. An operator stands between spaces.",
                ErrorCode.UnknownName);
    }
}
