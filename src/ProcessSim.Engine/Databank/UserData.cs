using System.Collections.Concurrent;

namespace ProcessSim.Engine;

/// <summary>A component's <c>data</c>. Only the plugin that asks for a value knows its dimension, so each is read then, once.</summary>
internal sealed class UserData(string component, IReadOnlyDictionary<string, Node> values, ComponentData inherited) : ComponentData
{
    private readonly Dictionary<string, Node> nodes = new(values, StringComparer.OrdinalIgnoreCase);
    private readonly ConcurrentDictionary<(Node, Dimension), double> numbers = new();

    public override double? Number(string key, Dimension dimension = Dimension.None) =>
        nodes.TryGetValue(key, out var node) ? Read(key, node, dimension) : inherited.Number(key, dimension);

    public override IReadOnlyList<double>? Numbers(string key, Dimension dimension = Dimension.None) =>
        nodes.TryGetValue(key, out var node)
            ? [.. ((node as ListNode)?.Items ?? [node]).Select(item => Read(key, item, dimension))]
            : inherited.Numbers(key, dimension);

    public override string? Text(string key) => nodes.TryGetValue(key, out var node) ? TextOf(key, node) : inherited.Text(key);

    private double Read(string key, Node node, Dimension dimension)
    {
        if (numbers.TryGetValue((node, dimension), out var known))
            return known;
        var text = TextOf(key, node);
        try
        {
            return numbers[(node, dimension)] = new NumberShape(new SettingAttribute(""), dimension).Parse(text).Value;
        }
        catch (SimulationException error)
        {
            throw Located(error, key, node);
        }
    }

    private string TextOf(string key, Node node) => node is ScalarNode { IsEmpty: false } scalar
        ? scalar.Text
        : throw Located(Quantity.Bad($"expected one value, but found {node.Shown}", "Write one value here."), key, node);

    private SimulationException Located(SimulationException error, string key, Node node) =>
        new SimulationException(error.Code, $"in the {key} of {Wording.Quote(component)}, {error.Message}", error.Hint).At(node.Location);
}
