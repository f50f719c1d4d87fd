namespace ProcessSim.Engine;

/// <summary>What an address can read from a unit's results.</summary>
internal static class ResultKeys
{
    public static IEnumerable<string> Of(ResultShape shape) =>
        shape.Members.SelectMany(member => member is { Attribute.Inline: true, Group: { } group } ? Of(group) : [member.Key]);

    /// <summary>The result at a path and how to read it from the results object, or null if its first key is not there.</summary>
    /// <exception cref="SimulationException">A later key is not there.</exception>
    public static (ResultMember Member, Func<object, object?> Read)? Resolve(ResultShape shape, string[] path, IComponentNames components)
    {
        foreach (var member in shape.Members)
        {
            var isInline = member is { Attribute.Inline: true, Group: not null };
            if (!isInline && !member.Key.Equals(path.FirstOrDefault(), StringComparison.OrdinalIgnoreCase))
                continue;
            var rest = isInline ? path : path[1..];
            if (member.Group is not { } group)
                return (member, Within(member, rest, components));
            var readGroup = member.KeyType is null ? member.Read : Named(member, rest);
            rest = member.KeyType is null ? rest : rest[1..];
            if (Resolve(group, rest, components) is var (inner, read))
                return (inner, results => readGroup(results) is { } value ? read(value) : null);
            if (!isInline)
            {
                throw new SimulationException(ErrorCode.UnknownKey, $"{member.Key} is a group of results",
                    Wording.Choices(rest.FirstOrDefault() ?? "", [.. Of(group)], "results in it"));
            }
        }

        return null;
    }

    /// <summary>Reads one of a dictionary of groups.</summary>
    private static Func<object, object?> Named(ResultMember member, string[] rest) => rest is [var name, ..]
        ? results => ResultShape.Groups(member.Read(results))
            .FirstOrDefault(entry => entry.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).Results
        : throw new SimulationException(ErrorCode.UnknownKey, $"{member.Key} has several entries", "Add a dot and the entry's name.");

    private static Func<object, object?> Within(ResultMember member, string[] rest, IComponentNames components)
    {
        var key = string.Join('.', rest);
        if (member.KeyType is not null)
        {
            if (rest.Length == 0)
                throw new SimulationException(ErrorCode.UnknownKey, $"{member.Key} has several entries", "Add a dot and the entry's name.");
            var name = member.KeyType == typeof(Component) ? components.Get(key).Name : key;
            return results => ResultShape.Entries(member.Read(results))
                .FirstOrDefault(entry => entry.Key.Equals(name, StringComparison.OrdinalIgnoreCase)).Value;
        }

        if (rest.Length == 0)
            return results => ResultShape.Plain(member.Read(results));
        if (!member.IsList || !int.TryParse(key, out var position) || position < 1)
            throw new SimulationException(ErrorCode.UnknownKey, $"{member.Key} has no part {Wording.Quote(key)}",
                "End the address before it.");
        return results => (member.Read(results) as System.Collections.IEnumerable)?.Cast<object?>().ElementAtOrDefault(position - 1);
    }
}
