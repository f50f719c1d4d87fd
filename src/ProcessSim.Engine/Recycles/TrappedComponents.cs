namespace ProcessSim.Engine;

/// <summary>
/// Finds the components that a loop neither takes in nor lets out. Any amount of such a one is a steady state, and a loop that
/// starts empty finds the one with none. So a trace of each absent component is sent round, to see whether all of it stays.
/// </summary>
internal sealed class TrappedComponents(Solver solver, Block block, Loop loop)
{
    private const double Trace = 1e-6, Leak = 1e-7;
    private const int MostPasses = 4;

    /// <summary>Warns of any, and says whether passes were made to find out.</summary>
    public bool Probe(TearValues answer)
    {
        if (loop.Charge > 0 || block.Tears.Length == 0 || Absent(answer) is not [_, ..] absent)
            return false;

        var guess = answer with { Streams = Array.ConvertAll(answer.Streams, stream => WithTraces(stream, absent)) };
        List<Component> trapped = [];
        for (var count = 0; count < Math.Min(block.Tears.Length, MostPasses) && trapped.Count == 0; count++)
        {
            if (loop.Go(guess, isTrial: true) is not { IsSound: true } pass)
                break;

            trapped = absent.FindAll(c => Held(guess, c) > 0 && Math.Abs((Held(pass.Result, c) / Held(guess, c)) - 1) < Leak);
            guess = pass.Result;
        }

        if (trapped.Count > 0)
            solver.Solution.Warnings = [.. solver.Solution.Warnings, RecycleErrors.Trapped(solver.Plant, block, trapped)];
        return true;
    }

    private static double Held(TearValues tears, Component component) => tears.Streams.Sum(stream => stream.FlowOf(component));

    /// <summary>In no stream of the loop. One that enters but never reaches a tear has a way out.</summary>
    private List<Component> Absent(TearValues answer)
    {
        bool Enters(Component component) => Array.Exists(block.Inlets, inlet => solver.Streams[inlet].FlowOf(component) > 0);
        return [.. solver.Plant.Plan.Scope.Components.All.Where(component => !Enters(component) && Held(answer, component) == 0)];
    }

    private static MaterialStream WithTraces(MaterialStream stream, List<Component> absent)
    {
        var old = stream.State;
        double[] Seed(ReadOnlySpan<double> fractions)
        {
            var seeded = fractions.ToArray();
            absent.ForEach(component => seeded[component.Index] += Trace);
            return Array.ConvertAll(seeded, fraction => fraction / (1 + (absent.Count * Trace)));
        }

        var state = new EquilibriumState(old.Model, old.Temperature, old.Pressure, old.VaporFraction,
            Seed(old.Composition), Seed(old.X), Seed(old.Y), old.IsSaturated);
        return new MaterialStream(stream.Flow > 0 ? stream.Flow : Trace, state);
    }
}
