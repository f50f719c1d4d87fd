namespace ProcessSim.Sdk;

/// <summary>
/// The dimensions that have no name in <see cref="Dimension"/>. Each gets a value past the named ones when it is first asked for,
/// so it fits wherever they do. The value differs from process to process, and is never written anywhere.
/// </summary>
internal static class DerivedDimensions
{
    public const Dimension First = (Dimension)1000;

    private static readonly Dictionary<Definition, Dimension> Values = [];
    private static readonly List<Definition> Definitions = [];

    public static Dimension Of(Exponents exponents, UnitOfMeasure shown)
    {
        var definition = new Definition(exponents, shown);
        lock (Values)
        {
            if (Values.TryAdd(definition, First + Definitions.Count))
                Definitions.Add(definition);
            return Values[definition];
        }
    }

    public static Definition DefinitionOf(Dimension dimension)
    {
        lock (Values)
            return Definitions[dimension - First];
    }

    public sealed record Definition(Exponents Exponents, UnitOfMeasure Shown)
    {
        public UnitOfMeasure UnitIn(UnitSystem system) => system == UnitSystem.SI && Shown.Scale != 1 ? new($"{Exponents}", 1) : Shown;
    }
}
