namespace ProcessSim.Engine;

/// <summary>
/// Reads a unit of measure as a product of symbols with powers. Everything after a slash divides, so kJ/kmol K, kJ/kmol/K
/// and kJ/(kmol·K) are one unit.
/// </summary>
internal static class UnitText
{
    /// <summary>Spellings of one symbol that would otherwise be read as several.</summary>
    private static readonly string[][] Respellings =
    [
        ["°", " "], ["º", " "], ["˚", " "], ["℃", " C"], ["℉", " F"], ["degrees ", " "], ["degree ", " "], ["deg ", " "],
        ["²", "2"], ["³", "3"], ["¹", "1"], ["⁻", "-"], ["**", ""], ["^", ""], [" per ", "/"],
        ["kgf/cm2", "at"], ["kg/cm2", "at"], ["mm Hg", "mmHg"], ["in Hg", "inHg"], [" H2O", "water"], ["H2O", "water"],
        ["kg-mol", "kgmol"], ["kg mol/", "kgmol/"], ["/kg mol", "/kgmol"], ["lb-mol", "lbmol"], ["lb mol", "lbmol"], ["g-mol", "gmol"],
        [" (g)", "g"], ["(g)", "g"], [" (a)", ""], ["(a)", ""], [" gauge", "g"], [" abs", ""], ["bar g", "barg"], ["kPa g", "kPag"],
    ];

    public static string Name(Dimension dimension) => Wording.SnakeCase(dimension.ToString(), ' ');

    public static IEnumerable<string> Examples(Dimension dimension) => dimension switch
    {
        Dimension.None or Dimension.Fraction => [],
        Dimension.Temperature => ["degC", "K", "degF"],
        Dimension.Pressure => ["bar", "kPa", "atm", "psia"],
        Dimension.MolarMass => ["g/mol"],
        Dimension.Time => ["min", "s", "h"],
        _ => Enum.GetValues<UnitSystem>().Select(system => dimension.UnitIn(system).Symbol).Distinct(),
    };

    public static bool Measures(string text, Dimension dimension) => Compose(text, out _)?.Powers == UnitTable.PowersOf(dimension);

    /// <summary>How many of the second unit make one of the first, or null if they do not measure the same thing.</summary>
    public static double? Ratio(string from, string to) =>
        Compose(from, out _) is { Offset: 0 } one && Compose(to, out _) is { } other && one.Powers == other.Powers
            ? one.Scale / other.Scale
            : null;

    /// <exception cref="SimulationException">It is not a unit of that dimension.</exception>
    public static UnitOfMeasure Parse(string text, Dimension dimension, bool byMass = false)
    {
        text = text.Trim();
        if (dimension is Dimension.None or Dimension.Fraction)
            return Pure(text, byMass);
        string Advice() => $"Use a unit of {Name(dimension)}, such as {Wording.List(Examples(dimension), "or")}.";
        if (Compose(text, out var unknown) is not { } measure)
        {
            throw UnitTable.Readings(unknown) is [var milli, var mega]
                ? Quantity.Bad($"the unit '{unknown}' can mean {milli} (milli) or {mega} (mega)", "Write the one that you mean.")
                : Quantity.Bad($"the unit {Wording.Quote(text)} is not known", $"{Suggest(unknown)}{Advice()}");
        }

        if (measure.Powers != UnitTable.PowersOf(dimension))
        {
            var actual = Array.Find(Enum.GetValues<Dimension>(), other => UnitTable.PowersOf(other) == measure.Powers);
            var contrast = actual == Dimension.None ? "not a unit" : $"a unit of {Name(actual)}, not";
            throw Quantity.Bad($"{Wording.Quote(text)} is {contrast} of {Name(dimension)}", Advice());
        }

        if (dimension == Dimension.PressureDifference && measure.Offset != 0)
            throw Quantity.Bad($"{Wording.Quote(text)} is a gauge unit, but this is a pressure difference", Advice());
        return new UnitOfMeasure(text, measure.Scale, dimension is Dimension.Temperature or Dimension.Pressure ? measure.Offset : 0);
    }

    private static string Suggest(string symbol) =>
        symbol.Length > 2 && Wording.DidYouMean(symbol, UnitTable.Symbols) is { } question ? $"{question} " : "";

    private static UnitOfMeasure Pure(string text, bool byMass)
    {
        var symbol = text.Replace(" ", "").Replace("-", "").Replace(".", "").ToUpperInvariant();
        string[] basis = byMass ? ["MASS", "WEIGHT", "WT", "W/W", "KG/KG"] : ["MOL/MOL", "MOLAR", "MOLE", "MOL"];
        if (Array.Find(basis, symbol.Contains) is { } word)
            symbol = symbol.Replace(word, "");
        return symbol switch
        {
            "" or "FRACTION" or "FRAC" => new UnitOfMeasure("", 1),
            "%" or "PERCENT" => new UnitOfMeasure("%", 1e-2),
            "PPM" => new UnitOfMeasure("ppm", 1e-6),
            "PPB" => new UnitOfMeasure("ppb", 1e-9),
            _ => throw Quantity.Bad(
                $"the unit {Wording.Quote(text)} does not fit a plain number or a {(byMass ? "mass" : "mole")} fraction",
                "Leave it out, or use % or ppm. Fractions by mass belong under a key with 'mass' in its name."),
        };
    }

    private static Measure? Compose(string text, out string unknown)
    {
        unknown = text;
        if (UnitTable.Find(text) is { } single)
            return single;
        if (text.Length > 60)
            return null;
        foreach (var spelling in Respellings)
            text = text.Replace(spelling[0], spelling[1], StringComparison.OrdinalIgnoreCase);

        Measure? product = null;
        var direction = 1;
        for (var i = 0; i < text.Length;)
        {
            if (!char.IsLetter(text[i]))
            {
                if (text[i] is not ('/' or ' ' or '·' or '⋅' or '•' or '*' or '.' or '-' or '(' or ')'))
                    return null;
                direction = text[i++] == '/' ? -1 : direction;
                continue;
            }

            var start = i;
            while (i < text.Length && char.IsLetter(text[i]))
                i++;
            if (UnitTable.Find(unknown = text[start..i]) is not { } factor)
                return null;
            var power = direction * ReadPower(text, ref i);

            // An offset belongs to a scale on its own, not to a degree inside a product.
            product = product is null && power == 1 ? factor
                : new Measure((product?.Scale ?? 1) * Math.Pow(factor.Scale, power), (product?.Powers ?? 0) + (factor.Powers * power));
        }

        return product;
    }

    private static int ReadPower(string text, ref int i)
    {
        var (power, length) = text.AsSpan(i) switch
        {
            ['-', >= '1' and <= '3' and var digit, ..] => ('0' - digit, 2),
            [>= '1' and <= '3' and var digit, ..] => (digit - '0', 1),
            _ => (1, 0),
        };
        i += length;
        return power;
    }
}
