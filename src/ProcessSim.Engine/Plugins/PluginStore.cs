using Microsoft.Extensions.Logging.Abstractions;

namespace ProcessSim.Engine;

/// <summary>
/// A folder of installed plugins. Each change is made ready in a hidden folder inside it and takes effect by renaming, so a
/// plugin is there whole or not at all.
/// </summary>
internal sealed class PluginStore(string folder)
{
    public string Root { get; } = PluginSearch.FullPath(folder);

    /// <summary>Installs a package, a build's output or a built project, in place of any plugin of the same name.</summary>
    /// <returns>The installed plugin, and the build that it is a copy of unless it came from a package.</returns>
    /// <exception cref="SimulationException">The source is not one sound plugin, or one of its types is taken.</exception>
    public (PluginFile Plugin, string? Build) Install(string source, CancellationToken cancellation)
    {
        // The folder that 'dotnet pack -o' wrote stands for the package in it.
        var entries = Directory.Exists(source) ? Directory.GetFileSystemEntries(source) : [];
        if (entries is [var only] && Path.GetExtension(only) == ".nupkg")
            source = only;
        var build = FindBuild(source);
        var work = NewWorkFolder();
        try
        {
            var copy = Directory.CreateDirectory(Path.Join(work, "new")).FullName;
            var copier = new PluginCopier(build?.Folder ?? source, copy, cancellation);
            if (build is null)
                copier.Unpack();
            else
                copier.CopyFolder();
            var staged = build is null ? PluginSearch.Built(copy, source)
                : PluginFile.Scan(Path.Join(copy, Path.GetFileName(build.Path)));
            var target = Path.Join(Root, staged.Name);
            CheckLoading(staged, source);
            CheckRoom(staged, target);
            Replace(target, staged.Folder, spare: Path.Join(work, "old"));
            return (staged with { Path = Path.Join(target, Path.GetFileName(staged.Path)) }, build?.Folder);
        }
        finally
        {
            Directory.Delete(work, recursive: true);
        }
    }

    /// <summary>Removes a plugin by its name, or by that of one of its types.</summary>
    /// <exception cref="SimulationException">There is none.</exception>
    public PluginFile Remove(string name)
    {
        bool Is(string other) => other.Equals(name, StringComparison.OrdinalIgnoreCase);
        PluginFile? Among(List<PluginFile> files) =>
            files.Find(file => Is(file.Name)) ?? files.Find(file => file.TypeNames.Any(Is));

        var installed = PluginSearch.Installed([Root]).FindAll(file => file.Folder != Root);
        if (Among(installed) is not { } plugin)
        {
            var isBuiltIn = Among(PluginSearch.Installed([ProcessSimOptions.BuiltInPluginFolder])) is not null;
            var choices = Wording.Choices(name, [.. installed.Select(file => file.Name)], "plugins there");
            throw new SimulationException(ErrorCode.UnknownName, $"no plugin {Wording.Quote(name)} is installed in {Root}",
                isBuiltIn ? "It is built in." : $"{choices} For another folder, use --from.");
        }

        var work = NewWorkFolder();
        try
        {
            Directory.Move(plugin.Folder, Path.Join(work, "old"));
            return plugin;
        }
        finally
        {
            Directory.Delete(work, recursive: true);
        }
    }

    /// <summary>Null for a package.</summary>
    private static PluginFile? FindBuild(string source) =>
        Directory.Exists(source) ? PluginSearch.Built(PluginSearch.FullPath(source), source)
        : !File.Exists(source) ? throw new SimulationException(ErrorCode.MissingData, $"{Wording.Quote(source)} does not exist",
            "Give the path of a .nupkg file, or of a plugin's project or build output.")
        : Path.GetExtension(source) is ".dll" or ".csproj"
            ? PluginSearch.Built(Path.GetDirectoryName(Path.GetFullPath(source))!, source)
        : null;

    private static void CheckLoading(PluginFile staged, string source)
    {
        try
        {
            new PluginAssemblies([], NullLogger.Instance).Check(staged.Fault is { } fault ? throw fault : staged);
        }
        catch (SimulationException error)
        {
            // The staged copy is gone by the time that the error is read.
            throw new SimulationException(error.Code, error.Message,
                error.Hint?.Replace(staged.Path, source, StringComparison.Ordinal));
        }
    }

    private static void Replace(string target, string replacement, string spare)
    {
        if (Directory.Exists(target))
            Directory.Move(target, spare);
        try
        {
            Directory.Move(replacement, target);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException && Directory.Exists(spare))
        {
            Directory.Move(spare, target);
            throw;
        }
    }

    private void CheckRoom(PluginFile staged, string target)
    {
        // What has the plugin's name may be its source code.
        var isFree = !Path.Exists(target) || File.Exists(Path.Join(target, $"{staged.Name}.dll"));
        var installed = PluginSearch.Installed([ProcessSimOptions.BuiltInPluginFolder, Root]);
        if (!isFree || PluginSearch.IsHidden(staged.Path) || installed.Exists(file => file.Folder == target && file.IsOurs))
        {
            throw new SimulationException(ErrorCode.Plugin, $"the plugin {staged.Name} cannot take the place of {target}",
                "Move that away, or choose another folder with --to.");
        }

        foreach (var other in installed.Where(file => file.Folder != target && !file.IsOurs))
        {
            if (other.TypeNames.Intersect(staged.TypeNames, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } type)
            {
                throw new SimulationException(ErrorCode.Plugin,
                    $"the plugin {staged.Name} has the type {Wording.Quote(type)}, which the plugin {other.Name} already claims",
                    $"Rename the class, or remove {other.Name}.");
            }
        }
    }

    private string NewWorkFolder() => Directory.CreateDirectory(Path.Join(Root, $".{Guid.NewGuid():N}")).FullName;
}
