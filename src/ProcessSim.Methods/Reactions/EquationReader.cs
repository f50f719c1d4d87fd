using System.Globalization;

namespace ProcessSim.Methods;

/// <summary>Reads a chemical equation as chemists write it.</summary>
internal sealed class EquationReader(IReadOnlyList<Component> components, Func<string, Component?>? find)
{
    private const int LongestText = 1000;
    private const double LeastCoefficient = 1e-6, LargestCoefficient = 1e6;
    private const StringSplitOptions NoBlanks = StringSplitOptions.RemoveEmptyEntries;
    private const string Example = "Write it like 2 ethanol -> diethyl ether + water, or with <=> if it is reversible.";

    /// <summary>Each stands before those that are part of it.</summary>
    private static readonly (string Sign, bool IsReversible)[] Arrows =
    [
        ("<==>", true), ("<-->", true), ("<=>", true), ("<->", true), ("⇌", true), ("⇄", true), ("⇋", true), ("↔", true),
        ("⇔", true), ("-->", false), ("==>", false), ("->", false), ("=>", false), ("→", false), ("⟶", false), ("⇒", false),
        ("=", true),
    ];

    private static readonly (string Sign, string Plain)[] Fractions =
        [("½", " 1/2"), ("⅓", " 1/3"), ("⅔", " 2/3"), ("¼", " 1/4"), ("¾", " 3/4"), ("⁄", "/")];

    /// <exception cref="SimulationException">It cannot be read.</exception>
    public ReactionEquation Read(string text)
    {
        if (text.Length > LongestText)
            throw new SimulationException(ErrorCode.Limit, $"the equation passes the limit of {LongestText} characters", "Divide it.");
        text = text.Trim();
        var (arrow, isReversible) = Array.Find(Arrows, each => text.Contains(each.Sign, StringComparison.Ordinal));
        if (arrow is null)
            throw Malformed("the equation has no arrow");
        if (Plain(text).Split(arrow) is not [var left, var right] || $"{left}{right}".AsSpan().ContainsAny("<>=→⇌"))
            throw Malformed("the equation has more than one arrow", "Write one equation for each reaction. " + Example);
        var equation = new ReactionEquation(text, ReadSide(left), ReadSide(right), isReversible, components.Count);
        var (makes, uses) = (false, false);
        foreach (var coefficient in equation.Coefficients)
            (makes, uses) = (makes || coefficient > 0, uses || coefficient < 0);
        return makes && uses ? equation : throw Malformed("the equation must use up one component and make another");
    }

    private static SimulationException Malformed(string message, string hint = Example) => new(ErrorCode.BadValue, message, hint);

    /// <summary>The text with ordinary digits in place of subscripts and printed fractions.</summary>
    private static string Plain(string text)
    {
        foreach (var (sign, plain) in Fractions)
            text = text.Replace(sign, plain, StringComparison.Ordinal);
        return string.Concat(text.Select(letter => letter is >= '₀' and <= '₉' ? (char)(letter - '₀' + '0') : letter));
    }

    /// <summary>The value of 2, 0.5, 0,5, 1/2, (1/2) or 1 1/2; null for anything else.</summary>
    private static double? Number(string text) => text.Trim(' ', '*', '·', '(', ')').Split(' ', NoBlanks) switch
    {
        [var whole, var part] when part.Contains('/') => Number(whole) + Number(part),
        [var only] when only.Split('/') is [var above, var below] => Number(above) / Number(below),
        [var only] when double.TryParse(only.Replace(',', '.'), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var value)
            => value,
        _ => null,
    };

    private static bool HaveSameAtoms(IReadOnlyDictionary<string, double> one, IReadOnlyDictionary<string, double>? other) =>
        one.Count == other?.Count && one.All(element => other.GetValueOrDefault(element.Key) == element.Value);

    private ReactionTerm[] ReadSide(string side)
    {
        // A name such as C7+ holds a plus, so a bare one divides only what cannot be read whole.
        var terms = side.Split(" + ").SelectMany(piece => TryTerm(piece) is { } term ? [term] : piece.Split('+').Select(Term));
        return [.. terms.GroupBy(term => term.Component, (component, same) => new ReactionTerm(component, same.Sum(t => t.Coefficient)))];
    }

    private ReactionTerm Term(string text)
    {
        if (TryTerm(text) is { } term)
            return term;
        if (text.Trim() is not { Length: > 0 } written)
            throw Malformed("the equation lacks a component beside a plus or its arrow");
        var name = written.Split(' ', 2) is [var first, var rest] && Number(first) is not null ? rest.Trim() : written;
        var known = components.Take(20).Select(each => each.Formula is null ? each.Name : $"{each} ({each.Formula})");
        throw new SimulationException(ErrorCode.UnknownName, $"'{name}' is not among the flowsheet's components",
            $"List it under components, or use a name or formula from there: {string.Join(", ", known)}.");
    }

    /// <summary>
    /// Names may start with digits, so 2 butanol is two moles where butanol is listed, while 2-butanol and 2H2O are tried whole first.
    /// </summary>
    private ReactionTerm? TryTerm(string text)
    {
        text = text.Trim();
        for (var space = text.IndexOf(' '); space > 0; space = text.IndexOf(' ', space + 1))
        {
            if (TryTerm(text[..space], text[space..]) is { } spaced)
                return spaced;
        }

        if (Find(text) is { } whole)
            return new ReactionTerm(whole, 1);
        var start = text.TakeWhile(letter => !char.IsLetter(letter)).Count();
        return TryTerm(text[..start], text[start..]);
    }

    private ReactionTerm? TryTerm(string number, string name)
    {
        if (Number(number) is not { } coefficient || Find(name.Trim()) is not { } component)
            return null;
        return coefficient is >= LeastCoefficient and <= LargestCoefficient
            ? new ReactionTerm(component, coefficient)
            : throw Malformed($"the coefficient of {component} is out of range", "It must be from 1e-6 to 1e6.");
    }

    private Component? Find(string name) => name.Length == 0 ? null
        : components.FirstOrDefault(component => component.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? ByOtherName(name) ?? ByFormula(name);

    private Component? ByOtherName(string name) => find?.Invoke(name)
        ?? components.FirstOrDefault(component => name.Equals(component.DatabankName, StringComparison.OrdinalIgnoreCase));

    private Component? ByFormula(string formula)
    {
        if (new Component { Name = formula, Formula = formula }.Elements is not { } atoms)
            return null;
        var isomers = components.Where(component => HaveSameAtoms(atoms, component.Elements)).ToList();
        return isomers.Count <= 1
            ? isomers.FirstOrDefault()
            : throw Malformed($"{formula} can mean {string.Join(" or ", isomers)}", "Write the name of the one that you mean.");
    }
}
