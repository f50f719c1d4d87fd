using System.IO.Hashing;
using System.Text;

namespace ProcessSim.Engine;

/// <summary>
/// Hashes of all that decides a sweep's rows, apart so that a refusal can say which has changed. No path is among them: shards
/// may run in different folders.
/// </summary>
/// <param name="Flowsheet">Its text, whatever its encoding and line ends.</param>
/// <param name="Overrides">What <c>--set</c> changes.</param>
/// <param name="Data">The files that it names.</param>
/// <param name="Units">The units of the reported values.</param>
/// <param name="Program">The engine's major version, within which released types keep their numbers, and each plugin used.</param>
public sealed record Fingerprint(string Flowsheet, string Overrides, string Data, string Units, string Program)
{
    private static Version Version => typeof(Fingerprint).Assembly.GetName().Version!;

    internal static Fingerprint Of(Sweep sweep)
    {
        var (document, cases) = (sweep.Plant.Plan.Document, new XxHash128());
        sweep.Table?.AppendTo(cases);
        var columns = sweep.Table?.Inputs.SelectMany(input => input.Words.Prepend($"{input.Address} {input.Unit.Symbol}"));
        var files = document.Files.Contents.Where(file => file.Key != sweep.Table?.Path).Select(file => Content(file.Value));
        var plugins = sweep.Plants
            .SelectMany(plant => plant.Packages.Select(p => p.Type).Concat(plant.Units.Select(u => u.Type)));
        return new Fingerprint(
            Hash([document.Source.Text]),
            Hash(document.Assignments),
            Hash([Hex(cases), .. columns ?? [], .. files.Order(StringComparer.Ordinal)]),
            Hash(sweep.Outputs.Select(output => output.Unit.Symbol)),
            Hash(plugins.Distinct().Select(Build).Order(StringComparer.Ordinal)
                .Prepend($"{Version.Major}.0.0.0")));
    }

    /// <summary>What differs from another fingerprint, in words that follow "made with"; null if nothing does.</summary>
    public string? Difference(Fingerprint other) =>
        Flowsheet != other.Flowsheet ? "a different flowsheet"
        : Overrides != other.Overrides ? "different --set options"
        : Data != other.Data ? "different data files or cases"
        : Units != other.Units ? "different --units"
        : Program != other.Program ? "a different version of ProcessSim or of a plugin"
        : null;

    /// <summary>
    /// A plugin under development keeps its version from build to build, but not its module's id. Auto's numbers may improve with
    /// any release.
    /// </summary>
    private static string Build(PluginType plugin) =>
        !plugin.File.IsBuiltIn ? $"{plugin.Name} {plugin.Settings.Type.Module.ModuleVersionId}"
        : plugin is { Name: "Auto", File.IsOurs: true } ? $"{plugin.Name} {Version}"
        : plugin.Name;

    /// <summary>Git may change line ends from one machine to the next.</summary>
    private static string Content(byte[] bytes) => Hash([Encoding.Latin1.GetString(bytes).Replace("\r\n", "\n")]);

    private static string Hash(IEnumerable<string> texts)
    {
        var hash = new XxHash128();
        foreach (var text in texts)
            hash.Append(Encoding.UTF8.GetBytes($"{text.Length}:{text}"));
        return Hex(hash);
    }

    private static string Hex(NonCryptographicHashAlgorithm hash) => Convert.ToHexStringLower(hash.GetCurrentHash());
}
