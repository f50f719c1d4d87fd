using System.Reflection;
using System.Text.RegularExpressions;
using ProcessSim.Testing;
using static ProcessSim.Tests.Plugins.TestPlugins;

namespace ProcessSim.Tests.Plugins;

/// <summary>The code of the guides and the templates is compiled and run.</summary>
public sealed class GuideTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("unit", 3)]
    [InlineData("properties", 4)]
    public void A_template_passes_its_own_tests(string kind, int count)
    {
        var example = folder.Write("example.yaml", Template($"{kind}/example.yaml", "Mine"));
        var tests = Compiler.Redirect(Template($"{kind}/tests/PluginTypeTests.cs", "Mine"), "example.yaml", example);

        Assert.Equal(count, Compiler.RunFacts("Mine", Template($"{kind}/PluginType.cs", "Mine"), tests));
    }

    [Fact]
    public void The_plugin_guide_shows_the_templates_as_they_are()
    {
        var blocks = Blocks("docs/plugins.md", "csharp");

        Assert.Contains(Template("unit/PluginType.cs", "Sieve"), blocks);
        Assert.Contains(Template("properties/PluginType.cs", "Margules"), blocks);
        Assert.InRange(Template("unit/PluginType.cs", "Sieve").Count('\n'), 1, 25);
    }

    [Fact]
    public void The_plugin_guides_code_runs()
    {
        var flowsheets = Blocks("docs/plugins.md", "yaml").Where(block => block.Contains("units:", StringComparison.Ordinal))
            .ToList();
        var example = folder.Write("example.yaml", Template("unit/example.yaml", "Sieve"));
        string[] code =
            [.. Blocks("docs/plugins.md", "csharp").Select(block => Compiler.Redirect(block, "example.yaml", example))];
        var plugins = Array.FindAll(code, block => !block.Contains("[Fact]", StringComparison.Ordinal));
        folder.Write("Guide.dll", Compiler.Compile("Guide", plugins, Compiler.Packages));
        var simulator = Sim.With(ProcessSimOptions.BuiltInPluginFolder, folder.Path);

        Assert.NotEqual(0, Compiler.RunFacts("GuideTests", code));
        Assert.NotEmpty(flowsheets);
        Assert.All(flowsheets.Select(yaml => simulator.Parse(yaml)), flowsheet =>
        {
            Conformance.CheckExpectations(flowsheet);
            Conformance.CheckUnits(flowsheet);
        });
    }

    [Theory]
    [InlineData("docs/embedding.md")]
    [InlineData("src/ProcessSim.Engine/README.md")]
    public void Each_embedding_program_prints_its_results(string page)
    {
        // A class in the global namespace comes before System.Console.
        const string Console = """
            public static class Console
            {
                public static readonly List<string> Lines = [];
                public static void WriteLine(object line) => Lines.Add($"{line}");
            }
            """;
        var programs = Blocks(page, "csharp");

        Assert.NotEmpty(programs);
        Assert.All(programs, source =>
        {
            source = Compiler.Redirect(source, "plant.yaml", Repository.PathOf("flowsheets/flash-and-column.yaml"));
            source = Compiler.Redirect(source, "study", folder["study"]);
            var program = Assembly.Load(Compiler.Compile("Embedding", [source, Console], Compiler.Packages));
            program.EntryPoint!.Invoke(null, [Array.Empty<string>()]);

            var lines = (List<string>)program.GetType("Console")!.GetField("Lines")!.GetValue(null)!;
            Assert.NotEmpty(lines);
            Assert.All(lines, line => Assert.Matches(@"\d[.,]\d", line));
        });
    }

    private static List<string> Blocks(string page, string language) =>
    [
        .. Regex.Matches(File.ReadAllText(Repository.PathOf(page)), $"(?sm)^```{language}\n(.*?)^```")
            .Select(match => match.Groups[1].Value),
    ];
}
