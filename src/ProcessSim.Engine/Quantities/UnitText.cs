namespace ProcessSim.Engine;

/// <summary>Reads the unit of measure that a user wrote, and says what is wrong with it.</summary>
internal static class UnitText
{
    /// <summary>Such as "molar flow", or "quantity in USD/kg" for a dimension with no name.</summary>
    public static string Name(Dimension dimension) => Enum.IsDefined(dimension)
        ? Wording.SnakeCase(dimension.ToString(), ' ')
        : $"quantity in {dimension.UnitIn(UnitSystem.Metric).Symbol}";

    /// <summary>What follows "a unit": "of molar flow", or "like USD/kg".</summary>
    public static string Kind(Dimension dimension) =>
        Enum.IsDefined(dimension) ? $"of {Name(dimension)}" : $"like {dimension.UnitIn(UnitSystem.Metric).Symbol}";

    public static IEnumerable<string> Examples(Dimension dimension) => dimension switch
    {
        Dimension.None or Dimension.Fraction => [],
        Dimension.Temperature => ["degC", "K", "degF"],
        Dimension.Pressure => ["bar", "kPa", "atm", "psia"],
        Dimension.MolarMass => ["g/mol"],
        Dimension.Time => ["min", "s", "h"],
        _ => Enum.GetValues<UnitSystem>().Select(system => dimension.UnitIn(system).Symbol).Distinct(),
    };

    public static bool Measures(string text, Dimension dimension) =>
        UnitOfMeasure.TryParse(text, out _, out var exponents) && exponents == dimension.Exponents();

    /// <summary>How many of the second unit make one of the first, or null if they do not measure the same thing.</summary>
    public static double? Ratio(string from, string to) =>
        UnitOfMeasure.TryParse(from, out var one, out var its) && UnitOfMeasure.TryParse(to, out var other, out var others)
        && its == others && one.Offset == 0
            ? one.Scale / other.Scale
            : null;

    /// <summary>The dimension of any unit, shown in that unit.</summary>
    /// <exception cref="SimulationException">It is no unit.</exception>
    public static Dimension DimensionOf(string text) =>
        text is "" or "%" ? Dimension.None
        : UnitOfMeasure.TryParse(text, out _, out _) ? Dimensions.Of(text)
        : throw Unknown(text, "Write it like L/(mol min) or 1/s.");

    /// <exception cref="SimulationException">It is not a unit of that dimension.</exception>
    public static UnitOfMeasure Parse(string text, Dimension dimension, bool byMass = false)
    {
        text = text.Trim();
        if (dimension is Dimension.None or Dimension.Fraction)
            return Pure(text, byMass);
        string Advice() => $"Use a unit{(Enum.IsDefined(dimension) ? $" {Kind(dimension)}," : "")} such as "
            + $"{Wording.List(Examples(dimension), "or")}.";

        // A plugin may have a symbol of its own.
        if (dimension.UnitIn(UnitSystem.Metric) is var own && own.Symbol == text)
            return own;
        if (!UnitOfMeasure.TryParse(text, out var unit, out var exponents))
            return own.Symbol.Equals(text, StringComparison.OrdinalIgnoreCase) ? own : throw Unknown(text, Advice());
        if (exponents != dimension.Exponents())
        {
            var actual = Dimensions.Of(exponents);
            var contrast = actual == Dimension.None || !Enum.IsDefined(actual) ? "not a unit" : $"a unit of {Name(actual)}, not";
            throw Quantity.Bad($"{Wording.Quote(text)} is {contrast} {Kind(dimension)}", Advice());
        }

        if (dimension is Dimension.Temperature or Dimension.Pressure || unit.Offset == 0)
            return unit;
        return exponents.Temperature != 0 ? unit with { Offset = 0 }
            : throw Quantity.Bad($"{Wording.Quote(text)} is a gauge unit, but this is a {Name(dimension)}", Advice());
    }

    private static SimulationException Unknown(string text, string advice)
    {
        var words = string.Concat(text.Select(letter => char.IsLetter(letter) ? letter : ' ')).Split(' ');
        var unknown = Array.Find(words, word => word.Length > 0 && !UnitOfMeasure.TryParse(word, out _, out _)) ?? text;
        return UnitOfMeasure.Symbols.Where(symbol => symbol.Equals(unknown, StringComparison.OrdinalIgnoreCase)).ToList()
            is [var milli, var mega, ..]
            ? Quantity.Bad($"the unit '{unknown}' can mean {milli} (milli) or {mega} (mega)", "Write the one that you mean.")
            : Quantity.Bad($"the unit {Wording.Quote(text)} is not known", $"{Suggest(unknown)}{advice}");
    }

    private static string Suggest(string symbol) =>
        symbol.Length > 2 && Wording.DidYouMean(symbol, UnitOfMeasure.Symbols) is { } question ? $"{question} " : "";

    private static UnitOfMeasure Pure(string text, bool byMass)
    {
        var symbol = text.Replace(" ", "").Replace("-", "").Replace(".", "").ToUpperInvariant();
        string[] basis = byMass ? ["MASS", "WEIGHT", "WT", "W/W", "KG/KG"] : ["MOL/MOL", "MOLAR", "MOLE", "MOL"];
        if (Array.Find(basis, symbol.Contains) is { } word)
            symbol = symbol.Replace(word, "");
        return symbol switch
        {
            "" or "FRACTION" or "FRACTIONS" or "FRACT" or "FRAC" or "FR" or "1" => new UnitOfMeasure("", 1),
            "%" or "PERCENT" => new UnitOfMeasure("%", 1e-2),
            "PPM" => new UnitOfMeasure("ppm", 1e-6),
            "PPB" => new UnitOfMeasure("ppb", 1e-9),
            _ => throw Quantity.Bad(
                $"the unit {Wording.Quote(text)} does not fit a plain number or a {(byMass ? "mass" : "mole")} fraction",
                "Leave it out, or use % or ppm. Fractions by mass belong under a key with 'mass' in its name."),
        };
    }
}
