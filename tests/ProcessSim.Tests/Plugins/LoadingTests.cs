using System.Runtime.CompilerServices;
using System.Xml.Linq;
using Microsoft.Extensions.DependencyInjection;

namespace ProcessSim.Tests.Plugins;

public sealed class LoadingTests : IDisposable
{
    private static readonly string BuiltIn = ProcessSimOptions.BuiltInPluginFolder;

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Neither_the_engine_nor_the_command_references_a_plugin()
    {
        var plugins = Sim.Simulator.Plugins.Files.Select(file => file.Name).ToList();
        Type[] hosts =
            [typeof(Simulator), typeof(Cli.CommandLine), typeof(ProcessSim.Reporting.JsonReport), typeof(Methods.Flashes)];

        Assert.Contains("FlashDrum", plugins);
        Assert.Empty(hosts.SelectMany(type => type.Assembly.GetReferencedAssemblies()).Select(name => name.Name)
            .Intersect(plugins));
        Assert.DoesNotContain(plugins, name => File.Exists(Path.Join(AppContext.BaseDirectory, $"{name}.dll")));
    }

    [Fact]
    public void Built_in_plugins_have_no_privileges()
    {
        var (types, faults) = Sim.Simulator.Plugins.LoadAll();
        var plugins = types.Select(type => type.Settings.Type.Assembly).Distinct().ToList();
        var used = plugins.SelectMany(plugin => plugin.GetReferencedAssemblies()).Select(name => name.Name!).Distinct();
        var friends = new[] { typeof(UnitModel), typeof(Methods.Flashes) }
            .SelectMany(type => type.Assembly.GetCustomAttributes(false).OfType<InternalsVisibleToAttribute>());

        Assert.Empty(faults);
        Assert.Equal(["ProcessSim.Methods", "ProcessSim.Sdk"],
            used.Where(name => name.StartsWith("ProcessSim", StringComparison.Ordinal)).Order());
        Assert.Empty(friends.Select(friend => friend.AssemblyName).Intersect(plugins.Select(plugin => plugin.GetName().Name)));
    }

    [Fact]
    public void A_plugin_is_loaded_only_when_named()
    {
        var outcome = Shell.Run("run", folder.Write("a.yaml", TestPlugins.Flowsheet("Mixer")), "--verbose");

        var loaded = outcome.Error.Split('\n').Where(line => line.Contains("Loading the plugin", StringComparison.Ordinal));
        Assert.Equal(["AntoineRaoult", "Piping"], loaded.Select(Path.GetFileNameWithoutExtension));
    }

    [Fact]
    public void Removing_a_folder_removes_its_types_and_nothing_else()
    {
        foreach (var file in Directory.GetFiles(BuiltIn, "*", SearchOption.AllDirectories))
            folder.Write(Path.GetRelativePath(BuiltIn, file), File.ReadAllBytes(file));
        Directory.Delete(folder["FlashDrum"], recursive: true);
        var simulator = Sim.With(folder.Path);

        var (types, faults) = simulator.Plugins.LoadAll();
        var refusal = Assert.Throws<InvalidFlowsheetException>(() => simulator.Parse(TestPlugins.Flowsheet("FlashDrum")));

        Assert.Empty(faults);
        Assert.Equal(Sim.Simulator.Plugins.TypeNames.Except(["FlashDrum", "Decanter"]).Order(), types.Select(type => type.Name).Order());
        Assert.Equal("unknown-name", Assert.Single(refusal.Errors).Code);
        Assert.Equal(SolveStatus.Solved, simulator.Parse(TestPlugins.Flowsheet("Mixer")).Solve().Status);
    }

    [Fact]
    public void Two_plugins_get_their_own_versions_of_one_library()
    {
        folder.Write("Gauge/Gauge.dll", TestPlugins.Gauge(1));
        folder.Write("Gauge/Calibration.dll", TestPlugins.Library(1));
        folder.Write("Meter/Meter.dll", TestPlugins.CompileGauge("Meter", 2));
        folder.Write("Meter/Calibration.dll", TestPlugins.Library(2));

        var result = Sim.With(BuiltIn, folder.Path)
            .Parse($"{TestPlugins.Flowsheet("Gauge")}\n  next: {{type: Meter, feed: unit.out}}").Solve();

        Assert.Equal((1, 2), (result.Number("unit.reading"), result.Number("next.reading")));
    }

