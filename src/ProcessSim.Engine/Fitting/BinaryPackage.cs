using System.Collections;

namespace ProcessSim.Engine;

/// <summary>Copies a package's settings for two of the flowsheet's components alone, without whatever names another.</summary>
internal sealed class BinaryPackage(Component first, Component second)
{
    /// <summary>The two, numbered as in a flowsheet of their own.</summary>
    public Component[] Components { get; } = [first with { Index = 0 }, second with { Index = 1 }];

    /// <summary>The copy of a setting's value, or null if it is about another component.</summary>
    public object? Narrow(Shape shape, object value) => shape switch
    {
        ComponentShape => first.Equals(value) ? Components[0] : second.Equals(value) ? Components[1] : null,
        ListShape list when value is Array items => NarrowList(list, items),
        MapShape map when map.KeyType == typeof(Component) && value is IDictionary entries => NarrowMap(entries),
        ObjectShape group => NarrowGroup(group, value),
        _ => value,
    };

    private Array NarrowList(ListShape shape, Array items)
    {
        var kept = items.Cast<object>().Select(item => Narrow(shape.Item, item)).OfType<object>().ToArray();
        var copy = Array.CreateInstance(items.GetType().GetElementType()!, kept.Length);
        kept.CopyTo(copy, 0);
        return copy;
    }

    private IDictionary NarrowMap(IDictionary entries)
    {
        var copy = (IDictionary)Activator.CreateInstance(entries.GetType())!;
        foreach (DictionaryEntry entry in entries)
        {
            if (Narrow(new ComponentShape(), entry.Key) is { } key)
                copy[key] = entry.Value;
        }

        return copy;
    }

    private object? NarrowGroup(ObjectShape shape, object group)
    {
        var copy = Accessors.Clone(group);
        foreach (var setting in shape.Settings)
        {
            if (setting.Property.GetValue(group) is not { } value)
                continue;
            var narrow = Narrow(setting.Shape, value);
            var isOfOthers = narrow is null
                || (setting.Key == PairList.ComponentsKey && (narrow as Array)?.Length != (value as Array)?.Length);
            if (isOfOthers && group is not PropertyPackage)
                return null;
            setting.Property.SetValue(copy, narrow);
        }

        return copy;
    }
}
