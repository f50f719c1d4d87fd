using System.Globalization;

namespace ProcessSim.Engine;

/// <summary>What an entry of <c>expect</c> asks, where a value or a bound may be a formula that is known only after the solve.</summary>
internal sealed class WantedFormulas
{
    private readonly Node written;
    private readonly OutputAddress output;
    private readonly Dictionary<Node, OutputAddress> formulas = [];

    /// <exception cref="SimulationException">It is malformed or of the wrong dimension.</exception>
    public WantedFormulas(Node written, OutputAddress output, Plant plant)
    {
        (this.written, this.output) = (written, output);
        ScalarNode Compile(ScalarNode node)
        {
            try
            {
                formulas[node] = plant.Amount(Wanted.WithoutTolerance(node.Text), output.Dimension);
                return Written(node, 0, "R");
            }
            catch (SimulationException error)
            {
                throw error.At(error.ToDiagnostic("", node.Location).Location!);
            }
        }

        // Bounds that are formulas are in order or not only after the solve, so each is tried by itself.
        var trial = Replace(written, Compile);
        Node[] parts = trial is MapNode map && formulas.Count > 0 ? [.. map.Entries.Select(entry => map.With([entry]))] : [trial];
        foreach (var part in parts)
            Wanted.Parse(part, output);
    }

    /// <summary>What is wanted of a solution, and the values of its formulas in brackets.</summary>
    /// <exception cref="SimulationException">A formula has no value.</exception>
    public (Wanted Wanted, string Shown) In(Solution? solution)
    {
        ScalarNode Evaluate(ScalarNode node, string format) =>
            solution is not null && formulas[node].Number(solution) is { } value
                ? Written(node, value, format)
                : throw Quantity.Bad($"{node.Shown} has no value", "Use results that this flowsheet has.");

        var wanted = Wanted.Parse(Replace(written, node => Evaluate(node, "R")), output);
        return (wanted, formulas.Count == 0 ? "" : $" ({FlowText.Of(Replace(written, node => Evaluate(node, "g8")))})");
    }

    private Node Replace(Node node, Func<ScalarNode, ScalarNode> replace) => node switch
    {
        MapNode map => map.With([.. map.Entries.Select(entry => entry with { Value = Replace(entry.Value, replace) })]),
        ListNode list => new ListNode(list.Source, list.Start, list.End, [.. list.Items.Select(item => Replace(item, replace))]),
        _ => node.IsFormula && output.IsNumeric ? replace((ScalarNode)node) : node,
    };

    /// <summary>The formula's value as a user would write it, with the formula's tolerance.</summary>
    private ScalarNode Written(ScalarNode formula, double value, string format)
    {
        var unit = output.Dimension.UnitIn(output.Dimension == Dimension.Temperature ? UnitSystem.SI : UnitSystem.Metric);
        var tolerance = formula.Text[Wanted.WithoutTolerance(formula.Text).Length..];
        var text = $"{unit.FromSI(value).ToString(format, CultureInfo.InvariantCulture)} {unit.Symbol}".TrimEnd() + tolerance;
        return new ScalarNode(formula.Source, formula.Start, formula.End, text);
    }
}
