using System.Text.RegularExpressions;

namespace ProcessSim.Tests.Cases;

/// <summary>The manual stays true to the product.</summary>
public partial class ManualTests
{
    private static IEnumerable<string> Pages =>
        Directory.EnumerateFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories).Append(Repository.PathOf("README.md"));

    [Fact]
    public void Every_link_leads_to_a_file()
    {
        var broken = Pages.SelectMany(page => Link().Matches(File.ReadAllText(page))
            .Where(link => !Path.Exists(Path.GetFullPath(link.Value, Path.GetDirectoryName(page)!)))
            .Select(link => $"{Path.GetFileName(page)}: {link.Value}"));

        Assert.Empty(broken);
    }

    [Theory]
    [InlineData("README.md")]
    [InlineData("docs/flowsheet.md")]
    [InlineData("docs/formulas.md")]
    [InlineData("docs/optimization.md")]
    public void The_opening_flowsheet_meets_its_expectations(string page)
    {
        var text = File.ReadAllText(Repository.PathOf(page)).Split("```yaml")[1].Split("```")[0];

        var document = FlowsheetDocument.Parse(new SourceText(page, text), Repository.Root);
        var verdict = Expectations.Test(Sim.Simulator.Services, document, new());

        Assert.True(verdict is { IsPassed: true, Comparisons.Count: > 0 }, verdict.ToString());
    }

    [Fact]
    public void Every_code_and_built_in_type_is_named()
    {
        var manual = string.Concat(Pages.Select(File.ReadAllText));
        var names = Enum.GetValues<ErrorCode>().Select(code => code.Text())
            .Concat(Enum.GetValues<WarningCode>().Select(code => code.Text()))
            .Concat(Sim.Simulator.Plugins.TypeNames);

        Assert.All(names, name => Assert.Contains($"`{name}`", manual));
    }

    [GeneratedRegex(@"(?<=\]\(|src="")(?!https:)[^)#""]+(?=[)#""])")]
    private static partial Regex Link();
}
