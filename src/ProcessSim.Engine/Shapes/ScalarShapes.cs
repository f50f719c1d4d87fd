namespace ProcessSim.Engine;

/// <summary>One of an enum's names in snake case, or true or false.</summary>
internal sealed class ChoiceShape(Type type) : Shape
{
    public bool IsBoolean => !type.IsEnum;

    public IReadOnlyList<string> Choices =>
        field ??= IsBoolean ? ["true", "false"] : [.. Enum.GetNames(type).Select(name => Wording.SnakeCase(name))];

    public override string Summary => Wording.List(Choices, "or");

    public override object Read(Node node, Binder binder) => Match(Scalar(node).Text)
        ?? throw Quantity.Bad($"{node.Shown} is not one of the choices", Wording.Choices(Scalar(node).Text, Choices, "choices"));

    public object? Match(string text)
    {
        var word = text.Replace("_", "").Replace("-", "").Replace(" ", "").Replace("'", "").ToUpperInvariant();
        if (IsBoolean)
            return word switch { "TRUE" or "YES" or "ON" => true, "FALSE" or "NO" or "OFF" => false, _ => null };
        var name = Array.Find(Enum.GetNames(type), name => name.Replace("_", "").Equals(word, StringComparison.OrdinalIgnoreCase));
        return name is null ? null : Enum.Parse(type, name);
    }
}

internal sealed class TextShape : Shape
{
    public override string Summary => "text";

    public override object Read(Node node, Binder binder) => Scalar(node).Text;
}

/// <summary>One of the flowsheet's components, by name.</summary>
internal sealed class ComponentShape : Shape
{
    public override string Summary => "a component";

    public override object Read(Node node, Binder binder) => binder.Components.Get(Scalar(node).Text);
}

/// <summary>An <see cref="InputTable"/>, inline or in a file, or an <see cref="InputFile"/>.</summary>
internal sealed class DataShape(bool isTable, bool isFile) : Shape
{
    public override string Summary => !isFile ? "a table as CSV text" : isTable ? "the path of a CSV or .xlsx file" : "the path of a file";

    public override object Read(Node node, Binder binder)
    {
        var scalar = Scalar(node);
        if (!isTable)
            return new InputFile(scalar.Text, binder.Files.ReadText(scalar.Text).Text);
        var grid = isFile ? Grid.FromFile(scalar.Text, binder.Files) : Grid.FromNode(scalar);
        var all = binder.Components.All;
        var subject = new TableSubject(all.ElementAtOrDefault(0), all is [_, var second] ? second : null, binder.Components.Find);
        return new UserTable(grid, subject);
    }
}

/// <summary>A node left as it is, for a section of the engine's that is read later.</summary>
internal sealed class RawShape : Shape
{
    public override string Summary => "a value";

    public override object Read(Node node, Binder binder) => node;
}
