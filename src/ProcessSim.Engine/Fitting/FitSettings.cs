namespace ProcessSim.Engine;

/// <summary>One set of measurements under a pair's <c>fit</c>.</summary>
internal sealed class FitSettings
{
    [Setting("A CSV or .xlsx file of measurements, or several that share the other keys.", FromFile = true)]
    public IReadOnlyList<InputTable>? File { get; init; }

    [Setting("The measurements as CSV text.")]
    public InputTable? Table { get; init; }

    [Setting("The first component's mole fraction in an azeotrope at these conditions.", Dimension.Fraction, Above = 0, Below = 1)]
    public double? Azeotrope { get; init; }

    [Setting("The temperature of a table that has no such column.", Dimension.Temperature)]
    public double? Temperature { get; init; }

    [Setting("The pressure of a table that has no such column.", Dimension.Pressure)]
    public double? Pressure { get; init; }
}
