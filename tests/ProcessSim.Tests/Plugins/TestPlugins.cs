using System.IO.Compression;
using Microsoft.CodeAnalysis;

namespace ProcessSim.Tests.Plugins;

/// <summary>Small plugins and their libraries, as the bytes of their assemblies.</summary>
internal static class TestPlugins
{
    private static readonly Lazy<byte[]>[] Libraries = [new(() => CompileLibrary(1)), new(() => CompileLibrary(2))];
    private static readonly Lazy<byte[]>[] Gauges = [new(() => CompileGauge("Gauge", 1)), new(() => CompileGauge("Gauge", 2))];

    /// <summary>Version 1 or 2 of the library Calibration. Neither has the other's method.</summary>
    public static byte[] Library(int version) => Libraries[version - 1].Value;

    /// <summary>A plugin whose unit Gauge reports as <c>reading</c> the version of Calibration that it was built for.</summary>
    public static byte[] Gauge(int version) => Gauges[version - 1].Value;

    public static byte[] CompileGauge(string name, int version) => Compile(name, $$"""
        [Plugin("Reads its library.")]
        public sealed class {{name}} : UnitOperation<Results>
        {
            public override Results Solve(UnitContext unit)
            {
                unit.Outlets[0] = unit.Feed; return new(Calibration.Version{{version}}());
            }
        }

        public sealed record Results([property: Result("The library's answer.")] int Reading);
        """, Compiler.Reference(Library(version)));

    public static byte[] Compile(string name, string source, params MetadataReference[] references) =>
        Compiler.Compile(name, [$"using ProcessSim.Sdk;\n{source}"], [Compiler.Sdk, .. references]);

    /// <summary>A template's file, as dotnet new writes it for a type.</summary>
    public static string Template(string file, string type) =>
        File.ReadAllText(Repository.PathOf($"src/ProcessSim.Templates/{file}"))
            .Replace("PluginType", type, StringComparison.Ordinal);

    /// <summary>A plugin Future, built against version 99 of the Sdk.</summary>
    public static byte[] Future()
    {
        var sdk = Compiler.Compile("ProcessSim.Sdk", ["""
            [assembly: System.Reflection.AssemblyVersion("99.0.0")]
            namespace ProcessSim.Sdk;
            public sealed class PluginAttribute : Attribute;
            public abstract class UnitOperation;
            """]);
        return Compiler.Compile("Future", ["[ProcessSim.Sdk.Plugin] public class Future : ProcessSim.Sdk.UnitOperation;"],
            Compiler.Reference(sdk));
    }

    /// <summary>A flowsheet with one unit, named unit, of a type with further settings.</summary>
    public static string Flowsheet(string type) => $$$"""
        components: [benzene, toluene]
        properties: {type: AntoineRaoult}
        feeds:
          feed: {flow: 10 mol/s, composition: {benzene: 0.4, toluene: 0.6}, temperature: 300 K, pressure: 1 bar}
        units:
          unit: {feed: feed, type: {{{type}}}}
        """;

    public static byte[] Package(params IEnumerable<(string Name, byte[] Content)> entries)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in entries)
            {
                using var entry = archive.CreateEntry(name,
                    content.Length == 0 ? CompressionLevel.NoCompression : CompressionLevel.Fastest).Open();
                entry.Write(content);
            }
        }

        return bytes.ToArray();
    }

    private static byte[] CompileLibrary(int version) => Compiler.Compile("Calibration", [$$"""
        [assembly: System.Reflection.AssemblyVersion("{{version}}.0.0")]
        public static class Calibration { public static int Version{{version}}() => {{version}}; }
        """]);
}
