using Microsoft.Extensions.DependencyInjection;

namespace ProcessSim.Tests;

/// <summary>The engine as a host embeds it, with the built-in plugins loaded from their folders.</summary>
internal static class Sim
{
    public static Simulator Simulator { get; } = With(ProcessSimOptions.BuiltInPluginFolder);

    /// <summary>An engine that sees only these plugin folders, whatever the user has installed.</summary>
    public static Simulator With(params string[] folders) => new ServiceCollection().AddProcessSim(options =>
    {
        options.PluginFolders.Clear();
        Array.ForEach(folders, options.PluginFolders.Add);
    }).BuildServiceProvider().GetRequiredService<Simulator>();

    public static Flowsheet Load(string yaml) => Simulator.Parse(yaml);

    /// <summary>The result whatever its status, also for invalid input.</summary>
    public static FlowsheetResult Run(string yaml, bool charts = false)
    {
        try
        {
            return Load(yaml).Solve(new SolveOptions { Charts = charts });
        }
        catch (InvalidFlowsheetException invalid)
        {
            return FlowsheetResult.Failure(invalid.Errors);
        }
    }

    /// <summary>The result, which must be solved.</summary>
    public static FlowsheetResult Solve(string yaml, bool charts = false)
    {
        var result = Run(yaml, charts);
        Assert.True(result.Status == SolveStatus.Solved, $"{string.Join('\n', result.Errors)}\n{yaml}");
        return result;
    }

    /// <summary>The flash of a text with components and properties.</summary>
    public static Flash Flash(string yaml) =>
        Simulator.Services.CompileProperties(FlowsheetDocument.Parse(new SourceText("flowsheet", yaml), Environment.CurrentDirectory))
            .Flash;

    public static Table Table(this FlowsheetResult result, string unit, string name) =>
        result.Units.Single(each => each.Name == unit).Tables.Single(table => table.Name == name);
}
