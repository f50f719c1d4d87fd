namespace ProcessSim.Sdk;

/// <summary>A unit of measure: SI value = value × <paramref name="Scale"/> + <paramref name="Offset"/>.</summary>
/// <param name="Symbol">How it is written; empty for a pure number.</param>
/// <param name="Scale">The size of one unit in SI.</param>
/// <param name="Offset">The SI value of its zero.</param>
public readonly record struct UnitOfMeasure(string Symbol, double Scale, double Offset = 0)
{
    /// <summary>Converts a value in this unit to SI.</summary>
    public double ToSI(double value) => (value * Scale) + Offset;

    /// <summary>Converts an SI value to this unit.</summary>
    public double FromSI(double value) => (value - Offset) / Scale;
}
