namespace ProcessSim.Engine;

/// <summary>
/// A setting that a sweep changes. Its value in a case is a number in its <see cref="Unit"/>, or else the index of one of
/// its <see cref="Words"/>.
/// </summary>
public sealed class SweepInput
{
    internal SweepInput(string address, NumberShape? number, UnitOfMeasure unit) => (Address, Number, Unit) = (address, number, unit);

    /// <summary>As the user wrote it.</summary>
    public string Address { get; }

    /// <summary>The unit that the user wrote first.</summary>
    public UnitOfMeasure Unit { get; }

    /// <summary>Values that are read as <c>--set</c> reads them: choices, names, mappings, formulas. Empty for numbers.</summary>
    public IReadOnlyList<string> Words => WordList;

    /// <summary>What kind of number it is; null if its values are words.</summary>
    internal NumberShape? Number { get; }

    internal List<string> WordList { get; } = [];

    /// <summary>A value in this input's unit. One that is out of range is kept: it fails its own cases, not the sweep.</summary>
    /// <exception cref="SimulationException">It has decimals, and the setting is a count.</exception>
    internal double Convert(Quantity quantity) => Number is { IsInteger: true } && !double.IsInteger(quantity.Value)
        ? throw Number.Refuse(quantity.Value, FormattableString.Invariant($"{quantity.Value}"))
        : quantity.Unit == Unit ? quantity.Number : Unit.FromSI(quantity.Value);

    /// <exception cref="SimulationException">It is not a value of the setting's dimension.</exception>
    internal double Parse(string text) => Convert(Quantity.Parse(text, Number!.Dimension, Number.IsByMass));
}
