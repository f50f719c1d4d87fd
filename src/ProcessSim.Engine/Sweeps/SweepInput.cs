namespace ProcessSim.Engine;

/// <summary>
/// A setting that a sweep changes. Its value in a case is a number in its <paramref name="Unit"/>, or else the index of one of
/// its <see cref="Words"/>.
/// </summary>
/// <param name="Address">As the user wrote it.</param>
/// <param name="Number">What kind of number it is; null if its values are words.</param>
/// <param name="Unit">The unit that the user wrote first.</param>
internal sealed record SweepInput(string Address, NumberShape? Number, UnitOfMeasure Unit)
{
    /// <summary>Values that are read as <c>--set</c> reads them: choices, names, mappings.</summary>
    public List<string> Words { get; } = [];

    /// <summary>A value in this input's unit. One that is out of range is kept: it fails its own cases, not the sweep.</summary>
    /// <exception cref="SimulationException">It has decimals, and the setting is a count.</exception>
    public double Convert(Quantity quantity) => Number is { IsInteger: true } && !double.IsInteger(quantity.Value)
        ? throw Number.Refuse(quantity.Value, FormattableString.Invariant($"{quantity.Value}"))
        : quantity.Unit == Unit ? quantity.Number : Unit.FromSI(quantity.Value);

    /// <exception cref="SimulationException">It is not a value of the setting's dimension.</exception>
    public double Parse(string text) => Convert(Quantity.Parse(text, Number!.Dimension, Number.IsByMass));
}
