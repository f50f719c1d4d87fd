using System.Reflection;
using System.Security.Cryptography;

namespace ProcessSim.Engine;

/// <summary>What a result was made with and from. It holds no time and no folder, so the same run gives the same one anywhere.</summary>
public sealed class Provenance
{
    internal Provenance(FlowsheetDocument? document, Plant? plant)
    {
        var (plugins, files) = (new OrderedDictionary<string, string>(), new OrderedDictionary<string, string>());
        if (document is not null)
        {
            files[Path.GetFileName(document.Source.Name)] = Sha256(document.Bytes);
            foreach (var (path, bytes) in document.Files.Contents)
                files[Path.GetRelativePath(document.Files.Folder, path).Replace('\\', '/')] = Sha256(bytes);
        }

        foreach (var package in plant?.Packages ?? [])
            Add(package.Type);
        foreach (var unit in plant?.Units ?? [])
            Add(unit.Type);
        (Plugins, Files) = (plugins, files);

        // A plugin under development keeps its version from build to build, but not its module's id.
        void Add(PluginType type)
        {
            if (plugins.ContainsKey(type.Name))
                return;
            var code = type.Settings.Type;
            plugins[type.Name] = type.File.IsBuiltIn ? Version
                : $"{VersionOf(code.Assembly)} ({type.File.Name}, build {code.Module.ModuleVersionId.ToString("N")[..12]})";
        }
    }

    /// <summary>The version of ProcessSim.</summary>
    public string Version { get; } = typeof(Provenance).Assembly.GetName().Version!.ToString(3);

    /// <summary>Each type of unit or package that is used, with its plugin's version.</summary>
    public IReadOnlyDictionary<string, string> Plugins { get; }

    /// <summary>
    /// The flowsheet and each file that it read, by its path from the flowsheet's folder, with its SHA-256 in hexadecimal.
    /// </summary>
    public IReadOnlyDictionary<string, string> Files { get; }

    private static string Sha256(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    private static string? VersionOf(Assembly assembly) =>
        assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion
            ?? assembly.GetName().Version?.ToString(3);
}
