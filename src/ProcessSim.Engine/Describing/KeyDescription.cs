namespace ProcessSim.Engine;

/// <summary>A setting or a result of a type.</summary>
public sealed class KeyDescription
{
    private KeyDescription(string key, string description) => (Key, Description) = (key, description);

    /// <summary>The end of its address. NAME, COMPONENT and N stand for a name, a component and a position.</summary>
    public string Key { get; }

    /// <summary>What it means.</summary>
    public string Description { get; }

    /// <summary>What it measures; null if it is no number of one dimension.</summary>
    public Dimension? Dimension { get; private init; }

    /// <summary>What a setting takes, such as "a number, above 1". Null for a group or a result.</summary>
    public string? Takes { get; private init; }

    /// <summary>Whether a setting must be given.</summary>
    public bool IsRequired { get; private init; }

    /// <summary>A setting's default as it would be written, if it has one.</summary>
    public string? Default { get; private init; }

    /// <summary>The description, with what a setting takes and its default.</summary>
    public override string ToString()
    {
        var form = Takes is null ? "" : $" Takes {Takes}.";
        var initial = IsRequired ? " Required." : Default is null ? "" : $" Default: {Default}.";
        return Description + form + initial;
    }

    /// <param name="setting">The setting.</param>
    /// <param name="blank">An instance of its class with nothing set.</param>
    /// <param name="prefix">The keys of the groups that it is in.</param>
    internal static KeyDescription Of(Setting setting, object blank, string prefix = "")
    {
        var inner = Innermost(setting.Shape, "").Shape;
        var number = inner as NumberShape;
        var isRangeObvious = number?.Dimension is Sdk.Dimension.Temperature or Sdk.Dimension.Pressure;
        var range = number is { Range.Length: > 0 } && !isRangeObvious ? $", {number.Range}" : "";
        return new KeyDescription(prefix + setting.Key, setting.Description)
        {
            Dimension = number?.Dimension,
            Takes = inner is ObjectShape ? null : setting.Shape.Summary + range,
            IsRequired = setting.IsRequired,
            Default = setting.IsRequired ? null : Written(setting.Property.GetValue(blank), inner),
        };
    }

    internal static IEnumerable<KeyDescription> OfSettings(ObjectShape shape, object blank, string prefix)
    {
        foreach (var setting in shape.Settings)
        {
            yield return Of(setting, blank, prefix);
            if (Innermost(setting.Shape, prefix + setting.Key) is not (ObjectShape group, var path))
                continue;

            foreach (var member in OfSettings(group, Activator.CreateInstance(group.Type)!, $"{path}."))
                yield return member;
        }
    }

    internal static IEnumerable<KeyDescription> OfResults(ResultShape shape, string prefix) => shape.Members.SelectMany(member =>
    {
        if (member.Group is { } group)
            return OfResults(group, member.Attribute.Inline ? prefix : $"{prefix}{member.Key}.{(member.KeyType is null ? "" : "NAME.")}");

        var entry = member.KeyType is null ? "" : member.KeyType == typeof(Component) ? ".COMPONENT" : ".NAME";
        Dimension? dimension = member.IsNumeric ? member.Attribute.Dimension : null;
        return [new KeyDescription(prefix + member.Key + entry, member.Attribute.Description) { Dimension = dimension }];
    });

    /// <summary>What a list or a mapping holds, and its address.</summary>
    private static (Shape Shape, string Path) Innermost(Shape shape, string path) => shape switch
    {
        ListShape list => Innermost(list.Item, $"{path}.N"),
        MapShape map => Innermost(map.Value, $"{path}.NAME"),
        EitherShape either => Innermost(either.Second is ObjectShape ? either.Second : either.First, path),
        _ => (shape, path),
    };

    private static string? Written(object? value, Shape shape) => value switch
    {
        double number when shape is NumberShape { Dimension: var dimension } => dimension.Format(number),
        int or Enum or string { Length: > 0 } => $"{ResultShape.Plain(value)}",
        bool truth => truth ? "true" : "false",
        _ => null,
    };
}
