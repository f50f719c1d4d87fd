namespace ProcessSim.Reporting;

/// <summary>A plugin type's reference, from its declarations.</summary>
internal static class TypeDescription
{
    public static void Write(PluginType type, TextWriter output)
    {
        TextReport.WriteTitle(output, $"{type.Name} ({(type.IsUnit ? "unit" : "property package")})");
        output.WriteLine(Terminal.Safe(type.Attribute.Description));
        var blank = type.Create();
        if (blank is UnitModel unit)
        {
            output.WriteLine();
            output.WriteLine(
                Terminal.Safe($"Inlets: {Wording.List(type.Inlets)}. Each takes a feed, UNIT.OUTLET, or a list of them."));
            output.WriteLine(Terminal.Safe($"Outlets: {OutletsOf(unit)}."));
        }

        WriteSection(output, "Settings", Settings(type.Settings, blank, ""));
        WriteSection(output, "Results", Results(type.Results, ""));
    }

    /// <summary>A setting's description, with what it takes and its default.</summary>
    /// <param name="setting">The setting.</param>
    /// <param name="blank">An instance of its class with nothing set.</param>
    public static string Explain(Setting setting, object blank)
    {
        var inner = Innermost(setting.Shape, "").Shape;
        var range = inner
            is NumberShape { Range: { Length: > 0 } limits, Dimension: not (Dimension.Temperature or Dimension.Pressure) }
            ? $", {limits}"
            : "";
        var form = inner is ObjectShape ? "" : $" Takes {setting.Shape.Summary}{range}.";
        var initial = setting.IsRequired ? " Required."
            : Default(setting.Property.GetValue(blank), inner) is { } value ? $" Default: {value}." : "";
        return $"{setting.Description}{form}{initial}";
    }

    private static string OutletsOf(UnitModel unit)
    {
        try
        {
            return unit.Outlets.Count > 0 ? Wording.List(unit.Outlets) : "named by its settings";
        }
        catch (Exception error) when (error is NullReferenceException or ArgumentNullException)
        {
            // They come from a required setting, which a blank unit lacks.
            return "named by its settings";
        }
    }

    private static IEnumerable<string[]> Settings(ObjectShape shape, object blank, string prefix) =>
        shape.Settings.SelectMany(setting => Rows(setting, blank, prefix));

    private static IEnumerable<string[]> Rows(Setting setting, object blank, string prefix)
    {
        var (inner, path) = Innermost(setting.Shape, $"{prefix}{setting.Key}");
        string[] row = [$"{prefix}{setting.Key}", Explain(setting, blank)];
        return inner is ObjectShape group
            ? Settings(group, Activator.CreateInstance(group.Type)!, $"{path}.").Prepend(row)
            : [row];
    }

    /// <summary>What a list or a mapping holds, and its address.</summary>
    private static (Shape Shape, string Path) Innermost(Shape shape, string path) => shape switch
    {
        ListShape list => Innermost(list.Item, $"{path}.N"),
        MapShape map => Innermost(map.Value, $"{path}.NAME"),
        EitherShape either => Innermost(either.Second is ObjectShape ? either.Second : either.First, path),
        _ => (shape, path),
    };

    private static string? Default(object? value, Shape shape) => value switch
    {
        double number when shape is NumberShape { Dimension: var dimension } => dimension.Format(number),
        int or Enum or string { Length: > 0 } => $"{ResultShape.Plain(value)}",
        bool truth => truth ? "true" : "false",
        _ => null,
    };

    private static IEnumerable<string[]> Results(ResultShape shape, string prefix) => shape.Members.SelectMany(member =>
    {
        if (member.Group is { } group)
            return Results(group, member.Attribute.Inline ? prefix : $"{prefix}{member.Key}.");
        var entry = member.KeyType is null ? "" : member.KeyType == typeof(Component) ? ".COMPONENT" : ".NAME";
        return [[$"{prefix}{member.Key}{entry}", member.Attribute.Description]];
    });

    private static void WriteSection(TextWriter output, string title, IEnumerable<string[]> rows)
    {
        var table = new TextTable { WrapsLastColumn = true };
        var all = rows.ToList();
        if (all.Count == 0)
            return;
        all.ForEach(table.Add);
        output.WriteLine();
        output.WriteLine(title);
        table.Write(output);
    }
}
