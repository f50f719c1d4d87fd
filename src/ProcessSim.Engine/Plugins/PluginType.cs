using System.Reflection;
using Microsoft.Extensions.DependencyInjection;

namespace ProcessSim.Engine;

/// <summary>A loaded unit operation, property package or cost model, with what it declares.</summary>
internal sealed class PluginType
{
    /// <summary>Keys of a unit that the engine reads itself.</summary>
    public static readonly string[] UnitKeys = ["type", "properties"];

    private readonly IServiceProvider services;

    /// <exception cref="BadDeclarationException">
    /// It is not a plugin class, or a setting or result is declared wrongly.
    /// </exception>
    public PluginType(Type type, PluginFile file, IServiceProvider services)
    {
        (File, this.services) = (file, services);
        (IsUnit, IsPackage) = (type.IsSubclassOf(typeof(UnitModel)), type.IsSubclassOf(typeof(PropertyPackage)));
        if (type.IsAbstract || type.ContainsGenericParameters || !(IsUnit || IsPackage || type.IsSubclassOf(typeof(CostModel))))
            throw new BadDeclarationException(
                $"{type.Name} is not a concrete class derived from UnitOperation or PropertyPackage, nor a CostModel");
        Attribute = type.GetCustomAttribute<PluginAttribute>()!;
        Settings = new ObjectShape(type);
        Results = new ResultShape(ResultsType(type));
        CheckServices(type);
        Inlets = Create() is UnitModel unit ? [.. unit.Inlets] : [];
        OtherKeys = IsUnit ? [.. UnitKeys, .. Inlets] : ["type"];
        if (OtherKeys.FirstOrDefault(key => Settings.Named(key) is not null) is { } taken)
            throw new BadDeclarationException($"its setting '{taken}' has a key that the engine reads itself");
    }

    public string Name => Settings.Type.Name;

    /// <summary>Whether a user's plugin and a built-in one both have its name.</summary>
    public bool SharesName { get; init; }

    /// <summary>The shortest name that a flowsheet can give it by.</summary>
    public string UniqueName => SharesName && File.IsOurs ? PluginCatalog.OwnPrefix + Name : Name;

    /// <summary>Every name that a flowsheet can give it by.</summary>
    public IEnumerable<string> Spellings => File.IsOurs && !SharesName ? [Name, PluginCatalog.OwnPrefix + Name] : [UniqueName];

    public PluginFile File { get; }

    public bool IsUnit { get; }

    public bool IsPackage { get; }

    public bool IsCostModel => !IsUnit && !IsPackage;

    public PluginAttribute Attribute { get; }

    public ObjectShape Settings { get; }

    public ResultShape Results { get; }

    /// <summary>The keys that name a unit's inlet streams.</summary>
    public IReadOnlyList<string> Inlets { get; }

    /// <summary>The keys that it takes beside its settings.</summary>
    public IReadOnlyList<string> OtherKeys { get; }

    /// <summary>A new instance with default settings, given the services that its constructor asks for.</summary>
    public object Create() => Settings.Type.GetConstructors() is [var only] && only.GetParameters().Length == 0
        ? Activator.CreateInstance(Settings.Type)!
        : ActivatorUtilities.CreateInstance(services, Settings.Type);

    private void CheckServices(Type type)
    {
        var parameters = type.GetConstructors() is [var only] ? only.GetParameters() : [];
        var lacking = Array.Find(parameters, each => !each.HasDefaultValue && services.GetService(each.ParameterType) is null);
        if (lacking is not null)
        {
            throw PluginFile.Unusable(File.Path,
                $"in {type.Name}, its constructor asks for {lacking.ParameterType.Name}, which is no service here",
                "Use it in a host that registers that service and shares its assembly, or give the parameter a default.");
        }
    }

    private static Type ResultsType(Type? type) =>
        type is null ? typeof(object)
        : type.IsGenericType && type.GetGenericTypeDefinition() == typeof(UnitOperation<>) ? type.GenericTypeArguments[0]
        : ResultsType(type.BaseType);
}
