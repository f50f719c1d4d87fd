namespace ProcessSim.Sdk;

/// <summary>A unit of measure: SI value = value × <paramref name="Scale"/> + <paramref name="Offset"/>.</summary>
/// <param name="Symbol">How it is written; empty for a pure number.</param>
/// <param name="Scale">The size of one unit in SI.</param>
/// <param name="Offset">The SI value of its zero.</param>
public readonly record struct UnitOfMeasure(string Symbol, double Scale, double Offset = 0)
{
    /// <summary>The symbols from which units are composed.</summary>
    public static IEnumerable<string> Symbols => UnitTable.Symbols;

    /// <summary>Reads a unit as flowsheets write it, such as "degC" or "L/(mol min)".</summary>
    /// <returns>False if the text is no unit.</returns>
    public static bool TryParse(string text, out UnitOfMeasure unit, out Exponents exponents)
    {
        var measure = UnitReader.Read(text);
        (unit, exponents) = measure is null ? default : (new UnitOfMeasure(text, measure.Scale, measure.Offset), measure.Exponents);
        return measure is not null;
    }

    /// <summary>Converts a value in this unit to SI.</summary>
    public double ToSI(double value) => (value * Scale) + Offset;

    /// <summary>Converts an SI value to this unit.</summary>
    public double FromSI(double value) => (value - Offset) / Scale;
}
