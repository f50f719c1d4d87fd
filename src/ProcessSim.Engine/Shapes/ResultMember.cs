using System.Reflection;

namespace ProcessSim.Engine;

/// <summary>One declared result: a value, a dictionary of numbers, a group of further results, or a dictionary of groups.</summary>
internal sealed class ResultMember(PropertyInfo property, ResultAttribute attribute)
{
    private readonly Type type = ResultShape.Underlying(property.PropertyType);
    private Func<object, object?>? getter;
    private Func<object, double>? number;
    private int reads;

    public string Key { get; } = attribute.Key ?? Wording.SnakeCase(property.Name);

    public ResultAttribute Attribute { get; } = attribute;

    public ResultShape? Group { get; init; }

    /// <summary>The type of a dictionary's keys, or null for any other result.</summary>
    public Type? KeyType { get; init; }

    /// <summary>Whether it holds numbers, as opposed to words.</summary>
    public bool IsNumeric { get; init; }

    public bool IsList { get; init; }

    /// <summary>A delegate is quicker but takes long to make, so a single run does without.</summary>
    public object? Read(object results) =>
        getter is { } get ? get(results) : ++reads < 16 ? property.GetValue(results) : (getter = Accessors.Getter(property))(results);

    /// <summary>Whether no number in it is NaN or infinite. This runs after every solve, so it avoids boxing.</summary>
    public bool IsFinite(object results)
    {
        if (type == typeof(double) && getter is not null)
            return double.IsFinite((number ??= Accessors.NumberGetter(property))(results));
        return type == typeof(int) || (!IsNumeric && Group is null) || Read(results) switch
        {
            null => true,
            double value => double.IsFinite(value),
            var named when this is { Group: { } each, KeyType: not null } =>
                ResultShape.Groups(named).All(entry => each.FindNonFinite(entry.Results) is null),
            var inner when Group is { } group => group.FindNonFinite(inner) is null,
            double[] list => Array.TrueForAll(list, double.IsFinite),
            Dictionary<Component, double> entries => AreFinite(entries),
            IEnumerable<double> list => list.All(double.IsFinite),
            IEnumerable<double?> list => list.All(value => double.IsFinite(value ?? 0)),
            var other => ResultShape.Entries(other).All(entry => entry.Value is not double value || double.IsFinite(value)),
        };
    }

    private static bool AreFinite(Dictionary<Component, double> entries)
    {
        foreach (var entry in entries)
        {
            if (!double.IsFinite(entry.Value))
                return false;
        }

        return true;
    }
}
