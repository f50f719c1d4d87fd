using System.Buffers.Binary;

namespace ProcessSim.Tests.Plugins;

public sealed class InstallTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    private string Store => folder["deep/store"];

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("plugin/")]
    [InlineData("lib/net10.0/")]
    [InlineData("a%20build\\")]
    [InlineData("")]
    public void A_package_is_installed_with_its_libraries_and_removed(string place)
    {
        Assert.Equal(0, Install(Gauge(1, place)).ExitCode);
        Assert.Equal(["Gauge/Calibration.dll", "Gauge/Gauge.dll"], Installed());
        Assert.Equal(1, Reading());

        Assert.Equal(0, Shell.Run("plugins", "remove", "gauge", "--from", Store).ExitCode);
        Assert.Empty(Directory.GetFileSystemEntries(Store));
    }

    [Fact]
    public void Installing_again_replaces_every_file()
    {
        Install([.. Gauge(1), ("plugin/old.txt", [1])]);

        Assert.Equal(0, Install(Gauge(2)).ExitCode);
        Assert.Equal(["Gauge/Calibration.dll", "Gauge/Gauge.dll"], Installed());
        Assert.Equal(2, Reading());
    }

    [Theory]
    [InlineData("project")]
    [InlineData("project/bin/Debug/net10.0/")]
    [InlineData("project/bin/Debug/net10.0/Gauge.dll")]
    public void A_folder_gives_its_newest_build(string source)
    {
        foreach (var (name, content) in Gauge(1, "bin/Release/net10.0/"))
            File.SetLastWriteTimeUtc(folder.Write($"project/{name}", content), new DateTime(2020, 1, 1));
        foreach (var (name, content) in Gauge(2, "bin/Debug/net10.0/").Concat(Gauge(1, "obj/")).Concat(Gauge(1, "tests/bin/")))
            folder.Write($"project/{name}", content);
        folder.Write("project/tests/bin/ProcessSim.Engine.dll", "");

        Assert.Equal(0, Shell.Run("plugins", "install", folder[source], "--to", Store).ExitCode);
        Assert.Equal(2, Reading());
    }

    [Theory]
    [InlineData("../../escaped.txt")]
    [InlineData("plugin/../../../../escaped.txt")]
    [InlineData("plugin\\..\\..\\..\\escaped.txt")]
    [InlineData("plugin/%2E%2E%2F%2E%2E%2F%2E%2E%2Fescaped.txt")]
    [InlineData("plugin/.. /escaped.txt")]
    [InlineData("C:escaped.txt")]
    [InlineData("ABSOLUTE")]
    public void No_entry_lands_outside_the_plugins_folder(string entry)
    {
        Refuses([.. Gauge(2), (entry.Replace("ABSOLUTE", folder["escaped.txt"], StringComparison.Ordinal), [1])],
            "is not a plain path");

        Assert.Empty(Directory.GetFiles(folder.Path, "escaped.txt", SearchOption.AllDirectories));
    }

    [Fact]
    public void A_faulty_package_leaves_the_installed_version_alone()
    {
        Refuses(Gauge(2)[..1], "it needs Calibration 2.0.0.0");
        Refuses([("plugin/Gauge.dll", [1, 2, 3])], "not a readable .NET assembly");
        Refuses([("plugin/Future.dll", TestPlugins.Future())], "built for ProcessSim 99.0.0");
        Refuses(Gauge(2)[1..], "holds no built plugin");
        Refuses([.. Gauge(2), .. Gauge(2)], "twice");
        Refuses([.. Gauge(2), ("other/Other.dll", TestPlugins.Gauge(1))], "holds the plugins Gauge and Other");
        Refuses(TestPlugins.Package(Gauge(2))[..^30], "is not a readable package");
    }

    [Fact]
    public void A_package_with_any_byte_changed_is_refused_or_installed_unharmed()
    {
        var sound = TestPlugins.Package(Gauge(1));
        var store = new PluginStore(Store);
        store.Install(folder.Write("a.nupkg", sound), CancellationToken.None);

        // Most of the archive's own structure is at its end.
        foreach (var at in Enumerable.Range(0, sound.Length).Where(at => at % 97 == 0 || at > sound.Length - 160))
        {
            var package = folder.Write("a.nupkg", [.. sound[..at], (byte)~sound[at], .. sound[(at + 1)..]]);
            var error = Record.Exception(() => store.Install(package, CancellationToken.None));

            Assert.True(error is null or SimulationException, $"Byte {at}: {error}");
            Assert.All(Directory.GetFiles(Store, "*", SearchOption.AllDirectories),
                file => Assert.Contains(File.ReadAllBytes(file), Gauge(1).Select(entry => entry.Content)));
        }
    }

    [Fact]
    public void A_folder_with_only_a_package_stands_for_it()
    {
        folder.Write("out/Gauge.1.0.0.nupkg", TestPlugins.Package(Gauge(2)));

        Assert.Equal(0, Shell.Run("plugins", "install", folder["out"], "--to", Store).ExitCode);
        Assert.Equal(2, Reading());
    }

    [Fact]
    public void A_type_that_is_taken_is_refused()
    {
        var library = ("Calibration.dll", TestPlugins.Library(1));

        Refuses([("Other.dll", TestPlugins.Gauge(1)), library], "which the plugin Gauge already claims");
    }

    [Theory]
    [InlineData(PluginCopier.MostFiles + 1, 5)]
    [InlineData(100, 60_000)]
    public void A_list_of_entries_that_is_too_long_is_refused(int count, int nameLength) =>
        Refuses([.. Enumerable.Range(0, count).Select(i => ($"{i}".PadLeft(nameLength, '0'), Array.Empty<byte>()))],
            "passes the limit of 10000");

    [Fact]
    public void A_package_that_would_unpack_too_large_is_refused()
    {
        // The unpacked size stands 24 bytes into an entry's record in the central directory.
        var package = TestPlugins.Package(Gauge(2));
        BinaryPrimitives.WriteInt32LittleEndian(package.AsSpan(package.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 24),
            int.MaxValue);

        Refuses(package, "passes the limit of 512 MiB");
    }

    [Fact]
    public void A_folder_that_is_no_plugin_is_neither_replaced_nor_removed()
    {
        folder.Write("deep/store/Gauge/Gauge.cs", "// Years of work.");

        Assert.Contains("cannot take the place of", Install(Gauge(1)).Error, StringComparison.Ordinal);
        Assert.All(["Gauge", "..", ".", "", "FlashDrum"], name =>
            Assert.Equal(2, Shell.Run("plugins", "remove", name, "--from", Store).ExitCode));
        Assert.Equal(["Gauge/Gauge.cs"], Installed());
    }

    [SkippableFact]
    public void The_users_own_folder_is_the_default_and_is_always_searched()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "Only Linux lets the environment move the user's folder.");
        Outcome Run(params string[] args)
        {
            var command = Shell.Command(args);
            command.Environment["XDG_DATA_HOME"] = folder["data"];
            return Shell.Run(command);
        }

        Assert.Equal(0, Run("plugins", "install", folder.Write("a.nupkg", TestPlugins.Package(Gauge(1)))).ExitCode);
        Assert.True(File.Exists(folder["data/processsim/plugins/Gauge/Gauge.dll"]));
        Assert.Equal(0, Run("run", folder.Write("a.yaml", TestPlugins.Flowsheet("Gauge"))).ExitCode);
    }

    private static (string Name, byte[] Content)[] Gauge(int version, string place = "plugin/") =>
        [($"{place}Gauge.dll", TestPlugins.Gauge(version)), ($"{place}Calibration.dll", TestPlugins.Library(version))];

    private Outcome Install((string, byte[])[] entries) => Install(TestPlugins.Package(entries));

    private Outcome Install(byte[] package) => Shell.Run("plugins", "install", folder.Write("a.nupkg", package), "--to", Store);

    private void Refuses((string, byte[])[] entries, string cause) => Refuses(TestPlugins.Package(entries), cause);

    private void Refuses(byte[] package, string cause)
    {
        Install(Gauge(1));

        var outcome = Install(package);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
        Assert.Equal([Path.Join(Store, "Gauge")], Directory.GetFileSystemEntries(Store));
        Assert.Equal(TestPlugins.Gauge(1), File.ReadAllBytes(Path.Join(Store, "Gauge", "Gauge.dll")));
    }

    private IEnumerable<string> Installed() => Directory.GetFiles(Store, "*", SearchOption.AllDirectories)
        .Select(path => Path.GetRelativePath(Store, path).Replace('\\', '/')).Order(StringComparer.Ordinal);

    private double Reading() =>
        Sim.With(ProcessSimOptions.BuiltInPluginFolder, Store).Parse(TestPlugins.Flowsheet("Gauge")).Solve()
            .Number("unit.reading");
}
