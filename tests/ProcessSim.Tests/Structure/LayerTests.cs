using System.Reflection;
using System.Reflection.Metadata;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;
using static ArchUnitNET.Fluent.ArchRuleDefinition;
using Assembly = System.Reflection.Assembly;

namespace ProcessSim.Tests.Structure;

/// <summary>The layers are read from docs/architecture.md, so the page cannot say anything but what holds.</summary>
public class LayerTests
{
    private static readonly Dictionary<string, Assembly> Product = new[]
    {
        typeof(UnitModel), typeof(Methods.Roots), typeof(Simulator), typeof(ProcessSim.Reporting.JsonReport), typeof(Cli.CommandLine),
        typeof(ProcessSim.Testing.Conformance),
    }.ToDictionary(type => type.Namespace!.Split('.')[1], type => type.Assembly);

    private static readonly Architecture Code = new ArchLoader().LoadAssemblies(Product["Methods"], Product["Engine"]).Build();

    private static readonly string Page = File.ReadAllText(Repository.PathOf("docs/architecture.md"));

    [Theory]
    [InlineData("Methods")]
    [InlineData("Engine")]
    public void Each_folder_uses_only_those_listed_before_it(string project)
    {
        var (listed, types) = (FoldersOnThePage(project), TypesByFolder(project));

        Assert.Equal(types.Select(folder => folder.Key).Order(), listed.Order());
        var faults =
            from folder in listed.Index()
            from later in listed.Skip(folder.Index + 1)
            from result in Types().That().Are(types[folder.Item]).Should().NotDependOnAny(types[later]).Evaluate(Code)
            where !result.Passed
            select $"{folder.Item} uses {later}: {result.Description}";
        Assert.True(!faults.Any(), string.Join('\n', faults));
    }

    [Fact]
    public void A_result_holds_nothing_that_solves()
    {
        var types = TypesByFolder("Engine");
        IType[] solving = [.. types["Solving"], .. types["Recycles"], .. types["Adjusting"]];

        Assert.True(Types().That().Are(types["Results"]).Should().NotDependOnAny(solving).HasNoViolations(Code));
    }

    [Theory]
    [InlineData("Sdk")]
    [InlineData("Methods", "Sdk")]
    [InlineData("Engine", "Methods", "Sdk")]
    [InlineData("Reporting", "Engine", "Methods", "Sdk")]
    [InlineData("Cli", "Engine", "Reporting", "Sdk")]
    [InlineData("Testing", "Engine", "Methods", "Sdk")]
    public void An_assembly_uses_only_the_public_members_of_those_below_it(string project, params string[] allowed)
    {
        string[] Among(IEnumerable<string?> names) => [.. Product.Keys.Where(other => names.Contains(Product[other].GetName().Name))];

        Assert.Empty(Among(Product[project].GetReferencedAssemblies().Select(reference => reference.Name)).Except(allowed));
        Assert.Empty(Among(Product[project].GetCustomAttributes<InternalsVisibleToAttribute>().Select(friend => friend.AssemblyName)));
    }

    [Fact]
    public void Reporting_takes_nothing_from_Methods_but_finished_maps()
    {
        using var file = new System.Reflection.PortableExecutable.PEReader(File.OpenRead(Product["Reporting"].Location));
        var metadata = file.GetMetadataReader();
        var used = metadata.TypeReferences.Select(metadata.GetTypeReference)
            .Where(type => metadata.GetString(type.Namespace).StartsWith("ProcessSim.Methods", StringComparison.Ordinal));

        Assert.Empty(used.Select(type => metadata.GetString(type.Name)).Except(TypesByFolder("Methods")["Maps"].Select(type => type.Name)));
    }

    /// <summary>The names in the first column of the table under the project's heading.</summary>
    private static List<string> FoldersOnThePage(string project)
    {
        var section = Page.Split("\n## ").Single(text => text.StartsWith($"Inside {project}", StringComparison.Ordinal));
        return [.. Regex.Matches(section, @"(?m)^\| `(\w+)` \|").Select(row => row.Groups[1].Value)];
    }

    /// <summary>Namespaces do not follow folders, so a type's folder is that of the file that declares it.</summary>
    private static ILookup<string, IType> TypesByFolder(string project)
    {
        var root = Repository.PathOf($"src/ProcessSim.{project}");
        var folders =
            from file in Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
            let folder = Path.GetRelativePath(root, file).Split(Path.DirectorySeparatorChar)[0]
            where folder is not ("bin" or "obj")
            let text = File.ReadAllText(file)
            let space = Regex.Match(text, "namespace (.*);").Groups[1].Value
            from declaration in Regex.Matches(text, @"(?m)^(?:public|internal)[^(<:\n]* (\w+)")
            select (Name: $"{space}.{declaration.Groups[1].Value}", Folder: folder);
        var byName = folders.DistinctBy(type => type.Name).ToDictionary();

        return Code.Types.Where(type => type.FullName.StartsWith($"ProcessSim.{project}.", StringComparison.Ordinal))
            .ToLookup(type => byName[type.FullName.Split('+', '`')[0]]);
    }
}
