using System.Collections.Concurrent;

namespace ProcessSim.Engine;

/// <summary>The flowsheet compiled with one choice of a sweep's words, and the sweep's addresses resolved in it.</summary>
/// <param name="Plant">Null if the words make it invalid.</param>
/// <param name="Numbers">The inputs that are numbers.</param>
/// <param name="Outputs">Null for a result that this variant's units do not have.</param>
/// <param name="Errors">Why it is invalid.</param>
internal sealed record SweepVariant(
    Plant? Plant, InputAddress[] Numbers, OutputAddress?[] Outputs, IReadOnlyList<Diagnostic> Errors)
{
    public static OutputAddress? Find(Plant plant, string address)
    {
        try
        {
            return plant.Output(address);
        }
        catch (SimulationException)
        {
            return null;
        }
    }

    public static SweepVariant Compile(Sweep sweep, string[] assignments)
    {
        try
        {
            var plant = assignments.Length == 0 ? sweep.Plant : sweep.Plant.Recompile(assignments);
            var numbers = sweep.Inputs.Where(input => input.Number is not null)
                .Select(input => plant.Input(input.Address, input.Number!.Dimension));
            var outputs = sweep.Outputs.Select(output => Find(plant, output.Address));
            return new SweepVariant(plant, [.. numbers], [.. outputs], []);
        }
        catch (InvalidFlowsheetException invalid)
        {
            return new SweepVariant(null, [], [], invalid.Errors);
        }
        catch (SimulationException error)
        {
            return new SweepVariant(null, [], [], [error.ToDiagnostic("sweep", null)]);
        }
    }
}

/// <summary>Compiles each variant of a sweep when a case first needs it. Thread-safe.</summary>
internal sealed class SweepVariants(Sweep sweep)
{
    private const int MostKept = 1000;

    private readonly ConcurrentDictionary<string, SweepVariant> kept = [];
    private readonly int[] worded = [.. Enumerable.Range(0, sweep.Inputs.Count).Where(i => sweep.Inputs[i].Number is null)];
    private SweepVariant? only;

    public Sweep Sweep { get; } = sweep;

    public SweepVariant Of(double[] values) => worded.Length == 0 ? only ??= SweepVariant.Compile(Sweep, []) : OfWords(values);

    private SweepVariant OfWords(double[] values)
    {
        var key = new string(Array.ConvertAll(worded, i => (char)values[i]));
        if (kept.TryGetValue(key, out var variant))
            return variant;
        if (kept.Count >= MostKept)
            kept.Clear();
        return kept[key] = SweepVariant.Compile(Sweep,
            [.. worded.Select(i => $"{Sweep.Inputs[i].Address}={Sweep.Inputs[i].Words[(int)values[i]]}")]);
    }
}
