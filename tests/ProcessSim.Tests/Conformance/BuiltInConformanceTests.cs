using System.Text.RegularExpressions;
using ProcessSim.Testing;

namespace ProcessSim.Tests.Conforming;

/// <summary>Each built-in type passes the checks that third parties are given, on examples and cases that use it.</summary>
public class BuiltInConformanceTests
{
    private static readonly string[] Folders = ["flowsheets", "tests/cases", "tests/ProcessSim.Tests/Conformance/Flowsheets"];

    public static TheoryData<string> Types =>
        [.. Sim.Simulator.Plugins.TypeNames.Where(name => !Sim.Simulator.Plugins.Get(name).IsCostModel)];

    [Theory]
    [MemberData(nameof(Types))]
    public void A_built_in_type_conforms(string type)
    {
        var isUnit = Sim.Simulator.Plugins.Get(type).IsUnit;
        Action<Flowsheet> check = isUnit ? Conformance.CheckUnits : Conformance.CheckProperties;

        // A check of units solves its flowsheet some twenty times, so it gets the shortest.
        var files = Folders.SelectMany(Repository.Flowsheets)
            .Select(file => (Name: file, Text: File.ReadAllText(Repository.PathOf(file))))
            .Where(file => Regex.IsMatch(file.Text, $@"type: {type}\b") && !Regex.IsMatch(file.Text, @"\berror:"))
            .OrderBy(file => file.Text.Length).Take(isUnit ? 1 : 4).Select(file => file.Name).ToList();

        Assert.True(files.Count > 0, $"No example or case uses {type}.");
        Assert.All(files, file => check(Sim.Simulator.Load(Repository.PathOf(file))));
    }
}
