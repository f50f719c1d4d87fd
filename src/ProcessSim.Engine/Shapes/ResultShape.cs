using System.Collections;
using System.Reflection;

namespace ProcessSim.Engine;

/// <summary>The results that a class declares.</summary>
internal sealed class ResultShape
{
    /// <exception cref="BadDeclarationException">A result is declared wrongly.</exception>
    public ResultShape(Type type, int depth = 0) => Members = [.. Accessors.PropertiesOf(type)
        .Where(property => property.IsDefined(typeof(ResultAttribute)))
        .Select(property => Declare(property, depth))];

    public ResultMember[] Members { get; }

    /// <summary>A value as results show it: an enum as its word, a list of one as its item.</summary>
    public static object? Plain(object? value) => value switch
    {
        Enum choice => Wording.SnakeCase(choice.ToString()),
        IEnumerable list and not string => list.Cast<object?>().ToArray() is var items && items.Length == 1 ? items[0] : items,
        _ => value,
    };

    /// <summary>A dictionary's entries, by the names that an address uses.</summary>
    public static IEnumerable<(string Key, object? Value)> Entries(object? dictionary) =>
        Entries<double>(dictionary) ?? Entries<double?>(dictionary) ?? Entries<int>(dictionary) ?? Entries<int?>(dictionary) ?? [];

    /// <summary>The entries of a dictionary of groups.</summary>
    public static IEnumerable<(string Name, object Results)> Groups(object? dictionary) =>
        dictionary is not IEnumerable entries ? [] : entries.Cast<object>().Select(Unpack).Where(entry => entry.Results is not null);

    /// <summary>The values of a results object; if there is none, the keys that are always there, as unknown.</summary>
    public IEnumerable<ResultValue> Flatten(object? results, string[] prefix) => Members.SelectMany(member =>
    {
        var value = results is null ? null : member.Read(results);
        var (attribute, path) = (member.Attribute, (string[])[.. prefix, member.Key]);
        ResultValue Named(string[] at, object? plain) => new(at, plain, attribute.Dimension, attribute.Description);
        if (member is { Group: { } each, KeyType: not null })
            return Groups(value).SelectMany(entry => each.Flatten(entry.Results, [.. path, entry.Name]));
        return member.Group is { } group ? value is null ? [] : group.Flatten(value, attribute.Inline ? prefix : path)
            : member.KeyType is not null ? Entries(value).Select(entry => Named([.. path, entry.Key], entry.Value))
            : value is null && attribute.Optional ? []
            : [Named(path, Plain(value))];
    });

    /// <summary>The key of a value that is NaN or infinite, if there is one.</summary>
    public string? FindNonFinite(object results)
    {
        foreach (var member in Members)
        {
            if (!member.IsFinite(results))
                return member.Key;
        }

        return null;
    }

    private static IEnumerable<(string, object?)>? Entries<T>(object? dictionary) => dictionary switch
    {
        IEnumerable<KeyValuePair<Component, T>> entries => entries.Select(entry => (entry.Key.Name, (object?)entry.Value)),
        IEnumerable<KeyValuePair<string, T>> entries => entries.Select(entry => (entry.Key, (object?)entry.Value)),
        _ => null,
    };

    /// <summary>A KeyValuePair, whose value's type is the plugin's own.</summary>
    private static (string Name, object Results) Unpack(object pair) =>
        ((string)pair.GetType().GetProperty("Key")!.GetValue(pair)!, pair.GetType().GetProperty("Value")!.GetValue(pair)!);

    private static ResultMember Declare(PropertyInfo property, int depth)
    {
        var attribute = property.GetCustomAttribute<ResultAttribute>()!;
        if (attribute.Unit is { } unit)
            CheckUnit(unit, property);
        var type = Underlying(property.PropertyType);
        var generic = type.IsGenericType ? type.GetGenericTypeDefinition() : null;
        if (property.GetMethod is { IsStatic: false } && depth < 16)
        {
            if (IsNumber(type) || (generic == typeof(IReadOnlyList<>) && IsNumber(Underlying(type.GenericTypeArguments[0]))))
                return new(property, attribute) { IsNumeric = true, IsList = !IsNumber(type) };
            if (type.IsEnum || type == typeof(bool) || type == typeof(string))
                return new(property, attribute);
            if (generic == typeof(IReadOnlyDictionary<,>) && type.GenericTypeArguments is [var key, var value]
                && (key == typeof(string) || key == typeof(Component)) && IsNumber(Underlying(value)))
            {
                return new(property, attribute) { IsNumeric = true, KeyType = key };
            }

            if (generic == typeof(IReadOnlyDictionary<,>) && type.GenericTypeArguments is [var name, { IsClass: true } entry]
                && name == typeof(string) && !attribute.Inline && new ResultShape(entry, depth + 1) is { Members.Length: > 0 } each)
            {
                return new(property, attribute) { Group = each, KeyType = name };
            }

            if (type.IsClass && new ResultShape(type, depth + 1) is { Members.Length: > 0 } group)
                return new(property, attribute) { Group = group };
        }

        throw new BadDeclarationException($"its result {property.Name} is declared wrongly: it cannot be static or of type {type.Name}");
    }

    private static void CheckUnit(string unit, PropertyInfo property)
    {
        try
        {
            Dimensions.Of(unit);
        }
        catch (ArgumentException error)
        {
            throw new BadDeclarationException($"its result {property.Name} is declared wrongly: {error.Message}");
        }
    }

    public static Type Underlying(Type type) => Nullable.GetUnderlyingType(type) ?? type;

    private static bool IsNumber(Type type) => type == typeof(double) || type == typeof(int);
}
