namespace ProcessSim.Engine;

/// <summary>Reads quantities as flowsheets write them, for a host's own input.</summary>
public static class QuantityText
{
    /// <summary>The value of a text such as "250 kPa", in SI.</summary>
    /// <exception cref="SimulationException">It is not a finite value of that dimension.</exception>
    public static double Parse(string text, Dimension dimension) => Quantity.Parse(text, dimension).Value;
}
