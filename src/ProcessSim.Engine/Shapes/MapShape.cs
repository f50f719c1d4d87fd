using System.Collections;

namespace ProcessSim.Engine;

/// <summary>A mapping in the user's order, keyed by names, whole numbers or components.</summary>
internal sealed class MapShape(Type keyType, Type valueType, Shape value) : Shape
{
    public Type KeyType { get; } = keyType;

    public Shape Value { get; } = value;

    public override string Summary =>
        $"{{{(KeyType == typeof(Component) ? "component" : KeyType == typeof(int) ? "number" : "name")}: {Value.Summary}}}";

    public static bool CanKey(Type type) => type == typeof(string) || type == typeof(int) || type == typeof(Component);

    public override object? Read(Node node, Binder binder)
    {
        var map = node as MapNode ?? throw Mismatch(node);
        var values = (IDictionary)Activator.CreateInstance(typeof(OrderedDictionary<,>).MakeGenericType(KeyType, valueType))!;
        var errors = binder.Diagnostics.ErrorCount;
        foreach (var entry in map.Entries)
        {
            var key = binder.Try(entry.Key, () => Key(entry.Key.Text, binder.Components));
            var read = binder.Read(Value, entry);
            if (key is not null && values.Contains(key))
                binder.Error(ErrorCode.Syntax, $"{entry.Key.Shown} stands for {key}, which is already given", "Keep one.", entry.Key);
            else if (key is not null && read is not null)
                values.Add(key, read);
        }

        return binder.Diagnostics.ErrorCount == errors ? values : null;
    }

    public override Target Find(object? current, string[] path, TargetScope scope)
    {
        if (path.Length == 0)
            throw new SimulationException(ErrorCode.UnknownKey, $"it is a mapping, {Summary}", "Add a dot and the entry's name.");
        var entries = current as IDictionary;

        // The name of a component or a stream may hold dots.
        var length = KeyType != typeof(int) && Value is NumberShape or FlowShape ? path.Length : 1;
        var key = Key(string.Join('.', path[..length]), scope.Components);
        if (key is string name)
        {
            var names = entries?.Keys.Cast<string>().ToList() ?? [];
            key = names.Find(known => known.Equals(name, StringComparison.OrdinalIgnoreCase)) ?? throw new SimulationException(
                ErrorCode.UnknownName, $"it has no entry {Wording.Quote(name)}", Wording.Choices(name, names, "entries"));
        }

        var inner = Value.Find(entries?[key], path[length..], scope);
        var copy = Accessors.Copier(KeyType, valueType);
        return inner with
        {
            Peek = map => inner.Peek((map as IDictionary)?[key]),
            Edit = (map, number) =>
            {
                var changed = copy(map);
                changed[key] = inner.Edit(changed[key], number);
                return changed;
            },
        };
    }

    private object Key(string text, IComponentNames components) =>
        KeyType == typeof(Component) ? components.Get(text)
        : KeyType == typeof(string) ? text
        : int.TryParse(text, out var number) ? number
        : throw Quantity.Bad($"{Wording.Quote(text)} is not a whole number", "The keys here are numbers, such as those of stages.");
}