    [Fact]
    public void A_constructor_gets_the_hosts_services_even_if_the_plugin_ships_copies_of_their_assemblies()
    {
        folder.Write("Chatty/Chatty.dll", TestPlugins.Compile("Chatty", """
            using Microsoft.Extensions.Logging;

            [Plugin("Logs.")]
            public sealed class Chatty(ILogger<Chatty> logger) : UnitOperation
            {
                public override void Solve(UnitContext unit)
                {
                    logger.LogInformation("Hello from {Name}", unit.Name); unit.Outlets[0] = unit.Feed;
                }
            }
            """, Compiler.Logging));
        foreach (var name in (string[])["Microsoft.Extensions.Logging.Abstractions.dll", "ProcessSim.Sdk.dll"])
            File.Copy(Path.Join(AppContext.BaseDirectory, name), folder[$"Chatty/{name}"]);

        var outcome =
            Shell.Run("run", folder.Write("a.yaml", TestPlugins.Flowsheet("Chatty")), "--plugins", folder.Path, "--verbose");

        Assert.Equal(0, outcome.ExitCode);
        Assert.Contains("Hello from unit", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_plugin_built_on_newer_logging_abstractions_still_gets_a_logger()
    {
        var logging = Compiler.Compile("Microsoft.Extensions.Logging.Abstractions", ["""
            [assembly: System.Reflection.AssemblyVersion("99.0.0")]
            namespace Microsoft.Extensions.Logging;
            public interface ILogger<T>;
            """]);
        folder.Write("Microsoft.Extensions.Logging.Abstractions.dll", logging);
        folder.Write("Logged.dll", TestPlugins.Compile("Logged", """
            [Plugin("Takes a logger.")]
            public sealed class Logged(Microsoft.Extensions.Logging.ILogger<Logged> logger) : UnitOperation
            {
                public override void Solve(UnitContext unit) => unit.Outlets[0] = logger is null ? null! : unit.Feed;
            }
            """, Compiler.Reference(logging)));

        Assert.Equal(SolveStatus.Solved, Sim.With(BuiltIn, folder.Path).Parse(TestPlugins.Flowsheet("Logged")).Solve().Status);
    }

    [Fact]
    public void A_host_can_share_a_service_of_its_own()
    {
        var host = typeof(Tariff).Assembly;
        folder.Write("Priced/Priced.dll", TestPlugins.Compile("Priced", """
            [Plugin("Prices its feed.")]
            public sealed class Priced(ProcessSim.Tests.Plugins.Tariff tariff) : UnitOperation<Bill>
            {
                public override Bill Solve(UnitContext unit) => new((unit.Outlets[0] = unit.Feed).Flow * tariff.PerMole);
            }

            public sealed record Bill([property: Result("The cost.")] double Cost);
            """, Microsoft.CodeAnalysis.MetadataReference.CreateFromFile(host.Location)));
        File.Copy(host.Location, folder[$"Priced/{Path.GetFileName(host.Location)}"]);
        using var services = new ServiceCollection().AddSingleton(new Tariff(3)).AddProcessSim(options =>
        {
            options.PluginFolders.Add(folder.Path);
            options.SharedAssemblies.Add(host);
        }).BuildServiceProvider();

        Assert.Equal(30,
            services.GetRequiredService<Simulator>().Parse(TestPlugins.Flowsheet("Priced")).Solve().Number("unit.cost"));
    }

    [Fact]
    public void The_solution_lists_every_built_in_plugin()
    {
        var solution = File.ReadAllText(Repository.PathOf("ProcessSim.sln"));

        Assert.All(Directory.GetFiles(Repository.PathOf("plugins"), "*.csproj", SearchOption.AllDirectories),
            project => Assert.Contains($"\\{Path.GetFileName(project)}", solution, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("src/ProcessSim.Templates")]
    [InlineData("samples")]
    public void Projects_outside_the_solution_ask_for_this_version(string place)
    {
        var versions = Directory.GetFiles(Repository.PathOf(place), "*.csproj", SearchOption.AllDirectories)
            .SelectMany(project => XDocument.Load(project).Descendants("PackageReference"))
            .Where(package => package.Attribute("Include")!.Value.StartsWith("ProcessSim", StringComparison.Ordinal))
            .Select(package => package.Attribute("Version")!.Value);

        Assert.Equal([typeof(UnitModel).Assembly.GetName().Version!.ToString(3)], versions.Distinct());
    }
}

/// <summary>A service of a host.</summary>
public sealed record Tariff(double PerMole);
