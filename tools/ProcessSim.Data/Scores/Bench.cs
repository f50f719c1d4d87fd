using System.Text.Json;
using Microsoft.Extensions.DependencyInjection;

namespace ProcessSim.Data;

/// <summary>A mixture's mole fractions, and two specifications of its state.</summary>
internal sealed record State(double[] Z, double T, double? P)
{
    public static State Boiling(double t, params double[] z) => new(z, t, null);
}

/// <summary>Takes states through a flowsheet, each to a drum of its own, as a user would.</summary>
internal sealed class Bench(string package)
{
    private readonly Simulator simulator = new ServiceCollection().AddProcessSim().BuildServiceProvider().GetRequiredService<Simulator>();

    /// <summary>The state in each drum, or null where it was not solved; and whether there was a warning.</summary>
    public (EquilibriumState?[] States, bool IsWarned) Flash(string[] names, IReadOnlyList<State> states)
    {
        var result = Solve(names, states, []);
        var streams = result.Streams.ToDictionary(stream => stream.Name, stream => stream.Stream);
        return ([.. states.Select((_, i) => streams.GetValueOrDefault($"d{i}.liquid") is null ? null : streams[$"f{i}"]!.State)],
            result.Warnings.Count > 0);
    }

    public FlowsheetResult Solve(string[] names, IReadOnlyList<State> states, Dictionary<string, object> sections)
    {
        Dictionary<string, object> feeds = [], units = [];
        foreach (var (i, state) in states.Index())
        {
            Dictionary<string, object> given = new() { ["temperature"] = $"{state.T} K" };
            given[state.P is null ? "vapor_fraction" : "pressure"] = state.P is { } p ? $"{p} Pa" : 0;
            var flows = names.Zip(state.Z).ToDictionary(flow => flow.First, flow => $"{flow.Second:G12} mol/s");
            feeds[$"f{i}"] = new Dictionary<string, object>(given) { ["flows"] = flows };
            units[$"d{i}"] = new Dictionary<string, object>(given) { ["type"] = "FlashDrum", ["feed"] = $"f{i}" };
        }

        var sheet = new Dictionary<string, object>(sections)
        {
            ["components"] = names,
            ["properties"] = package.StartsWith('{') ? JsonDocument.Parse(package) : new { type = package },
            ["feeds"] = feeds,
            ["units"] = units,
        };
        try
        {
            return simulator.Parse(JsonSerializer.Serialize(sheet)).Solve();
        }
        catch (InvalidFlowsheetException invalid)
        {
            return FlowsheetResult.Failure(invalid.Errors);
        }
    }
}
