using ProcessSim.Testing;

namespace ProcessSim.Tests.Conforming;

/// <summary>Each built-in type passes the checks that third parties are given, on the smallest flowsheets that use it.</summary>
public class BuiltInConformanceTests
{
    private static readonly Lazy<List<(string File, Flowsheet Flowsheet)>> Flowsheets = new(() =>
    [
        .. from file in Repository.Flowsheets("flowsheets").Concat(Repository.Flowsheets("tests/cases"))
           where !File.ReadAllText(Repository.PathOf(file)).Contains("error:", StringComparison.Ordinal)
           select (file, Sim.Simulator.Load(Repository.PathOf(file))),
    ]);

    public static TheoryData<string> Types => [.. Sim.Simulator.Plugins.TypeNames];

    [Theory]
    [MemberData(nameof(Types))]
    public void ABuiltInTypeConforms(string name)
    {
        var type = Sim.Simulator.Plugins.Get(name);
        var users = Flowsheets.Value
            .Where(each => each.Flowsheet.Units.Any(unit => unit.Type == type) || each.Flowsheet.Packages.Any(package => package.Type == type))
            .OrderBy(each => each.Flowsheet.Units.Length).ToList();

        Assert.True(users.Count > 0, $"No example or case uses {name}.");
        Assert.All(type.IsUnit ? users.Take(2) : users, each =>
        {
            var failure = Record.Exception(() => (type.IsUnit ? Conformance.CheckUnits : (Action<Flowsheet>)Conformance.CheckProperties)(each.Flowsheet));
            Assert.True(failure is null, $"{each.File}: {failure}");
        });
    }
}
