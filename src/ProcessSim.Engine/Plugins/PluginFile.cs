using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace ProcessSim.Engine;

/// <summary>A plugin's assembly, known from its metadata alone: none of its code has been loaded.</summary>
/// <param name="Path">The assembly's full path.</param>
/// <param name="Types">The full names of its classes that are marked as plugins.</param>
/// <param name="Fault">Why it cannot be used, if it cannot.</param>
internal sealed record PluginFile(string Path, IReadOnlyList<string> Types, SimulationException? Fault)
{
    private static readonly AssemblyName Sdk = typeof(PluginAttribute).Assembly.GetName();

    public string Name => System.IO.Path.GetFileNameWithoutExtension(Path);

    public string Folder => System.IO.Path.GetDirectoryName(Path)!;

    /// <summary>Set for a plugin that is part of the host, and so already loaded.</summary>
    public Assembly? Assembly { get; private init; }

    /// <summary>The names by which flowsheets know its types.</summary>
    public IEnumerable<string> TypeNames => Types.Select(PluginCatalog.ShortName);

    /// <summary>Whether it lies as a build left it, with its libraries.</summary>
    public bool HasDependencyList => HasDepsJson(Path);

    public bool IsBuiltIn => System.IO.Path.GetDirectoryName(Folder) == ProcessSimOptions.BuiltInPluginFolder;

    /// <summary>Whether it came with ProcessSim. A user's plugin may lie in the same folder, but not in its namespace.</summary>
    public bool IsOurs => IsBuiltIn && Types.All(type => type.StartsWith(PluginCatalog.OwnPrefix, StringComparison.Ordinal));

    /// <summary>
    /// The plugins of one plugin's folder: the assembly with the folder's name, else those with a .deps.json, else any.
    /// </summary>
    public static IEnumerable<PluginFile> In(string folder)
    {
        var named = System.IO.Path.Join(folder, $"{System.IO.Path.GetFileName(folder)}.dll");
        if (File.Exists(named))
            return [Scan(named)];
        var assemblies = Directory.GetFiles(folder, "*.dll", new EnumerationOptions());
        var entries = Array.FindAll(assemblies, HasDepsJson);
        return (entries.Length > 0 ? entries : assemblies).Order(StringComparer.Ordinal).Select(Scan)
            .Where(file => file.Types.Count > 0 || file.Fault is not null);
    }

    public static PluginFile Of(Assembly assembly)
    {
        // An assembly inside a single-file program has no location.
        var path = assembly.Location is { Length: > 0 } location ? location
            : System.IO.Path.Join(AppContext.BaseDirectory, $"{assembly.GetName().Name}.dll");
        var types = assembly.GetTypes().Where(type => type.IsDefined(typeof(PluginAttribute), inherit: false));
        return new PluginFile(path, [.. types.Select(type => type.FullName!)], null) { Assembly = assembly };
    }

    public static PluginFile Scan(string path)
    {
        try
        {
            using var image = new PEReader(File.OpenRead(path));
            var metadata = image.GetMetadataReader();
            return new PluginFile(path, MarkedTypes(metadata), CheckVersions(metadata, path));
        }
        catch (Exception error) when (error is BadImageFormatException or InvalidOperationException or IOException
            or UnauthorizedAccessException or OverflowException)
        {
            var cause = $"it is not a readable .NET assembly ({PluginFaults.FirstLine(error)})";
            return new PluginFile(path, [], Unusable(path, cause, "Install it again, or remove its folder."));
        }
    }

    public static SimulationException Unusable(string path, string cause, string remedy) => new(
        ErrorCode.Plugin,
        $"the plugin {System.IO.Path.GetFileNameWithoutExtension(path)} cannot be loaded: {cause}",
        $"{remedy} It is at {path}.");

    /// <summary>The fault of a plugin that refers to a newer Sdk than this one, which may lack what the plugin calls.</summary>
    public static SimulationException? CheckVersion(string reference, Version? version, string path) =>
        reference is "ProcessSim.Sdk" or "ProcessSim.Methods" && version > Sdk.Version
            ? Unusable(path, $"it was built for ProcessSim {version?.ToString(3)}, and this is {Sdk.Version?.ToString(3)}",
                "Update ProcessSim, or get a build of the plugin for this version.")
            : null;

    private static bool HasDepsJson(string path) => File.Exists(System.IO.Path.ChangeExtension(path, ".deps.json"));

    private static List<string> MarkedTypes(MetadataReader metadata)
    {
        List<string> types = [];
        foreach (var handle in metadata.CustomAttributes)
        {
            var attribute = metadata.GetCustomAttribute(handle);
            if (attribute is { Parent.Kind: HandleKind.TypeDefinition, Constructor.Kind: HandleKind.MemberReference }
                && metadata.GetMemberReference((MemberReferenceHandle)attribute.Constructor).Parent
                    is { Kind: HandleKind.TypeReference } owner
                && metadata.GetTypeReference((TypeReferenceHandle)owner) is var reference
                && metadata.StringComparer.Equals(reference.Name, nameof(PluginAttribute))
                && metadata.StringComparer.Equals(reference.Namespace, typeof(PluginAttribute).Namespace!))
            {
                types.Add(FullName(metadata, metadata.GetTypeDefinition((TypeDefinitionHandle)attribute.Parent)));
            }
        }

        return types;
    }

    private static string FullName(MetadataReader metadata, TypeDefinition type) => type.IsNested
        ? $"{FullName(metadata, metadata.GetTypeDefinition(type.GetDeclaringType()))}+{metadata.GetString(type.Name)}"
        : $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}".TrimStart('.');

    private static SimulationException? CheckVersions(MetadataReader metadata, string path)
    {
        foreach (var handle in metadata.AssemblyReferences)
        {
            var reference = metadata.GetAssemblyReference(handle);
            if (CheckVersion(metadata.GetString(reference.Name), reference.Version, path) is { } fault)
                return fault;
        }

        return null;
    }
}
