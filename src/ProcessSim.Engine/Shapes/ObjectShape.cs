using System.Reflection;
using System.Runtime.CompilerServices;

namespace ProcessSim.Engine;

/// <summary>One declared setting.</summary>
internal sealed record Setting(string Key, string Description, Shape Shape, bool IsRequired, PropertyInfo Property);

/// <summary>A class with settings: a unit, a package, or a group inside one.</summary>
internal sealed class ObjectShape : Shape
{
    private readonly List<Setting> settings = [];

    /// <exception cref="BadDeclarationException">A setting is declared wrongly.</exception>
    public ObjectShape(Type type, int depth = 0)
    {
        Type = type;
        (PropertyInfo, SettingAttribute)? ofEveryPackage = null;
        foreach (var property in Accessors.PropertiesOf(type))
        {
            if (property.GetCustomAttribute<SettingAttribute>() is not { } attribute)
                continue;
            if (property.DeclaringType == typeof(PropertyPackage))
                ofEveryPackage = (property, attribute);
            else
                settings.Add(Declare(property, attribute, depth));
        }

        // A package may have had a key of that name before every package got one.
        if (ofEveryPackage is var (shared, declared) && Named(declared.Key!) is null)
            settings.Add(Declare(shared, declared, depth));
    }

    public Type Type { get; }

    public IReadOnlyList<Setting> Settings => settings;

    public override string Summary => $"{{{string.Join(", ", settings.Select(setting => setting.Key))}}}";

    public override object? Read(Node node, Binder binder)
    {
        var instance = Activator.CreateInstance(Type)!;
        return Fill(instance, node, node, binder) ? instance : null;
    }

    /// <summary>Sets an instance's properties from a mapping.</summary>
    /// <param name="instance">A new instance.</param>
    /// <param name="node">The mapping.</param>
    /// <param name="owner">What an error about a missing key points at.</param>
    /// <param name="binder">Takes the errors.</param>
    /// <param name="otherKeys">Keys that the caller reads itself.</param>
    /// <returns>Whether there was no error.</returns>
    public bool Fill(object instance, Node node, Node owner, Binder binder, params IReadOnlyList<string> otherKeys)
    {
        var map = node as MapNode ?? throw Mismatch(node);
        var errors = binder.Diagnostics.ErrorCount;
        List<string> unknown = [];
        foreach (var entry in map.Entries)
        {
            if (Named(entry.Key.Text) is { } setting)
            {
                if (ChangeMeant(setting, entry.Value) is { } change)
                    binder.Error(ErrorCode.BadValue, "this is a change, not a new value", $"Write {change} instead.", entry.Value);
                else if (binder.Read(setting.Shape, entry) is { } value)
                    setting.Property.SetValue(instance, value);
            }
            else if (!otherKeys.Any(entry.Is))
            {
                unknown.Add(entry.Key.Text);
                binder.Error(ErrorCode.UnknownKey, $"unknown key {entry.Key.Shown}", Suggest(entry.Key.Text, otherKeys), entry.Key);
            }
        }

        // A misspelt key is not reported a second time as a missing one.
        foreach (var setting in settings)
        {
            if (setting.IsRequired && map.Find(setting.Key) is null && !unknown.Exists(key => StandsFor(key, setting.Key)))
                binder.Error(ErrorCode.Specification, $"'{setting.Key}' is missing",
                    $"Add it: {Wording.Uncapitalize(setting.Description)}", owner);
        }

        return binder.Diagnostics.ErrorCount == errors;
    }

    public override Target Find(object? current, string[] path, TargetScope scope)
    {
        if (path.Length == 0 || Named(path[0]) is not { } setting)
        {
            var message = path.Length == 0 ? "it is a group of settings" : $"there is no setting {Wording.Quote(path[0])}";
            throw new SimulationException(ErrorCode.UnknownKey, message, Suggest(path.FirstOrDefault() ?? "", []));
        }

        if (current is null && settings.Find(other => other.IsRequired && other != setting) is { } needed)
            throw new SimulationException(ErrorCode.Specification, $"its group has no '{needed.Key}'", "Write the group in the flowsheet.");
        var blank = current ?? Activator.CreateInstance(Type)!;
        var (get, set) = (Accessors.Getter(setting.Property), Accessors.Setter(setting.Property));
        var inner = setting.Shape.Find(get(blank), path[1..], scope);
        return inner with
        {
            Peek = owner => owner is null ? null : inner.Peek(get(owner)),
            Edit = (owner, number) =>
            {
                var copy = Accessors.Clone(owner ?? blank);
                set(copy, inner.Edit(get(copy), number));
                return copy;
            },
        };
    }

    public Setting? Named(string key) => settings.Find(setting => setting.Key.Equals(key, StringComparison.OrdinalIgnoreCase));

    /// <summary>Whether an unknown key is a misspelling of a known one, or a longer or shorter form, as membrane_area is of area.</summary>
    private static bool StandsFor(string unknown, string known) =>
        (Wording.DidYouMean(known, [unknown]) ?? Wording.DidYouMean(unknown, [known])) is not null
        || (Math.Min(unknown.Length, known.Length) >= 3
            && (unknown.Contains(known, StringComparison.OrdinalIgnoreCase)
                || known.Contains(unknown, StringComparison.OrdinalIgnoreCase)));

    /// <summary>The sibling KEY_change, if there is one and KEY is given a change: a plus, or a flow in %.</summary>
    private string? ChangeMeant(Setting setting, Node value) =>
        value is ScalarNode { Text: var text } && (text.StartsWith('+') || (text.EndsWith('%') && setting.Shape is FlowShape))
            ? Named($"{setting.Key}_change")?.Key
            : null;

    private string Suggest(string key, IReadOnlyList<string> otherKeys) => key.Contains(':')
        ? "Put a space after the colon."
        : Wording.Choices(key, [.. otherKeys, .. settings.Select(setting => setting.Key)], "keys here");

    private Setting Declare(PropertyInfo property, SettingAttribute attribute, int depth)
    {
        var key = attribute.Key ?? Wording.SnakeCase(property.Name);
        try
        {
            if (property is not { GetMethod.IsStatic: false, SetMethod: not null })
                throw new BadDeclarationException("it must be an instance property with { get; init; }");
            if (Named(key) is not null)
                throw new BadDeclarationException($"another setting has the key '{key}'");
            var isRequired = property.IsDefined(typeof(RequiredMemberAttribute));
            return new Setting(key, attribute.Description, Of(property.PropertyType, attribute, key, depth), isRequired, property);
        }
        catch (Exception error) when (error is BadDeclarationException or ArgumentException && depth == 0)
        {
            throw new BadDeclarationException($"its setting {property.Name} is declared wrongly: {error.Message}");
        }
    }
}
