namespace ProcessSim.Engine;

/// <summary>An entry of <c>values</c>, or a setting that a formula gives. The compiler fills it in, and then it never changes.</summary>
/// <param name="index">Its place in <see cref="Plant.Numbers"/>.</param>
/// <param name="address">How users name it.</param>
/// <param name="where">The feed, unit or section that it is in.</param>
/// <param name="node">Its text.</param>
internal sealed class Cell(int index, string address, string where, ScalarNode node)
{
    public int Index => index;

    public string Address => address;

    public ScalarNode Node => node;

    /// <summary>Null for an entry of <c>values</c>.</summary>
    public InputAddress? Setting { get; set; }

    public Calculation Calculation { get; set; } = null!;

    public Dimension Dimension => Setting?.Number.Dimension ?? Calculation.Formula.Dimension;

    /// <summary>Sets a number in place of its formula. A value in degrees is a temperature there, as it is in the file.</summary>
    public InputAddress Override(string written, Plant plant)
    {
        var number = Setting?.Number ?? new NumberShape(Dimension == Dimension.TemperatureDifference ? Dimension.Temperature : Dimension);
        var current = plant.Numbers[index] ?? (Calculation.Sources?.Count == 0 ? TryEvaluate(new Solution(plant)) : null);
        return new InputAddress(written, PartKind.Cell, index, new Target(number, current, (_, value) => value));
    }

    /// <summary>In SI.</summary>
    /// <param name="solution">What its formula reads.</param>
    /// <param name="known">The cells evaluated so far, so that one which many read is evaluated once.</param>
    /// <exception cref="SimulationException">It has no value. The error has its place.</exception>
    public double Evaluate(Solution solution, Dictionary<Cell, double>? known = null)
    {
        if (solution.Plant.Numbers[index] is { } given)
            return given;
        if (known is not null && known.TryGetValue(this, out var value))
            return value;

        try
        {
            value = Calculation.Evaluate(solution, known);
        }
        catch (SimulationException error)
        {
            throw error.At(Explain(error).Location!);
        }

        known?[this] = value;
        return value;
    }

    public Diagnostic Explain(SimulationException error) => error.ToDiagnostic(where, node.Location);

    private double? TryEvaluate(Solution solution)
    {
        try
        {
            return Evaluate(solution);
        }
        catch (SimulationException)
        {
            // The solve will report it.
            return null;
        }
    }
}
